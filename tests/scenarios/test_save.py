from dataclasses import replace

import pytest
from hypothesis import given

from scenarios.errors import InputError
from scenarios.load import load
from scenarios.save import save_scenario
from scenarios.scenario import Matrix
from tests.making import scenario_of, scenarios


@given(scenarios())
def test_toml_is_read_back_the_same(tmp_path_factory, scenario):
    path = tmp_path_factory.getbasetemp() / "saved.toml"
    save_scenario(scenario, path)
    assert load(path) == scenario


@given(scenarios())
def test_dimacs_is_read_back_the_same(tmp_path_factory, scenario):
    scenario, path = replace(scenario, distance_rule="rounded", matrix=None), tmp_path_factory.getbasetemp()
    save_scenario(scenario, path / "test.sd")
    assert load(path / "test.sd") == scenario


def test_dimacs_text(tmp_path, intro):
    save_scenario(intro, tmp_path / "a.TXT")
    assert (tmp_path / "a.TXT").read_bytes() == b"3 100\n60 60 60\n0 0\n-14 48\n0 52\n14 48\n"


@pytest.mark.parametrize(
    ("name", "message"), [("a.txt", "has exact distances"), ("a.csv", "End it with .toml")]
)
def test_what_would_be_lost_is_not_written(tmp_path, name, message):
    with pytest.raises(InputError, match=message):
        save_scenario(scenario_of(1, [(1, 1, 1)], "exact"), tmp_path / name)
    assert not list(tmp_path.iterdir())


def test_a_matrix_takes_a_line_a_row_and_what_could_not_be_opened_is_not_saved(tmp_path, monkeypatch):
    scenario = scenario_of(9, [(1, 1, 1)], "matrix", matrix=Matrix([[0, 2.5], [3, 0]]))
    save_scenario(scenario, tmp_path / "a.toml")
    assert "    [0, 2.5],\n    [3, 0],\n" in (tmp_path / "a.toml").read_text(encoding="utf-8")
    monkeypatch.setattr("scenarios.limits.FILE_BYTES", 50)
    with pytest.raises(InputError, match="past the limit"):
        save_scenario(scenario, tmp_path / "b.toml")
    assert not (tmp_path / "b.toml").exists()
