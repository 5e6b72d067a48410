"""Whether the cost that a plan file states is the plan's length, and why it might not be."""

from dataclasses import replace

from scenarios.quantities import decimals_of, plain
from solver.plan import Plan

STRAIGHT_LINE_RULES = ("exact", "rounded", "tenths")


def about_cost(stated: float | None, plan: Plan) -> list[str]:
    """Published plans are often measured by another rule than their instance declares."""
    if stated is None or _agrees(stated, plan.distance):
        return []
    warning = f"the plan states a cost of {plain(stated)}, but its length is {plain(plan.distance, 3)}"
    if plan.scenario.distance_rule in STRAIGHT_LINE_RULES:
        for rule in STRAIGHT_LINE_RULES:
            if _agrees(stated, Plan(replace(plan.scenario, distance_rule=rule), plan.routes).distance):
                return [f"{warning}. The stated cost is right with --distances {rule}"]
    return [warning]


def _agrees(stated: float, length: float) -> bool:
    """A stated cost is right if it is the true one to as many decimals as it gives."""
    return bool(abs(stated - length) <= 0.5 * 10 ** -min(decimals_of(stated), 6))
