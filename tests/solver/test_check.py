from dataclasses import replace

import pytest

from solver.check import checked, violations
from tests.making import plan_of, scenario_of

GOOD = [(1, 60), (2, 40)], [(2, 20), (3, 60)]


def found(plan):
    return [violation[:3] for violation in violations(plan)]


def test_a_playable_plan_passes(intro):
    plan = replace(plan_of(intro, *GOOD), max_routes=2)
    assert violations(plan) == []
    assert checked(plan) is plan


def test_empty_routes_and_stops_and_a_second_visit_are_allowed(intro):
    plan = plan_of(intro, [(1, 30), (3, 0), (2, 40), (1, 30)], [], GOOD[1])
    assert violations(replace(plan, max_routes=2)) == []


@pytest.mark.parametrize(
    ("routes", "violation"),
    [
        (
            ([(3, 60), (2, 19)], [(1, 60), (2, 41)]),
            ("over_capacity", 2, None, "route 2 carries 101, more than the capacity of 100"),
        ),
        ((GOOD[0], [(2, 20), (3, 59)]), ("unmet_demand", None, "3", "customer 3 wants 60 and gets 59")),
        ((GOOD[0], [(2, 20)]), ("unmet_demand", None, "3", "customer 3 wants 60 and gets 0")),
        ((GOOD[0], [(2, 21), (3, 60)]), ("excess_delivery", None, "2", "customer 2 wants 60 and gets 61")),
        (
            ([(1, 60), (2, 40), (3, -1)], [(2, 20), (3, 61)]),
            ("negative_quantity", 1, "3", "route 1 gives customer 3 a negative quantity, -1"),
        ),
    ],
)
def test_each_violation_is_caught_at_one_quantum(intro, routes, violation):
    assert violations(plan_of(intro, *routes)) == [violation]


def test_too_many_routes(intro):
    plan = plan_of(intro, [(1, 60)], [(2, 60)], [(3, 60)])
    assert found(plan) == []
    assert found(replace(plan, max_routes=2)) == [("too_many_routes", None, None)]
    assert found(replace(plan, max_routes=0)) == [("too_many_routes", None, None)]


def test_every_violation_is_listed(intro):
    assert found(plan_of(intro, [(1, 70), (2, 50)])) == [
        ("over_capacity", 1, None),
        ("excess_delivery", None, "1"),
        ("unmet_demand", None, "2"),
        ("unmet_demand", None, "3"),
    ]


def test_messages_are_in_the_files_own_units():
    (violation,) = violations(plan_of(scenario_of(1, [(1, 1, 0.25)]), [(1, 24)]))
    assert violation.message == "customer 1 wants 0.25 and gets 0.24"


def test_a_methods_inplayable_plan_never_gets_out(intro):
    with pytest.raises(AssertionError, match="infeasible plan: customer 1 wants 60"):
        checked(plan_of(intro))
