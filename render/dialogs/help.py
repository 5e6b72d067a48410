"""Help: how to read the map, and the keys."""

from functools import partial

from pygame import FRect

from assets.theme import BODY, BOLD
from render.dialogs.frames import modal
from render.kit.canvas import Canvas
from render.map.rings import Rings, Slice
from render.work.ui_state import UiState

KEYS = ("play", "step", "minute", "ends", "speed", "map", "views", "undo", "save", "screen", "escape", "quit")


def show_help(ui: UiState) -> None:
    ui.open(partial(_draw, ui, Rings()))


def _draw(ui: UiState, rings: Rings, canvas: Canvas) -> None:
    words, theme = canvas.words, canvas.theme
    area = modal(canvas, ui, words("help.title"), (680, 510))
    ring = (Slice(theme.routes[0], 2, 1), Slice(theme.routes[1], 1, 0))
    canvas.stamp(rings.stamp(ring, round(26 * canvas.scale), theme), (area.x + 30, area.y + 40))
    canvas.paragraph(words("help.map"), FRect(area.x + 76, area.y, area.w - 76, 104))
    canvas.rule(area.x, area.y + 110, area.w)
    for row, key in enumerate(KEYS):
        y = area.y + 134 + 26 * row
        canvas.text(words(f"keys.{key}"), (area.x, y), BOLD, room=220)
        canvas.text(words(f"help.{key}_does"), (area.x + 230, y), BODY, room=area.w - 230)
