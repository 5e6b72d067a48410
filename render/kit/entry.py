"""The text field being typed in. pygame_gui does the caret, the selection and the clipboard."""

import unicodedata

import pygame
from pygame_gui import UIManager
from pygame_gui.elements import UITextEntryLine

from assets.theme import BODY, font_file, hex_of
from render.kit.canvas import Canvas
from render.kit.target import Target

LONGEST = 1000


class _Line(UITextEntryLine):
    """pygame_gui raises on text with no width, so characters that have none are kept out."""

    def validate_text_string(self, text_to_validate: str) -> bool:
        return _typeable(text_to_validate) == text_to_validate


class Entry:
    def __init__(self, canvas: Canvas, target: Target, text: str) -> None:
        theme, scale = canvas.theme, canvas.scale
        colours = {
            "dark_bg": theme.paper,
            "normal_text": theme.ink,
            "text_cursor": theme.ink,
            "normal_border": theme.accent,
            "selected_bg": theme.accent,
            "selected_text": theme.paper,
        }
        look = {
            "colours": {name: hex_of(colour) for name, colour in colours.items()},
            "font": {"name": "ours", "size": round(BODY.size * scale), "regular_path": str(font_file(False))},
            "misc": {"border_width": round(2 * scale), "shadow_width": 0, "padding": f"{round(5 * scale)},0"},
        }
        self.target, self.area = target, canvas.pixels(target.rect)
        self._manager = UIManager(canvas.surface.size, {"text_entry_line": look})
        self._line = _Line(self.area.copy(), self._manager)
        self._line.set_text_length_limit(LONGEST)
        self._line.set_text(_typeable(text)[:LONGEST])
        self._line.edit_position = len(self.text)
        self._line.select_range = [0, len(self.text)]
        self._manager.set_focus_set(self._line)

    @property
    def text(self) -> str:
        return self._line.get_text()

    @property
    def changed(self) -> bool:
        return self.text != _typeable(self.target.text)[:LONGEST]

    def handle(self, event: pygame.Event) -> None:
        if event.type == pygame.TEXTINPUT:
            event = pygame.Event(event.type, text=_typeable(event.text))
        self._manager.process_events(event)

    def draw(self, surface: pygame.Surface, seconds: float) -> None:
        self._manager.update(seconds)
        self._manager.draw_ui(surface)


def _typeable(text: str) -> str:
    composed = unicodedata.normalize("NFC", text)
    return "".join(c for c in composed if c.isprintable() and unicodedata.category(c) not in ("Mn", "Me"))
