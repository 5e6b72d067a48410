import pickle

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
