"""A frame of each view on S101D5, alone and while a search runs, and a frame of a drag in Edit.

    python benchmarks/views.py [FOLDER]    (the DIMACS instances; by default ../shared/benchmarks)

A frame is one turn of the window's loop at 1280x800, in software and by the wall clock. No display is needed.
"""

import argparse
import math
import os
import statistics
import time
from contextlib import closing
from pathlib import Path

import pygame

from render.kit.layout import lay_out
from render.options import DEFAULT_SIZE, VIEWS, ShowOptions
from render.window.loop import FRAME, Window
from render.work.open_plan import OpenPlan
from scenarios.load import load
from scenarios.scenario import Scenario
from sim.model import simulate
from solver.options import SolveOptions
from solver.solve import solve

FRAMES, TARGET = 300, 16


def window_on(scenario: Scenario, view: str) -> Window:
    """With all that the view starts by itself at an end."""
    open_plan = OpenPlan.of(simulate(solve(scenario)), options=SolveOptions(time_limit=1))
    window = Window(open_plan, ShowOptions(view, "en", size=DEFAULT_SIZE, paused=True))
    frame(window)
    window.screen.settle()
    frame(window)
    return window


def frame(window: Window, event: int = pygame.WINDOWEXPOSED, **values: object) -> float:
    """Its milliseconds. What is left of a sixtieth of a second is slept, as the window does."""
    pygame.event.post(pygame.Event(event, **values))
    began = time.perf_counter()
    window.step(FRAME)
    seconds = time.perf_counter() - began
    time.sleep(max(FRAME - seconds, 0))
    return 1000 * seconds


def played(window: Window) -> list[float]:
    """From the view's start to its end, so most frames show a new step."""
    playback, times = window.screen.view.playback, []
    for number in range(FRAMES):
        playback.seek(playback.end * number / FRAMES)
        times.append(frame(window))
    return times


def start_search(window: Window) -> None:
    """Its first plans come fastest, and each one is simulated and shown."""
    document = window.screen.ui.document
    document.solve(SolveOptions("search", time_limit=60))
    while document.current.plan.method != "search" or document.solving.compiling:
        frame(window)


def dragged(window: Window) -> list[float]:
    """The first customer goes once round the map. Only the frames in which it moves are counted."""
    view, history = window.screen.view, window.screen.ui.document.history
    area = lay_out(window.canvas.rect).map
    start = view.viewport.sites(history.present, area).points[1]
    frame(window, pygame.MOUSEBUTTONDOWN, pos=start, button=pygame.BUTTON_LEFT)
    times = []
    for number in range(FRAMES):
        spot = area.center + pygame.Vector2(area.h / 3, 0).rotate_rad(math.tau * number / FRAMES)
        before = history.present
        milliseconds = frame(window, pygame.MOUSEMOTION, pos=spot)
        assert view.document.current.scenario == history.present, "the plan fell behind"
        if history.present != before:
            times.append(milliseconds)
    return times


def report(name: str, times: list[float]) -> None:
    print(
        f"{name}: {statistics.mean(times):.1f} ms (target {TARGET}), "
        f"95% within {statistics.quantiles(times, n=20)[-1]:.1f} ms, the slowest {max(times):.0f} ms"
    )


def main() -> None:
    parser = argparse.ArgumentParser()
    parser.add_argument(
        "folder", nargs="?", type=Path, default=Path(__file__).resolve().parents[2] / "shared/benchmarks"
    )
    args = parser.parse_args()
    os.environ["SDL_VIDEODRIVER"] = "dummy"
    pygame.display.init()
    for view in VIEWS:
        with closing(window_on(load(args.folder / "S101D5.sd"), view)) as window:
            report(view, played(window))
            start_search(window)
            report(f"{view}, while a search runs", played(window))
    with closing(window_on(load("town"), "edit")) as window:
        report("dragging a customer of town", dragged(window))


if __name__ == "__main__":
    main()
