"""Making, reading and checking plans."""

from pathlib import Path
from typing import Literal

import solver.solve
from scenarios.delivery_rules import DeliveryRules
from scenarios.errors import naming
from scenarios.fleet import Fleet
from scenarios.scenario import Scenario
from solver.check import Violation, rule_warnings
from solver.files.plan_file import check_file
from solver.files.stated import StatedPlan, StatedStop, judge
from solver.options import SolveOptions
from solver.plan import Plan
from solver.short_cuts import short_cut_warnings
from splitfleet.api.arguments import expect, warn_of, whole_seed
from splitfleet.idle_options import idle_warnings


def solve(
    scenario: Scenario,
    method: str | None = None,
    *,
    start: str | None = None,
    threshold: str | None = None,
    next: str | None = None,
    max_routes: int | Literal["any"] | None = None,
    time_limit: float | None = None,
    iterations: int | None = None,
    pass_through: bool = False,
    no_split: bool = False,
    seed: int | None = 0,
    workers: int = 1,
    shift: float | None = None,
    max_visits: int | None = None,
    least_drop: float | str | None = None,
    margin: float | None = None,
    speed: float | None = None,
    load_time: float | None = None,
    unload_time: float | None = None,
    stop_time: float | None = None,
) -> Plan:
    """A checked plan. Its `scenario` holds the rules and times given here, so `simulate` keeps to them.

    Args:
        scenario: The problem, from `load` or `Scenario(...)`.
        method: "paper", "variants", "search" or "exact". The default is "paper", and under rules "search".
            The first two know no rules: `check` says which their plan breaks.
        start: Who opens a route in the construction; the default is "farthest".
        threshold: When the construction closes a route: "average" (the default), "none" or "all".
        next: Whose neighbours the construction takes next: "last" (the default), "first" or "any".
        max_routes: The most routes, or "any". The default is the fewest possible; for "search", and for
            "exact" under rules, it is "any".
        time_limit: Seconds; the default is 10 for "search" and 60 for "exact". Compiling is not counted.
        iterations: End the search by count, so that it repeats exactly.
        pass_through: Let "search" and "exact" drive through a customer where that is shorter.
        no_split: Search with splits forbidden.
        seed: The source of all chance. None is the same as 0.
        workers: How many searches run side by side.
        shift: The minute by which every route is home.
        max_visits: The most deliveries to one customer.
        least_drop: The smallest delivery: a quantity, or a share of the demand such as "25%".
        margin: Aim to arrive this many minutes before a window closes.
        speed: Distance per hour; on streets, a top speed.
        load_time: Minutes to load a full vehicle.
        unload_time: Minutes to unload a full vehicle.
        stop_time: Minutes at each stop, for customers with no stop time of their own.
    """
    expect(scenario, Scenario, "load()")
    scenario = scenario.under(
        DeliveryRules(shift=shift, max_visits=max_visits, least_drop=least_drop, margin=margin),
        Fleet(speed=speed, load_time=load_time, unload_time=unload_time, stop_time=stop_time),
    )
    options = SolveOptions(
        method=method,
        start=start,
        threshold=threshold,
        next=next,
        max_routes=max_routes,  # type: ignore[arg-type]
        time_limit=time_limit,
        iterations=iterations,
        pass_through=pass_through,
        no_split=no_split,
        seed=whole_seed(seed),
        workers=workers,
    )
    warn_of(idle_warnings([scenario], margin=margin, speed=speed))
    warn_of(short_cut_warnings(scenario, options))
    return solver.solve.solve(scenario, options)


def load_plan(scenario: Scenario, path: str | Path) -> Plan:
    """A plan from a file.

    One that is overloaded or leaves demand unmet is an `InputError`. One that only breaks the times and
    rules can be simulated, and comes with a warning. It is judged by the rules, the speed and the handling
    times that were given to `load`.
    """
    expect(scenario, Scenario, "load()")
    verdict = check_file(scenario, Path(path))
    warn_of([*verdict.warnings, *rule_warnings(verdict.violations)])
    with naming(path):
        return verdict.playable_plan()


def check(
    scenario: Scenario,
    plan: Plan | str | Path,
    max_routes: int | Literal["any"] | None = None,
    *,
    shift: float | None = None,
    max_visits: int | None = None,
    least_drop: float | str | None = None,
    margin: float | None = None,
    speed: float | None = None,
    load_time: float | None = None,
    unload_time: float | None = None,
    stop_time: float | None = None,
) -> list[Violation]:
    """Every violation of a plan. A feasible one has none.

    Args:
        scenario: The problem to judge it by. `plan.scenario` has the rules and times that `solve` was given.
        plan: A plan, or the path of a plan file.
        max_routes: The most routes; the default is "any".
        shift: The minute by which every route is home.
        max_visits: The most deliveries to one customer.
        least_drop: The smallest delivery: a quantity, or a share of the demand such as "25%".
        margin: Taken so that `solve`'s keywords can be passed on. The checker keeps to the true windows.
        speed: Distance per hour; on streets, a top speed.
        load_time: Minutes to load a full vehicle.
        unload_time: Minutes to unload a full vehicle.
        stop_time: Minutes at each stop, for customers with no stop time of their own.
    """
    expect(scenario, Scenario, "load()")
    scenario = scenario.under(
        DeliveryRules(shift=shift, max_visits=max_visits, least_drop=least_drop, margin=margin),
        Fleet(speed=speed, load_time=load_time, unload_time=unload_time, stop_time=stop_time),
    )
    limit = SolveOptions(max_routes=max_routes).max_routes  # type: ignore[arg-type]
    if not isinstance(plan, Plan):
        return check_file(scenario, Path(plan), limit).violations
    # By ids and amounts, as the plan may have been made for another scenario, with other nodes and quanta.
    places, amount = plan.scenario.places, plan.scenario.quantum.amount
    routes = [[StatedStop(places[node].id, amount(q)) for node, q in route.stops] for route in plan.routes]
    return judge(scenario, StatedPlan(routes), limit).violations
