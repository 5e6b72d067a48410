"""The demands that go with a table of distances, in its file or apart."""

import pytest

from tests.scenarios.tables.matrices import (
    BARE,
    DEMANDS,
    LEGS,
    LENGTHS,
    NUMBERED,
    SHAPES,
    SQUARE,
    lengths,
    lines,
)


@pytest.mark.parametrize(
    "demands",
    [
        "name,demand|Depot,|Inn,4|Mill,7|Farm,3|Total,14",
        "Shop;Order, kg|Inn;4|Mill;7|Farm;3",
        "Weekly demand||Shop,Demand|Inn,4|Mill,7|Farm,3|,14",
        "demand,name|4,Inn|7,Mill|3,Farm",
        "name demand|Inn 4|Mill 7|Farm 3",
        "name,demand|Inn,1.5|Mill,7|Inn,2.5|Farm,3",
        "name,x,y,demand|Depot,,,0|Inn,,,4|Mill,,,7|Farm,,,3",
        "name,address,demand|Inn,1 High St,4|Mill,2 Low Rd 5,7|Farm,3 Mid Way,3",
        "Shop,Inn,Mill,Farm|Demand,4,7,3",
        "demand|0|4|7|3",
        "demand|4|7|3",
        "Demand,0,4,7,3",
    ],
)
def test_demands(opened, saved, demands):
    scenario = opened(lines(demands), capacity=9, matrix=saved(lines(SQUARE)))
    assert ([place.demand for place in scenario.places], scenario.warnings) == ([0, 4, 7, 3], ())
    assert lengths(scenario) == LENGTHS


@pytest.mark.parametrize(
    "demands",
    [
        "Inn,4|Mill,7|Farm,3",
        "0|4|7|3",
        "0 4 7 3",
        "4,7,3",
        "0 0|1 4|2 7|3 3",
        "Shop,Loaves|Inn,4|Mill,7|Farm,3",
    ],
)
def test_demands_under_no_header_of_ours_get_a_warning(opened, saved, demands):
    scenario = opened(
        lines(demands), capacity=9, matrix=saved(lines(SQUARE if "Inn" in demands else NUMBERED))
    )
    assert ([place.demand for place in scenario.places], lengths(scenario)) == ([0, 4, 7, 3], LENGTHS)
    assert ["--columns" in warning for warning in scenario.warnings] == [True]


@pytest.mark.parametrize(
    "text",
    [
        ",Depot,Inn,Mill,Farm,Demand|Depot,0,17,15,12,|Inn,17,0,25,23,4|Mill,15,25,0,30,7|Farm,12,23,30,0,3",
        "Node,q,0,1,2,3|0,0,0,17,15,12|1,4,17,0,25,23|2,7,15,25,0,30|3,3,12,23,30,0",
        SQUARE + "|Demand,-,4,7,3",
        NUMBERED + "||Demand,0,4,7,3",
        SQUARE + "||Shop,Demand|Inn,4|Mill,7|Farm,3",
        "Shop,Demand|Inn,4|Mill,7|Farm,3||Distances|" + SQUARE,
        "Shop,Demand|Inn,4|Mill,7|Farm,3||from,to,km|" + LEGS,
        "Shop,Demand,,,Depot,Inn,Mill,Farm|Inn,4,,Depot,0,17,15,12|Mill,7,,Inn,17,0,25,23"
        "|Farm,3,,Mill,15,25,0,30|,,,Farm,12,23,30,0",
    ],
)
def test_demands_and_distances_in_one_file(opened, text):
    scenario = opened(lines("Vehicle capacity,9||" + text))
    assert ([place.demand for place in scenario.places], lengths(scenario)) == ([0, 4, 7, 3], LENGTHS)
    assert (scenario.capacity, scenario.warnings) == (9, ())


@pytest.mark.parametrize("shape", [SQUARE, NUMBERED, BARE, LEGS, "from,to,km|" + LEGS, *SHAPES["order"][4:]])
def test_a_matrix_alone_asks_for_the_demands_and_either_order_serves(opened, refusal, saved, shape):
    text = lines(shape if "," in shape[:2] else shape.replace(",", " ") if "|17" in shape[:5] else shape)
    assert refusal(text, capacity=9).option == "demands"
    assert lengths(opened(text, capacity=9, matrix=saved(DEMANDS))) == LENGTHS


def test_a_blank_demand_is_not_taken_for_the_depot_s(opened, saved):
    scenario = opened("name,demand\nInn,\nMill,7\nFarm,3", capacity=9, matrix=saved(lines(SQUARE)))
    assert scenario.depot.name == "Depot" and "a blank demand is read as 0, in rows 2" in scenario.warnings[0]


def test_demands_alone_ask_for_the_matrix(refusal):
    assert refusal(DEMANDS, capacity=9).option == refusal("Inn,4\nMill,7", capacity=9).option == "matrix"
