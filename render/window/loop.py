"""The window and its loop."""

import os
import sys
import time

import pygame

from assets.theme import LEAST_SIZE, THEMES
from render.dialogs.open_save import quit_window
from render.options import DEFAULT_SIZE, ShowOptions
from render.panels.notices import draw_tip
from render.views.screen import Screen
from render.window.input import Input
from render.window.toolbar import draw_toolbar
from render.work.open_plan import OpenPlan

# With no display SDL takes one of these without complaint, and nobody would ever see the window.
INVISIBLE_DRIVERS = ("dummy", "evdev", "offscreen")
LINUX_DISPLAYS = ("DISPLAY", "WAYLAND_DISPLAY", "SDL_VIDEODRIVER")
FRAME, NAP = 1 / 60, 1 / 30  # seconds
SDL_SETTINGS = {
    "SDL_NO_SIGNAL_HANDLERS": "1",  # or SIGTERM would become a QUIT event, and could wait on a question
    "SDL_WINDOWS_DPI_AWARENESS": "permonitorv2",
    "SDL_MOUSE_FOCUS_CLICKTHROUGH": "1",
}


def open_window(open_plan: OpenPlan, show: ShowOptions) -> bool:
    """Run the window until it is closed. False, at once, if there is no display to show it on."""
    if sys.platform == "linux" and not any(map(os.environ.get, LINUX_DISPLAYS)):
        return False  # SDL would print errors of its own while it looked for one
    for name, value in SDL_SETTINGS.items():
        os.environ.setdefault(name, value)
    try:
        pygame.display.init()  # not pygame.init(), which complains at length where there is no sound card
    except pygame.error:
        return False
    try:
        if pygame.display.get_driver() in INVISIBLE_DRIVERS:
            return False
        window = Window(open_plan, show)
        try:
            window.run()
        finally:
            window.close()
    finally:
        pygame.display.quit()
    return True


class Window:
    def __init__(self, open_plan: OpenPlan, show: ShowOptions) -> None:
        self.screen = Screen(open_plan, show, draw_toolbar)
        self.input = Input(self.screen)
        size = show.size or _first_size()
        self.native = pygame.Window("splitfleet", size, resizable=True, allow_high_dpi=True)
        self.native.minimum_size = (min(LEAST_SIZE[0], size[0]), min(LEAST_SIZE[1], size[1]))
        pygame.key.set_repeat(400, 50)
        self._full_screen = False
        self._hovered = ""
        self._at = show.at
        self.screen.view.update()
        self.screen.view.playback.playing = self.screen.view.timed and not show.paused
        self._go_to_start()
        self._draw(0)
        theme = THEMES["light"]
        self.native.set_icon(self.canvas.stamps.sprite("depot", 64, colour=theme.accent, paper=theme.paper))

    def run(self) -> None:
        last, asked = time.perf_counter(), None
        while not self.screen.ui.quitting:
            try:
                now = time.perf_counter()
                seconds, last = now - last, now
                drew = self.step(seconds)
                time.sleep(max((FRAME if drew else NAP) - (time.perf_counter() - now), 0))
            except KeyboardInterrupt:
                # Ctrl-C in the terminal asks once about unsaved work. A second one does not.
                ui = self.screen.ui
                if not ui.document.history.unsaved or (asked and ui.dialog is asked):
                    raise
                quit_window(ui)
                asked = ui.dialog
                self._draw(0)

    def step(self, seconds: float) -> bool:
        """One turn of the loop. It draws only if something has changed, and says whether it did."""
        changed = self.screen.advance(seconds) or self.input.entry is not None
        self._go_to_start()
        events = pygame.event.get()
        for event, following in zip(events, [*events[1:], None], strict=False):
            if event.type == pygame.MOUSEMOTION and following and following.type == event.type:
                continue  # only the last of a run of moves matters
            self.input.handle(event, self.canvas, self.canvas.surface.width / self.native.size[0])
            if following and event.type in (pygame.MOUSEBUTTONUP, pygame.KEYDOWN):
                self._draw(0)  # the next event must meet the controls that this one left
        if self._full_screen != self.screen.ui.full_screen:
            self._full_screen = self.screen.ui.full_screen
            self.native.set_fullscreen(desktop=True) if self._full_screen else self.native.set_windowed()
        if changed or events:
            self._draw(seconds)
        return bool(changed or events)

    def close(self) -> None:
        self.native.destroy()
        self.screen.close()

    def _go_to_start(self) -> None:
        """`--at` waits until the view has something to seek in."""
        playback = self.screen.view.playback
        if self._at is not None and (playback.end >= self._at or not self.screen.ui.document.jobs.busy):
            playback.seek(self._at)
            self._at = None

    def _draw(self, seconds: float) -> None:
        surface = self.native.get_surface()
        self.canvas = self.screen.draw(surface, self._hovered)
        target = self.input.pointer.over(self.canvas.targets)
        if (hovered := target.name if target else "") != self._hovered:
            self._hovered = hovered
            self.canvas = self.screen.draw(surface, hovered)
        if target and target.name != self.input.pointer.pressed:
            draw_tip(self.canvas, target)
        self.input.follow(self.canvas)
        if self.input.entry:
            self.input.entry.draw(surface, seconds)
        history = self.screen.ui.document.history
        name = "".join(filter(str.isprintable, history.present.name))[:100]
        if (title := f"{name}{' *' * history.unsaved} – splitfleet") != self.native.title:
            self.native.title = title
        self.native.flip()


def _first_size() -> tuple[int, int]:
    """The usual size, grown on a dense screen and shrunk on a small one."""
    width, height = pygame.display.get_desktop_sizes()[0]
    scale = max(1, int(2 * min(width / 1920, height / 1080)) / 2)
    return (
        min(round(DEFAULT_SIZE[0] * scale), max(width, LEAST_SIZE[0])),
        min(round(DEFAULT_SIZE[1] * scale), max(height - 80, LEAST_SIZE[1])),
    )
