"""Which arc a truck may take after which."""

from collections.abc import Collection

import numpy as np

from scenarios.streets.geometry import Ints, ranges
from scenarios.streets.street_map import StreetMap


def turns_of(street_map: StreetMap, closed: Collection[int] = ()) -> tuple[Ints, Ints]:
    """Every turn that is allowed, as the arcs before and after it, with the `closed` stretches shut.

    A truck turns round only at a dead end or in front of a closure.
    """
    heads, tails, count = street_map.heads, street_map.tails, len(street_map.heads)
    arcs = np.flatnonzero(street_map.drivable)
    by_tail = arcs[np.argsort(tails[arcs], kind="stable")]
    exits = np.bincount(tails[arcs], minlength=street_map.junctions)
    choices = exits[heads[arcs]]
    befores = np.repeat(arcs, choices)
    afters = by_tail[ranges((np.cumsum(exits) - exits)[heads[arcs]], choices)]

    banned = street_map.banned_turns
    turns_round = afters == befores ^ 1
    goes_on = ~turns_round & ~np.isin(befores * count + afters, banned[:, 0] * count + banned[:, 1])
    is_closed = np.isin(afters // 2, list(closed))
    may_turn_round = np.ones(count, dtype=bool)
    may_turn_round[befores[goes_on]] = False
    may_turn_round[befores[goes_on & is_closed]] = True
    allowed = (goes_on | (turns_round & may_turn_round[befores])) & ~is_closed
    return befores[allowed], afters[allowed]
