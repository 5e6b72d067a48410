import csv
import json
import shutil
import statistics

import pytest

from solver.options import SolveOptions
from solver.solve import solve
from splitfleet import bench as benching
from splitfleet.cli.main import main

INTRO = "3 100\n60 60 60\n0 0\n-14 48\n0 52\n14 48\n"


@pytest.fixture
def bench(capsys):
    def document(*arguments, status=0):
        assert main(["bench", *map(str, arguments), "--json"]) == status
        return json.loads(capsys.readouterr().out)

    return document


def test_the_folder_of_instances_gives_the_reference(bench, shared):
    found = bench(shared / "benchmarks")
    with (shared / "benchmarks" / "reference.csv").open(encoding="utf-8") as file:
        reference = {row["instance"]: row for row in csv.DictReader(file)}
    assert (len(found["rows"]), len(found["skipped"]), found["errors"]) == (67, 3, [])
    for row in found["rows"]:
        expected = reference[row["instance"]] | {"distance": reference[row["instance"]]["paper"]}
        for field in ("customers", "best_known", "table1_best", "table1_obtained", "routes", "distance"):
            assert str(row[field] or "") == expected[field]


def test_the_table_has_a_mean_over_the_papers_own_instances(shared, capsys):
    files = [str(shared / "benchmarks" / name) for name in ("eil30.sd", "SD1.txt")]
    assert main(["bench", *files, "intro"]) == 0
    lines = [line.split() for line in capsys.readouterr().out.splitlines()]
    assert [" ".join(line[:-1]) for line in lines[1:6]] == [
        "eil30 29 503 510 627 24.65 617 22.66",
        "SD1 8 22828 - - - 22828 0.00",
        "intro 3 - - - - 245 -",
        f"mean 24.65 {statistics.mean([100 * 114 / 503, 0]):.2f}",
        "mean of T1 24.65 22.66",
    ]


def test_figures_need_both_the_name_and_the_content(bench, shared, tmp_path):
    original = shared / "benchmarks" / "eil22.sd"
    shutil.copy(original, tmp_path / "other.sd")
    (tmp_path / "eil22.sd").write_text(INTRO)
    (tmp_path / "EIL22.txt").write_bytes(original.read_bytes().replace(b"\n", b" \r\n"))
    assert [row["best_known"] for row in bench(tmp_path)["rows"]] == [None, 375, None]


@pytest.mark.parametrize(
    ("flags", "figures"), [(("--capacity", 7000), [None, None]), (("--distances", "exact"), [None, 492])]
)
def test_a_changed_problem_has_no_best_known(bench, shared, flags, figures):
    (row,) = bench(shared / "benchmarks" / "eil22.sd", *flags)["rows"]
    assert [row["best_known"], row["table1_obtained"], row["deviation"]] == [*figures, None]


def test_a_bad_file_does_not_end_the_run_and_companions_are_no_errors(bench, tmp_path):
    files = {"a10.txt": INTRO, "a9.txt": INTRO, "README": "3 of them", "a9.sol": "1 2", ".hidden": "x"}
    for name, text in (files | {"solution.txt": "Route 1: 0 - 1 ( 60 ) - 0"}).items():
        (tmp_path / name).write_text(text)
    (tmp_path / "more").mkdir()
    bench(tmp_path, "-o", tmp_path / "table.csv")
    assert len(bench(tmp_path, "-o", tmp_path / "table.csv")["skipped"]) == 4
    (tmp_path / "a1.txt").write_text(INTRO[:-8])
    found = bench(tmp_path, tmp_path / "lost.txt", tmp_path / "README", status=2)
    assert [(row["instance"], row["distance"]) for row in found["rows"]] == [("a9", 245), ("a10", 245)]
    assert [error["file"] for error in found["errors"]] == [
        str(tmp_path / name) for name in ("a1.txt", "lost.txt", "README")
    ]


def test_a_method_that_refuses_one_instance_does_the_others(bench, tmp_path):
    (tmp_path / "big.txt").write_text(INTRO.replace("100", "10"))
    refused, done = bench(tmp_path, "intro", "--max-routes", 2, status=2)["rows"]
    assert (refused["distance"], done["distance"], done["error"]) == (None, 245, None)
    assert "18" in refused["error"]


def test_methods_workers_and_files_agree(bench, tmp_path):
    def untimed(rows):
        return [row | {"seconds": None} for row in rows]

    one = bench("intro", "rings", "--method", "variants", "--method", "paper", "-o", tmp_path / "a.json")
    two = bench("intro", "rings", "--method", "variants,paper", "--workers", 2, "-o", tmp_path / "a.csv")
    assert untimed(one["rows"]) == untimed(two["rows"])
    assert [row["method"] for row in one["rows"]] == ["variants", "paper"] * 2
    assert json.loads((tmp_path / "a.json").read_text(encoding="utf-8")) == one
    with (tmp_path / "a.csv").open(encoding="utf-8-sig") as file:
        table = list(csv.DictReader(file))
    assert list(table[0]) == list(one["rows"][0])
    assert [float(row["distance"]) for row in table] == pytest.approx(
        [row["distance"] for row in one["rows"]]
    )


@pytest.mark.parametrize("name", ["intro", "morning"])
def test_compiling_is_not_timed(bench, monkeypatch, name):
    clock, compiled = [0], set()

    def slow_at_first(scenario, options):
        clock[0] += 3 if scenario.has_rules in compiled else 20  # rules have a kernel of their own
        compiled.add(scenario.has_rules)
        return solve(scenario, SolveOptions("paper"))

    monkeypatch.setattr(benching, "solve", slow_at_first)
    monkeypatch.setattr(benching, "perf_counter", lambda: clock[0])
    assert bench(name, "--method", "search")["rows"][0]["seconds"] == 3


def test_ctrl_c_keeps_the_finished_rows(bench, monkeypatch):
    def stopped(scenario, options):
        if options.method == "variants":
            raise KeyboardInterrupt
        return solve(scenario, options)

    monkeypatch.setattr(benching, "solve", stopped)
    found = bench("intro", "--method", "paper,variants", status=130)
    assert (found["complete"], [row["distance"] for row in found["rows"]]) == (False, [245])


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["empty"], "there is no instance"),
        (["intro", "--method", "best"], "Choose from paper"),
        (["intro", "-o", "table.txt"], "End it with .csv, .json"),
        ([".", "-o", "mine.csv"], "this is the input"),
    ],
)
def test_bad_input(tmp_path, monkeypatch, capsys, arguments, message):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "empty").mkdir()
    (tmp_path / "mine.csv").write_text(INTRO)
    assert main(["bench", *arguments]) == 2
    assert message in capsys.readouterr().err
