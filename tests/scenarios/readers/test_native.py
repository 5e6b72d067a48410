from pathlib import Path

import pytest

from scenarios.fleet import Breakdown, Fleet
from scenarios.load import load
from scenarios.save import save_scenario
from scenarios.scenario import Matrix, Place, Scenario

SAMPLE = Path(__file__).parents[1] / "samples" / "format-1.toml"


def test_format_1_opens_whole_and_is_saved_whole(tmp_path):
    expected = Scenario(
        "format 1",
        7.5,
        Place("D", 0, 0.5, 0, "Склад"),
        (Place("a", 3, -1, 9.25, "Café"), Place("2", 4, 2, 2)),
        "matrix",
        Matrix([[0, 4, 5.5], [3, 0, 2], [6, 1, 0]]),
        schematic=True,
        about="Every key of format 1. This file must open whole for ever.",
        fleet=Fleet(2, 1, 50, 10, 20, 1.5, 0.1, (Breakdown("B", 90, 45),)),
    )
    assert load(SAMPLE) == expected
    save_scenario(expected, tmp_path / "again.toml")
    assert load(tmp_path / "again.toml") == expected


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("format = 1\n", "", "format number is missing"),
        ("capacity = 7.5", "capacity = ", "not valid TOML"),
        ("capacity = 7.5", "", "Give --capacity"),
        ("capacity = 7.5", "capacity = true", "Make it a number"),
        ("capacity", "capacty", "'capacty' is not a known key"),
        (", demand = 2", "", "customer 2: 'demand' is missing"),
        ("x = 4", "x = nan", "customer 2: x is nan"),
        ("x = 4", "x = 1" + "0" * 400, "'x' is too large"),
        ("[3, 0, 2]", "[3, 0]", "row 2 of the matrix"),
        (", [6, 1, 0]", "", "the matrix has 2 rows"),
        ('"matrix"', '"geo"', "the rule 'geo' cannot apply"),
        ("docks = 1", "docks = 0", "[simulate]: the number of docks is 0"),
    ],
    ids=lambda value: value[:20],
)
def test_slips(refusal, old, new, cause):
    assert cause in str(refusal(SAMPLE.read_text(encoding="utf-8").replace(old, new)))
