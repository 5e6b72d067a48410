import datetime
import inspect
import io
import math

import numpy as np
import openpyxl
import pandas as pd
import pytest

import splitfleet as sf
from tests.making import scenario_of

ORDERS = "id,x,y,demand,name\n0,0,0,,Depot\n1,3,4,5.5,\n2,0,5,3.3,Mill\n"
CELLS = [[0, 5, 6], [4, 0, 2], [7, 3, 0]]


def scenario_from(frame, **more):
    depot, *customers = (sf.Place(*row) for _, row in frame.iterrows())
    return sf.Scenario("orders", np.float64(10), depot, customers, **more)


@pytest.fixture
def frame():
    return pd.read_csv(io.StringIO(ORDERS))


@pytest.mark.parametrize(
    "shape",
    [
        lambda frame: frame,
        lambda frame: frame.convert_dtypes(),
        lambda frame: frame.drop(columns="name"),
    ],
)
def test_rows_become_a_scenario_that_checks_and_saves(frame, shape, tmp_path):
    scenario = scenario_from(shape(frame))
    assert scenario.customers[0] == ("1", 3, 4, 5.5, "")
    assert (scenario.depot.id, scenario.total_demand) == ("0", 8.8)
    assert sf.check(scenario, sf.solve(scenario)) == []
    sf.save(scenario, tmp_path / "a.toml")
    assert sf.load(tmp_path / "a.toml") == scenario


@pytest.mark.parametrize(
    ("place", "cause"),
    [
        (sf.Place(math.nan, 1, 1, 1), "a customer's id is ''"),
        (sf.Place(1, "3,5", 1, 1), "customer 1: x is '3,5'"),
        (sf.Place(1, 1, 1, pd.NA), "customer 1: the demand is <NA>"),
        (sf.Place(1, 1, 1, math.nan), "customer 1: the demand is nan"),
    ],
)
def test_a_bad_cell_is_refused_at_the_door(place, cause):
    with pytest.raises(sf.InputError, match=cause):
        sf.Scenario("orders", 10, sf.Place(0, 0, 0), [place])


@pytest.mark.parametrize(
    "matrix", [CELLS, np.array(CELLS), pd.DataFrame(CELLS), pd.DataFrame(CELLS).loc[[2, 0, 1], [1, 0, 2]]]
)
def test_a_matrix_in_any_form(frame, matrix):
    assert sf.solve(scenario_from(frame, matrix=matrix)).distance == 13


@pytest.mark.parametrize("matrix", [[[0, 1], [1]], [0, 1, 2], "far", np.zeros((2, 2))])
def test_what_is_no_matrix(frame, matrix):
    with pytest.raises(sf.InputError, match="the matrix"):
        scenario_from(frame, matrix=matrix)


def test_a_32_bit_number_keeps_its_digits():
    assert scenario_of(10, [(1, 1, np.float32(33.3))]).demand_quanta == (0, 333)


def test_degrees_beside_a_matrix_leave_the_speed_alone(frame):
    scenario = scenario_from(frame, matrix=CELLS, degrees=True)
    assert (scenario.geographic, scenario.default_speed) == (True, 6)


def test_a_customer_who_wants_nothing_does_not_set_the_speed():
    assert scenario_of(10, [(30, 40, 5), (500, 0, 0)]).default_speed == 50


def test_times_from_columns(frame):
    windows = {1.0: (datetime.time(9), "09:30"), np.int64(2): (np.nan, np.float64(45))}
    scenario = scenario_from(frame, windows=windows, stop_times=pd.Series({1: 7, 2: np.nan}))
    assert (scenario.windows, scenario.stop_times) == (((0, math.inf), (60, 90), (0, 45)), (None, 7, None))
    assert scenario.with_customers(scenario.customers[1:]).windows == ((0, math.inf), (0, 45))


def test_routes_and_stops_in_the_users_units(frame):
    plan = sf.solve(scenario := scenario_from(frame.iloc[:2]))
    (route,) = plan.routes
    assert (route.load, route.load_in(scenario), plan.loads) == (55, 5.5, [5.5])
    assert (route.stops[0].customer_in(scenario).id, route.stops[0].quantity_in(scenario)) == ("1", 5.5)


def test_equal_seeds_give_equal_plans():
    town = sf.load("town")

    def plan(seed):
        return sf.solve(town, start="random", seed=seed, max_routes=np.float64(9))

    assert plan(1) == plan(1.0) == plan(np.int64(1)) != plan(0) == plan(None)


def test_a_record_is_saved_as_its_name_says(intro, tmp_path):
    record = sf.simulate(sf.solve(intro), sf.Fleet(vehicles=np.float64(1)))
    sf.save(record, tmp_path / "day.xlsx")
    rows = list(openpyxl.load_workbook(tmp_path / "day.xlsx").active.values)
    assert (rows[0][:2], len(rows)) == (("time", "vehicle"), len(record.events) + 1)
    with pytest.raises(sf.InputError, match="End the name with"):
        sf.save(record, tmp_path / "day.png")


@pytest.mark.parametrize("function", [sf.solve, sf.check, sf.save])
def test_each_argument_has_a_line(function):
    assert [
        name for name in inspect.signature(function).parameters if f" {name}: " not in function.__doc__
    ] == []
