"""How large the rings of a map are, in the window and on a web page. They shrink as it gets crowded."""

import math

import numpy as np

from render.content.roads import Bounds
from scenarios.distances import Floats
from scenarios.scenario import Scenario

LEAST_RADIUS, MOST_RADIUS = 2.5, 19
MOST_ON_STREETS = 15.5  # a larger ring would hide a whole block
NUMBERED = 9.5  # from this radius up, a ring holds its number
ROOMY = 14  # and from this, it has a full label
HANDFUL = 12
SPACING_SAMPLE = 60
MOST_PAIRS = 150_000  # of places measured; in a larger crowd the sample is smaller
MOST_NUDGED = 400
NUDGING = 2_000_000  # pairs of rings looked at, at most, in all rounds


def usual_radius(points: Floats, box: Bounds, on_streets: bool) -> float:
    """From the usual gap between neighbours, or from the room that there is for each, if that is more."""
    (width, height), largest = box[2:], MOST_ON_STREETS if on_streets else MOST_RADIUS
    if len(points) < 2:
        return largest
    room = math.sqrt(width * height / len(points))
    radius = max(0.3 * _usual_gap(points), min(0.15 * room, ROOMY - 2))
    most = min(largest, 0.3 * room)
    if len(points) > HANDFUL:  # on a narrow map, such as a side of Compare, labels need the room
        most = min(most, max(width / 38, NUMBERED + 1))
    return max(round(2 * min(radius, most)) / 2, LEAST_RADIUS)


def _usual_gap(points: Floats) -> float:
    """The median, over a sample, of the way to the nearest other spot."""
    step = max(len(points) // SPACING_SAMPLE, len(points) ** 2 // MOST_PAIRS, 1)
    x, y = points.T.copy()
    squares = (x[::step, None] - x) ** 2 + (y[::step, None] - y) ** 2
    nearest = np.sort(squares.min(axis=1, where=squares > 0, initial=np.inf))
    return math.sqrt(nearest[len(nearest) // 2])


def ring_radii(scenario: Scenario, radius: float) -> Floats:
    """By node. Where there is room, a larger demand has a larger ring."""
    radii = np.full(len(scenario.places), radius, dtype=float)
    if radius >= ROOMY:
        demands = np.array(scenario.demand_quanta, dtype=float)
        radii *= 0.9 + 0.2 * demands / max(demands.max(), 1)
    radii[0] = max(radius * 1.15, 11)
    return radii


def nudged_apart(points: Floats, radii: Floats, box: Bounds) -> Floats:
    """Nudge rings that touch away from each other, so that two customers on one spot both show.

    None is pushed over the edge of the map.
    """
    turn = 2.4 * np.arange(len(points))  # about the golden angle, so that no two leave the same way
    spots = points[:, 0] + 1j * points[:, 1] + 0.001 * np.exp(1j * turn)
    needed = radii[:, None] + radii + 2
    np.fill_diagonal(needed, 0)
    lows = np.minimum(points, np.array(box[:2]) + radii[:, None] + 1)
    highs = np.maximum(points, np.add(box[:2], box[2:]) - radii[:, None] - 1)
    for _ in range(min(max(NUDGING // len(spots) ** 2, 25), 150)):
        offsets = spots[:, None] - spots
        gaps = abs(offsets) + 1e-9
        overlaps = (needed - gaps).clip(0)
        if overlaps.max() < 1:
            break
        push = (offsets * (overlaps / gaps)).sum(axis=1) / 2
        spots += push * np.minimum(1, radii / (abs(push) + 1e-9))
        spots = spots.real.clip(lows[:, 0], highs[:, 0]) + 1j * spots.imag.clip(lows[:, 1], highs[:, 1])
        spots += 0.001 * np.exp(1j * turn)  # or two in one corner would never part
    return np.column_stack([spots.real, spots.imag])
