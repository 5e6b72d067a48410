"""The Export menu. The files are written by a worker, so the window carries on."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from pygame import FRect

from render.dialogs.files import choose_to_save
from render.dialogs.frames import answers, modal
from render.dialogs.menu import Item, show_menu
from render.dialogs.saving import save_hand_plan_as
from render.export.pictures import exporting
from render.kit.canvas import Canvas
from render.kit.controls import field, switch, typed_number
from render.options import DEFAULT_SIZE, FILMS, PAGE, PAGE_VIEWS, WORKING_VIEWS, ShowOptions
from render.views.view import View
from render.work.open_plan import OpenPlan
from render.work.ui_state import Notice, UiState
from sim.report import save_events

PICTURE_SIZE = (1920, 1200)


def export_menu(ui: UiState, anchor: FRect, view: View) -> None:
    free = not (ui.export and ui.export.running)
    drawn = free and ui.show.view not in WORKING_VIEWS

    def item(key: str, allowed: bool, action: Callable[[], object]) -> Item:
        return Item(f"export.{key}", action if allowed else None, note=ui.words(f"export.{key}_note"))

    tables = [item(key, free, partial(_export_table, ui, key)) for key in ("plan", "events")]
    if ui.show.view == "plan" and ui.document.by_hand.present(ui.document.problem).routes:
        tables[0] = item("plan", True, partial(save_hand_plan_as, ui))
    pictures = [item(key, drawn, partial(_ask_size, ui, view, key)) for key in ("png", "gif", "mp4")]
    pages = [item(f"{name}_page", free, partial(_export_page, ui, name)) for name in PAGE_VIEWS]
    show_menu(ui, anchor, [*tables, None, *pictures, None, *pages])


def _export_page(ui: UiState, view: str) -> None:
    show = ShowOptions(view, ui.words.lang, ui.show.theme, large_text=ui.show.large_text)

    def write(path: Path) -> None:
        _start(ui, path, exporting, (ui.document.current, path, show))

    choose_to_save(ui, f"export.{view}_page", (PAGE,), write)


def _export_table(ui: UiState, key: str) -> None:
    from solver.files.plan_file import SUFFIXES

    def write(path: Path) -> None:
        _start(ui, path, _saving, (key, ui.document.current, path, ui.words.lang))

    choose_to_save(ui, f"export.{key}", SUFFIXES if key == "plan" else (".csv",), write)


def _ask_size(ui: UiState, view: View, kind: str) -> None:
    film = FILMS.get(f".{kind}")
    width, height = DEFAULT_SIZE if film else PICTURE_SIZE
    form: dict[str, Any] = {"width": width, "height": height} | ({"seconds": film.seconds} if film else {})

    map_only = ui.show.map_only

    def toggle_map_only() -> None:
        nonlocal map_only
        map_only = not map_only

    def choose_file() -> None:
        show = replace(
            ui.show, lang=ui.words.lang, route=None, map_only=map_only, size=(form["width"], form["height"])
        )

        def write(path: Path) -> None:
            moment = replace(show, at=None if film else view.playback.position)
            work = partial(exporting, seconds=form.get("seconds"), setup=view.setup())
            _start(ui, path, work, (ui.document.current, path, moment))

        choose_to_save(ui, f"export.{kind}", (f".{kind}",), write)

    def draw(canvas: Canvas) -> None:
        def enter(key: str, text: str) -> None:
            form[key] = typed_number(canvas, text, least=1, whole=True)

        area = modal(canvas, ui, canvas.words(f"export.{kind}"), (380, 158 + 38 * len(form)))
        for row, (key, value) in enumerate(form.items()):
            spot = FRect(area.right - 110, area.y + 38 * row, 110, 30)
            canvas.text(canvas.words(f"export.{key}"), (area.x, spot.centery))
            field(canvas, f"export.{key}", spot, str(value), partial(enter, key))
        switch(
            canvas,
            "export.map_only",
            FRect(area.x, area.y + 38 * len(form), area.w, 30),
            map_only,
            toggle_map_only,
        )
        answers(canvas, area, [("cancel", ui.close), ("next", choose_file)])

    ui.open(draw)


def _start(ui: UiState, path: Path, work: Callable[..., Iterator[float]], arguments: tuple[Any, ...]) -> None:
    def take(shares: list[float]) -> None:
        ui.exported = shares[-1]
        if shares[-1] >= 1:
            ui.notice = Notice(ui.words("notice.saved", name=path.name))

    ui.exported = 0
    ui.export = ui.document.jobs.start(work, arguments, take)


def _saving(key: str, open_plan: OpenPlan, path: Path, lang: str) -> Iterator[float]:
    from solver.files.plan_file import save_plan

    if key == "plan":
        save_plan(open_plan.plan, path, lang)
    else:
        save_events(open_plan.record, path, lang)
    yield 1
