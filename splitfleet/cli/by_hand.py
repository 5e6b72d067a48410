"""What the command line hands to the Plan view."""

from argparse import Namespace
from typing import TYPE_CHECKING

from render.work.hand_plan import refuse_too_large
from scenarios import limits
from scenarios.scenario import Scenario
from solver.check import blocking
from solver.options import SolveOptions
from splitfleet.cli import terminal
from splitfleet.cli.stages import options_of

if TYPE_CHECKING:
    from solver.files.stated import Verdict


def plan_for_hand(args: Namespace, scenario: Scenario) -> "Verdict | None":
    """The file of `--plan`, if it is to open in the Plan view: as asked, or as it cannot be driven."""
    count, options = len(scenario.customers), options_of(SolveOptions, args)
    if args.view == "plan":
        refuse_too_large(scenario)
    if not args.plan or count > limits.HAND_CUSTOMERS or options.method or options.no_split:
        return None
    from solver.files.plan_file import check_file

    verdict = check_file(scenario, args.plan, options.max_routes)
    if not blocking(verdict.violations):
        return verdict if args.view == "plan" else None
    # The view cannot show a stop at a customer who is not on its map.
    unknown = [each.message for each in verdict.violations if each.kind == "unknown_customer"]
    for message in [*unknown, *verdict.warnings]:
        terminal.warn(message)
    return verdict
