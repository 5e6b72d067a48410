"""Asking the user: to choose between answers, or to type one."""

from collections.abc import Callable, Sequence
from functools import partial

from pygame import FRect

from assets.theme import BODY, BUTTON_HEIGHT, SMALL
from render.dialogs.frames import answers, modal
from render.kit.canvas import Canvas
from render.kit.controls import field
from render.kit.target import Action
from render.work.ui_state import UiState


def ask(ui: UiState, key: str, buttons: Sequence[tuple[str, Action]], **values: object) -> None:
    """The title and the question are `ask.KEY_title` and `ask.KEY`. Cancel is always offered."""

    def answer(action: Action) -> None:
        ui.close()
        action()

    def draw(canvas: Canvas) -> None:
        question = canvas.words(f"ask.{key}", **values)
        height = 20 * min(max(len(canvas.wrapped(question, BODY, 440)), 3), 12)
        area = modal(canvas, ui, canvas.words(f"ask.{key}_title"), (480, 120 + height))
        canvas.paragraph(question, FRect(area.topleft, (area.w, height + 2)))
        answers(
            canvas, area, [("cancel", ui.close), *((name, partial(answer, then)) for name, then in buttons)]
        )

    ui.open(draw)


def prompt(ui: UiState, key: str, detail: str, accept: Callable[[Canvas, str], object]) -> None:
    """A form with one field. It stays open if `accept` raises."""
    typed = [""]

    def draw(canvas: Canvas) -> None:
        def submit() -> None:
            ui.dismiss()
            accept(canvas, typed[-1].strip())
            if ui.dialog is draw:
                ui.close()

        area = modal(canvas, ui, canvas.words(f"ask.{key}_title"), (540, 280))
        canvas.paragraph(canvas.words(f"ask.{key}"), FRect(area.topleft, (area.w, 42)), BODY)
        spot = FRect(area.x, area.y + 46, area.w, BUTTON_HEIGHT)
        field(canvas, "prompt", spot, typed[-1], typed.append).submit = submit
        canvas.paragraph(detail, FRect(area.x, spot.bottom + 8, area.w, 84), SMALL, canvas.theme.soft)
        answers(canvas, area, [("cancel", ui.close), ("open", submit)])

    ui.open(draw, focus="prompt")
