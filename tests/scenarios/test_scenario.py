import math
import pickle

import pytest

from scenarios.errors import InputError, MissingOptionError
from scenarios.scenario import Matrix, Place, Scenario
from tests.making import scenario_of


def test_quantities_are_whole_quanta():
    scenario = scenario_of(0.3, [(1, 0, 0.1), (2, 0, 0.2), (3, 0, 0.3)])
    assert (scenario.capacity_quanta, scenario.demand_quanta) == (3, (0, 1, 2, 3))
    assert (scenario.total_demand, scenario.fewest_routes) == (0.6, 2)


def test_no_demand_needs_no_routes():
    assert scenario_of(5, []).fewest_routes == scenario_of(5, [(1, 1, 0)]).fewest_routes == 0


@pytest.mark.parametrize(
    ("capacity", "customer", "rule", "message"),
    [
        (0, (1, 1, 1), "exact", "capacity is 0"),
        (math.nan, (1, 1, 1), "exact", "capacity is nan"),
        (1e-9, (1, 1, 1), "exact", "capacity is 1e-09"),
        (1e16, (1, 1, 1), "exact", "15 digits"),
        (5, (1, 1, -1), "exact", "customer 1: the demand is -1.*pickups"),
        (5, (1, 1, math.inf), "exact", "customer 1: the demand is inf"),
        (5, (math.nan, 1, 1), "exact", "customer 1: x is nan"),
        (5, (1, 91, 1), "geo", "latitude is 91"),
        (5, (1, 1, 1), "taxi", "'taxi' is no distance rule"),
        (1, (1, 1, 20_001), "exact", "20,001 routes is past the limit of 20,000"),
    ],
)
def test_a_bad_scenario_cannot_be_made(capacity, customer, rule, message):
    with pytest.raises(InputError, match=message):
        scenario_of(capacity, [customer], rule)


@pytest.mark.parametrize(("ids", "message"), [("aa", "2 customers have the id 'a'"), ("a ", "id is ' '")])
def test_ids_tell_customers_apart(ids, message):
    with pytest.raises(InputError, match=message):
        Scenario("test", 1, Place("0", 0, 0), tuple(Place(name, 1, 1) for name in ids))


@pytest.mark.parametrize(
    ("cells", "message"), [([[0]], "2 rows of 2"), ([[0, -1], [1, 0]], "from 0 to 1 is -1")]
)
def test_a_bad_matrix(cells, message):
    with pytest.raises(InputError, match=message):
        scenario_of(1, [(0, 0, 1)], "matrix", matrix=Matrix(cells))


def test_scenarios_and_errors_can_go_to_a_worker():
    scenario = scenario_of(1, [(0, 0, 1)], "matrix", matrix=Matrix([[9, 1], [2, 9]]))
    copy = pickle.loads(pickle.dumps(scenario))
    assert (copy, hash(copy)) == (scenario, hash(scenario))
    assert pickle.loads(pickle.dumps(MissingOptionError("why", "depot"))).option == "depot"
