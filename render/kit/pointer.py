"""The mouse: from its events to the targets of the last frame."""

import math
from dataclasses import replace

from render.kit.target import Point, Target

CLICK_SLACK = 4  # a press that moves less than this is a click


class Pointer:
    def __init__(self) -> None:
        self.at: Point = (-1, -1)
        self.pressed = ""  # the name of the last target pressed, whose tip is no longer needed
        self._held: Target | None = None
        self._last: Point = self.at
        self._dragging = False

    def over(self, targets: list[Target]) -> Target | None:
        return next((target for target in reversed(targets) if target.rect.collidepoint(self.at)), None)

    def press(self, targets: list[Target], *, taps: bool = True) -> None:
        self.cancel()
        self._held, self._last = self.over(targets), self.at
        if self._held and not taps:
            self._held = replace(self._held, tap=None)
        self.pressed = self._held.name if self._held else ""
        if self._held and self._held.press:
            self._held.press(self.at)

    def move(self) -> None:
        if self._held and self._held.drag:
            self._dragging = self._dragging or math.dist(self._last, self.at) >= CLICK_SLACK
            if self._dragging:
                last, self._last = self._last, self.at
                self._held.drag(last, self.at)

    def release(self) -> None:
        held, dragged = self._held, self._dragging
        self.cancel()
        if held and not dragged and held.rect.collidepoint(self.at):
            if held.click:
                held.click()
            elif held.tap:
                held.tap(self.at)

    def cancel(self) -> None:
        """Let go with no click."""
        held, self._held, self._dragging = self._held, None, False
        if held and held.release:
            held.release()

    def wheel(self, targets: list[Target], notches: float) -> None:
        target = self.over(targets)
        if target and target.wheel:
            target.wheel(self.at, notches)
