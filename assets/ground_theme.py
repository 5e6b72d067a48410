"""The colours and widths of a street map. It is quiet, so that rings and routes stand out."""

from typing import NamedTuple

from assets.theme import THEMES, Colour, Theme


class GroundColours(NamedTuple):
    land: Colour
    water: Colour
    park: Colour
    rail: Colour
    kerb: Colour  # the edge of a street
    street: Colour
    main_street: Colour
    name: Colour


class StreetWidth(NamedTuple):
    metres: float
    least: float  # points
    most: float
    shown_within: float  # metres to a point; farther out, the street is left out


# From service roads up to motorways.
STREET_WIDTHS = (
    StreetWidth(5, 0.6, 7, 9),
    StreetWidth(11, 0.9, 15, 45),
    StreetWidth(16, 2, 18, 200),
    StreetWidth(22, 2.8, 21, 2000),
    StreetWidth(24, 3.2, 23, 20_000),
)
RIVER_WIDTH = StreetWidth(14, 1.2, 16, 2000)
RAIL_WIDTH = StreetWidth(2, 0.6, 1.5, 60)
KERB_WIDTH = 0.6
NAMES_WITHIN, ARROWS_WITHIN = 2.2, 4  # metres to a point


def _colours(text: str) -> GroundColours:
    return GroundColours(*((red, green, blue) for red, green, blue in map(bytes.fromhex, text.split())))


GROUND_COLOURS: dict[Theme, GroundColours] = {
    THEMES["light"]: _colours("ebedf0 c3dcef d3e6cf d2d6dd d2d7de ffffff fff8e1 5d6b81"),
    THEMES["dark"]: _colours("14181f 12304a 182c21 252c37 14181f 2b3442 3d4859 98a5b8"),
}
