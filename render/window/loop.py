"""The window and its loop."""

import sys
import time

import pygame

from assets.theme import LEAST_SIZE, THEMES
from render.dialogs.menus import scenario_name
from render.dialogs.saving import quit_window
from render.kit.canvas import Canvas
from render.options import ShowOptions
from render.panels.notices import draw_tip
from render.views.screen import Screen
from render.window.display import first_size, start_display
from render.window.garbage import GarbageSchedule
from render.window.input import Input
from render.window.toolbar import draw_toolbar
from render.work.open_plan import OpenPlan
from render.work.settings import Settings

FRAME, IDLE_FRAME = 1 / 60, 1 / 30  # seconds
# pygame lets go of Python's lock many times in a frame, and a busy thread keeps it for this long each time.
THREAD_TURN = 0.0002  # seconds, in place of Python's 0.005
# A longer turn was a stall, such as the window being dragged on Windows or the laptop asleep.
LONGEST_TURN = 0.25
HIDING = (pygame.WINDOWMINIMIZED, pygame.WINDOWHIDDEN)
SHOWING = (pygame.WINDOWRESTORED, pygame.WINDOWMAXIMIZED, pygame.WINDOWSHOWN, pygame.WINDOWFOCUSGAINED)


def open_window(open_plan: OpenPlan, show: ShowOptions, settings: Settings | None = None) -> bool:
    """Run the window until it is closed. False, at once, if there is no display to show it on.

    What is chosen in the display menu is kept in `settings`.
    """
    try:
        if not start_display():
            return False
        window = Window(open_plan, show, settings)
        try:
            window.run()
        finally:
            window.close()
    finally:
        pygame.display.quit()
    return True


class Window:
    def __init__(self, open_plan: OpenPlan, show: ShowOptions, settings: Settings | None = None) -> None:
        self.screen = Screen(open_plan, show, draw_toolbar)
        self.screen.ui.settings, self.screen.ui.document.watched = settings, True
        self.input = Input(self.screen, self._draw)
        size = show.size or first_size()
        self.native = pygame.Window("splitfleet", size, resizable=True, allow_high_dpi=True)
        self.native.minimum_size = (min(LEAST_SIZE[0], size[0]), min(LEAST_SIZE[1], size[1]))
        pygame.key.set_repeat(400, 50)
        self._full_screen = self._hidden = False
        self._garbage = GarbageSchedule()
        self._usual_turn = sys.getswitchinterval()
        sys.setswitchinterval(THREAD_TURN)
        self._hovered = ""
        self._at = show.at
        self.screen.view.update()
        self.screen.view.playback.playing = self.screen.view.timed and not show.paused
        self._go_to_start()
        self._draw()
        theme = THEMES["light"]
        self.native.set_icon(self.canvas.stamps.sprite("depot", 64, colour=theme.accent, paper=theme.paper))

    def run(self) -> None:
        last, asked = time.perf_counter(), None
        while not self.screen.ui.quitting:
            try:
                now = time.perf_counter()
                seconds, last = min(now - last, LONGEST_TURN), now
                drew = self.step(seconds)
                time.sleep(max((FRAME if drew else IDLE_FRAME) - (time.perf_counter() - now), 0))
            except KeyboardInterrupt:
                # Ctrl-C in the terminal asks once about unsaved work. A second one does not.
                ui = self.screen.ui
                if not ui.document.unsaved or (asked and ui.dialog is asked):
                    raise
                quit_window(ui)
                asked = ui.dialog
                self._draw()

    def step(self, seconds: float) -> bool:
        """One turn of the loop. It draws only if something has changed, and says whether it did.

        While the window is minimised, work goes on, and the clock and the drawing wait.
        """
        self.screen.view.playback.expects_more = self.screen.ui.document.jobs.busy
        changed = self.screen.advance(0 if self._hidden else seconds)
        self._go_to_start()
        events = pygame.event.get()
        for event, following in zip(events, [*events[1:], None], strict=False):
            if event.type == pygame.MOUSEMOTION and following and following.type == event.type:
                continue  # only the last of a run of moves matters
            if event.type in HIDING + SHOWING:
                self._hidden = event.type in HIDING
            self.input.handle(event, self.canvas, self._density)
            if following and event.type in (pygame.MOUSEBUTTONUP, pygame.KEYDOWN):
                self._draw()  # the next event must meet the controls that this one left
        self.input.open_dropped()
        if self._full_screen != self.screen.ui.full_screen:
            self._full_screen = self.screen.ui.full_screen
            self.native.set_fullscreen(desktop=True) if self._full_screen else self.native.set_windowed()
        away = any(event.type == pygame.WINDOWFOCUSLOST for event in events)
        self._garbage.follow(
            seconds, large=self.screen.ui.document.is_large, active=bool(changed or events), away=away
        )
        if self._hidden or not (changed or events):
            return False
        self._draw()
        return True

    def close(self) -> None:
        self.screen.close()
        self.native.destroy()
        self._garbage.close()
        sys.setswitchinterval(self._usual_turn)

    @property
    def _density(self) -> float:
        """Pixels for each of the system's points: 2 on a Retina screen, 1.5 on Windows at 150%."""
        return self.native.get_surface().width / self.native.size[0]

    def _go_to_start(self) -> None:
        """`--at` waits until the view has something to seek in."""
        playback = self.screen.view.playback
        if self._at is not None and (playback.end >= self._at or not self.screen.ui.document.jobs.busy):
            playback.seek(self._at)
            self._at = None

    def _draw(self) -> Canvas:
        surface = self.native.get_surface()
        self.screen.density = self._density
        self.canvas = self.screen.draw(surface, self._hovered)
        target = self.input.pointer.over(self.canvas.targets)
        if (hovered := target.name if target else "") != self._hovered:
            self._hovered = hovered
            self.canvas = self.screen.draw(surface, hovered)
        self.input.follow(self.canvas)
        if self.input.entry:
            self.input.entry.draw(self.canvas)
        elif target and target.name != self.input.pointer.pressed:
            draw_tip(self.canvas, target)
        name = "".join(filter(str.isprintable, scenario_name(self.screen.ui)))[-100:]
        if (title := f"{name} – splitfleet") != self.native.title:
            self.native.title = title
        self.native.flip()
        return self.canvas
