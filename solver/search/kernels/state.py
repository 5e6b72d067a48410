"""What the kernels work on: the problem, which never changes, and one search's arrays of records."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Records = NDArray[Any]
Integers = NDArray[np.int64]

NONE = -1
MOST_OFFERS = 64
LONGEST_CHAIN = 64  # routes
JOURNAL_LENGTH = 4096


class Problem(NamedTuple):
    costs: NDArray[np.float64]  # [from, to]
    costs_into: NDArray[np.float64]  # [to, from], so that both ways can be read along a row
    neighbours: NDArray[np.int32]  # for each node, the nearest customers that have a demand
    customers: Integers  # those that have a demand
    demands: Integers  # by node
    capacity: int
    may_split: bool
    tune: Any


def _record(integers: str, floats: str = "") -> np.dtype[Any]:
    return np.dtype([(name, "i8") for name in integers.split()] + [(name, "f8") for name in floats.split()])


# A visit is in two lists: its route's ring (previous, next) and its customer's list (elder, younger).
# Visit number r is the depot of route r. `leg` is the distance to the next visit.
VISIT = _record("node quanta route previous next elder younger", "leg")
# `place` is the route's index in `fleet`. The last four are marks, which hold a value of the `clock`.
ROUTE = _record("load size place ruined offered reached group")
NODE = _record("missing newest")  # quanta not yet delivered, and the head of its list of visits
CHANGE = _record("kind visit node quanta")
OFFER = _record("after room group", "cost")
LINK = _record("route parent giver taker room")
ABSENT = _record("node", "rank")
STATUS = _record(
    "random clock used free changes absent ruined offers stored age",
    "length stored_length",
)


class Search(NamedTuple):
    visits: Records
    routes: Records
    nodes: Records
    fleet: Integers  # the routes, of which the first `status.used` have stops
    free: Integers  # a stack of the visits not in use
    journal: Records  # the changes since the last accepted plan
    absent: Records  # the customers that miss something
    ruined: Integers  # the routes that lost a string
    offers: Records
    chain: Records
    stored: Integers  # the best plan, as rows of (node, quanta); a row with node 0 ends each route
    status: Records  # one record, of counters


def new_search(nodes: int, routes: int, stops: int, seed: int) -> Search:
    """Room for plans of so many routes and stops."""
    status = np.zeros(1, STATUS)
    status["random"] = seed
    return Search(
        np.zeros(routes + stops, VISIT),
        np.zeros(routes, ROUTE),
        np.zeros(nodes, NODE),
        np.zeros(routes, np.int64),
        np.zeros(stops, np.int64),
        np.zeros(JOURNAL_LENGTH, CHANGE),
        np.zeros(nodes, ABSENT),
        np.zeros(routes, np.int64),
        np.zeros(MOST_OFFERS, OFFER),
        np.zeros(LONGEST_CHAIN, LINK),
        np.zeros((routes + stops, 2), np.int64),
        status,
    )
