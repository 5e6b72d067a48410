import csv
import json
import os
import signal
import statistics
import subprocess
import sys
import time

import pytest

from sim.experiments import grid, runs
from splitfleet.cli.main import main

BY_HAND = "--speed 60 --load-time 10 --unload-time 20 --stop-time 0"
PLAN = (("1", 40), ("3", 20))  # each route's first customer, and what it then gives customer 2
GRID = "intro --vary fleet=1,2 --vary docks=1,2 --variability 0.2"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    routes = [{"stops": [{"customer": n, "quantity": 60}, {"customer": "2", "quantity": q}]} for n, q in PLAN]
    (tmp_path / "plan.json").write_text(json.dumps({"format": 1, "routes": routes}))
    return tmp_path


@pytest.fixture
def experiment(capsys):
    def settings(line, status=0):
        assert main(["experiment", *line.split(), "--json"]) == status
        return json.loads(capsys.readouterr().out)["settings"]

    return settings


def rows_of(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def means(settings, measure="finish_time"):
    return [(*each["options"].values(), each[measure]["mean"]) for each in settings]


def test_a_grid_of_the_days_worked_by_hand(experiment):
    found = experiment(f"intro --plan plan.json {BY_HAND} --vary fleet=1,2 --vary docks=1,default --runs 2")
    assert means(found) == [(1, 1, 288), (1, "default", 288), (2, 1, 151), (2, "default", 149)]
    assert [mean for *_, mean in means(found, "waiting")] == [0, 0, 10, 2]


def test_a_varied_breakdown_joins_those_given(experiment):
    line = f"intro --plan plan.json {BY_HAND} --breakdown A@140+1 --vary breakdown=none,b@87+45 --runs 1"
    assert means(experiment(line)) == [("none", 150), ("B@87+45", 195)]


@pytest.mark.parametrize(
    ("flag", "values"),
    [
        ("capacity", "60;100;90,5"),
        ("distances", "rounded;exact"),
        ("method", "paper;variants"),
        ("threshold", "none;all"),
        ("max-routes", "2;3"),
        ("stop-time", "0;2,5"),
        ("variability", "0;0.5"),
    ],
)
def test_a_varied_option_does_what_its_flag_does(experiment, capsys, flag, values):
    settings = experiment(f"intro --vary {flag}={values} --runs 1 --seed 4")
    for setting, value in zip(settings, values.split(";"), strict=True):
        main(["simulate", "intro", f"--{flag}", value, "--seed", "4", "--json"])
        day = json.loads(capsys.readouterr().out)
        assert (setting["distance"], setting["finish_time"]["mean"]) == (day["distance"], day["finish_time"])


def test_a_switch_is_varied_by_yes_and_no(experiment, monkeypatch):
    asked, solve = [], grid.solve
    monkeypatch.setattr(grid, "solve", lambda scenario, options: asked.append(options) or solve(scenario))
    experiment("intro --method search --vary no-split=no,yes --runs 1")
    assert [options.no_split for options in asked] == [False, True]


def test_each_distinct_plan_is_solved_once(experiment, monkeypatch):
    asked, solve = [], grid.solve
    monkeypatch.setattr(grid, "solve", lambda *problem: asked.append(problem) or solve(*problem))
    found = experiment("intro --vary fleet=1,2 --vary capacity=60,100 --vary time-limit=1,2 --runs 3")
    assert (len(found), [scenario.capacity for scenario, _ in asked]) == (8, [60, 100])


def test_the_rows_give_the_summary_and_their_seeds_give_them_again(experiment, folder, capsys):
    settings = experiment(f"{GRID} --runs 5 --seed 3 -o runs.csv")
    rows = rows_of(folder / "runs.csv")
    assert (
        ",".join(rows[0])
        == "fleet,docks,run,seed,distance,routes,vehicles,finish_time,waiting,utilisation,speed"
    )
    assert [row["run"] for row in rows] == list("12345") * 4
    assert [row["seed"] for row in rows] == [str(3 + n * 1_000_000) for n in range(5)] * 4
    times = [float(row["finish_time"]) for row in rows[10:15]]
    assert len(set(times)) == 5
    assert settings[2]["finish_time"]["mean"] == pytest.approx(statistics.mean(times))
    main(f"simulate intro --fleet 2 --docks 1 --variability 0.2 --json --seed {rows[13]['seed']}".split())
    assert json.loads(capsys.readouterr().out)["finish_time"] == pytest.approx(times[3], abs=1e-6)


def test_workers_give_the_same_rows(experiment, folder, monkeypatch):
    monkeypatch.setattr(runs, "STOPS_IN_A_BATCH", 70)
    assert experiment(f"{GRID} --runs 50 -o 1.csv") == experiment(f"{GRID} --runs 50 -o 2.csv --workers 2")
    assert (folder / "1.csv").read_bytes() == (folder / "2.csv").read_bytes()
    assert [int(row["run"]) for row in rows_of(folder / "2.csv")] == [*range(1, 51)] * 4


def test_the_table(capsys):
    assert main(f"experiment intro --plan plan.json {BY_HAND} --vary fleet=1 --runs 2".split()) == 0
    out, err = capsys.readouterr()
    assert "1 2 234 288.0 ± 0.0 288.0 288.0 0.0 ± 0.0 0.0 0.0 100.0 ± 0.0 100.0 100.0" in " ".join(
        out.split()
    )
    assert "without --variability" in err


@pytest.mark.parametrize(("name", "start"), [("a.PNG", b"\x89PNG"), ("a.pdf", b"%PDF")])
def test_the_chart_is_written(experiment, folder, name, start):
    experiment(f"intro --runs 1 --vary fleet=2 --plot {name}")
    assert (folder / name).read_bytes().startswith(start)


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        ("--vary colour=red", "no such option to vary. Choose from capacity"),
        ("--vary fleet", "Write NAME=A,B,C"),
        ("--vary fleet=1,,2", "a value is missing"),
        ("--vary fleet=two", "'two' is not a whole number"),
        ("--vary fleet=2,0", "fleet=0: the fleet is 0"),
        ("--vary method=best", "invalid choice"),
        ("--vary no-split=maybe", "neither yes nor no"),
        ("--vary breakdown=B", "is not a breakdown"),
        ("--vary fleet=1 --vary fleet=2", "varied twice"),
        ("--vary plan=plan.json,lost.json", "lost.json"),
        ("--runs 0", "Give 1 or more"),
        ("--runs 600000 --vary fleet=1,2", "past the limit"),
        ("-o nowhere/runs.csv", "there is no folder"),
        ("-o runs.txt", "End it with .csv"),
        ("--plot chart.bmp", "End it with .png"),
        ("--plot chart.png", 'pip install ".[plot]"'),
        ("--scheduler tcp://127.0.0.1:1", "python run.py install cluster"),
    ],
)
def test_bad_input_is_refused_before_any_work(capsys, monkeypatch, flags, message):
    monkeypatch.setattr(grid, "solve", None)
    for extra in ("matplotlib", "distributed"):
        monkeypatch.setitem(sys.modules, extra, None)
    assert main(["experiment", "intro", *flags.split()]) == 2
    out, err = capsys.readouterr()
    assert message in err and not out


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        ("--vary max-routes=2,1", "error: max_routes=1: "),
        ("--vary fleet=2,1 --breakdown B@1+1 --workers 2", "error: fleet=1: the breakdown B@1+1"),
    ],
)
def test_a_setting_that_fails_is_named(capsys, flags, message):
    assert main(["experiment", "intro", *flags.split()]) == 2
    assert message in capsys.readouterr().err


