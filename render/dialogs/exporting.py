"""The Export menu. The files are written by a worker, so the window carries on."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from pygame import FRect

from render.desk import Desk, Notice
from render.dialogs.files import choose_to_save
from render.dialogs.frames import answers, modal
from render.dialogs.menu import Item, show_menu
from render.kit.canvas import Canvas
from render.kit.controls import field, typed_number
from render.options import DEFAULT_SIZE, FILMS, ShowOptions
from render.views.view import View
from render.work.lesson import Lesson
from sim.report import save_events

PICTURE_SIZE = (1920, 1200)


def export_menu(desk: Desk, anchor: FRect, view: View) -> None:
    free = not (desk.export and desk.export.running)
    drawn = free and desk.show.view != "edit"

    def item(key: str, allowed: bool, action: Callable[[], object]) -> Item:
        return Item(f"export.{key}", action if allowed else None, note=desk.words(f"export.{key}_note"))

    tables = [item(key, free, partial(_export_table, desk, key)) for key in ("plan", "events")]
    pictures = [item(key, drawn, partial(_ask_size, desk, view, key)) for key in ("png", "gif", "mp4")]
    show_menu(desk, anchor, [*tables, None, *pictures])


def _export_table(desk: Desk, key: str) -> None:
    from solver.files.plan_file import SUFFIXES

    def write(path: Path) -> None:
        _start(desk, path, _saving, (key, desk.bench.lesson, path, desk.words.lang))

    choose_to_save(desk, f"export.{key}", SUFFIXES if key == "plan" else (".csv",), write)


def _ask_size(desk: Desk, view: View, kind: str) -> None:
    film = FILMS.get(f".{kind}")
    width, height = DEFAULT_SIZE if film else PICTURE_SIZE
    form: dict[str, Any] = {"width": width, "height": height} | ({"seconds": film.seconds} if film else {})

    def choose_file() -> None:
        show = replace(desk.show, lang=desk.words.lang, route=None, size=(form["width"], form["height"]))

        def write(path: Path) -> None:
            moment = replace(show, at=None if film else view.playback.position)
            _start(desk, path, _drawing, (desk.bench.lesson, path, moment, form.get("seconds"), view.setup()))

        choose_to_save(desk, f"export.{kind}", (f".{kind}",), write)

    def draw(canvas: Canvas) -> None:
        def enter(key: str, text: str) -> None:
            form[key] = typed_number(canvas, text, least=1, whole=True)

        area = modal(canvas, desk, canvas.words(f"export.{kind}"), (380, 122 + 38 * len(form)))
        for row, (key, value) in enumerate(form.items()):
            spot = FRect(area.right - 110, area.y + 38 * row, 110, 30)
            canvas.text(canvas.words(f"export.{key}"), (area.x, spot.centery))
            field(canvas, f"export.{key}", spot, str(value), partial(enter, key))
        answers(canvas, area, [("cancel", desk.close), ("next", choose_file)])

    desk.open(draw)


def _start(desk: Desk, path: Path, work: Callable[..., Iterator[float]], arguments: tuple[Any, ...]) -> None:
    def take(shares: list[float]) -> None:
        desk.exported = shares[-1]
        if shares[-1] >= 1:
            desk.notice = Notice(desk.words("notice.saved", name=path.name))

    desk.exported = 0
    desk.export = desk.bench.jobs.start(work, arguments, take)


def _saving(key: str, lesson: Lesson, path: Path, lang: str) -> Iterator[float]:
    from solver.files.plan_file import save_plan

    if key == "plan":
        save_plan(lesson.plan, path, lang)
    else:
        save_events(lesson.record, path, lang)
    yield 1


def _drawing(
    lesson: Lesson, path: Path, show: ShowOptions, seconds: float | None, setup: Any
) -> Iterator[float]:
    from render.export import exporting  # not at the top: it draws the toolbar that opens this menu

    yield from exporting(lesson, path, show, seconds, setup=setup)
