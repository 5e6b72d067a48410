"""`splitfleet run`, the default command."""

from argparse import Namespace
from dataclasses import replace
from pathlib import Path

from render.options import ShowOptions
from render.work.open_plan import OpenPlan
from render.work.settings import Settings
from scenarios.catalogue import builtin_names
from scenarios.errors import InputError
from scenarios.fleet import Fleet
from scenarios.options import ReadOptions
from sim.model import simulate
from solver.options import SolveOptions
from splitfleet.cli import reports, terminal
from splitfleet.cli.day_report import print_day
from splitfleet.cli.stages import options_of, plan_of

PICTURE = Path("splitfleet.png")


def run(args: Namespace) -> int:
    show = options_of(ShowOptions, args)
    open_plan = open_plan_of(args, solves_again=True)
    if not args.json:
        reports.print_scenario(open_plan.scenario)
    from render.window.loop import open_window

    settings = Settings()
    remembered = {name: value for name, value in settings.recall().items() if not getattr(args, name)}
    if open_window(open_plan, replace(show, **remembered), settings):
        if args.json:
            print_day(open_plan.record, as_json=True)
        return 0
    from render.export.pictures import exporting

    terminal.tell("There is no display, so no window can open. Here is the day's summary instead.")
    print_day(open_plan.record, args.json)
    try:
        list(exporting(open_plan, PICTURE, replace(show, view="deliveries") if show.view == "edit" else show))
        terminal.tell(f"Wrote a picture of it to {PICTURE}")
    except InputError as error:
        terminal.warn(str(error))
    return 0


def open_plan_of(args: Namespace, *, solves_again: bool) -> OpenPlan:
    fleet = options_of(Fleet, args)
    record = simulate(plan_of(args, solves_again=solves_again), fleet, args.seed)
    source = None if args.scenario in builtin_names() else Path(args.scenario).absolute()
    open_plan = OpenPlan.of(record, fleet, options_of(SolveOptions, args), source)
    return replace(open_plan, read_options=options_of(ReadOptions, args))
