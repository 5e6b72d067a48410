"""From a scenario's coordinates to those of a page's map."""

import math

import numpy as np

from render.content.roads import Points
from scenarios.distances import Floats
from scenarios.scenario import Scenario
from scenarios.streets.geometry import KM_IN_A_DEGREE

FITS_IN = (840, 540)
DECIMALS = 2


class Projection:
    """The unit is a pixel at a zoom of 1. The middle of the map is 0, and y runs down."""

    def __init__(self, scenario: Scenario, also_in_sight: Floats) -> None:
        places = np.array([(place.x, place.y) for place in scenario.places], dtype=float)
        self._geographic, self._depot = scenario.geographic, places[0]
        offsets = self._from_depot(np.concatenate([places, also_in_sight]))
        self._middle = (offsets.min(axis=0) + offsets.max(axis=0)) / 2
        latitude = self._depot[1] + self._middle[1]
        squeeze = max(math.cos(math.radians(latitude)), 0.05) if self._geographic else 1
        sides = np.ptp(offsets, axis=0) * (squeeze, 1)
        sides = np.maximum(sides, sides.max() / 4 or (0.01 if self._geographic else 100))
        unit = float((FITS_IN / sides).min())
        self._stretch = np.array([squeeze, -1]) * unit
        self.size = complex(*sides * unit)
        self.metres = 1000 * KM_IN_A_DEGREE / unit if self._geographic else None  # in a unit
        self.places = self.of(places)

    def of(self, coordinates: Floats) -> Points:
        x, y = ((self._from_depot(coordinates) - self._middle) * self._stretch).T
        points: Points = x + 1j * y
        return points

    def _from_depot(self, coordinates: Floats) -> Floats:
        offsets: Floats = coordinates - self._depot
        if self._geographic:  # the short way round, so that a map can cross the 180th meridian
            offsets[:, 0] = (offsets[:, 0] + 180) % 360 - 180
        return offsets


def flat(points: Points, decimals: int = DECIMALS) -> list[float]:
    """x, y, x, y and so on."""
    return rounded(np.column_stack([points.real, points.imag]).ravel(), decimals)


def rounded(numbers: Floats, decimals: int) -> list[float]:
    """With no `.0` to lengthen the page."""
    return [int(each) if each.is_integer() else each for each in numbers.round(decimals).tolist()]
