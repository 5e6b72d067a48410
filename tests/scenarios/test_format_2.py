"""Files as the first release of format 2 saved them. They are never edited, and open in every later one."""

import shutil
from pathlib import Path

import pytest

import splitfleet as sf
from tests.scenarios.streets.maps import BLOCK

SAVED = Path(__file__).with_name("format_2")


def test_streets_times_rules_prices_and_a_closure_open_from_a_moved_folder(tmp_path):
    moved = shutil.copytree(SAVED, tmp_path / "moved")
    scenario = sf.load(moved / "bridges.toml")
    assert (scenario.day_starts, scenario.windows, scenario.stop_times) == (
        450,
        ((0, 90), (5, 15)),
        (None, 2),
    )
    assert scenario.rules == sf.DeliveryRules(shift=35, max_visits=2, least_drop="25%", margin=5)
    assert (scenario.streets.prefer, scenario.fleet.dispatch) == ("shortest", "urgent")

    day = sf.simulate(sf.load_plan(scenario, moved / "bridges-plan.json"))
    km = 7 * BLOCK  # each way, round by the north bridge, at 25 km/h
    minutes = km / 25 * 60
    late, home = minutes - 15, 2 * minutes + 2
    assert (day.driven, day.lateness, day.overtime) == pytest.approx((2 * km, late, home - 35), abs=0.001)
    assert day.cost == pytest.approx(80 + 1.5 * 2 * km + home / 2 + 2 * late, abs=0.001)


def test_it_is_saved_again_as_it_was_read(tmp_path):
    scenario = sf.load(SAVED / "bridges.toml")
    sf.save(scenario, tmp_path / "again.toml")
    assert sf.load(tmp_path / "again.toml") == scenario
