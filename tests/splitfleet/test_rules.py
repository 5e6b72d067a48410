"""Times, rules and proofs at the command line and in the API."""

import csv
import json
import re
from dataclasses import replace
from pathlib import Path

import pytest

import splitfleet as sf
from solver.claims import proof_of
from solver.options import SolveOptions
from solver.short_cuts import short_cut_warnings
from tests.making import scenario_of
from tests.splitfleet.test_commands import HAND_PLAN, call, write_plan  # noqa: F401

TIMING = "--speed 60 --load-time 10 --unload-time 20 --stop-time 0"


@pytest.fixture
def command(call, intro):  # noqa: F811
    sf.save(replace(intro, windows=((0, 240), (0, 120), (90, 100), (70, 120))), "timed.toml")
    write_plan(HAND_PLAN)
    return call


def test_stops_gain_times_only_where_times_apply(command):
    plan, _ = command(f"check timed.toml plan.json {TIMING} --json")
    stop = {"customer": "2", "quantity": 40, "leg": 15}
    assert plan["routes"][0]["stops"][1] == stop | {"arrives": 87, "starts": 90, "leaves": 98}
    plan, _ = command(f"solve intro --plan plan.json {TIMING} --json")
    assert plan["routes"][0]["stops"][1] == stop and "feasible" not in plan


def test_the_speed_is_part_of_the_problem(command):
    out, _ = command(f"check timed.toml plan.json {TIMING} --speed 45", status=1)
    assert "route 1 reaches customer 2 at minute 108.7, after its window closes at 100" in out


@pytest.mark.parametrize("method", ["paper", "variants"])
def test_a_method_that_knows_no_rules_gives_its_usual_plan(command, method):
    usual, _ = command(f"solve intro --method {method} --json")
    ruled, _ = command(f"solve intro --method {method} --max-visits 1 --json")
    assert (ruled["routes"], ruled["feasible"]) == (usual["routes"], False)
    assert [violation["kind"] for violation in ruled["violations"]] == ["too_many_visits"]
    assert "knows no rules" in command(f"solve intro --method {method} --max-visits 1")[0]


def test_the_default_method_under_rules(intro):
    def chosen(**rules):
        options = SolveOptions().for_scenario(intro.under(sf.DeliveryRules(**rules)))
        return options.chosen_method, options.any_routes

    assert chosen() == chosen(margin=5) == chosen(least_drop="0%") == ("paper", False)
    assert chosen(shift=500) == chosen(max_visits=2) == chosen(least_drop=1) == ("search", True)


def test_a_customer_whom_nobody_can_serve_is_bad_input(command):
    assert "no route can serve customer 1" in command("solve intro --shift 60", status=2)[1]


def test_a_plan_that_only_breaks_rules_plays(command):
    day, err = command("simulate intro --plan plan.json --least-drop 50% --json")
    assert day["delivered"] == 180 and "only 20, less than the least drop of 30" in err
    write_plan([[("1", 60), ("2", 60)], [("3", 60)]])
    assert "more than the capacity" in command("simulate intro --plan plan.json --shift 9", status=2)[1]


@pytest.mark.parametrize("name", ["sheet.csv", "sheet.xlsx"])
def test_a_route_sheet_with_clock_times_reads_back(command, name):
    command(f"solve timed.toml --plan plan.json {TIMING} -o {name}")
    assert "Feasible. Distance 234" in command(f"check timed.toml {name} {TIMING}")[0]
    if name.endswith(".csv"):
        rows = list(csv.reader(Path(name).read_text(encoding="utf-8-sig").splitlines()))
        assert rows[2][5:] == ["09:27", "09:30", "09:38", "09:30", "09:40", "08:10", "10:30"]


def test_the_api_takes_the_same_keywords(intro):
    plan = sf.solve(intro, "paper", shift=150, speed=30, max_routes="any")
    assert sf.simulate(plan).fleet.speed == 30
    assert {violation.kind for violation in sf.check(plan.scenario, plan)} == {"over_shift"}
    assert sf.check(intro, plan) == sf.check(intro, plan, "any", shift=150, speed=600) == []


def test_a_proof_states_its_conditions(intro):
    plan = replace(sf.solve(intro), optimal=True)
    assert (
        proof_of(plan) == "Proved optimal with at most 2 routes. A route calls at most once at each customer."
    )
    assert proof_of(replace(plan, max_routes=None, pass_through=True)) == (
        "Proved optimal with any number of routes. "
        "A route calls at most once at each customer, whether it unloads or drives through."
    )


def test_bench_says_why_a_proof_can_lose(command):
    out, _ = command("bench intro --method exact")
    assert "intro, by exact: Proved optimal with at most 2 routes." in out and "--max-routes any" in out


@pytest.mark.parametrize(("direct", "warned"), [(11, False), (12, True), (99999, True)])
def test_short_cuts_beyond_rounding_get_a_warning(direct, warned):
    scenario = scenario_of(9, [(0, 0, 1)] * 2, "matrix", matrix=[[0, 5, direct], [5, 0, 5], [10, 5, 0]])
    warnings = short_cut_warnings(scenario, SolveOptions("exact"))
    assert [f"from 0 to 2 is {direct}, but 10 by way of 1." in w for w in warnings] == [True] * warned
    assert short_cut_warnings(scenario, SolveOptions("search", pass_through=True)) == []


def test_the_advice_on_short_cuts_leads_to_the_shorter_plan(command, shared):
    Path("four.toml").write_bytes((shared / "cases/answers/four-customers.toml").read_bytes())
    plan, warning = command("solve four.toml --method exact --json")
    advice = re.search("Give (.*) to let", warning)[1]
    shorter, _ = command(f"solve four.toml {advice} --iterations 5000 --json")
    assert (plan["distance"], plan["optimal"], shorter["distance"]) == (2036, True, 73)


def test_geojson(command):
    places = [sf.Place("a", 179.5, -16, 3, "Wharf"), sf.Place("b", -179.5, -17, 4.5)]
    sf.save(sf.Scenario("isles", 10, sf.Place("0", 179, -16), places, "geo"), "isles.toml")
    write_plan([[("a", 3)], [("b", 4.5)]])
    command("solve isles.toml --plan plan.json -o plan.geojson")
    near, far, depot, *stops = json.loads(Path("plan.geojson").read_text(encoding="utf-8"))["features"]
    assert near["geometry"] == {"type": "LineString", "coordinates": [[179, -16], [179.5, -16], [179, -16]]}
    assert far["geometry"]["coordinates"][1] == [[-180, -16.6666667], [-179.5, -17], [-180, -16.6666667]]
    assert depot["geometry"] == {"type": "Point", "coordinates": [179, -16]}
    assert [(stop["properties"]["customer"], stop["properties"]["quantity"]) for stop in stops] == [
        ("a", 3),
        ("b", 4.5),
    ]
    assert "latitude and longitude" in command("solve intro -o plan.geojson", status=2)[1]
