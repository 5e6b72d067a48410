"""One day repeated with chance: how late it may end, and whom it may fail."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from scenarios.fleet import Fleet
from sim.experiments.runs import seed_of
from sim.model import simulate
from solver.plan import Plan

USUAL_VARIABILITY = 0.2


class RepeatedDay(NamedTuple):
    """How one of the days went. `simulate(plan, fleet, seed)` gives it again."""

    seed: int
    finish_time: float
    late: frozenset[int]  # the nodes of the customers who were served late
    lateness: float


def with_chance(fleet: Fleet) -> Fleet:
    """The fleet as it is, or with the usual variability if it has none."""
    return fleet if fleet.variability else replace(fleet, variability=USUAL_VARIABILITY)


def repeated_days(plan: Plan, fleet: Fleet, seed: int, count: int) -> Iterator[RepeatedDay]:
    """The first `count` runs of an experiment with this seed, one at a time."""
    if plan.scenario.streets:  # the ways at this speed are found once, and not every day
        plan = replace(plan, scenario=plan.scenario.under(fleet=fleet))
    node_of = plan.scenario.node_of
    for run in range(1, count + 1):
        day = simulate(plan, fleet, seed_of(run, seed))
        late = frozenset(node_of[stop.customer] for stop in day.late)
        yield RepeatedDay(day.seed, day.finish_time, late, day.lateness)


def share_on_time(days: Sequence[RepeatedDay]) -> float:
    """The share of the days on which nobody was late."""
    return sum(not day.late for day in days) / max(len(days), 1)


def risk_by_node(days: Sequence[RepeatedDay]) -> dict[int, float]:
    """The share of the days on which a customer was late, for those who ever were."""
    return {node: count / len(days) for node, count in Counter(n for day in days for n in day.late).items()}


def worst(days: Sequence[RepeatedDay]) -> RepeatedDay:
    """The day with the most lateness, or with none, the one that ended last."""
    return max(days, key=lambda day: (day.lateness, day.finish_time))
