"""What a dispatcher reads about streets, closures and risk, and options that once did nothing in silence."""

import datetime
import json
import shutil

import numpy as np
import pytest

import splitfleet as sf
from splitfleet.cli.main import main
from tests.running import ROOT

STREETS = "bridges.csv --capacity 1 --roads bridges.osm --load-time 0 --unload-time 0 --stop-time 0"
TIMED = "intro-timed.csv --capacity 100 --distances rounded --timed --speed 60"
SOUTH, NORTH = "--close 0.01,10.005", "--close 0.03,10.005"


@pytest.fixture
def said(tmp_path, monkeypatch, capsys):
    """All that a command prints, its warnings last."""
    for folder in ("tests/compatibility/inputs", "tests/scenarios/format_2"):
        shutil.copytree(ROOT / folder, tmp_path, dirs_exist_ok=True)
    (tmp_path / "bridges.csv").write_text("name,lat,lon,demand\nDepot,0,10,0\nShop,0,10.01,1\n")
    (tmp_path / "minutes.csv").write_text("0,35,40,30\n30,0,12,20\n45,15,0,9\n30,20,10,0\n")
    monkeypatch.chdir(tmp_path)

    def said(line, status=0):
        assert main(line.split()) == status
        out, err = capsys.readouterr()
        return json.loads(out) if "--json" in line else out + err

    return said


@pytest.mark.parametrize(
    ("line", "words"),
    [
        (f"simulate {STREETS} {SOUTH}@1+60", "Closed from 08:01 to 09:01: 1,112 m of South Bridge.\n"),
        (f"simulate {STREETS} {SOUTH}@1+60", "Driven 15.567 km, with 2 detours."),
        (f"simulate {STREETS} {SOUTH}@1+29 {NORTH}@1+29", "there was no way round"),
        (f"simulate {STREETS} {NORTH}@1+29", "no vehicle had to change its way"),
        (f"simulate {STREETS} --close 0.035,10.005@1+9", "North Bridge, 556 m from the point given."),
        (f"experiment {STREETS} --runs 1 --vary close=none,0.01,10.005@1+60", "of South Bridge"),
        (f"simulate {STREETS} --speed 10", "top speed 10."),
        ("simulate bridges.toml --plan bridges-plan.json", "A at customer 1 (Shop) by 3.7 min"),
        ("check bridges.toml bridges-plan.json", "home by minute 35 (08:05)"),
        ("solve intro --travel-times minutes.csv --speed 9", "--speed is ignored"),
        ("experiment intro --travel-times minutes.csv --vary speed=9,10 --runs 1", "--speed is ignored"),
        ("experiment intro --vary margin=0,10 --runs 1", "--margin is ignored"),
        ("bench intro --margin 5", "--margin is ignored"),
    ],
)
def test_it_is_said(said, line, words):
    assert words in said(line)


@pytest.mark.parametrize("command", ["simulate", "experiment --runs 1"])
@pytest.mark.parametrize("speed", ["", "--speed 100"])
def test_a_top_speed_that_caps_no_street_is_not_stated(said, command, speed):
    assert "speed" not in said(f"{command} {STREETS} {speed}")


def test_a_clock_time_for_a_shift_is_explained(said):
    assert "Give minutes from the start of the day" in said("solve intro --shift 12:00", status=2)


def test_the_risk_of_being_late_is_put_in_words(said):
    line = f"experiment {TIMED} --plan intro-plan.json --runs 20 --load-time 0 --unload-time 0"
    share = said(f"{line} --variability 0.4 --json")["settings"][0]["on_time"]["mean"]
    assert 0 < share < 1
    risky = said(f"{line} --variability 0.4")
    assert f"late on {20 * (1 - share):.0f} of 20 days" in risky and "no promise" not in risky
    # A risk of 13.9% a day is missed by 20 runs one time in 20: 0.861 ** 20 = 0.05.
    assert "20 runs can miss a risk of up to 13.9% a day" in said(f"{line} --variability 0.001")
    assert "no promise" not in said(line)  # with no chance, every day is this one


def test_bench_takes_the_default_method_of_each_instance(said):
    rows = said("bench intro morning --iterations 50 --json")["rows"]
    assert [(row["method"], row["feasible"]) for row in rows] == [("paper", True), ("search", True)]


def test_a_plan_file_is_judged_at_the_speed_given_to_load(said):
    options = {"capacity": 100, "distances": "rounded", "timed": True, "load_time": 10, "unload_time": 20}
    scenario = sf.load("intro-timed.csv", speed=60, stop_time=0, **options)
    assert sf.simulate(sf.load_plan(scenario, "intro-plan.json")).finish_time == 154
    with pytest.warns(UserWarning, match="breaks the rules"):
        sf.load_plan(sf.load("intro-timed.csv", speed=40, **options), "intro-plan.json")


def test_the_api_takes_pythons_own_values(said):
    assert sf.load("intro", day_starts=datetime.time(7, 30)).day_starts == 450
    swapped = sf.load("bridges.csv", capacity=1, columns={"lat": "lon", "lon": 2, "demand": 4})
    assert (swapped.depot.x, swapped.depot.y) == (0, 10)
    assert sf.Fleet(closures=None, breakdowns=None) == sf.Fleet()
    assert sf.Fleet(closures=np.array([[1, 2, 3, 4]])) == sf.Fleet(closures="1,2@3+4")


def test_the_api_refuses_or_warns_at_the_door(intro):
    with pytest.raises(sf.InputError, match=r"Scenario\(\.\.\., travel_times="):
        sf.load("intro", travel_times=np.ones((4, 4)))
    for closures in ([(1, 2)], (1, 2, 3, 4), 5):
        with pytest.raises(sf.InputError, match="is not a closure"):
            sf.Fleet(closures=closures)
    with pytest.warns(UserWarning, match="--margin is ignored") as caught:
        sf.solve(intro, margin=5)
    assert caught[0].filename == __file__


def test_homework_gets_no_warning_about_a_plan_that_it_does_not_hold(said):
    assert "warning" not in said("export morning --view plan -o homework.html")


def test_nor_does_a_plan_that_is_half_made_get_one_about_its_stand_in(said, tmp_path, monkeypatch):
    monkeypatch.setattr("render.window.loop.open_window", lambda *given: True)
    (tmp_path / "begun.txt").write_text("0 - 1 (5) - 0", encoding="utf-8")
    assert "warning" not in said("morning --plan begun.txt")


def test_a_short_cut_is_told_by_the_names_in_the_matrix(said, tmp_path):
    (tmp_path / "wants.csv").write_text("name,demand\nMill,1\nInn,1\n", encoding="utf-8")
    (tmp_path / "km.csv").write_text(
        ",Depot,Mill,Inn\nDepot,0,5,30\nMill,5,0,5\nInn,9,5,0\n", encoding="utf-8"
    )
    told = said("solve wants.csv --matrix km.csv --capacity 2 --method search --iterations 1")
    assert "from Depot to Inn is 30, but 10 by way of Mill." in told
