"""What it costs to drive an arc: its km and its minutes, in one number.

Dijkstra's algorithm adds up one weight, and we need both sums. So each is counted in small whole units, and
the one to be kept least stands in the high digits. That also breaks ties by the other.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from scenarios.distances import Floats
from scenarios.streets.street_map import StreetMap

HIGH = 2.0**26  # two numbers below this fit in a float exactly


class Piece(NamedTuple):
    """An arc, or at the ends of a way a part of one."""

    arc: int
    start: float  # a share of the arc
    end: float
    km: float
    minutes: float

    @property
    def stretch(self) -> int:
        return self.arc // 2


class ArcCosts:
    def __init__(self, street_map: StreetMap, prefer: str, top_speed: float) -> None:
        km = np.repeat(street_map.stretches.lengths, 2)
        speeds = np.minimum(np.where(street_map.drivable, street_map.speeds, np.inf), top_speed)
        longest_way = min(km.sum(), max(10 * street_map.box.diagonal_km, 500)) + 1
        self._km_unit = longest_way / HIGH
        self._minute_unit = 60 * self._km_unit / speeds.min()
        self._lengths, self._times = km / self._km_unit, 60 * km / speeds / self._minute_unit
        self._fastest = prefer == "fastest"

    def of(self, arcs: ArrayLike, shares: ArrayLike = 1) -> Floats:
        """Of driving those shares of those arcs."""
        index = np.asarray(arcs, dtype=np.intp)
        length, time = np.rint(self._lengths[index] * shares), np.rint(self._times[index] * shares)
        cost: Floats = time * HIGH + length if self._fastest else length * HIGH + time
        return cost

    def km_and_minutes(self, costs: Floats) -> tuple[Floats, Floats]:
        high, low = np.divmod(np.rint(costs), HIGH)
        length, time = (low, high) if self._fastest else (high, low)
        return length * self._km_unit, time * self._minute_unit

    def pieces(self, arcs: list[int], start: float, end: float) -> tuple[Piece, ...]:
        """A way that begins at the share `start` of its first arc, and stops at `end` of its last."""
        starts, ends = [start, *[0.0] * (len(arcs) - 1)], [*[1.0] * (len(arcs) - 1), end]
        km, minutes = self.km_and_minutes(self.of(arcs, np.subtract(ends, starts)))
        return tuple(map(Piece, arcs, starts, ends, km.tolist(), minutes.tolist()))
