"""A menu."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from pygame import FRect

from assets.theme import BODY, SMALL
from render.dialogs.frames import popup
from render.kit.canvas import Canvas
from render.kit.target import Action, Target
from render.work.ui_state import UiState

ROW, NOTE, SEPARATOR = 30, 16, 9


class Item(NamedTuple):
    name: str  # its key in the catalogue, unless it has a `text`
    choose: Action | None
    ticked: bool = False
    note: str = ""
    text: str = ""


def show_menu(ui: UiState, anchor: FRect, items: Sequence[Item | None]) -> None:
    """None is a separator."""
    ui.open(partial(_draw, ui, anchor, items))


def _draw(ui: UiState, anchor: FRect, items: Sequence[Item | None], canvas: Canvas) -> None:
    theme = canvas.theme
    texts = {item.name: item.text or canvas.words(item.name) for item in items if item}
    width = max(max(canvas.width(texts[i.name]), canvas.width(i.note, SMALL)) for i in items if i) + 56
    heights = [ROW + NOTE * bool(item.note) if item else SEPARATOR for item in items]
    rect = popup(canvas, ui, anchor, (max(width, anchor.w), sum(heights) + 12))
    y = rect.y + 6
    for item, height in zip(items, heights, strict=True):
        row, y = FRect(rect.x + 6, y, rect.w - 12, height), y + height
        if item is None:
            canvas.rule(row.x, row.centery, row.w)
            continue
        if item.choose and canvas.hovered == item.name:
            canvas.box(row, theme.highlight, 5)
        if item.ticked:
            canvas.sprite("tick", (row.x + 15, row.y + ROW / 2), 14, theme.accent)
        canvas.text(
            texts[item.name], (row.x + 30, row.y + ROW / 2), BODY, theme.ink if item.choose else theme.idle
        )
        if item.note:
            canvas.text(item.note, (row.x + 30, row.y + ROW + 3), SMALL, theme.soft)
        canvas.targets.append(Target(item.name, row, item.choose and partial(_choose, ui, item.choose)))


def _choose(ui: UiState, action: Action) -> None:
    ui.close()
    action()
