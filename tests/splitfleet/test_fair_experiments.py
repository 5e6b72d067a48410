"""An experiment holds all else equal, says what it held, and can vary every flag of times and streets."""

import csv
import json
import shutil
import statistics
from dataclasses import replace

import numpy as np
import pytest

import splitfleet as sf
from sim.experiments import grid
from solver.options import SolveOptions
from splitfleet.cli.main import main
from tests.making import plan_of
from tests.running import ROOT
from tests.sim.test_closures import BRIDGES, SOUTH

TIMED = (
    "intro-timed.csv --capacity 100 --distances rounded --timed --plan intro-plan.json "
    "--speed 60 --load-time 10 --unload-time 20 --stop-time 0"
)
PRICES = "vehicle=80,distance=1.5,hour=30,late=2"
ON_STREETS = "bridges.csv --capacity 1 --roads bridges.osm --load-time 0 --unload-time 0 --stop-time 0"


@pytest.fixture
def call(tmp_path, monkeypatch, capsys):
    shutil.copytree(ROOT / "tests/compatibility/inputs", tmp_path, dirs_exist_ok=True)
    (tmp_path / "bridges.osm").write_text(BRIDGES)
    (tmp_path / "bridges.csv").write_text("name,lat,lon,demand\nDepot,0,10,0\nShop,0,10.01,1\n")
    (tmp_path / "shops.csv").write_text("name,x,y,demand\nDepot,0,0,0\nA,10,0,5\nB,0,10,5\nShut,1000,0,0\n")
    monkeypatch.chdir(tmp_path)

    def call(line, status=0):
        assert main(line.split()) == status
        out, err = capsys.readouterr()
        return err if status else json.loads(out) if "--json" in line else " ".join(out.split())

    return call


def rows_of(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def means(found, measure):
    return [setting[measure] and round(setting[measure]["mean"], 2) for setting in found["settings"]]


@pytest.mark.parametrize("depots", ["0,0;500,500", "500,500;0,0"])
def test_a_remote_depot_makes_the_day_longer_at_the_speed_of_the_scenario_as_opened(call, depots, tmp_path):
    found = call(f"experiment town --vary depot={depots} --runs 1 --json -o runs.csv")
    finish = dict(zip(depots.split(";"), means(found, "finish_time"), strict=True))
    assert finish["500,500"] > 5 * finish["0,0"]
    assert {each["speed"] for each in found["settings"]} == {call("simulate town --json")["speed"]}
    row = rows_of(tmp_path / "runs.csv")[0]
    again = call(f"simulate town --depot {row['depot']} --speed {row['speed']} --json")
    assert again["finish_time"] == pytest.approx(float(row["finish_time"]))


def test_a_table_that_needs_the_varied_capacity_still_has_one_speed(call):
    found = call("experiment shops.csv --vary depot=90,0;0,0 --vary capacity=5,10 --runs 1 --json")
    assert [each["speed"] for each in found["settings"]] == [10] * 4


def test_a_customer_who_wants_nothing_does_not_set_the_speed(call):
    assert call("simulate shops.csv --capacity 10").endswith("speed 10.")


def test_each_setting_is_compared_with_the_first_run_by_run(call, tmp_path):
    line = "experiment town --vary docks=2,3 --variability 0.2 --runs 40"
    first, second = call(f"{line} --json -o runs.csv")["settings"]
    times = np.array([float(row["finish_time"]) for row in rows_of(tmp_path / "runs.csv")])
    differences, found = times[40:] - times[:40], second["difference"]["finish_time"]
    margin = 2.022691 * statistics.stdev(differences) / 40**0.5  # Student's t for 39 degrees of freedom
    assert (found["mean"], found["ci_high"]) == pytest.approx(differences.mean() + np.array([0, margin]))
    assert margin < 0.6 * (second["finish_time"]["ci_high"] - second["finish_time"]["mean"])
    assert first["difference"] is None
    assert f"3 {differences.mean():+.1f} ± {margin:.1f}" in call(line).split("The difference from docks=2")[1]


def test_a_plain_day_says_nothing_of_times_or_money(call):
    text = call("experiment intro --vary fleet=1,2 --runs 1") + call("simulate intro")
    assert not any(word in text.lower() for word in ("late", "early", "cost", "overtime", "driven"))


def test_the_timed_day_by_hand(call):
    assert call(f"simulate {TIMED} --json")["finish_time"] == 154
    text = call(f"simulate {TIMED} --breakdown B@20+20 --prices {PRICES}")
    assert "Finish time 161 min (10:41)" in text
    assert text.endswith("lateness 5 min: B at customer 2 (Middle) by 5 min. No overtime. Cost 676.5.")


def test_lateness_overtime_and_cost_are_reported_where_they_apply(call, tmp_path):
    line = f"experiment {TIMED} --breakdown B@20+20 --vary prices=default;{PRICES} --vary shift=155,default"
    found = call(f"{line} --runs 1 --json -o runs.csv --plot runs.svg")
    assert (means(found, "lateness"), means(found, "on_time")) == ([5] * 4, [0] * 4)
    assert (means(found, "overtime"), means(found, "cost")) == ([6, 0, 6, 0], [None, None, 676.5, 676.5])
    assert [row["cost"] for row in rows_of(tmp_path / "runs.csv")] == ["", "", "676.5", "676.5"]
    assert "Lateness, min" in (tmp_path / "runs.svg").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("flag", "values"),
    [("dispatch", "order,urgent"), ("day-starts", "7:00,08:30"), ("speed", "30,90"), ("stop-time", "0,9")],
)
def test_a_varied_flag_of_times_does_what_the_flag_does(call, flag, values):
    line = f"{TIMED} --fleet 1"
    found = call(f"experiment {line} --vary {flag}={values} --runs 1 --json")
    days = [call(f"simulate {line} --{flag} {value} --json") for value in values.split(",")]
    assert means(found, "lateness") == [round(day["lateness"], 2) for day in days]
    assert [str(each["options"][flag.replace("-", "_")]) for each in found["settings"]] == values.split(",")


