"""The window's speed: a frame, a seek, a paused window, and the time from the command to the first frame.

    python benchmarks/drawing.py [FOLDER]

FOLDER holds `benchmarks/S101D5.sd` and `streets/baltimore.osm.pbf`, if they are to be measured too.
Frames are drawn in software at 1280x800. The last two figures need a display; Xvfb will do.
"""

import compileall
import os
import random
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from pathlib import Path

import pygame

from render.kit.layout import lay_out
from render.map.viewport import REST
from render.options import DEFAULT_SIZE, ShowOptions
from render.views.screen import Screen
from render.window.toolbar import draw_toolbar
from render.work.open_plan import OpenPlan
from scenarios.generate import generate
from scenarios.load import load
from scenarios.options import ReadOptions
from scenarios.scenario import Scenario
from sim.model import simulate
from solver.solve import solve

ROOT = Path(__file__).resolve().parents[1]
SHARED = Path(sys.argv[1]) if sys.argv[1:] else ROOT.parent / "shared"
BALTIMORE, ORDERS = (SHARED / "streets" / name for name in ("baltimore.osm.pbf", "baltimore-orders.csv"))
FRAMES, MOVES = 600, 60
BARE = """
import numpy, simpy, pygame
pygame.display.init()
window = pygame.Window("bare", (1280, 800))
window.get_surface()
window.flip()
print("shown", flush=True)
"""
# The real command, with its loop replaced by what is to be measured.
COMMAND = """
import sys, time
from splitfleet.cli.main import main
from render.window.loop import Window
run = Window.run
def measured(window):
    {}
Window.run = measured
main([*sys.argv[1:], "--paused", "--size", "1280x800"])
"""
FIRST_FRAME = COMMAND.format('print("shown", flush=True)')
PAUSED = COMMAND.format(
    "import threading; threading.Timer(5, setattr, (window.screen.ui, 'quitting', True)).start(); "
    "cpu = time.process_time(); run(window); print((time.process_time() - cpu) / 5)"
)


def opened(scenario: Scenario) -> tuple[Screen, pygame.Surface, float]:
    """The screen with its first frame drawn, and the milliseconds that that took."""
    screen = Screen(OpenPlan.of(simulate(solve(scenario))), ShowOptions(lang="en"), draw_toolbar)
    surface = pygame.Surface(DEFAULT_SIZE, depth=32)
    return screen, surface, milliseconds(lambda: screen.draw(surface))


def milliseconds(work: Callable[[], object]) -> float:
    """Of processor time."""
    began = time.process_time()
    work()
    return 1000 * (time.process_time() - began)


def frame_times(screen: Screen, surface: pygame.Surface, seeking: bool) -> list[float]:
    """Through the day in order, or at random."""
    playback = screen.view.playback
    positions = [playback.end * frame / FRAMES for frame in range(FRAMES)]
    times = []
    for position in random.Random(0).sample(positions, FRAMES // 10) if seeking else positions:
        playback.seek(position)
        times.append(milliseconds(lambda: screen.draw(surface)))
    return times


def move_times(screen: Screen, surface: pygame.Surface, zooming: bool) -> tuple[list[float], float]:
    """The frames of a drag or a turn of the wheel in the middle of the day, and the frame after it."""
    viewport, area = screen.view.viewport, lay_out(pygame.FRect(surface.get_rect())).map
    screen.view.playback.seek(screen.view.playback.end / 2)
    viewport.fit()
    screen.draw(surface)
    times = []
    for _ in range(MOVES):
        viewport.zoom(area, area.center, 0.1) if zooming else viewport.pan(area, (0, 0), (6, 3))
        times.append(milliseconds(lambda: screen.draw(surface)))
    time.sleep(REST)
    return times, milliseconds(lambda: screen.draw(surface))


def summary(times: list[float]) -> str:
    return f"{statistics.mean(times):.1f} ms, 19 in 20 within {statistics.quantiles(times, n=20)[-1]:.1f}"


def scenarios() -> Iterator[tuple[str, Scenario, int]]:
    """Each with its target for a frame, in milliseconds."""
    yield "town", load("town"), 8
    if (instance := SHARED / "benchmarks" / "S101D5.sd").exists():
        yield "S101D5", load(instance), 8
    for count in (1000, 10_000):
        yield f"{count:,} customers", generate("random", count, demand=(10, 50)), 16
    yield "riverside", load("riverside"), 16
    if BALTIMORE.exists():
        yield "Baltimore", load(ORDERS, ReadOptions(capacity=100, roads=BALTIMORE)), 16


def seconds_until_shown(script: str, *arguments: str) -> float:
    began = time.perf_counter()
    with subprocess.Popen(
        [sys.executable, "-c", script, *arguments], stdout=subprocess.PIPE, text=True
    ) as process:
        assert process.stdout and any(line.strip() == "shown" for line in process.stdout)
        return time.perf_counter() - began


def main() -> None:
    for name, scenario, target in scenarios():
        screen, surface, first = opened(scenario)
        print(f"{name} (target {target} ms a frame): the first frame {first:.0f} ms")
        print(f"  playing: {summary(frame_times(screen, surface, False))}")
        print(f"  seeking: {summary(frame_times(screen, surface, True))}")
        for move in ("panning", "zooming"):
            times, after = move_times(screen, surface, move == "zooming")
            print(f"  {move}: {summary(times)}; the frame after it {after:.0f}")
    if sys.platform == "linux" and not (os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")):
        print("There is no display, so start-up and the paused window are not measured.")
        return
    for marker in ROOT.glob("*/py.typed"):  # as an install leaves it
        compileall.compile_dir(marker.parent, quiet=1)
    runs = {"bare": [BARE], "town": [FIRST_FRAME], "riverside": [FIRST_FRAME, "riverside"]}
    if BALTIMORE.exists():
        runs["Baltimore"] = [FIRST_FRAME, str(ORDERS), "--capacity", "100", "--roads", str(BALTIMORE)]
    rounds = [[seconds_until_shown(*run) for run in runs.values()] for _ in range(7)]
    bare, town, *on_streets = (statistics.median(times) for times in zip(*rounds, strict=True))
    print(f"first frame: {town:.2f} s, {town / bare:.2f}x a bare window's {bare:.2f} s (target 2x)")
    for name, seconds, target in zip(list(runs)[2:], on_streets, (1.5, 4), strict=False):
        print(f"  {name}: {seconds / town:.2f}x town's (target {target}x)")
    share = subprocess.check_output([sys.executable, "-c", PAUSED], text=True).split()[-1]
    print(f"paused: {float(share):.1%} of one core")


if __name__ == "__main__":
    main()
