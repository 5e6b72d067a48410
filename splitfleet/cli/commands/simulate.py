"""`splitfleet simulate`"""

from argparse import Namespace

from scenarios.fleet import Fleet
from sim.closures import closed_stretches
from sim.model import simulate
from sim.report import EVENT_SUFFIXES, save_events
from splitfleet.cli import reports
from splitfleet.cli.day_report import print_day
from splitfleet.cli.stages import check_output, options_of, plan_of, scenario_of


def run(args: Namespace) -> int:
    check_output(args.events, EVENT_SUFFIXES, args)
    fleet = options_of(Fleet, args)
    scenario = scenario_of(args)
    closed_stretches(scenario, fleet.closures)  # a wrong one is refused before any time is spent on the plan
    record = simulate(plan_of(args, scenario=scenario), fleet, args.seed)
    if args.events:
        save_events(record, args.events, args.lang or "en")
    if not args.json:
        reports.print_scenario(record.plan.scenario)
    print_day(record, args.json)
    return 0