def test_under_rules_each_setting_is_planned_for_its_own_times(call, monkeypatch):
    asked, solve = [], grid.solve

    def noted(scenario, options):
        asked.append((options.method, scenario.rules.shift, scenario.fleet.speed, scenario.rules.least_drop))
        return solve(scenario, SolveOptions("paper"))

    monkeypatch.setattr(grid, "solve", noted)
    call("experiment intro --vary shift=default,400 --vary speed=50,60 --vary fleet=1,2 --runs 1")
    assert [each[:2] for each in asked] == [("paper", None), ("search", 400), ("search", 400)]
    assert [each[2] for each in asked[1:]] == [50, 60]
    asked.clear()
    call("experiment intro --vary least-drop=25%,10 --max-visits 2 --margin 5 --runs 1")
    assert [each[3] for each in asked] == ["25%", 10]


@pytest.mark.parametrize("separator", [";", ","])
def test_closures_can_be_varied(call, separator):
    values = separator.join(["none", f"{SOUTH}@1+60", f"{SOUTH}@3+60"])
    found = call(f"experiment {ON_STREETS} --vary close={values} --runs 1 --json")
    assert (means(found, "driven"), means(found, "finish_time")) == (
        [6.67, 15.57, 11.12],
        [16.01, 37.36, 26.69],
    )


def test_workers_give_the_same_days_with_a_closure(call):
    line = f"experiment {ON_STREETS} --close {SOUTH}@3+60 --vary speed=20,default --variability 0.3"
    line += " --runs 9 --json"
    found = call(line)
    assert found == call(f"{line} --workers 2")
    assert found["settings"][1]["driven"]["p5"] < found["settings"][1]["driven"]["p95"]


def test_a_closure_with_no_streets_is_refused_before_any_work(call, monkeypatch):
    monkeypatch.setattr(grid, "solve", None)
    assert "--roads" in call("experiment town --close -1.5,-2@1+60", 2)


def test_the_api_refuses_a_plan_that_cannot_be_driven_but_plays_a_late_one(intro):
    with pytest.raises(sf.InputError, match="route 1 carries 120"):
        sf.simulate(plan_of(intro, [(1, 60), (2, 60)], [(3, 60)]))
    with pytest.raises(sf.InputError, match="wants 60 and gets 0"):
        sf.simulate(plan_of(intro, [(1, 60)], [(3, 60)]))
    late = plan_of(replace(intro, windows={"2": (0, 1)}), [(1, 60)], [(2, 60)], [(3, 60)])
    assert sf.simulate(late).late_stops == 1


def test_a_seed_is_a_number_however_it_is_written(intro):
    plan, fleet = sf.solve(intro), sf.Fleet(variability=0.2)
    one, *same, zero, none = (sf.simulate(plan, fleet, seed) for seed in (1, 1.0, np.int64(1), 0, None))
    assert same == [one, one] and none == zero and one.events != zero.events


def test_a_setting_that_ignores_the_windows_is_not_called_on_time(call):
    found = call(f"experiment {TIMED} --vary timed=yes,no --runs 1 --json")
    assert means(found, "on_time") == [1, None]
