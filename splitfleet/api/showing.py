"""A day in the window, or as a picture or a film."""

from pathlib import Path
from typing import Any

from render.options import ShowOptions
from scenarios.errors import InputError
from sim.record import Record
from splitfleet.api.arguments import expect, natives


def show(record: Record, **options: Any) -> None:
    """Open the window until it is closed. Options: view, lang, theme, size, large_text, at, paused, route."""
    from render.window.loop import open_window
    from render.work.open_plan import OpenPlan

    expect(record, Record, "simulate()")
    if not open_window(OpenPlan.of(record), ShowOptions(**natives(options))):
        raise InputError("there is no display to open a window on. Use export() to write a picture.")


def export(
    record: Record, path: str | Path, seconds: float | None = None, fps: int | None = None, **options: Any
) -> None:
    """Write a .png, or a .gif or .mp4 that lasts `seconds`. The other options are those of `show`."""
    from render.export.pictures import exporting
    from render.work.open_plan import OpenPlan

    expect(record, Record, "simulate()")
    for _ in exporting(OpenPlan.of(record), Path(path), ShowOptions(**natives(options)), seconds, fps):
        pass
