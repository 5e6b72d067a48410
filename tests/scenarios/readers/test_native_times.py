import tomllib
from dataclasses import replace
from pathlib import Path

import pytest

from scenarios.delivery_rules import DeliveryRules
from scenarios.errors import InputError
from scenarios.fleet import Fleet
from scenarios.load import load
from scenarios.options import ReadOptions
from scenarios.prices import Prices
from scenarios.save import save_scenario
from scenarios.scenario import Matrix, Place, Scenario

SAMPLE = Path(__file__).parents[1] / "samples" / "format-2.toml"


def saved(scenario, path):
    save_scenario(scenario, path)
    assert load(path) == scenario
    return tomllib.loads(path.read_text(encoding="utf-8"))


def test_format_2_opens_whole_and_is_saved_whole(tmp_path):
    expected = Scenario(
        "format 2",
        10,
        Place("D", 44, 56.3),
        (Place("a", 44.1, 56.3, 9), Place("b", 44.2, 56.4, 2)),
        matrix=Matrix([[0, 4, 5.5], [3, 0, 2], [6, 1, 0]]),
        about="Every key of format 2 but those of streets. This file must open whole for ever.",
        fleet=Fleet(dispatch="urgent", prices=Prices(80, 1.5, 30, 2)),
        windows=((15, 270), (90, 165), (0, 200)),
        stop_times=(None, 7, None),
        rules=DeliveryRules(240, 2, "25%", 10),
        travel_times=Matrix([[0, 8, 11], [6, 0, 4.5], [12, 2, 0]]),
        day_starts=450,
        degrees=True,
    )
    assert load(SAMPLE) == expected
    assert saved(expected, tmp_path / "again.toml")["customers"][0]["closes"] == "10:15"


@pytest.mark.parametrize(
    ("change", "number"),
    [
        ({}, 1),
        ({"fleet": Fleet(speed=50, breakdowns="A@1+2")}, 1),
        ({"windows": {"2": (10.5, 3390)}}, 2),
        ({"windows": {"2": (-60, None)}}, 2),
        ({"stop_times": {"1": 0}}, 2),
        ({"rules": DeliveryRules(shift=0)}, 2),
        ({"rules": DeliveryRules(least_drop=2.5)}, 2),
        ({"day_starts": "06:00"}, 2),
        ({"day_starts": 0}, 2),
        ({"fleet": Fleet(prices="late=0")}, 2),
        ({"fleet": Fleet(closures="-0.01,10.005@1+60")}, 2),
    ],
)
def test_the_oldest_format_that_holds_it_is_written(intro, tmp_path, change, number):
    assert saved(replace(intro, **change), tmp_path / "a.toml")["format"] == number


def test_an_earlier_start_keeps_the_clock_times_and_the_minutes():
    scenario = load(SAMPLE, ReadOptions(day_starts="07:00"))
    assert (scenario.day_starts, scenario.windows) == (420, ((45, 300), (120, 195), (0, 200)))


def test_dimacs_would_lose_the_times(intro, tmp_path):
    with pytest.raises(InputError, match="no place for times"):
        save_scenario(replace(intro, windows={"1": (0, 90)}), tmp_path / "a.txt")


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("format = 2", "format = 3", "format 3 is newer"),
        ('"09:00"', '"11:00"', "customer 1: the window closes at minute 165, before it opens at minute 210"),
        ('"09:00"', '"9 am"', "'9 am' is not a clock time"),
        ('"09:00"', "[1]", "the opening time is [1]"),
        ('"07:30"', "-5", "the start of the day is -5"),
        ("stop_time = 7", "stop_time = -1", "customer a: the stop time is -1"),
        ('"25%"', '"125%"', "[rules]: the least drop is '125%'"),
        ("max_visits = 2", "max_visits = 0", "the number of visits is 0"),
        ("shift", "shifts", "'shifts' is not a known key"),
        ("[6, 0, 4.5]", "[6, 0]", "travel_times: row 2"),
        ("[6, 0, 4.5]", "[6, 0, -1]", "the travel time from a to b is -1"),
        ("late = 2", "fuel = 2", "'fuel' has no price"),
        ('"urgent"', '"soon"', "--dispatch is 'soon'"),
    ],
)
def test_slips(refusal, old, new, cause):
    assert cause in str(refusal(SAMPLE.read_text(encoding="utf-8").replace(old, new)))
