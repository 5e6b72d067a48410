"""What the window has open: a plan, how it was made, and its simulated day."""

from dataclasses import dataclass, field, fields, replace
from pathlib import Path

from scenarios.fleet import Fleet
from scenarios.scenario import Scenario
from sim.model import simulate
from sim.record import Record
from sim.vehicle import vehicle_name
from sim.world import settled
from solver.options import SolveOptions
from solver.plan import Plan


@dataclass(frozen=True)
class OpenPlan:
    record: Record
    fleet: Fleet  # only what was chosen, so that the rest follows the plan; the scenario itself holds none
    options: SolveOptions = field(default_factory=SolveOptions)
    source: Path | None = None  # the user's file that the scenario came from

    @classmethod
    def of(
        cls,
        record: Record,
        fleet: Fleet | None = None,
        options: SolveOptions | None = None,
        source: Path | None = None,
    ) -> "OpenPlan":
        """`fleet` is what it was simulated with. Without it, whatever is no default counts as chosen."""
        plan, own = record.plan, record.plan.scenario.fleet
        if own != Fleet():
            plan = replace(plan, scenario=replace(plan.scenario, fleet=Fleet()))
            record = replace(record, plan=plan)
        if fleet is None:
            defaults = settled(plan, Fleet())
            used = {setting.name: getattr(record.fleet, setting.name) for setting in fields(Fleet)}
            fleet = Fleet(**{name: value for name, value in used.items() if value != getattr(defaults, name)})
        return cls(record, fleet.over(own), options or SolveOptions(seed=record.seed), source)

    @property
    def plan(self) -> Plan:
        return self.record.plan

    @property
    def scenario(self) -> Scenario:
        return self.record.plan.scenario


def day_of(plan: Plan, fleet: Fleet, seed: int) -> Record:
    """Simulate, leaving out the breakdowns of vehicles that this plan's fleet does not have."""
    if fleet.breakdowns:
        names = {vehicle_name(index) for index in range(fleet.vehicles or max(len(plan.routes), 1))}
        fleet = replace(fleet, breakdowns=tuple(each for each in fleet.breakdowns if each.vehicle in names))
    return simulate(plan, fleet, seed)
