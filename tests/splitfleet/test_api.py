import pickle
from dataclasses import replace

import numpy as np
import pytest

import splitfleet as sf

RELEASED = "Fleet InputError Place Plan Record Scenario check export load load_plan save show simulate solve"


def test_every_released_name_is_still_there():
    assert set(RELEASED.split()) <= set(sf.__all__)
    assert all(callable(getattr(sf, name)) for name in sf.__all__)


def test_from_a_scenario_of_one_s_own_to_files_and_back(tmp_path):
    scenario = sf.Scenario("mine", 2.5, sf.Place("depot", 0, 0), (sf.Place("a", 30, 40, 3.75),))
    plan = sf.solve(scenario)
    assert [(each.route, each.customer, each.quantity) for each in plan.deliveries] == [
        (1, "a", 2.5),
        (2, "a", 1.25),
    ]
    record = sf.simulate(plan, sf.Fleet(vehicles=1))
    assert record.at(15).vehicles[0].cargo == 2.5
    assert record.finish_time == 4 * 60 + 2 * 5 + 1.5 * (15 + 30)
    sf.save(scenario, tmp_path / "mine.toml")
    sf.save(plan, tmp_path / "plan.json")
    sf.export(record, tmp_path / "day.png", size=(320, 200))
    again = sf.load(tmp_path / "mine.toml")
    assert again == scenario and sf.load_plan(again, tmp_path / "plan.json").deliveries == plan.deliveries
    assert [violation.kind for violation in sf.check(scenario, plan, max_routes=1)] == ["too_many_routes"]
    assert (tmp_path / "day.png").read_bytes().startswith(b"\x89PNG")
    assert pickle.loads(pickle.dumps(record)) == record


def test_bad_options_and_no_display_are_input_errors(monkeypatch):
    monkeypatch.setenv("SDL_VIDEODRIVER", "dummy")
    with pytest.raises(sf.InputError, match="Choose from paper"):
        sf.solve(sf.load("intro"), method="magic")
    with pytest.raises(sf.InputError, match="no display"):
        sf.show(sf.simulate(sf.solve(sf.load("intro"))))


def test_a_plan_is_checked_against_another_scenario_by_ids_and_amounts():
    plan = sf.solve(sf.load("intro"))  # loads of 100 and 80
    assert sf.check(sf.load("intro", capacity=100.5), plan) == []
    assert [v[:2] for v in sf.check(sf.load("intro", capacity=99.5), plan)] == [("over_capacity", 1)]
    fewer = replace(plan.scenario, customers=plan.scenario.customers[1:])
    assert [v[:3] for v in sf.check(fewer, plan)] == [
        ("unknown_customer", 1, "1"),
        ("unknown_customer", 2, "1"),
    ]


def test_numbers_from_a_data_frame(tmp_path):
    depot, *customers = (sf.Place(*row) for row in np.array([[0, 0, 0, 0], [7, 3, 4, 15]]))
    scenario = sf.Scenario("mine", np.int64(10), depot, customers)
    sf.save(scenario, tmp_path / "mine.toml")
    assert sf.load(tmp_path / "mine.toml") == scenario
    plan = sf.solve(scenario, max_routes=np.int64(2), seed=np.int64(1))
    assert (plan.distance, plan.deliveries[0].customer) == (20, "7")
    record = sf.simulate(plan, sf.Fleet(vehicles=np.int64(1), variability=np.float32(0.5)), np.int64(1))
    assert record.finish_time == sf.simulate(plan, sf.Fleet(vehicles=1, variability=0.5), 1).finish_time


def test_a_stage_left_out_is_named(intro):
    for call, remedy in (
        (lambda: sf.solve("intro"), "from load"),
        (lambda: sf.simulate(intro), "from solve"),
        (lambda: sf.simulate(sf.solve(intro), 3), "from Fleet"),
        (lambda: sf.export(sf.solve(intro), "day.png"), "from simulate"),
    ):
        with pytest.raises(TypeError, match=remedy):
            call()


def test_solve_and_check_read_a_limit_on_routes_alike(intro):
    plan = sf.solve(intro, max_routes="any")
    assert sf.check(intro, plan, "any") == sf.check(intro, plan, 2.0) == []
    for call in (lambda: sf.solve(intro, max_routes="all"), lambda: sf.check(intro, plan, "all")):
        with pytest.raises(sf.InputError, match="--max-routes is all"):
            call()
