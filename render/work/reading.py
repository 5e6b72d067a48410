"""Reading files, as work for a job."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from scenarios import limits
from scenarios.errors import naming
from scenarios.load import load
from scenarios.options import ReadOptions
from scenarios.scenario import Scenario

if TYPE_CHECKING:
    from solver.files.stated import Verdict


def scenario_in(path: Path, options: ReadOptions) -> Iterator[Scenario]:
    yield load(path, options)


def scenario_on_map(scenario: Scenario | None, path: Path) -> Iterator[Scenario]:
    """With no scenario, a blank one."""
    from scenarios.on_streets import blank_on_streets, on_streets

    yield on_streets(replace(scenario, warnings=()), path) if scenario else blank_on_streets(path)


def plan_in(scenario: Scenario, path: Path) -> Iterator["Verdict"]:
    """A plan that cannot be driven is refused only if it is too large to be corrected by hand."""
    from solver.files.plan_file import check_file

    verdict = check_file(scenario, path)
    if len(scenario.customers) > limits.HAND_CUSTOMERS:
        with naming(path):
            verdict.playable_plan()
    yield verdict
