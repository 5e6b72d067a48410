"""What the kernels work on: the problem, which never changes, and one search's arrays of records."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Records = NDArray[Any]
Integers = NDArray[np.int64]
Indices = NDArray[np.uint32]

NONE = 2**32 - 1
MOST_OFFERS = 64
LONGEST_CHAIN = 8  # routes
JOURNAL_LENGTH = 4096


class Problem(NamedTuple):
    costs: NDArray[np.float64]  # [from, to]
    costs_into: NDArray[np.float64]  # [to, from], so that both ways can be read along a row
    neighbours: Indices  # for each node, the nearest customers that have a demand
    customers: Integers  # those that have a demand
    demands: Integers  # by node
    capacity: int
    may_split: bool
    spacing: float  # the usual distance between neighbours: the unit of temperature


def _record(indices: str = "", integers: str = "", floats: str = "") -> np.dtype[Any]:
    """Indices are unsigned, which spares Numba its test for a negative one at every step along a route."""
    kinds = (("u4", indices), ("i8", integers), ("f8", floats))
    return np.dtype([(name, kind) for kind, names in kinds for name in names.split()], align=True)


# A visit is in two lists: its route's ring (previous, next) and its customer's list (elder, younger).
# Visit number r is the depot of route r. `leg` is the distance to the next visit.
VISIT = _record("node route previous next elder younger", "quanta", "leg")
# `place` is the route's index in `fleet`, and `shared` counts its visits to customers that are split.
# The last four are marks, which hold a value of the `clock`.
ROUTE = _record("place", "load size shared ruined asked reached group")
NODE = _record("newest", "missing")  # the head of its list of visits, and the quanta not yet delivered
CHANGE = _record("kind visit", "node quanta")
OFFER = _record("after", "room group", "cost")
LINK = _record("route parent giver taker", "room")
ABSENT = _record("", "node", "rank")
STATUS = _record(
    # The random generator, the source of marks, the routes allowed, and the work done since the last store;
    # then how much of `fleet`, `free`, `journal`, `absent`, `ruined`, `offers` and `stored` is filled.
    integers="random clock allowed age used free changes absent ruined offers stored",
    floats="length stored_length",
)


class Mood(NamedTuple):
    """How one recreate leans. Always taking the cheapest way would build the same few plans."""

    routes: int  # a new route is discounted while fewer than this many are in use
    discount: float  # the share of a new route's length that then counts, as others will share it
    toll: float  # what a split has to save
    wild: bool  # leave much to chance, and make stops of one quantum, which pay where a detour is shorter


class Search(NamedTuple):
    visits: Records
    routes: Records
    nodes: Records
    fleet: Indices  # the routes, of which the first `status.used` have stops
    free: Indices  # a stack of the visits not in use
    journal: Records  # the changes since the last accepted plan
    absent: Records  # the customers that miss something
    ruined: Indices  # the routes that lost a string
    asked: Indices  # the routes that may make an offer
    offers: Records
    chain: Records
    stored: Integers  # the best plan, as rows of (node, quanta); a row with node 0 ends each route
    status: Records  # one record, of counters


def new_search(nodes: int, routes: int, stops: int, seed: int) -> Search:
    """Room for plans of so many routes and stops."""
    status = np.zeros(1, STATUS)
    status["random"], status["allowed"] = seed, routes
    return Search(
        np.zeros(routes + stops, VISIT),
        np.zeros(routes, ROUTE),
        np.zeros(nodes, NODE),
        np.zeros(routes, np.uint32),
        np.zeros(stops, np.uint32),
        np.zeros(JOURNAL_LENGTH, CHANGE),
        np.zeros(nodes, ABSENT),
        np.zeros(routes, np.uint32),
        np.zeros(routes + 1, np.uint32),
        np.zeros(MOST_OFFERS, OFFER),
        np.zeros(LONGEST_CHAIN, LINK),
        np.zeros((routes + stops, 2), np.int64),
        status,
    )
