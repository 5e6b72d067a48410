"""A frame of each view on S101D5, alone and while a search runs, and a frame of a drag in Edit.

First, and alone with --changes, the longest frame while the window catches up with a closed street, and
with a change to 10,000 customers.

    python benchmarks/views.py [--changes] [FOLDER]    (the DIMACS instances; by default ../shared/benchmarks)

A frame is one turn of the window's loop at 1280x800, in software and by the wall clock. No display is needed.
"""

import argparse
import math
import os
import statistics
import time
from collections.abc import Callable
from contextlib import closing
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np
import pygame

from render.dialogs.fleet import FleetPanel
from render.kit.layout import lay_out
from render.options import DEFAULT_SIZE, VIEWS, ShowOptions
from render.window.loop import FRAME, Window
from render.work import edits
from render.work.open_plan import OpenPlan
from scenarios.fleet import Closure, Fleet
from scenarios.generate import generate
from scenarios.load import load
from scenarios.scenario import Scenario
from sim.model import simulate
from solver.options import SolveOptions
from solver.solve import solve

FRAMES, TARGET, LONGEST_WAIT = 300, 16, 100


def window_on(scenario: Scenario, view: str) -> Window:
    """With all that the view starts by itself at an end."""
    open_plan = OpenPlan.of(simulate(solve(scenario)), options=SolveOptions(time_limit=1))
    window = Window(open_plan, ShowOptions(view, "en", size=DEFAULT_SIZE, paused=True))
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


def caught_up(window: Window, change: Callable[[], object]) -> tuple[float, float]:
    """The longest frame from a change until all its work has ended, in milliseconds.

    By the wall clock, and by the processor's time on the window's thread, which a busy machine leaves alone.
    """
    turns: list[tuple[float, float]] = []
    while not turns or window.screen.ui.document.jobs.busy:
        pygame.event.post(pygame.Event(pygame.WINDOWEXPOSED))
        wall, own = time.perf_counter(), time.thread_time()
        if not turns:
            change()
        window.step(FRAME)
        turns.append((time.perf_counter() - wall, time.thread_time() - own))
        time.sleep(FRAME)
    walls, owns = zip(*turns, strict=True)
    return 1000 * max(walls), 1000 * max(owns)


def report_wait(name: str, longest: tuple[float, float]) -> None:
    print(
        f"{name}: the longest frame {longest[0]:.0f} ms (target {LONGEST_WAIT}), {longest[1]:.0f} ms of CPU"
    )


def large_changes() -> None:
    scenario = generate("random", 10_000)
    with closing(window_on(scenario, "edit")) as window:
        document = window.screen.ui.document
        moved = caught_up(window, lambda: document.edit(edits.with_place(document.history.present, 1, x=0)))
        report_wait("moving one of 10,000 customers", moved)
    with closing(window_on(scenario, "deliveries")) as window:
        ui = window.screen.ui
        ui.open(FleetPanel(ui, pygame.FRect(900, 10, 60, 30)))
        report_wait(
            "10 docks for 10,000 customers", caught_up(window, lambda: ui.document.set_fleet(Fleet(docks=10)))
        )


def closures() -> None:
    """One at a time, each in the middle of a route's first leg."""
    with closing(window_on(load("riverside"), "deliveries")) as window:
        document, times = window.screen.ui.document, []
        window.screen.view.playback.seek(10)
        caught_up(window, lambda: None)  # the pause, in which the window gets ready for a closure
        for route in document.current.plan.routes:
            shape = document.problem.travel.shape(0, route.stops[0].node)
            longitude, latitude = shape[len(shape) // 2 - 1 : len(shape) // 2 + 1].mean(axis=0)
            fleet = replace(document.current.fleet, closures=(Closure(latitude, longitude, 10, 60),))
            times.append(caught_up(window, partial(document.set_fleet, fleet)))
        report_wait(f"closing a street of riverside, {len(times)} times", tuple(np.max(times, axis=0)))


def report(name: str, times: list[float]) -> None:
    print(
        f"{name}: {statistics.mean(times):.1f} ms (target {TARGET}), "
        f"95% within {statistics.quantiles(times, n=20)[-1]:.1f} ms, the slowest {max(times):.0f} ms"
    )


def main() -> None:
    parser = argparse.ArgumentParser()
    parser.add_argument("--changes", action="store_true")
    parser.add_argument(
        "folder", nargs="?", type=Path, default=Path(__file__).resolve().parents[2] / "shared/benchmarks"
    )
    args = parser.parse_args()
    os.environ["SDL_VIDEODRIVER"] = "dummy"
    pygame.display.init()
    closures()
    large_changes()
    if args.changes:
        return
    for view in VIEWS:
        with closing(window_on(load(args.folder / "S101D5.sd"), view)) as window:
            report(view, played(window))
            start_search(window)
            report(f"{view}, while a search runs", played(window))
    with closing(window_on(load("town"), "edit")) as window:
        report("dragging a customer of town", dragged(window))


if __name__ == "__main__":
    main()
