"""From pygame's events to what they do."""

from collections.abc import Callable

import pygame

from render.dialogs import opening, saving
from render.kit.canvas import Canvas
from render.kit.entry import Entry
from render.kit.keys import key_name
from render.kit.pointer import Pointer
from render.kit.target import Target
from render.views.screen import Screen
from render.window import drops
from render.window.shortcuts import REPEATING, press_key
from scenarios.errors import InputError

MOUSE = (pygame.MOUSEMOTION, pygame.MOUSEBUTTONDOWN, pygame.MOUSEBUTTONUP)
COMMAND_KEYS = (pygame.K_LGUI, pygame.K_RGUI)


class Input:
    def __init__(self, screen: Screen, redraw: Callable[[], Canvas]) -> None:
        self._screen, self._ui, self._redraw = screen, screen.ui, redraw
        self.pointer = Pointer()
        self.entry: Entry | None = None
        self._drops = drops.Drops()
        self._keys_down: set[int] = set()
        self._selecting = False  # the mouse is being dragged through the text of the entry

    def handle(self, event: pygame.Event, canvas: Canvas, density: float = 1) -> None:
        """`canvas` is the last frame drawn, and `density` its pixels for each of the window's units."""
        if event.type in MOUSE:
            x, y = (part * density / canvas.scale for part in event.pos)
            self.pointer.at = (x, y)
        try:
            self._screen.view.update()
            self._dispatch(event, canvas)
        except InputError as error:
            self._ui.fail(error)

    def open_dropped(self) -> None:
        """Called after each batch of events."""
        if paths := self._drops.take():
            try:
                self._leave_field()
                self._ui.close()
                opening.open_files(self._ui, paths)
            except InputError as error:
                self._ui.fail(error)

    def follow(self, canvas: Canvas) -> None:
        """After a frame: start typing where a dialog asks for it, and stop if the field has gone."""
        fields = {target.name: target for target in canvas.targets if target.enter}
        if self.entry and self.entry.target.name in fields:
            self.entry.target = fields[self.entry.target.name]
        else:
            self.entry = None
        focus, self._ui.focus = self._ui.focus, ""
        if focus in fields:
            self.entry = Entry(fields[focus])

    def _dispatch(self, event: pygame.Event, canvas: Canvas) -> None:
        left = getattr(event, "button", None) == pygame.BUTTON_LEFT
        if event.type == pygame.MOUSEMOTION:
            self.pointer.move()
            if self.entry and self._selecting:
                self.entry.point_at(canvas, self.pointer.at[0], selecting=True)
        elif event.type == pygame.MOUSEBUTTONDOWN and left:
            self._press_mouse(event, canvas)
        elif event.type == pygame.MOUSEBUTTONUP and left:
            self._selecting = False
            self.pointer.release()
        elif event.type == pygame.MOUSEWHEEL and event.y:
            # Not `precise_y`: pygame drops a trackpad's fractions of a notch, and SDL adds them up in `y`.
            self.pointer.wheel(canvas.targets, event.y)
        elif event.type == pygame.KEYDOWN:
            self._press_key(event, canvas)
        elif event.type == pygame.TEXTINPUT and self.entry:
            self.entry.type(event.text)
        elif event.type == pygame.WINDOWFOCUSLOST or (
            event.type == pygame.KEYUP and event.key in COMMAND_KEYS
        ):
            self._keys_down.clear()  # a key that is let go elsewhere, or under Cmd, may never be reported
        elif event.type == pygame.KEYUP:
            self._keys_down.discard(event.key)
        elif event.type == pygame.WINDOWLEAVE:
            self.pointer.at = (-1, -1)
        elif event.type in drops.EVENTS:
            self._drops.handle(event)
        elif event.type == pygame.QUIT:
            self._leave_field()
            saving.quit_window(self._ui)

    def _press_mouse(self, event: pygame.Event, canvas: Canvas) -> None:
        if self.entry and self.entry.target.rect.collidepoint(self.pointer.at):
            self._selecting = getattr(event, "clicks", 1) < 2
            if self._selecting:
                self.entry.point_at(canvas, self.pointer.at[0])
            else:
                self.entry.select_all()
            return
        was_typing = self.entry is not None
        if self._leave_field():
            canvas = self._redraw()  # the click must meet the controls as the typed value has left them
        target = self.pointer.over(canvas.targets)
        if target and target.enter:
            self.entry = Entry(target)
        else:
            # A click that only leaves a field must not add a customer.
            self.pointer.press(canvas.targets, taps=not was_typing)

    def _press_key(self, event: pygame.Event, canvas: Canvas) -> None:
        name, held = key_name(event), event.key in self._keys_down
        self._keys_down.add(event.key)
        if held and name == "enter":
            return  # or it would go on to answer the next question too
        if self.entry and self._key_in_field(self.entry, name, event, canvas):
            return
        if name in REPEATING or not held:
            self.pointer.cancel()
            press_key(name, self._ui, self._screen.view, canvas.targets)

    def _key_in_field(self, entry: Entry, name: str, event: pygame.Event, canvas: Canvas) -> bool:
        """False if the key is also for the rest of the window."""
        target = entry.target
        if name == "escape":
            self.entry = None
            return target.submit is None  # a form that is just this field closes with it
        if name in ("ctrl+q", "ctrl+s", "ctrl+o", "f11"):
            self._leave_field()
            return False
        if name == "enter":
            self._leave_field()
            if target.submit:
                target.submit()
        elif name in ("tab", "shift+tab"):
            self._leave_field()
            self._ui.focus = _field_after(canvas.targets, target.name, 1 if name == "tab" else -1)
        else:
            entry.key(event)
        return True

    def _leave_field(self) -> bool:
        """Stop typing, and hand over what was typed. True if there was anything."""
        entry, self.entry = self.entry, None
        if not (entry and entry.changed and entry.target.enter):
            return False
        entry.target.enter(entry.text)
        return True


def _field_after(targets: list[Target], name: str, steps: int) -> str:
    """The next field of the same form. The names of a form's fields start alike."""
    form = [
        target.name for target in targets if target.enter and target.name.split(".")[0] == name.split(".")[0]
    ]
    return form[(form.index(name) + steps) % len(form)] if name in form else ""
