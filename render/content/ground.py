"""What is drawn of a street map, layer by layer. The window and the web page both paint these layers."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from assets.ground_theme import KERB_WIDTH, RAIL_WIDTH, RIVER_WIDTH, STREET_WIDTHS, GroundColours, StreetWidth
from assets.theme import Colour
from scenarios.streets.geometry import Box, Polylines
from scenarios.streets.street_map import StreetMap
from scenarios.streets.tags import Cover, RoadClass


class Stroke(NamedTuple):
    """Lines of one colour and width."""

    lines: Polylines
    colour: Colour
    width: float  # points


def fills(street_map: StreetMap, box: Box, colours: GroundColours) -> tuple[Polylines, list[Colour]]:
    """The outlines of water, parks and islands in a box, in the order to paint them, and their colours."""
    shown = np.flatnonzero(street_map.areas.touching(box))
    colour_of = {Cover.LAND: colours.land, Cover.WATER: colours.water, Cover.PARK: colours.park}
    return street_map.areas.picked(shown), [colour_of[c] for c in street_map.area_covers[shown].tolist()]


def strokes(street_map: StreetMap, box: Box, colours: GroundColours, metres: float) -> Iterator[Stroke]:
    """Rivers, railways and streets, from the bottom up, at so many `metres` to a point."""
    metres /= street_map.openness
    near = street_map.lines.touching(box)
    for cover, colour, width in (
        (Cover.WATER, colours.water, RIVER_WIDTH),
        (Cover.RAIL, colours.rail, RAIL_WIDTH),
    ):
        if metres <= width.shown_within:
            lines = street_map.lines.picked(np.flatnonzero(near & (street_map.line_covers == cover)))
            yield Stroke(lines, colour, points_wide(width, metres))
    shown = np.flatnonzero(street_map.stretches.touching(box))
    streets = [
        Stroke(
            street_map.stretches.picked(shown[street_map.road_classes[shown] == road_class]),
            colours.main_street if road_class >= RoadClass.MAJOR else colours.street,
            points_wide(width, metres),
        )
        for road_class, width in enumerate(STREET_WIDTHS)
        if metres <= width.shown_within
    ]
    yield from (Stroke(lines, colours.kerb, wide + 2 * KERB_WIDTH) for lines, _, wide in streets if wide >= 2)
    yield from streets


def points_wide(width: StreetWidth, metres: float) -> float:
    return min(max(width.metres / metres, width.least), width.most)
