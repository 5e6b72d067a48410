"""Travel between places: a leg's length, its minutes and its shape."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from scenarios.distances import MATRIX, Distances, Floats
from scenarios.matrix import Matrix
from scenarios.place import Place

if TYPE_CHECKING:
    from scenarios.streets.streets import Streets


@dataclass(frozen=True, eq=False)
class Travel:
    """Legs between nodes. Minutes come from `travel_times` if there are any, and else from the speed."""

    places: Sequence[Place]
    distances: Distances
    speed: float  # distance per hour
    travel_times: Matrix | None = None
    streets: "Streets | None" = None  # where `distances` and `travel_times` came from, if from a map

    def at_speed(self, speed: float) -> "Travel":
        """On streets a speed is a cap, and so it can change which way is the fastest."""
        streets = self.streets and self.streets.joined(self.streets.points, speed)
        if streets is None or streets is self.streets:
            return replace(self, speed=speed)
        km, minutes = streets.km_and_minutes
        return Travel(self.places, Distances(MATRIX, streets.points, km), speed, Matrix(minutes), streets)

    def length(self, origin: int, destination: int) -> float:
        return self.distances.leg(origin, destination)

    def minutes(self, origin: int, destination: int) -> float:
        if self.travel_times:
            return float(self.travel_times.cells[origin, destination])
        return self.distances.leg(origin, destination) * 60 / self.speed

    def minutes_between(self, origins: ArrayLike, destinations: ArrayLike) -> Floats:
        """Many legs at once. The two arrays of nodes broadcast against each other."""
        if self.travel_times:
            return self.travel_times.cells[np.asarray(origins, np.intp), np.asarray(destinations, np.intp)]
        return self.distances.between(origins, destinations) * 60 / self.speed

    def minutes_among(self, nodes: ArrayLike) -> Floats:
        """The square matrix of a few nodes."""
        return self.minutes_between(np.asarray(nodes)[:, None], nodes)

    def shape(self, origin: int, destination: int) -> Floats:
        """The points that a leg passes, as rows of x and y, from one place to the other."""
        if self.streets is not None:
            return self.streets.leg_shape(origin, destination)
        return np.array([(self.places[node].x, self.places[node].y) for node in (origin, destination)], float)
