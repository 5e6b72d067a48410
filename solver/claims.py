"""What a proof claims, in words that carry its conditions."""

from scenarios.quantities import plain
from solver.plan import Plan


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"


def proof_of(plan: Plan) -> str | None:
    """The proof or the bound, with its limit on routes. It is None for a plan that has neither."""
    limit = (
        "any number of routes" if plan.max_routes is None else f"at most {counted(plan.max_routes, 'route')}"
    )
    if plan.optimal:
        claim = f"Proved optimal with {limit}."
    elif plan.bound is not None and plan.distance:
        gap = 1 - plan.bound / plan.distance
        claim = f"Not proved optimal: the bound with {limit} is {plain(plan.bound, 3)}, a gap of {gap:.2%}."
    else:
        return None
    scenario = plan.scenario
    claim += " A route calls at most once at each customer"
    claim += ", whether it unloads or drives through." if plan.pass_through else "."
    if scenario.windows and scenario.rules.margin:
        claim += f" Arrivals keep a margin of {plain(scenario.rules.margin)} minutes where they can."
    return claim
