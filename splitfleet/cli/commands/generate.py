"""`splitfleet generate`"""

from argparse import Namespace

from scenarios.generate import generate
from scenarios.save import save_scenario
from splitfleet.cli import reports, terminal


def run(args: Namespace) -> int:
    scenario = generate(args.layout, args.customers, args.capacity, args.demand, args.seed)
    save_scenario(scenario, args.output)
    if args.json:
        terminal.say_json({"format": 1, "file": str(args.output), "scenario": scenario.name})
    else:
        reports.print_scenario(scenario)
        terminal.say(f"Wrote {args.output}")
    return 0
