"""All 67 public instances, against the figures of a separate implementation."""

import csv

import pytest

from scenarios.load import load
from scenarios.options import ReadOptions
from solver.options import SolveOptions
from solver.solve import solve


@pytest.fixture(scope="module")
def instances(shared):
    folder = shared / "benchmarks"
    with (folder / "reference.csv").open(encoding="utf-8") as file:
        rows = [(next(folder.glob(row["instance"] + ".*")), row) for row in csv.DictReader(file)]
    assert len(rows) == 67
    return rows


def test_the_default_gives_every_reference_length_and_route_count(instances):
    for path, row in instances:
        plan = solve(load(path))
        assert (plan.distance, len(plan.routes)) == (int(row["paper"]), int(row["routes"])), path.name
        assert all(route.proved for route in plan.routes), path.name


def test_no_threshold_and_exact_distances_give_the_other_column(instances):
    for path, row in instances:
        plan = solve(load(path, ReadOptions(distances="exact")), SolveOptions(threshold="none"))
        assert plan.distance == pytest.approx(float(row["paper_no_threshold_exact"]), abs=0.01), path.name
        assert all(route.proved for route in plan.routes), path.name
