"""A window on SDL's dummy driver, driven by real pygame events."""

import os
import time
from contextlib import contextmanager
from typing import NamedTuple
from unittest.mock import patch

os.environ["SDL_VIDEODRIVER"] = "dummy"

import pygame

from render.kit.canvas import Canvas
from render.options import ShowOptions
from render.window.loop import Window
from render.work.open_plan import OpenPlan
from scenarios.load import load
from scenarios.scenario import Scenario
from sim.model import simulate
from solver.options import SolveOptions
from solver.solve import solve


def open_plan_of(scenario="town", fleet=None, **options):
    """The search is short and repeats exactly."""
    options = SolveOptions(**{"iterations": 300} | options)
    scenario = scenario if isinstance(scenario, Scenario) else load(scenario)
    return OpenPlan.of(simulate(solve(scenario, options), fleet), fleet, options)


class Driver:
    def __init__(self, open_plan, **show):
        pygame.display.init()
        pygame.event.clear()
        self.window = Window(
            open_plan, ShowOptions(**{"lang": "en", "paused": True, "size": (1280, 800)} | show)
        )
        self.screen, self.ui = self.window.screen, self.window.screen.ui
        self.document = self.ui.document
        self.window.step(0)

    @property
    def view(self):
        return self.screen.view

    @property
    def playback(self):
        return self.view.playback

    @property
    def names(self):
        return [target.name for target in self.window.canvas.targets]

    def post(self, kind, **values):
        pygame.event.post(pygame.Event(kind, **values))
        self.window.step(0)

    def spot(self, where, share=0.5):
        """The pixel of a control, given by name, or of a point."""
        if isinstance(where, str):
            rect = [target.rect for target in self.window.canvas.targets if target.name == where][-1]
            where = (rect.x + share * rect.w, rect.centery)
        return tuple(round(part * self.window.canvas.scale) for part in where)

    def move(self, where):
        self.post(pygame.MOUSEMOTION, pos=self.spot(where), rel=(0, 0), buttons=(0, 0, 0))

    def click(self, *wheres, share=0.5):
        for where in wheres:
            pos = self.spot(where, share)
            self.post(pygame.MOUSEBUTTONDOWN, pos=pos, button=1)
            self.post(pygame.MOUSEBUTTONUP, pos=pos, button=1)

    def drag(self, start, *path):
        self.post(pygame.MOUSEBUTTONDOWN, pos=self.spot(start), button=1)
        for where in path:
            self.move(where)
        self.post(pygame.MOUSEBUTTONUP, pos=self.spot(path[-1]), button=1)

    def wheel(self, where, notches):
        self.move(where)
        self.post(pygame.MOUSEWHEEL, x=0, y=notches)

    def press(self, key, mod=0, unicode="", scancode=0):
        values = {"key": key, "mod": mod, "unicode": unicode, "scancode": scancode}
        pygame.event.post(pygame.Event(pygame.KEYDOWN, **values))
        self.post(pygame.KEYUP, **values)

    def type(self, text, into=None, enter=True):
        """Replace what the field holds, and press Enter."""
        if into:
            self.click(into)
        self.press(pygame.K_BACKSPACE)
        self.post(pygame.TEXTINPUT, text=text)
        if enter:
            self.press(pygame.K_RETURN)

    def drop(self, *paths):
        for kind, values in [
            (pygame.DROPBEGIN, {}),
            *((pygame.DROPFILE, {"file": str(each)}) for each in paths),
        ]:
            self.post(kind, **values)
        self.post(pygame.DROPCOMPLETE)

    def resize(self, size):
        self.window.native.size = size
        self.post(pygame.WINDOWSIZECHANGED, x=size[0], y=size[1])

    def until(self, condition, seconds=120):
        deadline = time.monotonic() + seconds
        while not condition():
            assert time.monotonic() < deadline, "the window never got there"
            time.sleep(0.01)
            self.window.step(0)
        self.post(pygame.WINDOWEXPOSED)

    def settle(self):
        self.window.step(0)
        self.until(lambda: not self.document.jobs.busy)

    def place(self, node):
        """Where the last map drew a node."""
        scenario = self.document.problem
        rect = next(target.rect for target in self.window.canvas.targets if target.name == "map")
        return self.view.viewport.sites(scenario, rect).points[node]

    def shown(self):
        """The text of a fresh frame."""
        with texts_drawn() as texts:
            self.post(pygame.WINDOWEXPOSED)
        return " ".join(text.text for text in texts)

    def close(self):
        self.window.close()


class Text(NamedTuple):
    text: str
    area: pygame.Rect  # of its ink
    cut: bool


@contextmanager
def texts_drawn():
    """Collects every piece of text that is placed on a canvas."""
    texts, lettered = [], {}
    lettering, placed = Canvas.lettering, Canvas.placed

    def note_lettering(canvas, text, font, colour):
        stamp = lettering(canvas, text, font, colour)
        lettered[stamp] = text
        return stamp

    def note_place(canvas, stamp, centre):
        blit = placed(canvas, stamp, centre)
        area = stamp.get_bounding_rect(96).move(blit[1]) if stamp in lettered else None
        if area:
            text = lettered[stamp]
            texts.append(Text(text, area, text.endswith("…") and text not in canvas.words.entries.values()))
        return blit

    with patch.multiple(Canvas, lettering=note_lettering, placed=note_place):
        yield texts
