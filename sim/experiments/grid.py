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


class PlanRequest(NamedTuple):
    """A plan that is yet to be made."""

    scenario: Scenario
    options: SolveOptions


class Setting(NamedTuple):
    """One point of the grid."""

    values: Values
    source: Plan | PlanRequest
    fleet: Fleet


def shown(value: Value) -> str:
    return value if isinstance(value, str) else plain(value)


def label(values: Values) -> str:
    return ", ".join(f"{name}={shown(value)}" for name, value in values)


def plans_of(settings: Sequence[Setting], pool: Pool) -> Iterator[tuple[Plan | PlanRequest, Plan]]:
    """Each distinct source with its plan. Settings that differ only in how the day is run share one."""
    places: dict[PlanRequest, str] = {}
    for values, source, _ in settings:
        if isinstance(source, Plan):
            yield source, source
        else:
            places.setdefault(source, label(values) or source.scenario.name)
    yield from pool.finishing((request, partial(_solve, request, place)) for request, place in places.items())


def _solve(request: PlanRequest, place: str) -> Plan:
    with naming(place):
        return solve(*request)
