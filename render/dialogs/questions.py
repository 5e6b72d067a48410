"""Asking the user: to choose between answers, or to type one."""

from collections.abc import Callable, Sequence
from functools import partial

from pygame import FRect

from assets.theme import BODY, BUTTON_HEIGHT, SMALL
from render.desk import Desk
from render.dialogs.frames import answers, modal
from render.kit.canvas import Canvas
from render.kit.controls import field
from render.kit.target import Action


def ask(desk: Desk, key: str, buttons: Sequence[tuple[str, Action]], **values: object) -> None:
    """The title and the question are `ask.KEY_title` and `ask.KEY`. Cancel is always offered."""

    def answer(action: Action) -> None:
        desk.close()
        action()

    def draw(canvas: Canvas) -> None:
        area = modal(canvas, desk, canvas.words(f"ask.{key}_title"), (480, 180))
        canvas.paragraph(canvas.words(f"ask.{key}", **values), FRect(area.topleft, (area.w, 62)))
        answers(
            canvas, area, [("cancel", desk.close), *((name, partial(answer, then)) for name, then in buttons)]
        )

    desk.open(draw)


def prompt(desk: Desk, key: str, detail: str, accept: Callable[[Canvas, str], object]) -> None:
    """A form with one field. It stays open if `accept` raises."""
    typed = [""]

    def draw(canvas: Canvas) -> None:
        def submit() -> None:
            desk.dismiss()
            accept(canvas, typed[-1].strip())
            if desk.dialog is draw:
                desk.close()

        area = modal(canvas, desk, canvas.words(f"ask.{key}_title"), (540, 280))
        canvas.paragraph(canvas.words(f"ask.{key}"), FRect(area.topleft, (area.w, 42)), BODY)
        spot = FRect(area.x, area.y + 46, area.w, BUTTON_HEIGHT)
        field(canvas, "prompt", spot, typed[-1], typed.append).submit = submit
        canvas.paragraph(detail, FRect(area.x, spot.bottom + 8, area.w, 84), SMALL, canvas.theme.soft)
        answers(canvas, area, [("cancel", desk.close), ("open", submit)])

    desk.open(draw, focus="prompt")
