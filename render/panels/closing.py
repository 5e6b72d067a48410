"""Closing a street during the day: a click on it while paused, and a card to change or undo that."""

import math
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from pygame import FRect

from assets.theme import BOLD, CORNER, SMALL
from render.content.street_names import street_name
from render.kit.canvas import Canvas
from render.kit.controls import button, field, typed_number
from render.kit.target import Point, Target
from render.map.camera import Camera
from render.work.playback import Playback
from render.work.ui_state import UiState
from scenarios.fleet import Closure

if TYPE_CHECKING:
    from scenarios.streets.streets import Streets

REACH = 14  # points from the street, within which a click is on it or on a route that runs along it
KM_A_DEGREE = 111.2
USUAL_MINUTES = 60
CARD = (330, 70)


class StreetCloser:
    def __init__(self, ui: UiState, playback: Playback) -> None:
        self._document, self._playback = ui.document, playback
        self._shown: Closure | None = None  # the one whose card is open
        self._ready = False
        self._minutes: float = USUAL_MINUTES

    @property
    def _closures(self) -> tuple[Closure, ...]:
        return self._document.current.fleet.closures

    def tap(self, point: Point, camera: Camera, rect: FRect) -> None:
        """A click on the map that met no customer and no truck. On a closed street it opens the card."""
        streets, now, self._shown = self._document.current.scenario.streets, self._playback.position, None
        if streets is None:
            return
        longitude, latitude = (round(degrees, 7) for degrees in camera.to_world(point, rect))
        near = streets.stretch_near((longitude, latitude))
        if near.km / KM_A_DEGREE * camera.unit(rect) > REACH:
            return
        # Rounded up to a hundredth of a minute: it then reads well in a file, and the past stays as it was.
        start = math.ceil(now * 100 - 1e-6) / 100
        for closure in self._closures:
            if (
                closure.start <= start < closure.start + closure.minutes
                and self._stretch(closure) == near.stretch
            ):
                self._shown = closure
                return
        if not self._playback.playing and now < self._playback.end:
            self._put(None, Closure(latitude, longitude, start, self._minutes))
            self._playback.seek(start)

    def key(self, name: str) -> None:
        if name == "escape":
            self._shown = None
        elif name == "ctrl+z" and self._closures:
            self._put(self._closures[-1], None)

    def draw(self, canvas: Canvas, rect: FRect) -> None:
        """At the top of the map in `rect`."""
        words, streets, closure = canvas.words, self._document.current.scenario.streets, self._shown
        if streets is None or not canvas.interactive:
            return
        if closure is None or closure not in self._closures:
            if not self._playback.playing and self._playback.position < self._playback.end:
                self._get_ready(streets)
                hint = FRect(0, 0, canvas.width(words("closing.hint"), SMALL) + 20, 24)
                hint.midtop = (rect.centerx, rect.y + 8)
                canvas.box(hint, canvas.theme.paper, CORNER, canvas.theme.rule)
                canvas.text(words("closing.hint"), hint.center, SMALL, canvas.theme.soft, "centre")
            return

        def set_minutes(text: str) -> None:
            minutes = typed_number(canvas, text, least=1)
            self._put(closure, closure._replace(minutes=minutes))
            self._minutes = minutes

        card = FRect((0, 0), CARD).move_to(midtop=(rect.centerx, rect.y + 8))
        canvas.box(card, canvas.theme.paper, CORNER, canvas.theme.danger)
        canvas.targets.append(Target("closing", card))
        name = street_name(streets.map, self._stretch(closure), words.lang) or words("closing.unnamed")
        canvas.text(name, (card.x + 12, card.y + 19), BOLD, room=card.w - 56)
        button(
            canvas,
            "closing.close",
            FRect(card.right - 32, card.y + 7, 24, 24),
            lambda: self.key("escape"),
            icon="close",
        )
        y, since = card.y + 50, words("closing.since", time=words.clock(closure.start))
        x = card.x + 18 + canvas.text(since, (card.x + 12, y), SMALL, room=135)
        field(canvas, "closing.minutes", FRect(x, y - 13, 48, 26), words.number(closure.minutes), set_minutes)
        canvas.text(words("units.minutes"), (x + 53, y), SMALL)
        spot = FRect(card.right - 88, y - 13, 80, 26)
        button(canvas, "closing.undo", spot, lambda: self._put(closure, None), words("edit.undo"), font=SMALL)

    def _get_ready(self, streets: "Streets") -> None:
        """The first search for a way round imports SciPy, which is too slow to wait for after a click."""
        if not self._ready:
            self._ready = True
            search = partial(streets.way_round, 0, len(streets.points) - 1, {0})
            self._document.jobs.start_thread(search, lambda _: None)

    def _stretch(self, closure: Closure) -> int:
        streets = self._document.current.scenario.streets
        assert streets
        return streets.stretch_near((closure.longitude, closure.latitude)).stretch

    def _put(self, old: Closure | None, new: Closure | None) -> None:
        kept = [each for each in self._closures if each != old]
        self._document.set_fleet(
            replace(self._document.current.fleet, closures=(*kept, *filter(None, [new])))
        )
        self._shown = new
