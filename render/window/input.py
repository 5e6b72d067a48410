"""From pygame's events to what they do."""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import pygame

from render.dialogs import open_save
from render.dialogs.help import show_help
from render.kit.canvas import Canvas
from render.kit.keys import key_name
from render.kit.pointer import Pointer
from render.kit.target import Action, Target
from render.options import VIEWS
from render.views.screen import Screen
from scenarios.errors import InputError

if TYPE_CHECKING:
    from render.kit.entry import Entry

REPEATING = ("left", "right", "shift+left", "shift+right", "+", "-", "ctrl+z", "ctrl+y", "ctrl+shift+z")
MOUSE = (pygame.MOUSEMOTION, pygame.MOUSEBUTTONDOWN, pygame.MOUSEBUTTONUP)


class Input:
    def __init__(self, screen: Screen) -> None:
        self._screen, self._ui = screen, screen.ui
        self.pointer = Pointer()
        self.entry: Entry | None = None
        self._down: set[int] = set()

    def handle(self, event: pygame.Event, canvas: Canvas, density: float = 1) -> None:
        """`canvas` is the last frame drawn, and `density` its pixels for each of the window's units."""
        if event.type in MOUSE:
            event.pos = (round(event.pos[0] * density), round(event.pos[1] * density))
            self.pointer.at = (event.pos[0] / canvas.scale, event.pos[1] / canvas.scale)
        try:
            self._screen.view.update()
            entry = self.entry
            if not (entry and self._typed(entry, event, canvas)):
                self._dispatch(event, canvas, was_typing=entry is not None)
        except InputError as error:
            self._ui.fail(error)

    def follow(self, canvas: Canvas) -> None:
        """After a frame: start typing where a dialog asks for it, and stop if the field has gone or moved."""
        fields = {target.name: target for target in canvas.targets if target.enter}
        if self.entry:
            target = fields.get(self.entry.target.name)
            if target is None:
                self.entry = None
            elif canvas.pixels(target.rect) != self.entry.area:
                self._type_in(canvas, target, self.entry.text)
        focus, self._ui.focus = self._ui.focus, ""
        if focus in fields:
            self._type_in(canvas, fields[focus])

    def _dispatch(self, event: pygame.Event, canvas: Canvas, was_typing: bool) -> None:
        left = getattr(event, "button", None) == pygame.BUTTON_LEFT
        if event.type == pygame.MOUSEMOTION:
            self.pointer.move()
        elif event.type == pygame.MOUSEBUTTONDOWN and left:
            target = self.pointer.over(canvas.targets)
            if target and target.enter:
                self._type_in(canvas, target)
            else:
                # A click that only leaves a field must not add a customer.
                self.pointer.press(canvas.targets, taps=not was_typing)
        elif event.type == pygame.MOUSEBUTTONUP and left:
            self.pointer.release()
        elif event.type == pygame.MOUSEWHEEL:
            self.pointer.wheel(canvas.targets, getattr(event, "precise_y", event.y))
        elif event.type == pygame.KEYDOWN:
            name, held = key_name(event), event.key in self._down
            self._down.add(event.key)
            if name in REPEATING or not held:
                self._key(name)
        elif event.type == pygame.KEYUP:
            self._down.discard(event.key)
        elif event.type == pygame.WINDOWFOCUSLOST:
            self._down.clear()
        elif event.type == pygame.WINDOWLEAVE:
            self.pointer.at = (-1, -1)
        elif event.type == pygame.DROPFILE:
            self._ui.close()
            open_save.open_file(self._ui, Path(event.file))
        elif event.type == pygame.QUIT:
            open_save.quit_window(self._ui)

    def _key(self, name: str) -> None:
        ui, view = self._ui, self._screen.view
        playback = view.playback
        always: dict[str, Action] = {
            "ctrl+q": partial(open_save.quit_window, ui),
            "f11": ui.toggle_full_screen,
        }
        common: dict[str, Action] = {
            "space": playback.toggle,
            "right": playback.next_mark,
            "left": playback.previous_mark,
            "shift+right": partial(playback.nudge, 1),
            "shift+left": partial(playback.nudge, -1),
            "home": partial(playback.pause_at, 0),
            "end": partial(playback.pause_at, playback.end),
            "+": partial(playback.faster, 1),
            "-": partial(playback.faster, -1),
            "f": view.viewport.fit,
            "?": partial(show_help, ui),
            "ctrl+o": partial(open_save.choose_scenario, ui),
            "ctrl+s": partial(open_save.save, ui),
        }
        common |= {str(number): partial(ui.change, view=each) for number, each in enumerate(VIEWS, 1)}
        self.pointer.cancel()
        if name in always:
            always[name]()
        elif name == "escape" and ui.notice:
            ui.dismiss()
        elif ui.dialog:
            if name in ("escape", "?"):
                ui.close()
        elif name in common:
            common[name]()
        else:
            view.key(name)

    def _type_in(self, canvas: Canvas, target: Target, text: str | None = None) -> None:
        from render.kit.entry import Entry  # pygame_gui is slow to import, and most runs never type

        self.entry = Entry(canvas, target, target.text if text is None else text)

    def _typed(self, entry: "Entry", event: pygame.Event, canvas: Canvas) -> bool:
        """Give an event to the field being typed in. False if the event is for the rest of the window."""
        key = key_name(event) if event.type == pygame.KEYDOWN else ""
        away = event.type == pygame.MOUSEBUTTONDOWN and not entry.target.rect.collidepoint(self.pointer.at)
        if key == "escape":
            self.entry = None
            return entry.target.submit is None  # a form that is just this field closes with it
        if away or key in ("enter", "tab", "shift+tab", "ctrl+q", "ctrl+s") or event.type == pygame.QUIT:
            self.entry, target = None, entry.target
            if target.enter and entry.changed:
                target.enter(entry.text)
            if key == "enter" and target.submit:
                target.submit()
            elif key.endswith("tab"):
                self._ui.focus = _field_after(canvas.targets, target.name, -1 if "shift" in key else 1)
            return key == "enter" or key.endswith("tab")
        entry.handle(event)
        return event.type in (pygame.KEYDOWN, pygame.MOUSEBUTTONDOWN)


def _field_after(targets: list[Target], name: str, steps: int) -> str:
    """Among the fields of the same form, whose names start alike."""
    form = [
        target.name for target in targets if target.enter and target.name.split(".")[0] == name.split(".")[0]
    ]
    return form[(form.index(name) + steps) % len(form)] if name in form else ""
