"""`splitfleet check`"""

from argparse import Namespace

from scenarios.quantities import plain
from solver.files.json_plan import document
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
        violations = [violation._asdict() for violation in verdict.violations]
        findings = {"feasible": verdict.feasible, "violations": violations, "warnings": verdict.warnings}
        terminal.say_json(document(plan) | findings)
    else:
        reports.print_scenario(plan.scenario)
        terminal.say(
            f"{'Feasible' if verdict.feasible else 'Infeasible'}. Distance {plain(plan.distance, 3)}, "
            f"{reports.counted(len(plan.routes), 'route')}, {reports.counted(plan.splits, 'split customer')}."
        )
        for violation in verdict.violations:
            terminal.say(f"- {violation.message}")
    return 0 if verdict.feasible else INFEASIBLE
