"""What the kernels work on: the problem, which never changes, and one search's arrays of records."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Records = NDArray[Any]
Integers = NDArray[np.int64]
Indices = NDArray[np.uint32]
Costs = NDArray[np.float32]  # so that the table of 10,000 customers takes 400 MB

NONE = 2**32 - 1
MOST_OFFERS = 64
LONGEST_CHAIN = 6  # routes
JOURNAL_LENGTH = 4096


class ProblemData(NamedTuple):
    """The scenario, as arrays for the kernels."""

    costs: Costs  # [from, to]
    costs_into: Costs  # [to, from], so that both ways can be read along a row
    neighbours: Indices  # for each node, the nearest customers that have a demand
    customers: Integers  # those that have a demand
    demands: Integers  # by node
    capacity: int
    may_split: bool
    spacing: float  # the usual distance between neighbours: the unit of temperature


def record_type(indices: str = "", integers: str = "", floats: str = "") -> np.dtype[Any]:
    """A record with these fields. Indices are unsigned, which spares Numba a test at every step."""
    kinds = (("u4", indices), ("i8", integers), ("f8", floats))
    return np.dtype([(name, kind) for kind, names in kinds for name in names.split()], align=True)


# A visit is in two lists: the ring of its route's stops, and the list of its customer's visits.
# Visit number r is the depot of route r. `leg` is the distance to the next stop.
VISIT = record_type("node route previous_stop next_stop previous_visit next_visit", "quanta", "leg")
# `position` is the route's index in `route_order`, and `shared` counts its visits to split customers.
# The last four hold marks, from `new_mark`. `changed` means that `late` and the `times` are out of date.
ROUTE = record_type("position changed late", "load stops shared ruined asked reached group")
# `missing` is the quanta not yet delivered, and `absences` counts the iterations that began without them.
NODE = record_type("last_visit", "visits missing absences")
# `departure_slack` is how much later the route could depart and be on time at every stop up to this one.
# `latest_arrival` keeps this stop and all later ones on time. `drive` is the minutes to the next stop.
TIMES = record_type(floats="leaves leaves_without_waits departure_slack latest_arrival drive")
CHANGE = record_type("kind visit", "node quanta")
OFFER = record_type("after", "room group", "cost")
LINK = record_type("route parent giver taker", "room")
ABSENT = record_type("", "node", "rank")
STATUS = record_type(
    # From `free` on, each says how much of the array of that name is filled.
    integers="random last_mark work_since_store routes_allowed routes_used complete "
    "free changes absent ruined offers stored",
    floats="length stored_length",
)


class InsertionBias(NamedTuple):
    """How one recreate departs from the cheapest insertion, which would always build the same few plans."""

    routes_before: int  # a new route is discounted while fewer than this many are in use
    new_route_discount: float  # the share of its length that then counts, as others will share it
    randomised: bool  # leave much to chance, and make stops of one quantum, which pay on a short cut


class Search(NamedTuple):
    """One search's current plan, its best plan and its working space."""

    visits: Records
    times: Records  # by visit; used only under rules
    routes: Records
    nodes: Records
    route_order: Indices  # the routes, of which the first `status.routes_used` have stops
    free: Indices  # a stack of the visits not in use
    changes: Records  # the journal of changes since the last accepted plan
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
    status["random"], status["routes_allowed"] = seed, routes
    return Search(
        np.zeros(routes + stops, VISIT),
        np.zeros(routes + stops, TIMES),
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
