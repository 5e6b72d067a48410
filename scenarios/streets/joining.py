"""Where a place joins the streets."""

import math
from typing import NamedTuple

import numpy as np

from scenarios.distances import Floats
from scenarios.streets.geometry import KM_IN_A_DEGREE, Bools, Box, steps_km
from scenarios.streets.street_map import StreetMap

FAR_KM, TOO_FAR_KM = 0.2, 5
SEARCH_RADII_KM = (0.1, 1, TOO_FAR_KM, 50, 20_000)
AT_JUNCTION_KM = 0.00001  # a map's coordinates are given to about a centimetre


class Join(NamedTuple):
    """The point of a street that is nearest to a place."""

    stretch: int
    share: float  # of the stretch's length; exactly 0 or 1 at a junction
    km: float  # from the place

    def junction_on(self, street_map: StreetMap) -> int | None:
        return None if 0 < self.share < 1 else int(street_map.tails[2 * self.stretch + int(self.share)])


def nearest_street(street_map: StreetMap, point: tuple[float, float], among: Bools) -> Join:
    """`among` says which stretches count, and at least one must."""
    for radius in SEARCH_RADII_KM:
        near = np.flatnonzero(among & street_map.stretches.touching(Box(*point, *point).grown(radius)))
        if len(near):
            lines = street_map.stretches.picked(near)
            gaps, shares = _gaps(lines.points, point)
            gaps[lines.starts[1:-1] - 1] = math.inf  # from the end of one stretch to the start of the next
            if gaps.min() <= radius:
                break
    segment = int(gaps.argmin())
    line = int(np.searchsorted(lines.starts, segment, "right")) - 1
    steps, index = steps_km(lines[line]), segment - lines.starts[line]
    along, length = steps[:index].sum() + shares[segment] * steps[index], steps.sum()
    share = 0 if along < AT_JUNCTION_KM else 1 if along > length - AT_JUNCTION_KM else along / length
    return Join(int(near[line]), float(share), float(gaps[segment]))


def district_for(street_map: StreetMap, points: list[tuple[float, float]]) -> int:
    """The largest district, unless the places are on the depot's own, such as an island."""
    districts = street_map.districts
    largest = int(districts[districts >= 0].min())
    own = int(districts[nearest_street(street_map, points[0], districts >= 0).stretch])
    if own == largest:
        return largest

    def far_places(district: int) -> int:
        return sum(
            nearest_street(street_map, each, districts == district).km > FAR_KM for each in points[:50]
        )

    return min((largest, own), key=far_places)


def _gaps(line: Floats, point: tuple[float, float]) -> tuple[Floats, Floats]:
    """For each segment of a line: its km from the point, and the share of it at which it is nearest."""
    flat = (line - point) * (KM_IN_A_DEGREE * math.cos(math.radians(point[1])), KM_IN_A_DEGREE)
    starts, steps = flat[:-1], np.diff(flat, axis=0)
    shares = (-(starts * steps).sum(axis=1) / np.maximum((steps * steps).sum(axis=1), 1e-18)).clip(0, 1)
    return np.hypot(*(starts + shares[:, None] * steps).T), shares
