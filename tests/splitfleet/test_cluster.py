"""Against a real Dask scheduler and workers, which these tests start on loopback."""

import json
import socket
import subprocess
import sys
import time
from contextlib import ExitStack

import pytest

from sim.experiments import runs
from splitfleet.cli.commands import experiment
from splitfleet.cli.main import main
from splitfleet_workers import pool

LOOPBACK = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
EXPERIMENT = "experiment day.txt --vary fleet=1,2 --vary capacity=70,100 --variability 0.3 --runs 260 -o"
CLOSURE = "experiment riverside --close 47.0004,-30.0032@15+60 --variability 0.2 --runs 4 --json"


class Cluster:
    """Its processes have a folder of their own, so a job that named a user's file would fail."""

    def __init__(self, folder, stack):
        self.folder, self.stack = folder, stack
        self.scheduler = self.start("scheduler", "--port", "0", "--scheduler-file", "address.json")
        self.address = self.announced()
        self.workers = [self.start("worker", self.address, "--no-nanny", "--nthreads", "1") for _ in range(2)]
        from distributed import Client

        with Client(self.address, set_as_default=False) as client:
            client.wait_for_workers(2, timeout=60)

    def start(self, *arguments):
        command = [sys.executable, "-m", "dask", *arguments, *LOOPBACK]
        process = subprocess.Popen(command, cwd=self.folder, stderr=subprocess.DEVNULL)
        self.stack.enter_context(process)
        self.stack.callback(process.kill)
        return process

    def announced(self):
        deadline = time.monotonic() + 60
        while time.monotonic() < deadline and self.scheduler.poll() is None:
            try:
                return json.loads((self.folder / "address.json").read_text())["address"]
            except (OSError, ValueError):
                time.sleep(0.05)
        pytest.fail("the scheduler did not start")


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "day.txt").write_text("3 100\n60 60 60\n0 0\n-14 48\n0 52\n14 48\n")
    return tmp_path


@pytest.fixture
def cluster(tmp_path_factory):
    with ExitStack() as stack:
        yield Cluster(tmp_path_factory.mktemp("cluster"), stack)


def kill_after(batches, process, monkeypatch):
    def watched(*arguments):
        for count, batch in enumerate(runs.running(*arguments), 1):
            if count == batches:
                process.kill()
            yield batch

    monkeypatch.setattr(experiment, "running", watched)


def test_a_cluster_gives_the_local_rows_even_as_it_falls_apart(cluster, folder, monkeypatch, capsys):
    monkeypatch.setattr(runs, "STOPS_IN_A_BATCH", 400)
    remote = ["--scheduler", cluster.address]
    assert main([*EXPERIMENT.split(), "local.csv"]) == 0
    local = (folder / "local.csv").read_bytes()

    assert main([*EXPERIMENT.split(), "two.csv", *remote]) == 0
    assert (folder / "two.csv").read_bytes() == local

    closed = CLOSURE.split()
    capsys.readouterr()
    assert main(closed) == 0
    here = capsys.readouterr().out
    assert main([*closed, *remote]) == 0
    assert capsys.readouterr().out == here
    (setting,) = json.loads(here)["settings"]
    assert setting["driven"]["mean"] > setting["distance"] + 1

    assert main(["bench", "day.txt", "--json", *remote]) == 0
    assert json.loads(capsys.readouterr().out)["rows"][0]["distance"] == 245
    assert main(["experiment", "day.txt", "--max-routes", "1", *remote]) == 2
    assert "error: day: " in capsys.readouterr().err

    kill_after(12, cluster.workers[0], monkeypatch)  # of about 26
    assert main([*EXPERIMENT.split(), "one.csv", *remote]) == 0
    assert cluster.workers[0].poll() is not None
    assert (folder / "one.csv").read_bytes() == local

    kill_after(2, cluster.scheduler, monkeypatch)
    assert main([*EXPERIMENT.split(), "some.csv", "--runs", "5000", *remote]) == 2
    assert "the cluster failed" in capsys.readouterr().err
    assert len((folder / "some.csv").read_bytes().splitlines()) > 2


@pytest.mark.parametrize("listening", [False, True])
def test_a_scheduler_that_does_not_answer(monkeypatch, capsys, listening):
    assert pool.CONNECT_SECONDS <= 10
    monkeypatch.setattr(pool, "CONNECT_SECONDS", 0.5)
    with socket.socket() as port:
        port.bind(("127.0.0.1", 0))
        if listening:
            port.listen()
        assert main(["bench", "day.txt", "--scheduler", f"tcp://127.0.0.1:{port.getsockname()[1]}"]) == 2
    assert "no Dask scheduler answers there" in capsys.readouterr().err


def test_a_miswritten_address(capsys):
    assert main(["bench", "day.txt", "--scheduler", "tcp://127.0.0.1:port"]) == 2
    assert "Write it as tcp://HOST:PORT" in capsys.readouterr().err


def test_without_a_scheduler_no_socket_is_opened(monkeypatch):
    monkeypatch.setattr(socket, "socket", None)
    assert main(["experiment", "day.txt", "--runs", "2", "--workers", "2"]) == 0
