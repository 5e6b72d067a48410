"""The page that plays a day, in a real browser."""

import json
import math
import random
import re
import subprocess
import sys
from dataclasses import replace

import pytest

import splitfleet as sf
from assets.theme import THEMES
from assets.words import Words
from scenarios.fleet import Breakdown, Closure
from scenarios.generate import generate
from solver.plan import Plan, Route, Stop
from splitfleet.cli.main import main
from tests.pages.browsing import PHONE, middle_of, settle
from tests.running import ROOT

BRIDGE = Closure(47.0004, -30.0032, 7, 20)
DAYS = {
    "town": sf.Fleet(vehicles=4, docks=2, variability=0.2, breakdowns=(Breakdown("B", 70, 35),)),
    "morning": sf.Fleet(breakdowns=(Breakdown("A", 5, 30),)),
    "riverside": sf.Fleet(breakdowns=(Breakdown("C", 11, 6),), closures=(BRIDGE,)),
    "region": sf.Fleet(vehicles=1),  # tonnes with decimals, and more than one day
}
ORIGINS = "(all) => all.map((each) => each.getScreenCTM()).map(({e, f}) => [e, f])"
READINGS = """(times) => times.map((time) => {
    const slider = document.getElementById("time");
    slider.valueAsNumber = time;
    slider.dispatchEvent(new Event("input"));
    const texts = (selector) => [...document.querySelectorAll(selector)].map((each) => each.textContent);
    return [...texts("#clock"), ...texts("#delivered"), texts(".cargo"), texts("#vehicles .alarming").length];
})"""


def day_of(name):
    return sf.simulate(sf.solve(sf.load(name), method="paper"), DAYS.get(name), seed=3)


def exported(record, folder, **options):
    sf.export(record, folder / "day.html", **{"lang": "en"} | options)
    return folder / "day.html"


@pytest.fixture(scope="module")
def town():
    return sf.simulate(sf.solve(sf.load("town")))


def time_of(page):
    return float(page.input_value("#time"))


@pytest.mark.parametrize(("name", "lang"), list(zip(DAYS, ("en", "ru", "en", "ru"), strict=True)))
def test_the_page_shows_what_the_record_holds(name, lang, visit, tmp_path):
    record, rng = day_of(name), random.Random(name)
    words, end = Words(lang, record.plan.scenario.day_starts), record.finish_time
    # Whole and half minutes fall on events, and on the edge between two readings of the clock.
    times = [0, *(round(rng.uniform(0, end), 6) for _ in range(60)), *(n / 2 for n in range(60)), end]
    expected = [
        [
            words.clock(state.time),
            words.number(state.delivered),
            [words.number(vehicle.cargo) for vehicle in state.vehicles],
            sum(vehicle.broken for vehicle in state.vehicles),
        ]
        for state in map(record.at, times)
    ]
    assert any(broken for *_, broken in expected) == bool(DAYS[name].breakdowns)
    assert visit(exported(record, tmp_path, lang=lang)).evaluate(READINGS, times) == expected


def test_a_ring_fills_and_shows_its_window_in_a_day_worked_by_hand(intro, visit, tmp_path):
    """Customer 2 is open from 90 to 100. A unloads there from 90 to 98, and B, late, from 105 to 109."""
    fleet = sf.Fleet(speed=60, load_time=10, unload_time=20, stop_time=0)
    scenario = replace(intro, windows={"2": (90, 100), "3": (70, 120)}, fleet=fleet)
    routes = (Route((Stop(1, 60), Stop(2, 40))), Route((Stop(3, 60), Stop(2, 20))))
    record = sf.simulate(Plan(scenario, routes), sf.Fleet(breakdowns=(Breakdown("B", 20, 20),)))
    page = visit(exported(record, tmp_path))
    ring = page.locator('[data-node="2"]')
    for time, pale_slices, sign in (
        (89.9, 2, "soft"),  # not yet open
        (90, 2, "good"),
        (98, 1, "good"),
        (100, 1, "good"),
        (104.9, 1, "warning"),  # closed, with B still to come
        (105, 1, "danger"),
        (107, 1, "danger"),
        (109, 0, "danger"),
    ):
        page.evaluate(READINGS, [time])
        assert ring.locator("> path").count() == 2 + pale_slices, time
        assert ring.locator("g[color]").get_attribute("color") == f"var(--{sign})", time
    # Each loads 10 a minute. In floats, 2.9 / 10 of 100 falls just short of 29.
    assert page.evaluate(READINGS, [2.9])[0][2] == ["29", "29"]


