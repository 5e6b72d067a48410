"""The text field being typed in. pygame_gui does the caret, the selection and the clipboard."""

import pygame
from pygame_gui import UIManager
from pygame_gui.elements import UITextEntryLine

from assets.theme import BODY, font_file, hex_of
from render.kit.canvas import Canvas
from render.kit.target import Target

LONGEST = 1000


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
        self._line = UITextEntryLine(self.area.copy(), self._manager)
        self._line.set_text_length_limit(LONGEST)
        self._line.set_text("".join(filter(str.isprintable, text))[:LONGEST])
        self._line.edit_position = len(self.text)
        self._line.select_range = [0, len(self.text)]
        self._manager.set_focus_set(self._line)

    @property
    def text(self) -> str:
        return self._line.get_text()

    def handle(self, event: pygame.Event) -> None:
        self._manager.process_events(event)

    def draw(self, surface: pygame.Surface, seconds: float) -> None:
        self._manager.update(seconds)
        self._manager.draw_ui(surface)
