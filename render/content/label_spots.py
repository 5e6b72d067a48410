"""Where labels go: beside their own ring, farther from every other, and off the roads if they can be."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from render.content.roads import Bounds, Points, clipped, sampled
from scenarios.distances import Floats

# Below first, then above and to the sides, then between those.
DEGREES = (90, 270, 0, 180, 45, 135, 315, 225, 68, 112, 292, 248, 22, 158, 338, 202)
BEARINGS = np.exp(1j * np.radians(DEGREES))
# From the point that a label touches to its centre, as shares of its width and height.
ACROSS, DOWN = ((1.6 * part).clip(-1, 1) / 2 for part in (BEARINGS.real, BEARINGS.imag))
CELL = 3  # the side of a square of the grid on which roads are counted
TRUCK_CLEARANCE = 10
CLEARLY_NEARER = 4  # how much farther every other ring has to be
AMBIGUOUS = 18  # a spot with another ring less than this much farther is a second choice
ON_A_ROAD = 10  # the cost of a spot that a road crosses; the lesser faults cost 1 and 3


class RoadCover:
    """How much road lies in any box, from a summed-area table."""

    def __init__(self, bounds: Bounds, starts: Points, ends: Points) -> None:
        self._corner = complex(*bounds[:2])
        self._columns, self._rows = (int(side / CELL) + 2 for side in bounds[2:])
        points = (sampled(*clipped(starts, ends, bounds), CELL) - self._corner) / CELL
        cells = np.zeros((self._columns + 1, self._rows + 1), dtype=np.int32)
        cells[points.real.astype(int) + 1, points.imag.astype(int) + 1] = 1
        self._sums = cells.cumsum(axis=0, dtype=np.int32).cumsum(axis=1, dtype=np.int32)

    def within(self, centres: Points, halves: Points | complex) -> Floats:
        """The length of road, roughly, in boxes that are given by their centres and half their sizes."""
        low, high = ((centres + side - self._corner) / CELL for side in (-halves, halves))
        left, right = (x.astype(int).clip(0, self._columns) for x in (low.real, high.real + 1))
        top, bottom = (y.astype(int).clip(0, self._rows) for y in (low.imag, high.imag + 1))
        sums = self._sums
        cells: Floats = sums[right, bottom] - sums[left, bottom] - sums[right, top] + sums[left, top]
        return CELL * cells


class LabelSpots:
    """Hands out spots on one map, first come first served."""

    def __init__(
        self, bounds: Bounds, rings: Points, radii: Floats, roads: RoadCover, taken: Sequence[Bounds]
    ) -> None:
        """`rings` are the centres of every place in sight, and `taken` is room kept for other things."""
        self._bounds, self._rings, self._radii, self._roads = bounds, rings, radii, roads
        self._taken = np.empty((len(taken) + len(rings), 4))  # left, top, right, bottom
        self._count = 0
        for box in taken:
            self.take(box)

    def candidates(self, sizes: Points, gaps: Sequence[float], worst: float) -> list[Floats]:
        """For each ring, the boxes that a label of its size may have, the best first.

        A size is width + height * 1j. `gaps` are tried between ring and label. No box costs `worst` or more.
        """
        asking = np.flatnonzero(sizes.imag)
        rings, radii, halves = self._rings[asking, None], self._radii[asking, None], sizes[asking, None] / 2
        shifts = 2 * (halves.real * ACROSS + 1j * halves.imag * DOWN)
        centres = np.hstack([rings + (radii + gap) * BEARINGS + shifts for gap in gaps])
        left, top, width, height = self._bounds
        x = centres.real.clip(left + 3 + halves.real, left + width - 3 - halves.real)
        y = centres.imag.clip(top + 1 + halves.imag, top + height - 1 - halves.imag)
        centres = x + 1j * y

        own = _gaps(centres - rings, halves) - radii
        lead = self._lead(asking, centres, halves, own)
        crossed = self._roads.within(centres, halves)
        brushed = self._roads.within(centres, halves + TRUCK_CLEARANCE * (1 + 1j))
        costs = (ON_A_ROAD + crossed / 4) * (crossed > 0) + (brushed > 0) + 3 * (lead < AMBIGUOUS)
        costs[(lead < CLEARLY_NEARER) | (own < 0) | (own > 2 * max(gaps))] = np.inf
        corners = centres - halves
        boxes = np.stack(
            np.broadcast_arrays(corners.real, corners.imag, 2 * halves.real, 2 * halves.imag), -1
        )
        order, counts = costs.argsort(axis=1, kind="stable"), (costs < worst).sum(axis=1)
        found = [np.empty((0, 4))] * len(sizes)
        for row, (ring, count) in enumerate(zip(asking.tolist(), counts.tolist(), strict=True)):
            found[ring] = boxes[row, order[row, :count]]
        return found

    def free(self, boxes: Floats) -> list[Bounds]:
        """Those of `boxes` that touch nothing taken."""
        taken, corners = self._taken[: self._count], boxes[:, None, :2]
        touch = (corners < taken[:, 2:]) & (corners + boxes[:, None, 2:] > taken[:, :2])
        return [tuple(box) for box in boxes[~(touch[..., 0] & touch[..., 1]).any(axis=1)].tolist()]

    def take(self, box: Bounds) -> None:
        left, top, width, height = box
        self._taken[self._count] = left - 4, top - 3, left + width + 4, top + height + 3
        self._count += 1

    def _lead(self, asking: NDArray[np.intp], centres: Points, halves: Points, own: Floats) -> Floats:
        """How much nearer labels are to their own rings than to any other, by edge and by middle."""
        apart = abs(self._rings[asking, None] - self._rings)
        apart[np.arange(len(asking)), asking] = np.inf
        reach = abs(centres - self._rings[asking, None])
        matters = 2 * (reach.max(axis=1) + self._radii.max())[:, None] + AMBIGUOUS
        others = apart.argsort(axis=1)[
            :, None, : min((apart < matters).sum(axis=1).max(initial=0), len(self._rings) - 1)
        ]
        offsets = centres[..., None] - self._rings[others]
        by_edge = _gaps(offsets, halves[..., None]) - self._radii[others] - own[..., None]
        lead: Floats = np.minimum(by_edge, abs(offsets) - reach[..., None]).min(axis=2, initial=np.inf)
        return lead


def _gaps(offsets: Points, halves: Points) -> Floats:
    """From the edges of boxes to points that are `offsets` from their centres."""
    return np.hypot(
        np.maximum(abs(offsets.real) - halves.real, 0), np.maximum(abs(offsets.imag) - halves.imag, 0)
    )
