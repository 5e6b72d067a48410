"""Lines and boxes on longitude and latitude."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from scenarios.distances import EARTH_RADIUS, RULES, Floats

Ints = NDArray[np.intp]
Bools = NDArray[np.bool_]
KM_IN_A_DEGREE = EARTH_RADIUS * math.pi / 180


class Box(NamedTuple):
    west: float
    south: float
    east: float
    north: float

    @classmethod
    def round(cls, points: ArrayLike) -> "Box":
        array = np.asarray(points, dtype=float).reshape(-1, 2)
        return cls(*array.min(axis=0).tolist(), *array.max(axis=0).tolist())

    def holds(self, points: Floats) -> Bools:
        x, y = points[..., 0], points[..., 1]
        return (self.west <= x) & (x <= self.east) & (self.south <= y) & (y <= self.north)

    def grown(self, km: float) -> "Box":
        rise = km / KM_IN_A_DEGREE
        run = rise / max(math.cos(math.radians(max(abs(self.south), abs(self.north)))), 0.01)
        return Box(self.west - run, self.south - rise, self.east + run, self.north + rise)

    @property
    def diagonal_km(self) -> float:
        return float(RULES["geo"](math, *self))


@dataclass(frozen=True, eq=False)
class Polylines:
    """Many lines in one array. Line `n` is `points[starts[n] : starts[n + 1]]`: two points or more."""

    points: Floats
    starts: Ints

    @classmethod
    def of(cls, lines: Sequence[Floats]) -> "Polylines":
        return cls(np.concatenate([np.empty((0, 2)), *lines]), np.cumsum([0, *map(len, lines)]))

    def __len__(self) -> int:
        return len(self.starts) - 1

    def __getitem__(self, index: int) -> Floats:
        return self.points[self.starts[index] : self.starts[index + 1]]

    @cached_property
    def boxes(self) -> Floats:
        """A row of west, south, east and north for each line."""
        firsts = self.starts[:-1]
        return np.hstack([np.minimum.reduceat(self.points, firsts), np.maximum.reduceat(self.points, firsts)])

    @cached_property
    def lengths(self) -> Floats:
        """In km."""
        steps = np.append(steps_km(self.points), 0)
        steps[self.starts[1:] - 1] = 0  # from the end of one line to the start of the next
        return np.add.reduceat(steps, self.starts[:-1])

    def touching(self, box: Box) -> Bools:
        """Which lines may run through a box."""
        west, south, east, north = self.boxes.T
        touching: Bools = (
            (west <= box.east) & (east >= box.west) & (south <= box.north) & (north >= box.south)
        )
        return touching

    def picked(self, lines: Ints) -> "Polylines":
        counts = self.starts[lines + 1] - self.starts[lines]
        return Polylines(self.points[ranges(self.starts[lines], counts)], np.append(0, np.cumsum(counts)))


def ranges(starts: Ints, counts: Ints) -> Ints:
    """`range(start, start + count)` for each pair, one after another."""
    joined: Ints = np.arange(counts.sum()) + np.repeat(starts - (np.cumsum(counts) - counts), counts)
    return joined


def steps_km(line: Floats) -> Floats:
    """From each point of a line to the next."""
    steps: Floats = RULES["geo"](np, *line[:-1].T, *line[1:].T)
    return steps


def part_of(line: Floats, start: float, end: float) -> Floats:
    """The line between two shares of its length."""
    if (start, end) == (0, 1):
        return line
    along = np.append(0, np.cumsum(steps_km(line)))
    first, last = start * along[-1], end * along[-1]
    wanted = [first, *along[(along > first) & (along < last)], last]
    return np.column_stack([np.interp(wanted, along, axis) for axis in line.T])
