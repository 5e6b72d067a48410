"""Street names and one-way arrows, for a page to show once it is zoomed in far enough."""

import cmath
import math
from collections.abc import Set

import numpy as np

from assets.ground_theme import ARROWS_WITHIN, NAMES_WITHIN
from render.content.street_names import street_name
from render.pages.frame import Json
from render.pages.projection import Projection
from scenarios.streets.geometry import Box
from scenarios.streets.street_map import StreetMap

MOST_ON_A_PAGE = 5000
LEAST_METRES = 30


def signs_data(street_map: StreetMap, box: Box, driven: Set[int], projection: Projection, lang: str) -> Json:
    """A spot on each stretch, the longest first. Those that are `driven` have none, as a route hides them."""
    assert projection.metres
    near = np.flatnonzero(street_map.stretches.touching(box))
    names: dict[str, int] = {}
    spots: list[list[float]] = []
    for stretch in near[np.argsort(-street_map.stretches.lengths[near])].tolist():
        name = street_name(street_map, stretch, lang)
        forward, backward = (street_map.speeds[2 * stretch : 2 * stretch + 2] > 0).tolist()
        if stretch in driven or not (name or forward != backward):
            continue
        line = projection.of(street_map.stretches[stretch])
        steps = abs(np.diff(line))
        is_straight = abs(line[-1] - line[0]) > 0.995 * steps.sum()
        start, end = (line[[0, -1]] if is_straight else line[steps.argmax() :][:2]).tolist()
        if abs(end - start) * projection.metres >= LEAST_METRES:
            middle, heading = (start + end) / 2, cmath.phase(end - start if forward else start - end)
            place = [round(middle.real, 2), round(middle.imag, 2), round(math.degrees(heading))]
            name_number = names.setdefault(name, len(names))
            spots.append([*place, round(abs(end - start), 1), name_number, int(forward != backward)])
        if len(spots) == MOST_ON_A_PAGE:
            break
    metres = projection.metres / street_map.openness
    return {
        "namesFrom": metres / NAMES_WITHIN,
        "arrowsFrom": metres / ARROWS_WITHIN,
        "names": list(names),
        "spots": spots,
    }
