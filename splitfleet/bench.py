"""The paper's Table 1 again: each instance by each method, beside the published figures."""

import statistics
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from importlib import import_module
from time import perf_counter
from typing import NamedTuple

from scenarios.delivery_rules import DeliveryRules
from scenarios.errors import InputError
from scenarios.scenario import Place, Scenario
from solver.check import violations
from solver.claims import proof_of
from solver.options import SolveOptions
from solver.published import Published, published
from solver.solve import solve
from splitfleet_workers.pool import Pool


class Instance(NamedTuple):
    file: str
    scenario: Scenario


class BenchRow(NamedTuple):
    """One instance by one method, as a flat record. A method that refuses it leaves only an `error`."""

    instance: str
    file: str
    customers: int
    best_known: int | None
    table1_best: int | None
    table1_obtained: int | None
    method: str
    distance: float | None = None
    deviation: float | None = None
    routes: int | None = None
    optimal: bool | None = None
    seconds: float | None = None
    error: str | None = None
    max_routes: int | None = None
    proof: str | None = None  # what was proved, with its conditions
    feasible: bool | None = None  # the methods that know no rules may break them


def deviation(distance: float | None, best: float | None) -> float | None:
    """By how many per cent `distance` is longer than `best`."""
    return None if distance is None or not best else 100 * (distance - best) / best


def mean_of(figures: Iterable[float | None]) -> float | None:
    known = [figure for figure in figures if figure is not None]
    return statistics.fmean(known) if known else None


def benching(
    instances: Sequence[Instance], methods: Sequence[SolveOptions], pool: Pool
) -> Iterator[tuple[tuple[int, int], BenchRow]]:
    """Rows as they finish, each with the indices of its instance and its method."""
    return pool.finishing(
        ((place, turn), partial(_row, instance, options))
        for place, instance in enumerate(instances)
        for turn, options in enumerate(methods)
    )


def _row(instance: Instance, options: SolveOptions) -> BenchRow:
    file, scenario = instance
    options = options.for_scenario(scenario)
    # The published figures are for no rules.
    figures = Published() if scenario.has_rules else published(scenario)
    row = BenchRow(
        instance=scenario.name,
        file=file,
        customers=len(scenario.customers),
        **figures._asdict(),
        method=options.chosen_method,
    )
    _warm_up(options.chosen_method, scenario.has_rules)
    began = perf_counter()
    try:
        plan = solve(scenario, options)
    except InputError as error:
        return row._replace(error=str(error))
    return row._replace(
        distance=plan.distance,
        deviation=deviation(plan.distance, row.best_known),
        routes=len(plan.routes),
        optimal=plan.optimal,
        seconds=perf_counter() - began,
        max_routes=plan.max_routes,
        proof=proof_of(plan),
        feasible=not violations(plan),
    )


def _warm_up(method: str, under_rules: bool) -> None:
    """Import the method and compile it, so that a worker's first instance is timed like the rest."""
    import_module(f"solver.{method}")
    if method == "search":
        rules = DeliveryRules(max_visits=1 if under_rules else None)  # rules have a kernel of their own
        tiny = Scenario("", 1, Place("0", 0, 0), (Place("1", 1, 1, 1),), rules=rules)
        solve(tiny, SolveOptions(method, iterations=1))
