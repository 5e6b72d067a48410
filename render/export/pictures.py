"""Pictures and films of a view, drawn by the window's own code with no display."""

import io
from collections.abc import Generator
from contextlib import closing
from pathlib import Path
from typing import Any

import pygame

from render.export.films import WRITERS
from render.options import DEFAULT_SIZE, FILMS, PAGE, ShowOptions, check_export
from render.views.screen import Screen
from render.work.open_plan import OpenPlan
from scenarios.errors import InputError
from scenarios.writing import replacing

HOLD = 0.06  # the share of a film that rests on its last picture


def exporting(
    open_plan: OpenPlan,
    path: Path,
    show: ShowOptions,
    seconds: float | None = None,
    fps: int | None = None,
    setup: dict[str, Any] | None = None,
) -> Generator[float, None, None]:
    """Write the file, and yield the share that is done; 1 means that it is in place.

    A picture is of `show.at`, or of the end. A film runs from there, or from the start, to the end.
    `setup` carries over what the window's view was showing.
    """
    suffix = path.suffix.lower()
    check_export(suffix, show, seconds, fps)
    if suffix == PAGE:
        from render.pages.writing import write_page

        write_page(open_plan.record, path, show, open_plan.options.max_routes)
        yield 1
        return
    surface = pygame.Surface(show.size or DEFAULT_SIZE, depth=32)
    with replacing(path) as draft, closing(Screen(open_plan, show)) as screen:
        if setup:
            screen.view.restore(setup)
        screen.settle()
        if screen.ui.notice:
            raise InputError(screen.ui.notice.text)
        playback = screen.view.playback

        def frame(position: float) -> pygame.Surface:
            playback.seek(position)
            return screen.draw(surface).surface

        if suffix not in FILMS:
            png = io.BytesIO()  # pygame would not pass on why a file cannot be written
            pygame.image.save(frame(playback.end if show.at is None else show.at), png, "png")
            draft.write_bytes(png.getvalue())
        else:
            fps = fps or FILMS[suffix].fps
            count = max(round((seconds or FILMS[suffix].seconds) * fps), 2)
            start, moving = min(show.at or 0, playback.end), max(round((count - 1) * (1 - HOLD)), 1)
            playback.playing, playback.chosen_speed = True, (playback.end - start) * fps / moving
            positions = [start + (playback.end - start) * min(n / moving, 1) for n in range(count)]
            with closing(WRITERS[suffix](draft, frame, positions, fps)) as writing:
                for written in writing:
                    yield 0.99 * written / count
    yield 1
