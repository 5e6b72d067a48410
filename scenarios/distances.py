"""The distance rules. Coordinates never need a full matrix: distances are worked out when asked for."""

import math
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.float64]

EARTH_RADIUS = 6371.0
TSPLIB_RADIUS = 6378.388
TSPLIB_PI = 3.141592


# Each rule takes `math` with two points, or `numpy` with two arrays of points, so it is written once.
def _exact(m: Any, x1: Any, y1: Any, x2: Any, y2: Any) -> Any:
    dx, dy = x1 - x2, y1 - y2
    return m.sqrt(dx * dx + dy * dy)  # not hypot, whose last digit can break a true tie


def _rounded(m: Any, *ends: Any) -> Any:
    return m.floor(_exact(m, *ends) + 0.5)


def _tenths(m: Any, *ends: Any) -> Any:
    return m.floor(_exact(m, *ends) * 10 + 1e-9) / 10  # a true 0.3 may come out as 0.29999999999999993


def _ceil(m: Any, *ends: Any) -> Any:
    return m.ceil(_exact(m, *ends))


def _att(m: Any, x1: Any, y1: Any, x2: Any, y2: Any) -> Any:
    return m.ceil(m.sqrt(((x1 - x2) ** 2 + (y1 - y2) ** 2) / 10))


def _arc(m: Any, degree: float, lon1: Any, lat1: Any, lon2: Any, lat2: Any) -> Any:
    """The angle between two points of a sphere, by the haversine formula."""
    north, east = m.sin((lat1 - lat2) * degree / 2), m.sin((lon1 - lon2) * degree / 2)
    haversine = north * north + m.cos(lat1 * degree) * m.cos(lat2 * degree) * (east * east)
    return 2 * m.atan2(m.sqrt(abs(haversine)), m.sqrt(abs(1 - haversine)))


def _geo(m: Any, *ends: Any) -> Any:
    return EARTH_RADIUS * _arc(m, math.pi / 180, *ends)


def _tsplib_geo(m: Any, *ends: Any) -> Any:
    return m.floor(TSPLIB_RADIUS * _arc(m, TSPLIB_PI / 180, *ends) + 1)


RULES: dict[str, Callable[..., Any]] = {
    "exact": _exact,
    "rounded": _rounded,
    "tenths": _tenths,
    "ceil": _ceil,
    "att": _att,
    "geo": _geo,
    "tsplib-geo": _tsplib_geo,
}
GEOGRAPHIC = ("geo", "tsplib-geo")  # x is longitude and y latitude, in decimal degrees
MATRIX = "matrix"


class Distances:
    """The distances (the paper's c) between nodes. Node 0 is the depot; customers count from 1."""

    def __init__(self, rule: str, points: Sequence[tuple[float, float]], matrix: Floats | None) -> None:
        self._rule = rule
        self._points = points
        self._x, self._y = np.array(points, dtype=float).T.copy()
        self._matrix = matrix
        self.symmetric = matrix is None or bool((matrix == matrix.T).all())

    def leg(self, origin: int, destination: int) -> float:
        if origin == destination:
            return 0.0
        if self._matrix is not None:
            return float(self._matrix[origin, destination])
        return float(RULES[self._rule](math, *self._points[origin], *self._points[destination]))

    def between(self, origins: ArrayLike, destinations: ArrayLike) -> Floats:
        """Many legs at once. The two arrays of nodes broadcast against each other."""
        a, b = np.asarray(origins, dtype=np.intp), np.asarray(destinations, dtype=np.intp)
        if self._matrix is not None:
            return np.where(a == b, 0.0, self._matrix[a, b])
        return np.where(a == b, 0.0, RULES[self._rule](np, self._x[a], self._y[a], self._x[b], self._y[b]))

    def row(self, origin: int) -> Floats:
        """From one node to every node."""
        if self._matrix is not None:
            row: Floats = self._matrix[origin].copy()
        else:
            row = RULES[self._rule](np, *self._points[origin], self._x, self._y)
        row[origin] = 0
        return row

    def among(self, nodes: ArrayLike) -> Floats:
        """The square matrix of a few nodes."""
        return self.between(np.asarray(nodes)[:, None], nodes)
