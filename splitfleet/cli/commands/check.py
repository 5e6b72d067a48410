"""`splitfleet check`"""

from argparse import Namespace

from scenarios.quantities import plain
from solver.claims import counted
from solver.files.json_plan import document, findings
from solver.files.plan_file import check_file
from solver.options import SolveOptions
from splitfleet.cli import reports, terminal
from splitfleet.cli.stages import options_of, scenario_of

INFEASIBLE = 1


def run(args: Namespace) -> int:
    verdict = check_file(scenario_of(args), args.plan, options_of(SolveOptions, args).max_routes)
    plan = verdict.plan
    for message in verdict.warnings:
        terminal.warn(message)
    if args.json:
        terminal.say_json(document(plan) | findings(verdict.violations) | {"warnings": verdict.warnings})
    else:
        reports.print_scenario(plan.scenario)
        terminal.say(
            f"{'Feasible' if verdict.feasible else 'Infeasible'}. Distance {plain(plan.distance, 3)}, "
            f"{counted(len(plan.routes), 'route')}, {counted(plan.splits, 'split customer')}."
        )
        for line in reports.violation_lines(verdict.violations, plan):
            terminal.say(line)
    return 0 if verdict.feasible else INFEASIBLE
