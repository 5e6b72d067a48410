"""Gaps, doubts and damage in a table of distances."""

import random

import pytest

from scenarios.errors import InputError
from tests.scenarios.damage import damaged
from tests.scenarios.tables.matrices import (
    BARE,
    DEMANDS,
    LEGS,
    SHAPES,
    SQUARE,
    lengths,
    lines,
)


def test_a_missing_road_is_the_shortest_way(opened, saved):
    # Depot to Farm: by Inn 17 + 23, by Mill 15 + 30. The other direction is given, and stays.
    scenario = opened(DEMANDS, capacity=9, matrix=saved(lines(SQUARE.replace("15,12", "15,-"))))
    assert (lengths(scenario)[0][3], lengths(scenario)[3][0]) == (40, 12)
    assert "1 of the legs, such as 'Depot' to 'Farm'" in scenario.warnings[0]


def test_a_way_may_lead_through_a_junction_and_along_a_road_of_no_length(opened, saved):
    roads = "from,to,km|Depot,Cross,2|Cross,Inn,3|Inn,Mill,0|Farm,Cross,4"
    scenario = opened(DEMANDS, capacity=9, matrix=saved(lines(roads)))
    assert lengths(scenario) == [[0, 5, 5, 6], [5, 0, 0, 7], [5, 0, 0, 7], [6, 7, 7, 0]]
    assert "left out: 'Cross'" in scenario.warnings[0]


@pytest.mark.parametrize(
    ("matrix", "cause"),
    [
        (SQUARE.replace("Mill", "Mil"), "no one row for 'Mill'. Its unmatched labels are 'Mil'"),
        (SQUARE.replace("Farm", "Mill"), "no one row for 'Mill', 'Farm'"),
        (",1,2,3,4|1,0,17,15,12|2,17,0,25,23|3,15,25,0,30|4,12,23,30,0", "no one row for 'Depot'"),
        ("0,17,15|17,0,25|15,25,0", "it has 3 places and the scenario has 4"),
        (SQUARE.replace("25,23", "2S,23"), "row 3: '2S' is not a number"),
        (SQUARE.replace("25,23", "-1,23"), "from 'Inn' to 'Mill' is -1"),
        (SQUARE.replace("17", "17 km").replace("15", "15 mi"), "some distances are in km, and some in mi"),
        (SQUARE.replace("17", '"1,700"'), "'1,700' is ambiguous"),
        ("from,to,km|Depot,Inn,3|Mill,Farm,4", "there is no way from 'Depot' to 'Mill'"),
        ("from,to,km|" + LEGS.replace("25", "far"), "row 5: 'far' is not a number"),
        (BARE.rpartition("|")[0], "no table of distances: it has 3 rows with numbers, of 4 cells"),
        ("from,to,km|" + "|".join(f"0,{n},1" for n in range(2100)), "past the limit of 2,000"),
        ("0" + ",1" * 2100, "past the limit of 2,000"),
    ],
    ids=lambda value: value[:40],
)
def test_refused(refusal, saved, matrix, cause):
    assert cause in str(refusal(DEMANDS, capacity=9, matrix=saved(lines(matrix))))


@pytest.mark.parametrize(
    ("matrix", "warning"),
    [
        (SQUARE.replace("25", "0"), "from 'Inn' to 'Mill' is 0"),
        ("from,to,km|" + LEGS + "|Inn,Mill,26", "listed with different lengths"),
        (
            ",Inn,Mill,Farm|Depot,17,15,12|Inn,0,25,23|Mill,25,0,30|Farm,23,30,0",
            "one direction is given for 'Depot'",
        ),
    ],
)
def test_doubt_is_spoken(opened, saved, matrix, warning):
    assert [
        warning in each for each in opened(DEMANDS, capacity=9, matrix=saved(lines(matrix))).warnings
    ] == [True]


def test_damage_ends_in_a_scenario_or_our_own_error(opened, saved):
    rng, outcomes = random.Random(0), set()
    for shape in [shape for shapes in SHAPES.values() for shape in shapes] * 3:
        files = [DEMANDS.encode(), lines(shape).encode()]
        which = rng.random() < 0.8
        files[which] = damaged(files[which], rng)
        rng.shuffle(files)
        try:
            outcomes.add(opened(files[0], capacity=9, matrix=saved(files[1])).matrix is not None)
        except InputError:
            outcomes.add("refused")
    assert outcomes == {True, "refused"}
