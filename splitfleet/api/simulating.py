"""From a plan to its day."""

import sim.model
from scenarios.fleet import Fleet
from scenarios.quantities import native
from sim.record import Record
from solver.plan import Plan
from splitfleet.api.arguments import expect


def simulate(plan: Plan, fleet: Fleet | None = None, seed: int = 0) -> Record:
    """The day on which `fleet` drives the plan."""
    expect(plan, Plan, "solve() or load_plan()")
    if fleet is not None:
        expect(fleet, Fleet, "Fleet(vehicles=3)")
    return sim.model.simulate(plan, fleet, native(seed))
