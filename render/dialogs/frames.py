"""The two frames that a dialog comes in, and its row of buttons."""

from collections.abc import Sequence

import pygame
from pygame import FRect

from assets.theme import BUTTON_HEIGHT, TITLE
from render.kit.canvas import Canvas
from render.kit.controls import button
from render.kit.target import Action, Target
from render.work.ui_state import UiState

PADDING = 20
DIMMING = (150, 150, 156)


def popup(canvas: Canvas, ui: UiState, anchor: FRect, size: tuple[float, float]) -> FRect:
    """Under the button that opened it. A click anywhere else closes it."""
    rect = FRect((anchor.x, anchor.bottom + 4), size).clamp(canvas.rect.inflate(-16, -16))
    canvas.targets += [Target("outside", canvas.rect, ui.close), Target("popup", rect)]
    canvas.box(rect, canvas.theme.paper, 8, canvas.theme.idle)
    return rect


def modal(canvas: Canvas, ui: UiState, title: str, size: tuple[float, float]) -> FRect:
    """In the middle, over a dimmed view. Returns the room under its title."""
    rect = FRect((0, 0), size).move_to(center=canvas.rect.center)
    shade = pygame.Surface(canvas.surface.size)
    shade.fill(DIMMING)
    canvas.surface.blit(shade, (0, 0), special_flags=pygame.BLEND_RGB_MULT)
    canvas.targets.append(Target("modal", canvas.rect))
    canvas.box(rect, canvas.theme.paper, 10, canvas.theme.rule)
    canvas.text(title, (rect.x + PADDING, rect.y + 30), TITLE, room=rect.w - 2 * PADDING - 36)
    button(
        canvas,
        "dialog.close",
        FRect(rect.right - PADDING - 26, rect.y + 17, 26, 26),
        ui.close,
        icon="close",
    )
    return FRect(rect.x + PADDING, rect.y + 56, rect.w - 2 * PADDING, rect.h - 56 - PADDING)


def answers(canvas: Canvas, area: FRect, buttons: Sequence[tuple[str, Action]]) -> None:
    """At the bottom right of `area`, each named `answer.NAME`. Enter chooses the last."""
    right = area.right
    for index, (key, click) in enumerate(reversed(buttons)):
        text = canvas.words(f"answer.{key}")
        spot = FRect(0, 0, max(canvas.width(text) + 28, 88), BUTTON_HEIGHT).move_to(
            bottomright=(right, area.bottom)
        )
        button(canvas, f"answer.{key}", spot, click, text, lit=not index)
        canvas.targets[-1].default = not index
        right = spot.x - 8
