"""From the arguments of each point of an experiment's grid to its plan and its fleet."""

from argparse import Namespace
from contextlib import nullcontext, suppress
from dataclasses import fields, replace
from functools import cached_property
from pathlib import Path

from scenarios.delivery_rules import DeliveryRules
from scenarios.distances import GEOGRAPHIC
from scenarios.errors import InputError, naming
from scenarios.fleet import Fleet, Timing
from scenarios.load import load
from scenarios.options import ReadOptions
from scenarios.scenario import Scenario
from sim.experiments.grid import PlanRequest, Setting, Values, label
from solver.options import SolveOptions
from solver.plan import Plan
from splitfleet.cli import jobs
from splitfleet.cli.stages import options_of, plan_of, scenario_of

# The flags that each setting lays over a scenario once it is read.
LAID_OVER = (*Timing._fields, *(field.name for field in fields(DeliveryRules)))


class SettingMaker:
    """Makes the settings of one grid. All of them have one default speed, that of the scenario as opened."""

    def __init__(self, args: Namespace, first: Namespace) -> None:
        """`args` is the command line, and `first` is that with the first of each varied value."""
        self._args, self._first = args, first
        self._scenarios: dict[ReadOptions, Scenario] = {}
        self._planned: dict[tuple[ReadOptions, DeliveryRules, Fleet], Scenario] = {}
        self._plans: dict[tuple[ReadOptions, DeliveryRules, Fleet, Path, SolveOptions], Plan] = {}

    def setting(self, values: Values, args: Namespace) -> Setting:
        with naming(label(values)) if values else nullcontext():
            fleet, rules = options_of(Fleet, args), options_of(DeliveryRules, args)
            options, reading = jobs.job_options(args), options_of(ReadOptions, args)
        if args.plan:
            key = (reading, rules, _timing_of(fleet), args.plan, options)
            plan = self._plans[key] = self._plans.get(key) or plan_of(args)
            return Setting(values, plan, self._with_speed(fleet, plan.scenario, reading))
        if reading not in self._scenarios:
            self._scenarios[reading] = scenario_of(Namespace(**vars(args) | dict.fromkeys(LAID_OVER)))
        fleet = self._with_speed(fleet, self._scenarios[reading], reading)
        scenario = self._planned_for(reading, rules, Fleet())
        if scenario.has_rules:  # otherwise no plan depends on the times, and settings can share one
            scenario = self._planned_for(reading, rules, _timing_of(fleet))
        elif scenario.streets:  # a top speed can change the ways, and so their lengths
            scenario = self._planned_for(reading, rules, Fleet(speed=fleet.speed))
        return Setting(values, PlanRequest(scenario, jobs.job_options(args, scenario)), fleet)

    def _planned_for(self, reading: ReadOptions, rules: DeliveryRules, timing: Fleet) -> Scenario:
        key = (reading, rules, timing)
        if key not in self._planned:
            self._planned[key] = self._scenarios[reading].under(rules, timing)
        return self._planned[key]

    def _with_speed(self, fleet: Fleet, scenario: Scenario, reading: ReadOptions) -> Fleet:
        """A setting's own default would follow its farthest customer, and so make up for a remote depot."""
        if fleet.speed or scenario.fleet.speed or scenario.travel_times:
            return fleet
        opened = scenario if reading == options_of(ReadOptions, self._args) else self._opened
        same_units = (opened.distance_rule in GEOGRAPHIC) == (scenario.distance_rule in GEOGRAPHIC)
        return replace(fleet, speed=opened.timing.speed) if same_units else fleet

    @cached_property
    def _opened(self) -> Scenario:
        """The scenario with nothing varied. What it cannot be read without comes from the first setting."""
        given, first = (options_of(ReadOptions, args) for args in (self._args, self._first))
        for reading in (given, replace(given, capacity=first.capacity)):
            with suppress(InputError):
                return load(self._args.scenario, reading)
        return load(self._args.scenario, first)


def _timing_of(fleet: Fleet) -> Fleet:
    """Only its speed and handling times."""
    return Fleet(**{name: getattr(fleet, name) for name in Timing._fields})
