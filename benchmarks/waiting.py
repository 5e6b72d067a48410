"""How long input is kept waiting: the longest turn of the window's loop after each thing that a user does.

    python benchmarks/waiting.py [--customers 10000] [--windows]

Each is followed until all its work has ended, while the day plays. Turns are timed by the wall clock, and
by the processor's time on the window's thread, which a busy machine leaves alone. No display is needed.
"""

import argparse
import os
import time
from collections.abc import Callable, Iterator
from contextlib import closing
from dataclasses import replace
from functools import partial

import pygame
from views import window_on

from render.kit.layout import lay_out
from render.options import VIEWS
from render.window.loop import FRAME, Window
from render.work import edits
from scenarios.fleet import Closure
from scenarios.generate import generate
from scenarios.load import load
from solver.options import SolveOptions

TARGET = 100  # milliseconds
Step = tuple[str, Callable[[], object]]


def turns_after(window: Window, action: Callable[[], object]) -> list[tuple[float, float]]:
    """The milliseconds of each, by the wall clock and by the processor. The action is part of the first."""
    turns: list[tuple[float, float]] = []
    while len(turns) < 2 or window.screen.ui.document.jobs.busy or window.screen.view.viewport.sliding:
        pygame.event.post(pygame.Event(pygame.WINDOWEXPOSED))
        wall, own = time.perf_counter(), time.thread_time()
        if not turns:
            action()
        window.step(FRAME)
        seconds = time.perf_counter() - wall
        turns.append((1000 * seconds, 1000 * (time.thread_time() - own)))
        time.sleep(max(FRAME - seconds, 0))
    return turns


def click(window: Window, name: str) -> None:
    next(target for target in window.canvas.targets if target.name == name).click()


def large_steps(window: Window) -> Iterator[Step]:
    screen, ui, document = window.screen, window.screen.ui, window.screen.ui.document
    area = lay_out(window.canvas.rect).map

    def edit(change: Callable[..., object], *arguments: object, **values: object) -> Callable[[], object]:
        return lambda: document.edit(change(document.history.present, *arguments, **values))

    def moves(view: str) -> Iterator[Step]:
        yield f"{view}: pan", partial(screen.view.viewport.pan, area, (0, 0), (40, 20))
        yield f"{view}: zoom", partial(screen.view.viewport.zoom, area, area.center, 3)
        yield f"{view}: fit", screen.view.viewport.fit

    yield "play", screen.view.playback.toggle
    yield "open Fleet", partial(click, window, "toolbar.fleet")
    yield "10 docks", lambda: document.set_fleet(replace(document.current.fleet, docks=10))
    yield "a vehicle fewer", partial(click, window, "fleet.vehicles.less")
    yield "a longer stop", partial(click, window, "fleet.stop_time.more")
    yield "close Fleet", ui.close
    for track in ("charts", "results", "timeline"):
        yield f"show the {track}", partial(click, window, f"track.{track}")
    yield "go to the end", lambda: screen.view.playback.seek(screen.view.playback.end)
    yield "go to the middle", lambda: screen.view.playback.seek(screen.view.playback.end / 2)
    yield "the dark theme", partial(ui.change, theme="dark")
    yield from moves("deliveries")
    for view in [each for each in VIEWS if each not in ("deliveries", "edit")]:
        yield f"turn to {view}", partial(ui.change, view=view)
        yield f"{view}: the middle", lambda: screen.view.playback.pause_at(screen.view.playback.end // 2)
        yield f"{view}: a step", screen.view.playback.next_mark
        yield from moves(view)
    yield "turn to edit", partial(ui.change, view="edit")
    yield "move a customer", edit(edits.with_place, 1, x=0)
    yield "change a demand", edit(edits.with_place, 2, demand=77)
    yield "delete a customer", edit(edits.without_customer, 3)
    yield "add a customer", edit(edits.with_customer_at, 5, 5)
    yield "undo", screen.view.playback.previous_mark
    yield from moves("edit")
    yield "turn to deliveries", partial(ui.change, view="deliveries")
    yield "search for 5 s", partial(document.solve, SolveOptions("search", time_limit=5))


def closures(window: Window) -> Iterator[Step]:
    """One at a time, each in the middle of a route's first leg."""
    document = window.screen.ui.document
    yield "riverside: a pause", partial(window.screen.view.playback.seek, 10)
    for number, route in enumerate(document.current.plan.routes, 1):
        shape = document.problem.travel.shape(0, route.stops[0].node)
        longitude, latitude = shape[len(shape) // 2 - 1 : len(shape) // 2 + 1].mean(axis=0)
        fleet = replace(document.current.fleet, closures=(Closure(latitude, longitude, 10, 60),))
        yield f"riverside: close a street of route {number}", partial(document.set_fleet, fleet)


def main() -> None:
    parser = argparse.ArgumentParser()
    parser.add_argument("--customers", type=int, default=10_000)
    parser.add_argument("--windows", action="store_true", help="give each customer a time window")
    args = parser.parse_args()
    os.environ["SDL_VIDEODRIVER"] = "dummy"
    pygame.display.init()
    large = generate("random", args.customers)
    if args.windows:
        windows = [(opens := node % 4 * 60, opens + 120) for node in range(1, len(large.places))]
        large = replace(large, windows=(None, *windows))
    print(f"{'':40}{'wall':>6}{'CPU':>6}{'done in':>10}   (target {TARGET} ms)")
    for scenario, steps in ((large, large_steps), (load("riverside"), closures)):
        with closing(window_on(scenario, "deliveries")) as window:
            for name, action in steps(window):
                began = time.perf_counter()
                wall, own = map(max, zip(*turns_after(window, action), strict=True))
                line = f"{name:40}{wall:6.0f}{own:6.0f}{time.perf_counter() - began:8.1f} s"
                print(line, "  missed" * (wall > TARGET), flush=True)


if __name__ == "__main__":
    main()
