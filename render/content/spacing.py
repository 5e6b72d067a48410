"""Keeping trucks from hiding each other, without taking any off its road.

A truck is miles long at the scale of a map, so trucks that never meet would still overlap. Two that pass
each other pull over; of two that cross or merge, the one ahead goes first. Whatever overlap is left then
is removed by moving the later truck along its own road. This is for one moment; `poses` joins the moments.
"""

from dataclasses import dataclass

import numpy as np

from render.content.roads import FAR, Points, RoadLine

GAP = 2  # between two trucks
PARALLEL = 0.45  # the sine of the widest angle at which two trucks pass side by side
EASING = 26  # the length of road over which a truck starts and stops giving way
STEPS = np.arange(-24, 17) / 8  # the moves that are tried, in lengths of a truck
HAIRLINE = 0.5 + 0.5j  # so that two never quite touch


@dataclass
class Truck:
    """A truck at a reach of its road, which it may leave for any other from `least` to `most`."""

    road: RoadLine
    reach: float
    least: float
    most: float
    bound_for: int  # a node
    freedom: float = 0  # how readily it gives way, from 0 when it stands to 1 on the open road
    aside: float = 0  # to the right of its road
    fits: bool = True
    middle: complex = 0
    heading: complex = 1

    def place(self, length: float) -> None:
        """Work out its middle and its heading, from its reach."""
        self.heading = self.road.heading(self.reach, length / 2)
        self.middle = self.road.at(self.reach) + 1j * self.heading * self.aside


def space_out(trucks: list[Truck], size: complex, fixed: list[tuple[complex, complex]]) -> None:
    """Move trucks of a size, length + width * 1j, apart. The earlier in the list has the right of way.

    `fixed` are the poses of trucks that stay where they are. One that finds no room is marked.
    """
    if not trucks:
        return
    for truck in trucks:
        truck.place(size.real)
    _give_way(trucks, size)
    middles, headings = np.array([*fixed, *((truck.middle, truck.heading) for truck in trucks)]).T
    clashes = overlapping(middles[:, None], headings[:, None], middles, headings, size + HAIRLINE)
    for index, truck in enumerate(trucks, len(fixed)):
        if clashes[index, :index].any():
            near = (abs(middles[:index] - middles[index]) < 4.5 * size.real).nonzero()[0]
            truck.fits = _move_clear(truck, middles[near], headings[near], size)
            middles[index], headings[index] = (truck.middle, truck.heading) if truck.fits else (FAR, 1)
            clashes[:, index] = overlapping(
                middles, headings, middles[index], headings[index], size + HAIRLINE
            )


def _move_clear(truck: Truck, others: Points, their_headings: Points, size: complex) -> bool:
    """To the nearest free spot of its road, if there is one."""
    reaches = truck.reach + STEPS * size.real
    reaches = reaches[(truck.least <= reaches) & (reaches <= truck.most)]
    middles, headings = truck.road.poses(reaches, size.real / 2)
    asides = np.array([truck.aside, (size.imag + GAP) / 2, -(size.imag + GAP) / 2])
    tries = middles[:, None] + 1j * headings[:, None] * asides
    blocked = overlapping(tries[..., None], headings[:, None, None], others, their_headings, size + HAIRLINE)
    moves = abs(reaches - truck.reach)[:, None] * np.where(reaches > truck.reach, 1.5, 1)[:, None]
    costs = np.where(blocked.any(axis=2), np.inf, moves + size.real * (asides != truck.aside))
    if costs.min(initial=np.inf) == np.inf:
        return False
    step, side = divmod(int(costs.argmin()), len(asides))
    truck.reach, truck.aside = float(reaches[step]), float(asides[side])
    truck.middle, truck.heading = complex(tries[step, side]), complex(headings[step])
    return True


def overlapping(
    middles: Points, headings: Points, others: Points, their_headings: Points, size: complex
) -> np.ndarray:
    """Two rectangles overlap unless the line of one of their sides parts them."""
    offsets, back, their_back = others - middles, np.conj(headings), np.conj(their_headings)
    turn, ours, theirs = their_headings * back, offsets * back, offsets * their_back
    cosine, sine, length, width = 1 + abs(turn.real), abs(turn.imag), size.real / 2, size.imag / 2
    along = np.maximum(abs(ours.real), abs(theirs.real)) < length * cosine + width * sine
    return np.asarray(along & (np.maximum(abs(ours.imag), abs(theirs.imag)) < width * cosine + length * sine))


def _extent(headings: Points, size: complex) -> np.ndarray:
    """How far trucks with these headings reach from their middles, along the x axis."""
    extent: np.ndarray = (size.real * abs(headings.real) + size.imag * abs(headings.imag)) / 2
    return extent


def _give_way(trucks: list[Truck], size: complex) -> None:
    middles, headings = np.array([(truck.middle, truck.heading) for truck in trucks]).T
    ours, theirs = (abs(middles[:, None] - middles) < 1.5 * size.real + EASING).nonzero()
    ours, theirs = ours[ours != theirs], theirs[ours != theirs]
    if not len(ours):
        return
    freedom, bound_for = np.array([(truck.freedom, truck.bound_for) for truck in trucks]).T
    # Each pair is seen from both its trucks, and in the frame of that truck: it heads along the x axis.
    offsets, turns = (middles[theirs] - middles[ours]) / headings[ours], headings[theirs] / headings[ours]
    first = np.where(ours < theirs, 1e-6, -1e-6)  # settles a dead heat
    # Trucks bound for one customer will queue there, so they go in file.
    in_file = (bound_for[ours] == bound_for[theirs]) & (bound_for[ours] > 0) & (turns.real > 0)
    passing = ((1.5 * PARALLEL - abs(turns.imag)) / (PARALLEL / 2)).clip(0, 1) * ~in_file

    middle_line = 1 + turns * np.where(turns.real < 0, -1, 1)
    side = (offsets / middle_line * abs(middle_line)).imag - np.where(turns.real < 0, 1e-6, first)
    pulls = (
        _shortfall(side, offsets.real, size.imag + abs(turns.imag) * size.real / 2, size.real) * passing / 2
    )

    # The gap along the bisector of two headings stays the same while both drive, and so does who is ahead.
    spread = np.maximum(abs(1 + turns), 0.5)
    bisector = np.exp(0.5j * np.angle(turns))
    lead, sideways = (offsets / bisector).real - first, (offsets / bisector).imag
    shifts = (
        _shortfall(lead, sideways, 2 * _extent(bisector, size), 2 * _extent(1j * bisector, size)) / spread
    )
    shifts *= (1 - passing) * np.minimum(freedom[ours], freedom[theirs])

    asides = np.bincount(ours, pulls, len(trucks)).clip(-size.imag / 2 - GAP / 2, size.imag / 2 + GAP / 2)
    moves = np.bincount(ours, shifts, len(trucks)).clip(-size.real, size.real)
    for truck, aside, move in zip(trucks, asides.tolist(), moves.tolist(), strict=True):
        if aside or move:
            truck.aside, truck.reach = aside, min(max(truck.reach + move, truck.least), truck.most)
            truck.place(size.real)


def _shortfall(
    gaps: np.ndarray, others: np.ndarray, needed: np.ndarray | float, others_needed: np.ndarray | float
) -> np.ndarray:
    """How far to move away on one axis. It fades as the gap on the other outgrows what is needed."""
    fade = (1 - (abs(others) - others_needed) / EASING).clip(0, 1)
    shortfall: np.ndarray = -np.sign(gaps) * (needed + GAP - abs(gaps)).clip(0) * fade
    return shortfall
