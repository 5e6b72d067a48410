import pytest
from hypothesis import given
from hypothesis import strategies as st

from scenarios.errors import InputError
from solver.construction import decisions, routes_of
from solver.options import SolveOptions, Variant
from solver.variants import variants_of
from tests.making import scenario_of, scenarios

FILL = Variant(threshold="none")


def log(scenario, variant=None, max_routes=None):
    """(route, step, served, b after, A) for each decision."""
    return [
        (step.route, step.step, list(step.served), step.room_after, step.threshold)
        for step in decisions(scenario, variant or Variant(), max_routes)
    ]


def second_decision(i_wants, j_wants):
    """Customer 1 opens the route and leaves room for 6. The nearest to it is 3, and then 2."""
    scenario = scenario_of(10, [(30, 0, 4), (10, 0, j_wants), (20, 0, i_wants), (1, 0, 1)])
    return list(decisions(scenario, FILL))[1]


def test_the_worked_example(intro):
    assert log(intro) == [
        (1, "1", [(2, 60)], 40, 10),
        (1, "2e", [(1, 40)], 0, 10),
        (2, "1", [(1, 20)], 80, 20),
        (2, "2f", [(3, 60)], 20, 20),
    ]


def test_a_decision_carries_what_explains_it(intro):
    steps = list(decisions(intro, Variant()))
    assert steps[1].candidates == ((1, 60), (3, 60))
    assert [(s.room, s.spare, s.routes_left, s.closes) for s in steps] == [
        (100, 20, 2, False),
        (40, 20, 2, True),
        (100, 20, 1, False),
        (80, 20, 1, True),
    ]
    assert [route.stops for route in routes_of(steps)] == [((2, 60), (1, 40)), ((1, 20), (3, 60))]


@pytest.mark.parametrize(
    ("i_wants", "j_wants", "step", "served", "closes"),
    [
        (7, 5, "2a", [(2, 5)], False),
        (7, 6, "2a", [(2, 6)], True),
        (5, 7, "2b", [(3, 5)], False),
        (6, 7, "2b", [(3, 6)], True),
        (4, 3, "2c", [(3, 4), (2, 2)], True),
        (1, 6, "2c", [(3, 1), (2, 5)], True),
        (6, 3, "2c", [(3, 6)], True),  # nothing is left for j, and nobody is served 0
        (2, 3, "2d", [(3, 2), (2, 3)], False),
        (2, 4, "2d", [(3, 2), (2, 4)], True),
        (7, 8, "2e", [(3, 6)], True),
    ],
)
def test_step_two(i_wants, j_wants, step, served, closes):
    decision = second_decision(i_wants, j_wants)
    assert decision.candidates == ((3, i_wants), (2, j_wants))
    assert (decision.step, list(decision.served), decision.closes) == (step, served, closes)


def test_step_2f_splits_a_last_customer_that_does_not_fit():
    assert log(scenario_of(10, [(30, 0, 4), (10, 0, 9)]), FILL) == [
        (1, "1", [(1, 4)], 6, 0),
        (1, "2f", [(2, 6)], 0, 0),
        (2, "1", [(2, 3)], 7, 0),
    ]


def test_a_demand_above_capacity_takes_full_vehicles():
    assert log(scenario_of(20, [(5, 0, 50)])) == [
        (1, "1", [(1, 20)], 0, 3),
        (2, "1", [(1, 20)], 0, 5),
        (3, "1", [(1, 10)], 10, 10),
    ]


def test_a_route_closes_at_the_threshold_and_spends_spare_capacity():
    # S = 30 - 22 = 8, so A = 8/3 -> 3. Then S = 5 and A = 2.5 -> 3. Then S = 3.
    assert log(scenario_of(10, [(30, 0, 7), (20, 0, 8), (10, 0, 7)])) == [
        (1, "1", [(1, 7)], 3, 3),
        (2, "1", [(2, 8)], 2, 3),
        (3, "1", [(3, 7)], 3, 3),
    ]


def test_the_threshold_is_rounded_to_the_quantum():
    # In tenths, S = 20 - 15 = 5 and A = 2.5 -> 3.
    assert log(scenario_of(1, [(20, 0, 0.7), (10, 0, 0.8)]))[0] == (1, "1", [(1, 7)], 3, 3)


def test_more_routes_leave_vehicles_emptier(intro):
    assert [served for _, _, served, _, _ in log(intro, max_routes=3)] == [[(2, 60)], [(1, 60)], [(3, 60)]]


def test_too_few_routes_are_refused(intro):
    with pytest.raises(InputError, match=r"--max-routes 1 is too few.*180.*100.*at least 2"):
        log(intro, max_routes=1)


@given(scenarios(), st.sampled_from(variants_of(SolveOptions())), st.integers(0, 3))
def test_spare_capacity_is_never_overspent_and_nobody_is_served_nothing(scenario, variant, extra):
    for decision in decisions(scenario, variant, scenario.fewest_routes + extra):
        assert decision.routes_left >= 1
        assert 0 <= decision.threshold <= decision.spare
        assert decision.served
        assert all(quanta > 0 for _, quanta in decision.served)
