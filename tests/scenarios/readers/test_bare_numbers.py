"""DIMACS, OR-Library and Solomon files, which must not be taken for one another."""

import pytest

from scenarios.load import load

PLACES = [("0", 9, 8, 0), ("1", 1, 2, 4), ("2", 3, 7, 5)]
SOLOMON = "R1\n\nVEHICLE\nNUMBER CAPACITY\n25 10\n\nCUSTOMER\nCUST NO. XCOORD. YCOORD.\n"
SOLOMON += "0 9 8 0 0 99 0\n1 1 2 4 0 99 10\n2 3 7 5 0 99 10\n"


@pytest.mark.parametrize(
    ("text", "rule"),
    [
        ("2 10\n4 5\n9 8\n1 2\n3 7\n", "rounded"),
        ("2 10 4 5 9 8 1 2 3 7", "rounded"),
        ("2\n10\n4\n5\n9\n8\n1\n2\n3\n7", "rounded"),
        ("2 10 4 5\n9 8\n1 2\n3 7", "rounded"),
        ("2 10 4 5 9\n8 1 2 3 7", "rounded"),
        ("# a course's file\r\n2\t10.0\r\n\r\n4 5 # demands\r\n9 8\r\n1 2\r\n3 7", "rounded"),
        (" 2 10 999999 0\n 9 8\n 1 2 4\n 3 7 5\n", "exact"),
        ("2 10\n9 8\n1 2 4\n3 7 5\n", "exact"),
        (SOLOMON, "exact"),
    ],
)
def test_one_problem_in_each_form(opened, text, rule):
    scenario = opened(text)
    assert ([place[:4] for place in scenario.places], scenario.capacity) == (PLACES, 10)
    assert scenario.distance_rule == rule


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("2 10\n4 5\n9 8\n1 2\n3", "has 10 numbers, and this one is cut short at 9"),
        ("2 10\n0 4 5\n9 8\n1 2\n3 7", "has 10 numbers, and this one has more"),
        ("2 10\n4 five\n9 8\n1 2\n3 7", "line 2: 'five' is not a number"),
        ("2.5 10\n4 5", "starts with the number of customers"),
        ("3 10 999999 0\n9 8\n1 2 4\n3 7 5", "says 3 customers, and 2 follow"),
        ("2 10 999999 0\n9 8\n1 2 4\n3 7", "line 4: a customer is three numbers"),
        (SOLOMON[:-4], "line 11: a Solomon place is 7 numbers"),
    ],
)
def test_slips(refusal, text, cause):
    assert cause in str(refusal(text))


def test_what_is_not_modelled_gets_one_warning(opened):
    limited = opened("1 10 200 7\n0 0\n1 1 1")
    assert (limited.fleet.stop_time, len(limited.warnings)) == (7, 1)
    assert "route's length" in limited.warnings[0]
    uneven = opened(SOLOMON.replace("99 10", "99 20", 1))
    assert (uneven.name, uneven.fleet.stop_time, len(uneven.warnings)) == ("R1", None, 1)
    assert "time windows, service times that differ" in uneven.warnings[0]


def test_every_benchmark_instance(shared):
    paths = [path for path in (shared / "benchmarks").iterdir() if path.suffix in (".sd", ".txt", ".cri")]
    assert len(paths) == 67
    for path in paths:
        count, capacity, *numbers = map(float, path.read_bytes().split())
        scenario = load(path)
        assert (len(scenario.customers), scenario.capacity, scenario.warnings) == (count, capacity, ())
        points = [value for place in scenario.places for value in (place.x, place.y)]
        assert [customer.demand for customer in scenario.customers] + points == numbers
