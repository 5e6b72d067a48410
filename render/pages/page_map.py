"""The map of a web page, as data: its places, its roads, its layouts and its streets."""

from collections import Counter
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
from render.pages.projection import Projection, brief, flat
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
        ways = np.empty((0, 2))
        self._driven: set[int] = set()  # stretches
        if streets and legs:
            tracks = [(a, track or Track().followed_by(0, streets.way(a, b)), o) for a, b, track, o in legs]
            lanes = Lanes(streets, tracks)
            ways = lanes.points
            self._driven = {piece.arc // 2 for _, track, _ in tracks for piece in track.way}
        self._in_sight = Box.round([*((place.x, place.y) for place in scenario.places), *ways])
        self.projection = Projection(scenario, ways)
        self._lines: list[Points] = [self.projection.places[[a, b]] for a, b, *_ in legs]
        self.roads = self._on_streets(legs, lanes) if streets and legs else _side_by_side(legs)

    def data(
        self, words: Words, theme: Theme, labels: Sequence[Label], avoided: Sequence[PageLeg] = ()
    ) -> Json:
        """`labels` are by node. They are placed clear of the roads, and of the `avoided` legs."""
        scenario, projection, streets = self._scenario, self.projection, self._scenario.streets
        layouts, nothing = Layouts(scenario, projection, words, theme, labels), np.empty(0, complex)
        shapes = (scenario.travel.shape(leg.origin, leg.destination) for leg in avoided)
        lines = [*self._lines, *map(projection.of, shapes)]
        starts = np.concatenate([nothing, *(line[:-1] for line in lines)])
        ends = np.concatenate([nothing, *(line[1:] for line in lines)])
        schematic = words("map.schematic") if scenario.schematic else ""
        return {
            "size": flat(np.array([projection.size])),
            "margin": layouts.margin,
            "metres": projection.metres,
            "note": streets.map.credit if streets else schematic,
            "palette": [_shades(theme, colour) for colour in (*theme.routes, theme.idle)],
            "places": [
                {"at": flat(projection.places[[node]]), "id": brief_id, "label": layouts.wordings(node)}
                for node, brief_id in enumerate(layouts.ids)
            ],
            "layouts": layouts.at_each_zoom(starts, ends),
            "ground": self._ground(words, theme),
        }

    def _ground(self, words: Words, theme: Theme) -> Json | None:
        if (streets := self._scenario.streets) is None:
            return None
        box = self._in_sight.grown(max(SURROUNDINGS * self._in_sight.diagonal_km, 0.5))
        kerbs = np.array([streets.kerb(node) for node in range(len(self._scenario.places))])
        return ground_data(streets.map, box, self.projection, theme) | {
            "signs": signs_data(
                streets.map, self._in_sight.grown(0.3), self._driven, self.projection, words.lang
            ),
            "kerbs": flat(self.projection.of(kerbs)),
        }

    def _on_streets(self, legs: Sequence[PageLeg], lanes: Lanes) -> list[Json]:
        """A lane is as wide at any zoom, so each point comes with its way to its lane."""
        points = self.projection.of(lanes.points) * DETAIL_ZOOM
        middles, beside = lanes.roads(points, 0), lanes.roads(points, 1)
        self._lines = [np.array(road.points) / DETAIL_ZOOM for road in middles]
        return [
            {
                "from": leg.origin,
                "to": leg.destination,
                "points": flat(line),
                "lanes": flat(np.subtract(lane.points, middle.points), 1),
                "shares": brief(np.array(middle.shares), 4),
            }
            for leg, line, middle, lane in zip(legs, self._lines, middles, beside, strict=True)
        ]


def _side_by_side(legs: Sequence[PageLeg]) -> list[Json]:
    """Straight legs between the same two places step aside, by a share of a ring's radius."""
    counts, seen = Counter(frozenset(leg[:2]) for leg in legs), Counter[frozenset[int]]()
    roads: list[Json] = []
    for origin, destination, *_ in legs:
        ends = frozenset((origin, destination))
        aside = (seen[ends] - (counts[ends] - 1) / 2) * min(1 / 2.6, 1.5 / counts[ends])
        seen[ends] += 1
        aside = round(aside if origin < destination else -aside, 2)
        roads.append({"from": origin, "to": destination} | ({"aside": aside} if aside else {}))
    return roads


def _shades(theme: Theme, colour: Colour) -> Json:
    return {
        "strong": hex_of(colour),
        "line": hex_of(theme.pale(colour, 0.5)),
        "slice": hex_of(theme.pale(colour, 0.72)),
        "bar": hex_of(blend(colour, theme.paper, 0.6)),
    }
