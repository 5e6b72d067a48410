"""A day in the window, or as a picture, a film or a web page."""

from pathlib import Path

from render.options import THEMES, VIEWS, ShowOptions
from scenarios.errors import InputError
from sim.record import Record
from splitfleet.api.arguments import expect


def show(
    record: Record,
    *,
    view: str = VIEWS[0],
    lang: str | None = None,
    theme: str = THEMES[0],
    size: tuple[int, int] | None = None,
    large_text: bool = False,
    at: float | None = None,
    paused: bool = False,
    route: int | None = None,
    map_only: bool = False,
) -> None:
    """Open the window on a day, and return when it is closed.

    Args:
        record: The day, from `simulate`.
        view: The view to open: "deliveries", "build", "order", "compare", "edit" or "plan".
        lang: "en" or "ru". By default, the system's language.
        theme: "light" or "dark".
        size: The window's width and height, in pixels.
        large_text: Larger text, for a projector.
        at: The minute to start at; in the views "build" and "order", the step.
        paused: Wait for Space before playing.
        route: The route that the view "order" shows, counted from 1.
        map_only: Show only the map and the clock. The keys still work.
    """
    from render.window.loop import open_window
    from render.work.open_plan import OpenPlan

    expect(record, Record, "simulate()")
    options = ShowOptions(view, lang, theme, size, large_text, at, paused, route, map_only)
    if not open_window(OpenPlan.of(record), options):
        raise InputError("there is no display to open a window on. Use export() to write a picture.")


def export(
    record: Record,
    path: str | Path,
    seconds: float | None = None,
    fps: int | None = None,
    *,
    view: str = VIEWS[0],
    lang: str | None = None,
    theme: str = THEMES[0],
    size: tuple[int, int] | None = None,
    large_text: bool = False,
    at: float | None = None,
    paused: bool = False,
    route: int | None = None,
    map_only: bool = False,
) -> None:
    """Write a picture, a film or a web page of a day. It needs no display.

    Args:
        record: The day, from `simulate`.
        path: The file to write: .png, .gif, .mp4 or .html.
        seconds: A film's length. By default, 15 for a GIF and 45 for an MP4.
        fps: A film's frames a second. By default, 10 for a GIF and 30 for an MP4.
        view: The view to draw: "deliveries", "build", "order" or "compare"; "plan" is the homework page.
        lang: "en" or "ru". By default, the system's language.
        theme: "light" or "dark".
        size: The width and height, in pixels. By default, 1280 by 800.
        large_text: Larger text, for a projector.
        at: The minute, or step, that a picture shows (by default the last) or a film or page starts at.
        paused: Has no effect. It is taken so that `show` and `export` can share their options.
        route: The route that the view "order" shows, counted from 1.
        map_only: Draw only the map and the clock, for a slide.
    """
    from render.export.pictures import exporting
    from render.work.open_plan import OpenPlan

    expect(record, Record, "simulate()")
    options = ShowOptions(view, lang, theme, size, large_text, at, paused, route, map_only)
    for _ in exporting(OpenPlan.of(record), Path(path), options, seconds, fps):
        pass
