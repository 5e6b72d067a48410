"""Reading files, as work for a job."""

from collections.abc import Iterator
from pathlib import Path

from scenarios.errors import naming
from scenarios.load import load
from scenarios.options import ReadOptions
from scenarios.scenario import Scenario
from solver.plan import Plan


def scenario_in(path: Path, options: ReadOptions) -> Iterator[Scenario]:
    yield load(path, options)


def plan_in(scenario: Scenario, path: Path) -> Iterator[tuple[Plan, list[str]]]:
    """A feasible plan, with the warnings about it."""
    from solver.files.plan_file import check_file

    verdict = check_file(scenario, path)
    with naming(path):
        plan = verdict.playable_plan()
    yield plan, verdict.warnings
