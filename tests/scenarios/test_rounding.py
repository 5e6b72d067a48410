import math
import warnings
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

import splitfleet as sf
from solver.files.stated import StatedPlan, StatedStop, judge
from tests.making import scenario_of


def rounded(capacity, demands):
    with warnings.catch_warnings(action="ignore"):
        return scenario_of(capacity, [(10, 0, demand) for demand in demands])


def test_six_sixths_fill_one_vehicle():
    with pytest.warns(UserWarning, match="0.16666666666666666 is taken as 0.166666$"):
        scenario = scenario_of(1, [(10, 0, 1 / 6)] * 6)
    assert (len(sf.solve(scenario).routes), len(scenario.warnings)) == (1, 1)


def test_six_sixths_still_fit_together_beside_another_customer():
    scenario = rounded(1, [1 / 6] * 6 + [0.9])
    assert sum(scenario.demand_quanta[1:7]) <= scenario.capacity_quanta


@given(
    st.fractions(Fraction(1, 3), 5, max_denominator=9),
    st.lists(st.fractions(0, 3, max_denominator=13), max_size=9),
)
def test_rounding_never_costs_a_vehicle(capacity, demands):
    assert rounded(float(capacity), map(float, demands)).fewest_routes == math.ceil(sum(demands) / capacity)


@pytest.mark.filterwarnings("error")
def test_the_noise_of_floats_is_no_rounding():
    scenario = scenario_of(10, [(1, 1, 1.1 + 2.2), (2, 2, 100.1 - 100)])
    assert (scenario.demand_quanta, scenario.warnings) == ((0, 33, 1), ())


@pytest.mark.parametrize(("quantity", "feasible"), [(1 / 6, True), (0.166667, True), (0.166668, False)])
def test_a_plan_meets_a_demand_that_was_rounded(quantity, feasible):
    route = [StatedStop(str(node), quantity) for node in range(1, 7)]
    assert judge(rounded(1, [1 / 6] * 6), StatedPlan([route])).feasible == feasible
