"""Making, reading and checking plans."""

import warnings
from pathlib import Path
from typing import Any

import solver.solve
from scenarios.errors import naming
from scenarios.scenario import Scenario
from solver.check import Violation
from solver.files.plan_file import check_file
from solver.files.stated import StatedPlan, StatedStop, judge
from solver.options import SolveOptions
from solver.plan import Plan
from splitfleet.api.arguments import expect, natives


def solve(scenario: Scenario, method: str | None = None, **options: Any) -> Plan:
    """A checked plan, by the method `paper` (the default), `variants`, `search` or `exact`.

    Options: start, threshold, next, max_routes, time_limit, iterations, pass_through, no_split, seed,
    workers.
    """
    expect(scenario, Scenario, "load()")
    return solver.solve.solve(scenario, SolveOptions(method, **natives(options)))


def load_plan(scenario: Scenario, path: str | Path) -> Plan:
    """A plan from a file. An infeasible one is an `InputError`."""
    expect(scenario, Scenario, "load()")
    verdict = check_file(scenario, Path(path))
    for message in verdict.warnings:
        warnings.warn(message, stacklevel=2)
    with naming(path):
        return verdict.feasible_plan()


def check(scenario: Scenario, plan: Plan | str | Path, max_routes: int | None = None) -> list[Violation]:
    """Every violation of a plan or a plan file. A feasible one has none."""
    expect(scenario, Scenario, "load()")
    if not isinstance(plan, Plan):
        return check_file(scenario, Path(plan), max_routes).violations
    # By ids and amounts, as the plan may have been made for another scenario, with other nodes and quanta.
    places, amount = plan.scenario.places, plan.scenario.quantum.amount
    routes = [[StatedStop(places[node].id, amount(q)) for node, q in route.stops] for route in plan.routes]
    return judge(scenario, StatedPlan(routes), max_routes).violations
