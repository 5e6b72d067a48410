"""The lines of a map: one for each leg, and the road that each is drawn along."""

from collections import Counter
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from assets.theme import Colour
from render.content.ring_sizes import NUMBERED, ROOMY
from render.content.roads import RoadLine
from render.map.sites import Sites
from sim.tracks import Track


class Line(NamedTuple):
    origin: int
    destination: int
    colour: Colour
    width: float
    arrow: bool = True
    dashed: bool = False
    track: Track | None = None  # its way on streets; by default, the best one


def lines_of(path: Sequence[int], colour: Colour, width: float, dashed: bool = False) -> list[Line]:
    return [Line(a, b, colour, width, dashed=dashed) for a, b in pairwise(path)]


def line_width(sites: Sites, routes: int) -> float:
    """Of a strong line."""
    if sites.streets:  # where many run side by side
        return 1.4 if sites.radius < NUMBERED else 3 if sites.streets.close_up else 2.4
    return 3 if sites.radius >= ROOMY and routes <= 20 else 2 if sites.radius >= NUMBERED else 1


def roads_of(lines: Sequence[Line], sites: Sites) -> list[RoadLine]:
    """Lines that join the same two places, or share a street, run side by side so that none hides another."""
    if sites.streets:
        legs = [(line.origin, line.destination, line.track, line.colour) for line in lines]
        lane = max((line.width for line in lines), default=0) + 0.9
        return sites.streets.roads(legs, lane if sites.radius >= NUMBERED else 0.6)
    spots = sites.spots.tolist()
    if sites.radius < NUMBERED:
        return [RoadLine((spots[line.origin], spots[line.destination])) for line in lines]
    pairs = [frozenset(line[:2]) for line in lines]
    counts, seen, roads = Counter(pairs), dict.fromkeys(pairs, 0), []
    for (origin, destination, *_), ends in zip(lines, pairs, strict=True):
        start, end = spots[origin], spots[destination]
        shift = (seen[ends] - (counts[ends] - 1) / 2) * sites.radius * min(1 / 2.6, 1.5 / counts[ends])
        seen[ends] += 1
        aside = 1j * (shift if origin < destination else -shift) * (end - start) / (abs(end - start) or 1)
        roads.append(RoadLine((start + aside, end + aside)))
    return roads