def test_a_closure_shows_in_its_time_and_trucks_are_where_the_record_has_them(visit, tmp_path):
    record = day_of("riverside")
    page, places = visit(exported(record, tmp_path)), record.plan.scenario.places
    assert record.detours and re.fullmatch(r"\d+ k?m", page.inner_text("#scale"))
    assert "OpenStreetMap" not in page.content()
    for time, closed in ((6.9, False), (7, True), (26.9, True), (27, False)):
        page.evaluate(READINGS, [time])
        assert page.get_by_text("closed until 08:27").is_visible() == closed

    # Two rings give the map's scale and origin. A truck is off its true place by its lane, or in a queue.
    (x1, y1), (x2, y2), one, two = middle_of(page, 1), middle_of(page, 17), places[1], places[17]
    gaps = []
    for time in range(8, 30, 2):
        page.evaluate(READINGS, [time])
        drawn = page.locator(".truck").evaluate_all(ORIGINS)
        for index, vehicle in enumerate(record.at(time).vehicles):
            if vehicle.activity == "driving" and 0.3 < vehicle.done < 0.7:
                longitude, latitude, _ = record.position(index, time)
                x = x1 + (x2 - x1) * (longitude - one.x) / (two.x - one.x)
                y = y1 + (y2 - y1) * (latitude - one.y) / (two.y - one.y)
                gaps.append(math.dist((x, y), drawn[index]))
    assert len(gaps) > 10 and max(gaps) < 50 and sorted(gaps)[len(gaps) // 2] < 10


def test_real_streets_are_credited(shared, visit, tmp_path):
    table, path = tmp_path / "monaco.csv", tmp_path / "day.html"
    table.write_text("name,lat,lon,demand\nDepot,43.7325,7.4189,0\nA,43.7393,7.4274,1\n", encoding="utf-8")
    roads = shared / "streets" / "monaco.osm.gz"
    assert main(["export", str(table), "--capacity", "1", "--roads", str(roads), "-o", str(path)]) == 0
    assert visit(path, **PHONE).get_by_text("© OpenStreetMap contributors").is_visible()


def test_the_keyboard_alone(town, visit, tmp_path):
    page, marks = visit(exported(town, tmp_path, at=90)), sorted({event.time for event in town.events})
    before, after = [mark for mark in marks if mark < 90], [mark for mark in marks if mark > 90]
    for key, time in (
        ("ArrowRight", after[0]),
        ("ArrowRight", after[1]),
        ("ArrowLeft", after[0]),
        ("ArrowLeft", before[-1]),
        ("End", town.finish_time),
        ("Shift+ArrowLeft", town.finish_time - 1),
        ("Home", 0),
        ("Shift+ArrowRight", 1),
    ):
        page.keyboard.press(key)
        assert time_of(page) == pytest.approx(time), key
    page.keyboard.press("+")
    assert page.inner_text("#speed-text") == "7.5 min / s"
    page.keyboard.press("Space")
    page.locator("#clock", has_not_text="08:01").wait_for()
    page.keyboard.press("Space")
    assert page.get_attribute("#play", "aria-pressed") == "false"

    reached = []
    while "customers" not in reached and len(reached) < 30:
        page.keyboard.press("Tab")
        reached.append(page.evaluate("document.activeElement.id || document.activeElement.innerText[0]"))
        if reached[-1] == "B":
            page.keyboard.press("Space")
            assert page.inner_text("#details h2") == "B: route 2, home at 11:39"
    assert {"zoom-in", "fit", "play", "speed", "time", "B", "customers"} <= set(reached)
    page.keyboard.press("ArrowDown")
    assert page.inner_text("#details h2") == "Farm (1) wants 10"
    page.keyboard.press("Escape")
    assert page.locator("#details h2").count() == 0


def test_the_mouse(town, visit, tmp_path):
    page = visit(exported(town, tmp_path, at=90))
    page.mouse.click(*middle_of(page, 18))
    details = page.inner_text("#details").split()
    assert " ".join(details) == "Market (18) wants 35 C 20 from C due 09:37 E 15 from E due 09:47"
    truck = page.locator(".truck").nth(3).bounding_box()
    page.mouse.click(truck["x"] + truck["width"] / 2, truck["y"] + truck["height"] / 2)
    assert page.inner_text("#details h2").startswith("D: route 4")

    page.get_by_role("button", name="C reaches 18").click()
    assert page.inner_text("#clock") == "09:26"
    slider = page.get_by_role("slider", name="Timeline").bounding_box()
    page.mouse.click(slider["x"] + slider["width"] / 2, slider["y"] + 10)
    assert time_of(page) == pytest.approx(town.finish_time / 2, abs=0.5)

    near, far = middle_of(page, 6), middle_of(page, 2)
    page.mouse.move(*near)
    page.mouse.wheel(0, -300)
    page.wait_for_timeout(50)
    settle(page)
    assert middle_of(page, 6) == pytest.approx(near, abs=2)
    assert math.dist(near, middle_of(page, 2)) > 1.5 * math.dist(near, far)
    page.keyboard.press("f")
    settle(page)
    assert middle_of(page, 2) == pytest.approx(far, abs=0.5)


def test_touch_on_a_phone_in_russian_and_the_dark(town, visit, tmp_path):
    page = visit(exported(town, tmp_path, lang="ru", theme="dark"), **PHONE)
    assert page.evaluate("document.documentElement.scrollWidth") == PHONE["viewport"]["width"]
    assert page.evaluate("getComputedStyle(document.body).color") == f"rgb{THEMES['dark'].ink}"
    page.get_by_role("button", name=Words("ru")("transport.forward")).tap()
    assert time_of(page) == pytest.approx(min(event.time for event in town.events if event.time))
    page.touchscreen.tap(*middle_of(page, 1))
    assert page.inner_text("#details h2").startswith("Ферма (1)")

    span, fingers = math.dist(middle_of(page, 1), middle_of(page, 13)), page.context.new_cdp_session(page)
    for kind, apart in (("touchStart", 40), ("touchMove", 60), ("touchMove", 80)):
        points = [{"x": 180 + side * apart, "y": 100} for side in (-1, 1)]
        fingers.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
    fingers.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    settle(page)
    assert math.dist(middle_of(page, 1), middle_of(page, 13)) == pytest.approx(2 * span, rel=0.02)


@pytest.mark.parametrize("text", ["</script><img src=x onerror=alert(1)>", "<!--<script>{{data}}{id}$&\"'"])
def test_names_stay_text(text, intro, visit, tmp_path):
    customers = [place._replace(id=f"{text}{place.id}", name=text) for place in intro.customers]
    scenario = replace(intro, name=text, customers=customers)
    page = visit(exported(sf.simulate(sf.solve(scenario)), tmp_path, at=30))
    page.select_option("#customers", index=1)
    assert page.text_content("h1") == scenario.name
    assert page.text_content("#details h2").startswith(f"{text} ({text}1) wants")
    assert text in page.text_content("#vehicles") and text in page.text_content("#events")
    assert (page.locator("img").count(), page.locator("script").count()) == (0, 2)


@pytest.mark.parametrize("demand", [0, 5])
def test_a_day_with_no_distance(demand, intro, visit, tmp_path):
    scenario = replace(intro, capacity=2, customers=[intro.depot._replace(id="1", demand=demand)])
    page = visit(exported(sf.simulate(sf.solve(scenario)), tmp_path))
    for key in ("Space", "ArrowRight", "End"):
        page.keyboard.press(key)
    assert page.inner_text("#delivered") == str(demand)


def test_the_policy_allows_no_request(town, tmp_path):
    text = exported(town, tmp_path).read_text(encoding="utf-8")
    policy = re.search(r'Content-Security-Policy" content="(.*?)"', text)[1]
    assert policy.startswith("default-src 'none'") and not re.search(r"unsafe|http|\*|'self'", policy)
    assert len(text.encode()) < 150_000
    assert json.loads(re.search(r'id="data">(.*?)</script>', text)[1])["end"] == town.finish_time


def test_what_has_no_page_is_refused(town, tmp_path, capsys):
    with pytest.raises(sf.InputError, match="the view build has no web page"):
        exported(town, tmp_path, view="build")
    sf.save(generate("random", 1001), tmp_path / "large.toml")
    assert main(["export", str(tmp_path / "large.toml"), "-o", str(tmp_path / "day.html")]) == 2
    assert "1,001 customers on a web page is past the limit of 1,000" in capsys.readouterr().err
    assert not (tmp_path / "day.html").exists()


def test_the_api_loads_nothing_for_pages_or_notebooks():
    program = "import sys, splitfleet.api; print({'IPython', 'pygame', 'render.pages'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", program], cwd=ROOT, text=True).strip() == "set()"
