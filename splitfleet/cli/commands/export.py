"""`splitfleet export`"""

from argparse import Namespace
from contextlib import closing

from render.export.pictures import exporting
from render.options import PAGE, SUFFIXES, ShowOptions, check_export
from render.work.hand_plan import refuse_too_large
from splitfleet.cli import reports, terminal
from splitfleet.cli.commands.run import open_plan_of
from splitfleet.cli.stages import check_output, options_of, scenario_of


def run(args: Namespace) -> int:
    show = options_of(ShowOptions, args)
    check_output(args.output, SUFFIXES, args)
    check_export(args.output.suffix.lower(), show, args.seconds, args.fps)
    scenario = scenario_of(args)
    if show.view == "plan":
        refuse_too_large(scenario)
        if not (args.method or args.no_split or args.plan):
            args.method = "paper"  # the page holds no plan, so a search under rules would be wasted
    elif args.output.suffix.lower() == PAGE:
        from render.pages.day_page import check_page_size

        check_page_size(scenario)
    open_plan = open_plan_of(args, solves_again=show.view == "compare", scenario=scenario)
    if not args.json:
        reports.print_scenario(open_plan.scenario)
    if show.view == "compare":
        terminal.tell("Searching for a plan with no splitting, to compare with.")
    with (
        terminal.progress_bar("export") as update,
        closing(exporting(open_plan, args.output, show, args.seconds, args.fps)) as progress,
    ):
        for done in progress:
            update(done, "")
    if args.json:
        terminal.say_json({"format": 1, "file": str(args.output)})
    else:
        terminal.say(f"Wrote {args.output}")
    return 0
