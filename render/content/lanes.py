"""Routes on streets: each follows its way, and where several share a street they run side by side."""

from collections import defaultdict
from collections.abc import Hashable, Sequence

import numpy as np

from render.content.roads import Points, RoadLine
from scenarios.distances import Floats
from scenarios.streets.geometry import steps_km
from scenarios.streets.streets import Streets
from sim.tracks import Track

MOST_LANES = 6  # each way; more routes than this squeeze together
DETAIL = 3  # the points of a road are about this far apart on the screen, or more
MOST_MITRE = 1.5  # how far a sharp corner may stick out, in lanes


class Lanes:
    """The ways of some legs, each keeping to the right in a lane of its own. They suit any zoom."""

    def __init__(self, streets: Streets, legs: Sequence[tuple[int, Track, Hashable]]) -> None:
        """A leg is its first node, its way, and its owner. The legs of one owner share a lane."""
        owners: dict[int, dict[Hashable, int]] = defaultdict(dict)  # by arc: each owner's lane
        for _, (way, _), owner in legs:
            for piece in way:
                owners[piece.arc].setdefault(owner, len(owners[piece.arc]))
        shapes, lanes, shares = [np.empty((0, 2))], [np.empty(0)], [np.empty(0)]
        for origin, (way, done), owner in legs:
            parts = [streets.shape((piece,)) for piece in way] or [np.array([streets.kerb(origin)] * 2)]
            shape = np.concatenate([parts[0], *(part[1:] for part in parts[1:])])
            joints = np.cumsum([0, *(len(part) - 1 for part in parts)])  # where each piece starts or ends
            own = [(owners[p.arc][owner] + 0.5) * min(MOST_LANES / len(owners[p.arc]), 1) for p in way]
            km = np.append(0, np.cumsum(steps_km(shape)))
            shapes.append(shape)
            lanes.append(np.append(np.repeat(own or [0], np.diff(joints)), own[-1:] or [0]))
            shares.append(np.interp(km, km[joints], done if way else (0, 1)))
        self.points: Floats = np.concatenate(shapes)  # longitude and latitude
        self._lanes, self._shares = np.concatenate(lanes), np.concatenate(shares)
        self._starts = np.cumsum([len(shape) for shape in shapes])

    def roads(self, points: Points, lane_width: float) -> list[RoadLine]:
        """A road for each leg, given where `self.points` are on the screen."""
        if not len(points):
            return []
        firsts, lasts = self._starts[:-1], self._starts[1:] - 1
        marks = np.append(0, np.cumsum(abs(np.diff(points)))) // DETAIL
        kept = np.append(True, np.diff(marks) > 0)
        kept[firsts] = kept[lasts] = True
        firsts, lasts = (np.cumsum(kept)[ends] - 1 for ends in (firsts, lasts))
        points, lanes, shares = points[kept], self._lanes[kept], self._shares[kept].tolist()

        # A corner moves along its bisector, far enough for the straights on both sides to keep their lanes.
        steps = np.diff(points)
        headings = steps / np.maximum(abs(steps), 1e-9)
        before, after = np.append(0, headings), np.append(headings, 0)
        before[firsts], after[lasts] = after[firsts], before[lasts]
        lanes_before = np.roll(lanes, 1)
        lanes_before[firsts] = lanes[firsts]
        mitres = 2 * (before + after) / np.maximum(abs(before + after), 2 / MOST_MITRE) ** 2
        shifted = (points + 1j * mitres * lane_width * (lanes_before + lanes) / 2).tolist()
        return [RoadLine(shifted[a : b + 1], shares[a : b + 1]) for a, b in zip(firsts, lasts, strict=True)]
