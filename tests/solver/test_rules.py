from itertools import combinations

import numpy as np
import pytest
from hypothesis import given

from scenarios.scenario import Matrix
from solver import options, rules
from solver.construction import decisions
from solver.options import Variant
from tests.making import scenario_of, scenarios

# By distance from the depot: 2, 6, 7, 3, 4, 5, 8, 1. Customer 9 is farthest of all, and wants nothing.
SPREAD = scenario_of(
    100,
    [
        (90, 0, 5),
        (0, 10, 5),
        (-40, 0, 5),
        (0, -50, 9),
        (60, 0, 1),
        (0, -20, 5),
        (0, 30, 5),
        (-70, 0, 5),
        (99, 0, 0),
    ],
)


def opener(scenario, start, seed=0):
    return rules.START[start](rules.Unserved(scenario, seed))


def test_every_option_has_its_rule():
    assert (*rules.START, *rules.THRESHOLD, *rules.NEXT) == (
        *options.START_RULES,
        *options.THRESHOLD_RULES,
        *options.NEXT_RULES,
    )


@pytest.mark.parametrize(
    ("start", "node"),
    [
        ("farthest", 1),
        ("nearest", 2),
        ("median", 3),
        ("largest", 4),
        ("smallest", 5),
        ("pair-far", 7),
        ("pair-near", 2),
    ],
)
def test_start_rules(start, node):
    assert opener(SPREAD, start) == node


@pytest.mark.parametrize("start", ["farthest", "nearest", "largest", "smallest", "pair-far", "pair-near"])
def test_ties_go_to_the_first_in_the_file(start):
    assert opener(scenario_of(10, [(0, 0, 0), (5, 0, 3), (0, 5, 3), (-5, 0, 3), (0, -5, 3)]), start) == 2


def test_the_median_of_equals_follows_the_file():
    assert opener(scenario_of(99, [(5, 0, 1)] * 41), "median") == 21


def test_comparisons_use_the_rounded_distances():
    customers = [(10.1, 0, 1), (10.4, 0, 1)]
    assert [opener(scenario_of(9, customers, rule), "farthest") for rule in ("rounded", "exact")] == [1, 2]


def test_demand_means_what_is_still_wanted():
    unserved = rules.Unserved(scenario_of(10, [(1, 0, 9), (2, 0, 5), (3, 0, 3)]), 0)
    unserved.serve(1, 7)
    assert (rules.START["largest"](unserved), rules.START["smallest"](unserved)) == (2, 1)


@pytest.mark.parametrize("start", options.START_RULES)
def test_a_last_customer_is_simply_taken(start):
    assert opener(scenario_of(10, [(1, 0, 0), (2, 0, 5)]), start) == 2


def test_the_random_start_follows_the_seed_and_can_be_anyone_unserved():
    chosen = [opener(SPREAD, "random", seed) for seed in range(60)]
    assert chosen == [opener(SPREAD, "random", seed) for seed in range(60)]
    assert set(chosen) == set(range(1, 9))


@given(scenarios())
def test_the_closest_pair_stays_right_as_customers_leave(scenario):
    unserved, leg = rules.Unserved(scenario, 0), scenario.distances.leg

    def gap(pair):
        return min(leg(*pair), leg(*pair[::-1]))

    while unserved.count > 1:
        pair = unserved.closest_pair()
        assert set(pair) <= set(unserved.nodes)
        assert gap(pair) == pytest.approx(min(map(gap, combinations(unserved.nodes, 2))))
        unserved.serve(pair[0], unserved.wants[pair[0]])


@pytest.mark.parametrize(
    ("rule", "spare", "routes", "threshold"),
    [
        ("average", 20, 2, 10),
        ("average", 5, 2, 3),
        ("average", 7, 3, 2),
        ("average", 10**17 + 1, 2, 5 * 10**16 + 1),
        ("none", 20, 2, 0),
        ("all", 20, 2, 20),
    ],
)
def test_threshold_rules(rule, spare, routes, threshold):
    assert rules.THRESHOLD[rule](spare, routes) == threshold


@pytest.mark.parametrize(("rule", "nearest"), [("last", [4, 6]), ("first", [5, 6]), ("any", [6, 4])])
def test_next_rules(rule, nearest):
    # The route takes 1, 2 and 3. From these, 4 is 35, 25 and 15 away; 5 is 22, 28 and 36; 6 is 25, 14 and 20.
    cells = np.full((7, 7), 50)
    cells[0, 1], cells[1, 2], cells[1, 3] = 99, 10, 20
    cells[1:4, 4:] = [[35, 22, 25], [25, 28, 14], [15, 36, 20]]
    scenario = scenario_of(6, [(0, 0, 1)] * 6, "matrix", matrix=Matrix(cells))
    steps = list(decisions(scenario, Variant(next=rule)))
    assert [stop.node for step in steps[:2] for stop in step.served] == [1, 2, 3]
    assert [candidate.node for candidate in steps[2].candidates] == nearest


def test_equally_near_customers_come_in_file_order():
    scenario = scenario_of(10, [(20, 5, 1), (20, -5, 1), (15, 0, 1), (20, 0, 5)])
    assert list(decisions(scenario, Variant(start="largest")))[1].candidates == ((1, 1), (2, 1))


def test_the_seed_reaches_the_construction():
    first = [next(decisions(SPREAD, Variant("random"), seed=seed)).served[0].node for seed in range(9)]
    assert first == [opener(SPREAD, "random", seed) for seed in range(9)]


def test_one_way_distances_are_measured_from_the_depot():
    scenario = scenario_of(9, [(0, 0, 1)] * 2, "matrix", matrix=Matrix([[0, 1, 2], [9, 0, 5], [3, 5, 0]]))
    assert (opener(scenario, "farthest"), opener(scenario, "nearest")) == (2, 1)
