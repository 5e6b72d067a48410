"""The text field being typed in: its caret, its selection and the clipboard.

pygame_gui has such a field, but it knows one font and Latin shortcuts only, and its import holds the window.
"""

import unicodedata
from bisect import bisect_left
from contextlib import suppress
from functools import partial

import pygame
from pygame import FRect

from assets.theme import blend
from render.kit.canvas import Canvas
from render.kit.keys import is_shortcut, key_name
from render.kit.target import Action, Target

LONGEST = 1000  # characters
MOST_SHOWN = 150  # characters; no field is wider
INSET = 8


class Entry:
    """The selection runs from `anchor` to `caret`. It starts as the whole text, so typing replaces that."""

    def __init__(self, target: Target) -> None:
        self.target = target
        self.text = self._original = one_line(target.text)[:LONGEST]
        self.anchor, self.caret = 0, len(self.text)
        self._first = 0  # the first character in sight
        self._after_shortcut = False

    @property
    def changed(self) -> bool:
        return self.text != self._original

    @property
    def selection(self) -> slice:
        return slice(*sorted((self.anchor, self.caret)))

    def key(self, event: pygame.Event) -> None:
        name, shift = key_name(event), bool(getattr(event, "mod", 0) & pygame.KMOD_SHIFT)
        self._after_shortcut = name.startswith("ctrl+") and name != "ctrl+"
        collapses = self.anchor != self.caret and not shift
        moves = {
            "left": self.selection.start if collapses else self.caret - 1,
            "right": self.selection.stop if collapses else self.caret + 1,
            "home": 0,
            "end": len(self.text),
            "ctrl+left": 0,
            "ctrl+right": len(self.text),
        }
        actions: dict[str, Action] = {
            "delete": partial(self._erase, -1 if event.key == pygame.K_BACKSPACE else 1),
            "ctrl+a": self.select_all,
            "ctrl+c": self._copy,
            "ctrl+x": self._cut,
            "ctrl+v": self._paste,
            "shift+insert": self._paste,
            "ctrl+z": self._revert,
        }
        if (move := name.replace("shift+", "")) in moves:
            self._move(moves[move], selecting=shift)
        elif name in actions:
            actions[name]()

    def type(self, text: str) -> None:
        """Some systems send a shortcut's letter as text as well, and macOS may send only that."""
        if not is_shortcut(pygame.key.get_mods()) and not self._after_shortcut:
            self._insert(text)
        elif text in ("v", "м") and not self._after_shortcut:
            self._paste()
        self._after_shortcut = False

    def point_at(self, canvas: Canvas, x: float, *, selecting: bool = False) -> None:
        """Put the caret between the characters nearest to `x`."""
        shown = self.text[self._first : self._first + MOST_SHOWN]

        def middle(index: int) -> float:
            return canvas.width(shown[:index]) + canvas.width(shown[index]) / 2

        offset = bisect_left(range(len(shown)), x - self.target.rect.x - INSET, key=middle)
        self._move(self._first + offset, selecting=selecting)

    def select_all(self) -> None:
        self.anchor, self.caret = 0, len(self.text)

    def draw(self, canvas: Canvas) -> None:
        theme, rect = canvas.theme, self.target.rect
        self._first = max(min(self._first, self.caret - 1), self.caret - MOST_SHOWN, 0)
        while self._first < self.caret and canvas.width(self.text[self._first : self.caret]) > rect.w - 14:
            self._first += 1
        shown = self.text[self._first : self._first + MOST_SHOWN]

        def x_of(index: int) -> float:
            return rect.x + INSET + canvas.width(shown[: max(index - self._first, 0)])

        canvas.box(rect, theme.accent, 4)
        canvas.box(rect.inflate(-4, -4), theme.paper, 3)
        with canvas.clipped(rect.inflate(-6, -4)):
            left, right = x_of(self.selection.start), x_of(self.selection.stop)
            canvas.box(
                FRect(left, rect.centery - 10, right - left, 20), blend(theme.accent, theme.paper, 0.7)
            )
            canvas.text(shown, (rect.x + INSET, rect.centery))
            canvas.box(FRect(x_of(self.caret) - 0.5, rect.centery - 9, 1.5, 18), theme.ink)

    def _move(self, index: int, *, selecting: bool = False) -> None:
        self.caret = min(max(index, 0), len(self.text))
        if not selecting:
            self.anchor = self.caret

    def _insert(self, text: str) -> None:
        before, after = self.text[: self.selection.start], self.text[self.selection.stop :]
        before += one_line(text)[: LONGEST - len(before) - len(after)]
        self.text = before + after
        self._move(len(before))

    def _erase(self, direction: int) -> None:
        if self.anchor == self.caret:
            self._move(self.caret + direction, selecting=True)
        self._insert("")

    def _copy(self) -> None:
        if self.anchor != self.caret:
            with suppress(pygame.error):  # another program may be holding the clipboard
                pygame.scrap.put_text(self.text[self.selection])

    def _cut(self) -> None:
        self._copy()
        self._insert("")

    def _paste(self) -> None:
        """A spreadsheet's cell comes with a line end."""
        with suppress(pygame.error, UnicodeError):
            if text := pygame.scrap.get_text()[: 10 * LONGEST].strip():
                self._insert(text)

    def _revert(self) -> None:
        self.text = self._original
        self.select_all()


def one_line(text: str) -> str:
    """With a plain space for each line end, tab or no-break space, and no control characters."""
    composed = unicodedata.normalize("NFC", text.replace("\r\n", "\n"))
    return "".join(" " if c.isspace() else c for c in composed if c.isspace() or c.isprintable())
