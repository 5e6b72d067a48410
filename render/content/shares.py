"""How each customer's demand is shared between routes."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from solver.plan import Route


class Share(NamedTuple):
    """One route's delivery to a customer."""

    route: int  # an index
    leg: int  # the leg that leads to it
    quanta: int


def shares_of(routes: Sequence[Route]) -> dict[int, list[Share]]:
    """By node. A customer who gets nothing has an empty list."""
    shares = defaultdict(list)
    for index, route in enumerate(routes):
        for leg, (node, quanta) in enumerate(route.stops):
            if quanta:
                shares[node].append(Share(index, leg, quanta))
    return shares
