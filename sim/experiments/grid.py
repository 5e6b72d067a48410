"""The settings that an experiment compares."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

from scenarios.errors import naming
from scenarios.fleet import Fleet
from scenarios.quantities import plain
from scenarios.scenario import Scenario
from solver.options import SolveOptions
from solver.plan import Plan
from solver.solve import solve
from splitfleet_workers.pool import Pool

Value = str | float
Values = tuple[tuple[str, Value], ...]  # each varied option, with its value


class Problem(NamedTuple):
    """A plan that is yet to be made."""

    scenario: Scenario
    options: SolveOptions


class Setting(NamedTuple):
    """One point of the grid."""

    values: Values
    source: Plan | Problem
    fleet: Fleet


def shown(value: Value) -> str:
    return value if isinstance(value, str) else plain(value)


def label(values: Values) -> str:
    return ", ".join(f"{name}={shown(value)}" for name, value in values)


def plans_of(settings: Sequence[Setting], pool: Pool) -> Iterator[tuple[Plan | Problem, Plan]]:
    """Each distinct source with its plan. Settings that differ only in how the day is run share one."""
    places: dict[Problem, str] = {}
    for values, source, _ in settings:
        if isinstance(source, Plan):
            yield source, source
        else:
            places.setdefault(source, label(values) or source.scenario.name)
    yield from pool.finishing((problem, partial(_solve, problem, place)) for problem, place in places.items())


def _solve(problem: Problem, place: str) -> Plan:
    with naming(place):
        return solve(*problem)