@pytest.mark.parametrize(("batches", "kept"), [(0, []), (3, ["1", "1", "2"])])
def test_ctrl_c_keeps_the_finished_rows_and_spoils_no_file_without_any(folder, monkeypatch, batches, kept):
    allowed, batch = iter(range(batches)), runs._batch

    def until_stopped(*job):
        if next(allowed, None) is None:
            raise KeyboardInterrupt
        return batch(*job)

    monkeypatch.setattr(runs, "_batch", until_stopped)
    monkeypatch.setattr(runs, "STOPS_IN_A_BATCH", 1)
    (folder / "runs.csv").write_text("fleet\nolder\n")
    assert main(["experiment", "intro", "--vary", "fleet=1,2", "-o", "runs.csv"]) == 130
    assert [row["fleet"] for row in rows_of(folder / "runs.csv")] == (kept or ["older"])


@pytest.mark.skipif(sys.platform == "win32", reason="it signals a process group")
@pytest.mark.parametrize("moment", ["starting", "working", "parent killed"])
def test_a_real_signal_leaves_no_worker_and_no_traceback(folder, moment):
    import psutil

    command = [sys.executable, "-m", "splitfleet", "experiment", *GRID.split()]
    command += ["--runs", "250000", "--workers", "2", "--json", "-o", "runs.csv"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with psutil.Popen(command, start_new_session=True, **pipes) as process:
        try:
            work = {"starting": 0.05, "working": 1.5, "parent killed": 0.3}[moment]  # seconds of CPU
            while not any(child.cpu_times().user > work for child in process.children()[1:]):
                assert process.poll() is None
                time.sleep(0.01)
            if moment == "parent killed":
                process.kill()
            else:
                os.killpg(process.pid, signal.SIGINT)
            out, err = process.communicate(timeout=30)  # the pipes close only when every worker has ended
        except BaseException:
            os.killpg(process.pid, signal.SIGKILL)
            raise
    assert "Traceback" not in err
    assert process.returncode == (-signal.SIGKILL if moment == "parent killed" else 130)
    if moment == "working":
        found = json.loads(out)
        assert not found["complete"]
        assert sum(each["runs"] for each in found["settings"]) == len(rows_of(folder / "runs.csv")) > 0
