"""The ways from one stop to the next: direct, or with `--pass-through` by other customers' doors."""

from itertools import product
from typing import NamedTuple

from scenarios.scenario import Scenario
from solver.ordering.timed import has_deadlines

LEAST_GAIN = 1e-12  # as a share of the leg; less is rounding noise


class Way(NamedTuple):
    length: float
    minutes: float  # 0 where time does not matter
    passed: tuple[int, ...] = ()  # the customers that it drives through


def ways_between(scenario: Scenario, pass_through: bool) -> list[list[list[Way]]]:
    """From each node to each, the shortest way, and then every longer one that is quicker."""
    nodes = range(len(scenario.places))
    lengths = scenario.distances.among(nodes).tolist()
    minutes = (scenario.travel.minutes_among(nodes) * has_deadlines(scenario)).tolist()
    ways = [[[Way(lengths[a][b], minutes[a][b])] for b in nodes] for a in nodes]
    if pass_through:
        for via, a, b in product(nodes[1:], nodes, nodes):  # Floyd and Warshall's algorithm
            for to, on in product(ways[a][via], ways[via][b]):
                new = Way(to.length + on.length, to.minutes + on.minutes, (*to.passed, via, *on.passed))
                if not any(_as_good(old, new) for old in ways[a][b]):
                    ways[a][b] = sorted([new, *(old for old in ways[a][b] if not _as_good(new, old))])
    return ways


def _as_good(one: Way, other: Way) -> bool:
    return one.length * (1 - LEAST_GAIN) <= other.length and one.minutes * (1 - LEAST_GAIN) <= other.minutes
