"""The size of web pages, and how fast they play in Chromium: python benchmarks/pages.py [FOLDER]

FOLDER holds `benchmarks/S101D5.sd` and `streets/baltimore.osm.pbf`, if they are to be measured too.
"""

import shutil
import sys
import tempfile
import time
from pathlib import Path

from playwright.sync_api import sync_playwright

import splitfleet as sf
from scenarios.generate import generate

SHARED = Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parents[2] / "shared"
SECONDS = 4
COUNT_FRAMES = """(seconds) => new Promise((done) => {
    const times = [];
    requestAnimationFrame(function count(now) {
        times.push(now);
        if (now - times[0] < 1000 * seconds) requestAnimationFrame(count);
        else done(1000 * (times.length - 1) / (now - times[0]));
    });
})"""


def scenarios():
    yield "town", sf.load("town"), "under 150 kB"
    if (roads := SHARED / "streets" / "baltimore.osm.pbf").exists():
        orders = roads.with_name("baltimore-orders.csv")
        yield "Baltimore", sf.load(orders, capacity=100, roads=roads), "under 1,500 kB"
    if (instance := SHARED / "benchmarks" / "S101D5.sd").exists():
        yield "S101D5", sf.load(instance), "50 frames a second"
    yield "1,000 customers", generate("random", 1000), "none"


def processor_seconds(browser):
    """Of all of Chromium's processes. Headless, they paint without a graphics card."""
    processes = browser.new_browser_cdp_session().send("SystemInfo.getProcessInfo")["processInfo"]
    return sum(process["cpuTime"] for process in processes)


def main():
    with sync_playwright() as playwright, tempfile.TemporaryDirectory() as folder:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        path = Path(folder, "day.html")
        for name, scenario, target in scenarios():
            record, start = sf.simulate(sf.solve(scenario)), time.process_time()
            sf.export(record, path, at=record.finish_time / 5)  # when the most trucks are out
            writing = time.process_time() - start
            page = browser.new_page(viewport={"width": 1280, "height": 800})
            page.goto(path.as_uri())
            page.keyboard.press("Space")
            page.wait_for_timeout(500)
            start = processor_seconds(browser)
            rate = page.evaluate(COUNT_FRAMES, SECONDS)
            work = 1000 * (processor_seconds(browser) - start) / (rate * SECONDS)
            page.close()
            print(
                f"{name}: {path.stat().st_size / 1000:,.0f} kB, written in {writing:.1f} s; "
                f"{rate:.0f} frames a second, {work:.0f} ms of CPU a frame (target: {target})"
            )


if __name__ == "__main__":
    main()
