"""One whole frame: the toolbar, the present view, and whatever floats over it. It needs no window."""

import time
from importlib import import_module

from pygame import Surface

from render.desk import Desk
from render.kit.canvas import Canvas
from render.kit.stamps import Stamps
from render.layout import lay_out, scale_for
from render.options import ShowOptions
from render.panels.notices import draw_notice, draw_work
from render.panels.toolbar import draw_toolbar
from render.views.view import View
from render.work.lesson import Lesson
from scenarios.errors import InputError


class Screen:
    def __init__(self, lesson: Lesson, show: ShowOptions) -> None:
        if show.route is not None and not 1 <= show.route <= len(lesson.plan.routes):
            raise InputError(f"--route is {show.route}, and the plan has {len(lesson.plan.routes)} routes.")
        self.desk = Desk(lesson, show)
        self._views: dict[str, View] = {}
        self._stamps = Stamps()

    @property
    def view(self) -> View:
        """Each view is the class of its name in the module of its name, loaded when it is first shown."""
        name = self.desk.show.view
        if name not in self._views:
            self._views[name] = getattr(import_module(f"render.views.{name}"), name.capitalize())(self.desk)
        return self._views[name]

    def advance(self, seconds: float) -> bool:
        """Let `seconds` of the wall clock pass. True if there is something new to draw."""
        news = self.desk.bench.poll()
        playing = self.view.playback.playing
        self.view.update()
        self.view.playback.advance(seconds)
        return news or playing or self.view.viewport.sliding

    def settle(self) -> None:
        """Wait until all work has ended."""
        self.advance(0)
        while self.desk.bench.jobs.busy:
            time.sleep(0.005)
            self.advance(0)

    def draw(self, surface: Surface, hovered: str = "") -> Canvas:
        desk, view = self.desk, self.view
        view.update()
        scale = scale_for(surface.size, desk.show.large_text)
        canvas = Canvas(surface, scale, desk.theme, desk.words, self._stamps)
        canvas.hovered = hovered
        surface.fill(desk.theme.paper)
        view.draw(canvas)
        draw_toolbar(canvas, lay_out(canvas.rect).toolbar, desk, view)
        draw_work(canvas, desk)
        if desk.dialog:
            desk.dialog(canvas)
        draw_notice(canvas, desk)
        return canvas

    def close(self) -> None:
        self.desk.bench.jobs.close()
