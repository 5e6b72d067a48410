"""The map of a web page, as data: its places, its roads, its layouts and its streets."""

from collections.abc import Hashable, Sequence
from typing import NamedTuple

import numpy as np

from assets.theme import Colour, Theme, blend, hex_of
from assets.words import Words
from render.content.label_text import Label
from render.content.lanes import Lanes
from render.content.roads import Points
from render.pages.frame import Json
from render.pages.ground import ground_data
from render.pages.layouts import Layouts
from render.pages.projection import Projection, flat, rounded
from render.pages.street_signs import signs_data
from scenarios.scenario import Scenario
from scenarios.streets.geometry import Box
from sim.tracks import Track

SURROUNDINGS = 0.5  # how far the map goes on beyond the routes, as a share of their box's diagonal
DETAIL_ZOOM = 12  # a road on streets keeps the bends that show at this zoom


class PageLeg(NamedTuple):
    origin: int
    destination: int
    track: Track | None = None  # its way on streets; by default, the best one
    owner: Hashable = None  # on a street, the legs of one owner share a lane


class PageMap:
    def __init__(self, scenario: Scenario, legs: Sequence[PageLeg] = ()) -> None:
        """The map is fitted to the places and the `legs`. `roads` has the road of each leg."""
        self._scenario, streets = scenario, scenario.streets
        lanes: Lanes | None = None
        self._driven_stretches: set[int] = set()
        if streets and legs:
            tracks = [
                (origin, track or Track().followed_by(0, streets.way(origin, destination)), owner)
                for origin, destination, track, owner in legs
            ]
            lanes = Lanes(streets, tracks)
            self._driven_stretches = {piece.arc // 2 for _, track, _ in tracks for piece in track.way}
        bends = lanes.points if lanes else np.empty((0, 2))
        self._in_sight = Box.round([*((place.x, place.y) for place in scenario.places), *bends])
        self.projection = Projection(scenario, bends)
        self.roads: list[Json] = [{"from": leg.origin, "to": leg.destination} for leg in legs]
        self._lines: list[Points] = [self.projection.places[[leg.origin, leg.destination]] for leg in legs]
        if lanes:
            self._follow_streets(lanes)

    def data(
        self, words: Words, theme: Theme, labels: Sequence[Label], avoided: Sequence[PageLeg] = ()
    ) -> Json:
        """`labels` are by node. They are placed clear of the roads, and of the `avoided` legs."""
        scenario, projection, streets = self._scenario, self.projection, self._scenario.streets
        layouts = Layouts(scenario, projection, words, theme, labels)
        shapes = (scenario.travel.shape(leg.origin, leg.destination) for leg in avoided)
        lines = [*self._lines, *map(projection.of, shapes)]
        schematic = words("map.schematic") if scenario.schematic else ""
        return {
            "size": flat(np.array([projection.size])),
            "margin": layouts.margin,
            "metres": projection.metres,
            "note": streets.map.credit if streets else schematic,
            "palette": [_shades(theme, colour) for colour in (*theme.routes, theme.idle)],
            "places": [
                {"at": flat(projection.places[[node]]), "id": brief_id, "label": layouts.label_forms(node)}
                for node, brief_id in enumerate(layouts.ids)
            ],
            "layouts": layouts.at_each_zoom(lines),
            "ground": self._ground(words, theme),
        }

    def _ground(self, words: Words, theme: Theme) -> Json | None:
        if (streets := self._scenario.streets) is None:
            return None
        box = self._in_sight.grown(max(SURROUNDINGS * self._in_sight.diagonal_km, 0.5))
        kerbs = np.array([streets.kerb(node) for node in range(len(self._scenario.places))])
        return ground_data(streets.map, box, self.projection, theme) | {
            "signs": signs_data(
                streets.map, self._in_sight.grown(0.3), self._driven_stretches, self.projection, words.lang
            ),
            "kerbs": flat(self.projection.of(kerbs)),
        }

    def _follow_streets(self, lanes: Lanes) -> None:
        """Bend the roads. A lane is as wide at any zoom, so each point comes with its way to its lane."""
        points = self.projection.of(lanes.points) * DETAIL_ZOOM
        middles, beside = lanes.roads(points, 0), lanes.roads(points, 1)
        self._lines = [np.array(middle.points) / DETAIL_ZOOM for middle in middles]
        for road, line, middle, lane in zip(self.roads, self._lines, middles, beside, strict=True):
            road["points"] = flat(line)
            road["lanes"] = flat(np.subtract(lane.points, middle.points), 1)
            road["shares"] = rounded(np.array(middle.shares), 4)


def _shades(theme: Theme, colour: Colour) -> Json:
    return {
        "strong": hex_of(colour),
        "line": hex_of(theme.pale(colour, 0.5)),
        "slice": hex_of(theme.pale(colour, 0.72)),
        "bar": hex_of(blend(colour, theme.paper, 0.6)),
    }
