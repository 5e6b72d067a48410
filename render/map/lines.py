"""The lines of a map: one for each leg, from one place to another."""

from collections import Counter
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from assets.theme import Colour
from render.content.roads import Road
from render.map.sites import NUMBERED, ROOMY, Sites


class Line(NamedTuple):
    origin: int
    destination: int
    colour: Colour
    width: float
    arrow: bool = True
    dashed: bool = False
    shift: float = 0  # to its right, where lines share two ends


def lines_of(path: Sequence[int], colour: Colour, width: float, dashed: bool = False) -> list[Line]:
    return [Line(a, b, colour, width, dashed=dashed) for a, b in pairwise(path)]


def side_by_side(lines: Sequence[Line], sites: Sites) -> list[Line]:
    """Shift lines that join the same two places, so that none hides another."""
    if sites.radius < NUMBERED:
        return list(lines)
    counts, seen = Counter(frozenset(line[:2]) for line in lines), Counter[frozenset[int]]()
    shifted = []
    for line in lines:
        ends = frozenset(line[:2])
        shift = (seen[ends] - (counts[ends] - 1) / 2) * min(
            sites.radius / 2.6, 1.5 * sites.radius / counts[ends]
        )
        seen[ends] += 1
        shifted.append(line._replace(shift=shift if line.origin < line.destination else -shift))
    return shifted


def road_of(line: Line, sites: Sites) -> Road:
    start, end = complex(*sites.points[line.origin]), complex(*sites.points[line.destination])
    aside = line.shift and 1j * line.shift * (end - start) / (abs(end - start) or 1)
    return Road([start + aside, end + aside])


def line_width(sites: Sites, routes: int) -> float:
    """Of a strong line."""
    return 3 if sites.radius >= ROOMY and routes <= 20 else 2 if sites.radius >= NUMBERED else 1
