"""What the window has open: a plan, how it was made, and its simulated day."""

from dataclasses import dataclass, field, fields, replace
from pathlib import Path

from scenarios.fleet import Fleet
from scenarios.options import ReadOptions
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
    fleet: Fleet  # only the settings that were chosen, so that the rest follow the plan
    options: SolveOptions = field(default_factory=SolveOptions)
    source: Path | None = None  # the user's file that the scenario came from
    read_options: ReadOptions = field(default_factory=ReadOptions)  # how that file was read
    first_by_hand: Plan | None = None  # what the Plan view starts from; it may be infeasible

    @classmethod
    def of(
        cls,
        record: Record,
        fleet: Fleet | None = None,
        options: SolveOptions | None = None,
        source: Path | None = None,
    ) -> "OpenPlan":
        """`fleet` is what it was simulated with. Without it, whatever is no default counts as chosen."""
        plan, bare = record.plan, without_fleet(record.plan.scenario)
        if fleet is None:
            defaults = settled(replace(plan, scenario=bare), Fleet())
            used = {setting.name: getattr(record.fleet, setting.name) for setting in fields(Fleet)}
            fleet = Fleet(**{name: value for name, value in used.items() if value != getattr(defaults, name)})
        fleet = fleet.over(plan.scenario.fleet)
        if (problem := problem_of(bare, fleet)) != plan.scenario:
            record = replace(record, plan=carried_over(plan, problem))
        return cls(record, fleet, options or SolveOptions(seed=record.seed), source)

    @property
    def plan(self) -> Plan:
        return self.record.plan

    @property
    def scenario(self) -> Scenario:
        return self.record.plan.scenario


def without_fleet(scenario: Scenario) -> Scenario:
    """The window keeps a file's fleet beside its scenario, so that each setting can be lifted again."""
    return scenario if scenario.fleet == Fleet() else replace(scenario, fleet=Fleet())


def problem_of(scenario: Scenario, fleet: Fleet) -> Scenario:
    """What a method is given. With times or streets, the speed and handling times are part of it."""
    return scenario.under(fleet=fleet) if scenario.has_times or scenario.streets else scenario


def carried_over(plan: Plan, scenario: Scenario) -> Plan:
    """The same routes, for a scenario with the same deliveries. A proof is kept only where it still holds."""
    old = plan.scenario
    if scenario.least_decimals != old.least_decimals:
        scenario = replace(scenario, least_decimals=old.least_decimals)
    limits = [(each.windows, each.stop_times, each.rules, each.timing) for each in (old, scenario)]
    same_limits = limits[0] == limits[1] or not (old.has_rules or scenario.has_rules)
    if same_limits and old.matrix == scenario.matrix:
        return replace(plan, scenario=scenario)
    routes = tuple(route._replace(proved=False) for route in plan.routes)
    return replace(plan, scenario=scenario, routes=routes, optimal=False, bound=None)


def undisturbed(fleet: Fleet) -> Fleet:
    return replace(fleet, breakdowns=(), closures=())


def applicable(fleet: Fleet, plan: Plan) -> Fleet:
    """Without the breakdowns of vehicles that the fleet lacks, or closures where there are no streets."""
    if fleet.closures and not plan.scenario.streets:
        fleet = replace(fleet, closures=())
    if fleet.breakdowns:
        names = {vehicle_name(index) for index in range(fleet.vehicles or max(len(plan.routes), 1))}
        fleet = replace(fleet, breakdowns=tuple(each for each in fleet.breakdowns if each.vehicle in names))
    return fleet


def day_of(plan: Plan, fleet: Fleet, seed: int) -> Record:
    return simulate(plan, applicable(fleet, plan), seed)
