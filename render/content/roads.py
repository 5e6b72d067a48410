"""Roads as they lie on the screen. Points are complex numbers here, which makes turning a multiplication."""

from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate, pairwise

import numpy as np
from numpy.typing import NDArray

from scenarios.distances import Floats

Points = NDArray[np.complex128]
Bounds = tuple[float, float, float, float]  # left, top, width, height
FAR = 1e7  # points; pygame's rectangles cannot hold much more
NUDGE = 1e-9  # gives a road of no length a direction


class RoadLine:
    """A line through two or more points, measured along its length."""

    def __init__(self, points: Sequence[complex], shares: Sequence[float] = ()) -> None:
        """`shares` are of the driving time, up to each point. Without them the speed is even."""
        self.points, self.shares = points, shares
        self.reaches = [0.0, *accumulate(abs(b - a) for a, b in pairwise(points))]  # of each point
        self.length = self.reaches[-1]

    def at(self, reach: float) -> complex:
        """The point that far along, or the nearer end."""
        index = bisect_right(self.reaches, reach)
        if not 0 < index < len(self.points):
            return self.points[-1 if index else 0]
        before, start = self.reaches[index - 1], self.points[index - 1]
        return start + (self.points[index] - start) * ((reach - before) / (self.reaches[index] - before))

    def reach_at(self, share: float) -> float:
        """How far along a vehicle is after that share of the driving time."""
        shares, index = self.shares, bisect_right(self.shares, share)
        if not 0 < index < len(shares):
            return self.length * share
        before, after = self.reaches[index - 1 : index + 1]
        return before + (after - before) * (share - shares[index - 1]) / (shares[index] - shares[index - 1])

    def heading(self, reach: float, wheelbase: float = 2) -> complex:
        """The direction, of length 1, of a vehicle whose two axles are both on the road."""
        chord = self.at(reach + wheelbase / 2) - self.at(reach - wheelbase / 2) + NUDGE
        return chord / abs(chord)

    def poses(self, reaches: Floats, wheelbase: float) -> tuple[Points, Points]:
        """`at` and `heading` for many reaches at once."""
        axles = reaches + np.array([[-wheelbase / 2], [0], [wheelbase / 2]])
        rear, middles, front = np.asarray(np.interp(axles, self.reaches, self.points))
        chords = front - rear + NUDGE
        return middles, chords / abs(chords)

    def part(self, start: float, end: float) -> list[complex]:
        """The points from one reach to another."""
        between = self.points[bisect_right(self.reaches, start) : bisect_right(self.reaches, end)]
        return [self.at(start), *between, self.at(end)]


def clipped(starts: Points, ends: Points, box: Bounds) -> tuple[Points, Points]:
    """The parts of straight segments that lie in a box, by Liang and Barsky's method."""
    left, top, width, height = box
    steps = ends - starts
    enters, leaves = np.zeros(len(starts)), np.ones(len(starts))
    for start, step, low, size in (
        (starts.real, steps.real, left, width),
        (starts.imag, steps.imag, top, height),
    ):
        slope = np.where(step == 0, 1e-12, step)
        near, far = (low - start) / slope, (low + size - start) / slope
        enters, leaves = np.maximum(enters, np.minimum(near, far)), np.minimum(leaves, np.maximum(near, far))
    inside = enters <= leaves
    return (starts + steps * enters)[inside], (starts + steps * leaves)[inside]


def sampled(starts: Points, ends: Points, pitch: float) -> Points:
    """Points along straight segments, at most `pitch` apart."""
    counts = (abs(ends - starts) / pitch).astype(int) + 1
    ranks = np.arange(counts.sum()) - np.repeat(counts.cumsum() - counts, counts)
    points: Points = np.repeat(starts, counts) + np.repeat((ends - starts) / counts, counts) * ranks
    return points


def dashes(starts: Points, ends: Points, dash: float) -> tuple[Points, Points]:
    """The parts of a chain of segments that a dashed line covers. The dashes run on round its bends."""
    if not len(starts):
        return starts, ends
    lengths = abs(ends - starts)
    reaches = np.append(0, np.cumsum(lengths))
    cuts = np.union1d(reaches, np.arange(0, reaches[-1], dash))
    middles = (cuts[:-1] + cuts[1:]) / 2
    drawn = middles // dash % 2 == 0
    owners = (reaches.searchsorted(middles[drawn], "right") - 1).clip(max=len(starts) - 1)
    headings = (ends - starts)[owners] / np.maximum(lengths[owners], NUDGE)
    first, last = (
        starts[owners] + headings * (cut[drawn] - reaches[owners]) for cut in (cuts[:-1], cuts[1:])
    )
    return first, last
