"""One whole frame: the toolbar, the present view, and whatever floats over it. It needs no window."""

import time
from collections.abc import Callable
from importlib import import_module

from pygame import FRect, Surface

from render.kit.canvas import Canvas
from render.kit.layout import lay_out, scale_for
from render.kit.stamps import Stamps
from render.options import ShowOptions
from render.panels.notices import draw_notice, draw_work
from render.views.view import View
from render.work.open_plan import OpenPlan
from render.work.ui_state import UiState
from scenarios.errors import InputError

Toolbar = Callable[[Canvas, FRect, UiState, View], None]


class Screen:
    def __init__(self, open_plan: OpenPlan, show: ShowOptions, toolbar: Toolbar | None = None) -> None:
        """With no `toolbar` it is a picture or a film, and has no other controls either."""
        if show.route is not None and not 1 <= show.route <= len(open_plan.plan.routes):
            raise InputError(
                f"--route is {show.route}, and the plan has {len(open_plan.plan.routes)} routes."
            )
        self.ui = UiState(open_plan, show)
        self.density = 1.0  # pixels for each of the system's points
        self._toolbar = toolbar
        self._views: dict[str, View] = {}
        self._stamps = Stamps()

    @property
    def view(self) -> View:
        """Each view is in the module of its name, which is loaded when the view is first shown."""
        name = self.ui.show.view
        if name not in self._views:
            class_name = "PlanView" if name == "plan" else name.capitalize()  # Plan is the solver's
            self._views[name] = getattr(import_module(f"render.views.{name}"), class_name)(self.ui)
        return self._views[name]

    def advance(self, seconds: float) -> bool:
        """Let `seconds` of the wall clock pass. True if there is something new to draw."""
        news = self.ui.document.poll()
        playing = self.view.playback.playing
        self.view.update()
        if self.ui.play_from_start:
            self.ui.play_from_start = False
            self.view.playback.restart()
            self.view.playback.playing = True
        self.view.playback.advance(seconds)
        return news or playing or self.view.viewport.sliding

    def settle(self) -> None:
        """Wait until all work has ended."""
        self.advance(0)
        while self.ui.document.jobs.busy:
            time.sleep(0.005)
            self.advance(0)

    def draw(self, surface: Surface, hovered: str = "") -> Canvas:
        ui, view = self.ui, self.view
        view.update()
        scale = scale_for(surface.size, ui.show.large_text, self.density)
        ui.words.day_starts = ui.document.current.scenario.day_starts
        canvas = Canvas(surface, scale, ui.theme, ui.words, self._stamps)
        canvas.hovered = hovered
        surface.fill(ui.theme.paper)
        canvas.interactive = self._toolbar is not None and not ui.show.map_only
        view.draw(canvas)
        if self._toolbar is None:
            return canvas
        if canvas.interactive:
            self._toolbar(canvas, lay_out(canvas.rect).toolbar, ui, view)
        canvas.interactive = True  # a question needs its buttons, also over a map that is shown alone
        draw_work(canvas, ui)
        if ui.dialog:
            ui.dialog(canvas)
        draw_notice(canvas, ui)
        return canvas

    def close(self) -> None:
        self.ui.document.jobs.close()
