"""From a plan to its day."""

import sim.model
from scenarios.errors import InputError
from scenarios.fleet import Fleet
from sim.record import Record
from solver.check import blocking, violations
from solver.plan import Plan
from splitfleet.api.arguments import expect, whole_seed


def simulate(plan: Plan, fleet: Fleet | None = None, seed: int | None = 0) -> Record:
    """The day on which `fleet` drives the plan.

    Args:
        plan: It may be late or break a delivery rule, but must meet each demand and overload no vehicle.
        fleet: The vehicles, docks, speed and so on. Its gaps come from the scenario, or else the defaults.
        seed: The source of chance, which matters only with variability.
    """
    expect(plan, Plan, "solve() or load_plan()")
    if fleet is not None:
        expect(fleet, Fleet, "Fleet(vehicles=3)")
    for violation in blocking(violations(plan)):
        if violation.kind != "too_many_routes":
            raise InputError(f"the plan cannot be driven: {violation.message}. check() lists every fault.")
    return sim.model.simulate(plan, fleet, whole_seed(seed))
