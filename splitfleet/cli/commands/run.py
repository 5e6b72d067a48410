"""`splitfleet run`, the default command."""

from argparse import Namespace
from dataclasses import replace
from pathlib import Path

from render.options import WORKING_VIEWS, ShowOptions
from render.work.methods import search_is_installed
from render.work.open_plan import OpenPlan
from render.work.settings import Settings
from scenarios.catalogue import builtin_names
from scenarios.errors import InputError, naming
from scenarios.fleet import Fleet
from scenarios.options import ReadOptions
from scenarios.scenario import Scenario
from sim.model import simulate
from solver.check import blocking
from solver.options import SolveOptions
from splitfleet.cli import reports, terminal
from splitfleet.cli.by_hand import plan_for_hand
from splitfleet.cli.day_report import print_day
from splitfleet.cli.stages import options_of, plan_of, scenario_of

PICTURE = Path("splitfleet.png")


def run(args: Namespace) -> int:
    show = options_of(ShowOptions, args)
    scenario = scenario_of(args)
    by_hand = plan_for_hand(args, scenario)
    if by_hand:
        show = replace(show, view="plan")
    if scenario.has_rules and not (args.method or args.no_split or args.plan or search_is_installed()):
        terminal.warn("the search needs Numba, which is not installed. The paper's plan ignores the rules")
        args.method = "paper"
    # The other views need a day to show, and an infeasible plan has none.
    drivable = not (by_hand and blocking(by_hand.violations))
    shown = args if drivable else Namespace(**vars(args) | {"plan": None, "method": "paper", "view": "plan"})
    open_plan = open_plan_of(shown, solves_again=True, scenario=scenario)
    open_plan = replace(open_plan, first_by_hand=by_hand.plan if by_hand else None)
    if not args.json:
        reports.print_scenario(open_plan.scenario)
    from render.window.loop import open_window

    settings = Settings()
    remembered = {name: value for name, value in settings.recall().items() if not getattr(args, name)}
    if open_window(open_plan, replace(show, **remembered), settings):
        if args.json:
            print_day(open_plan.record, as_json=True)
        return 0
    if by_hand:
        with naming(args.plan):
            by_hand.playable_plan()  # with no window to correct it in, an infeasible one is refused
    from render.export.pictures import exporting

    terminal.tell("There is no display, so no window can open. Here is the day's summary instead.")
    print_day(open_plan.record, args.json)
    try:
        view = "deliveries" if show.view in WORKING_VIEWS else show.view
        list(exporting(open_plan, PICTURE, replace(show, view=view)))
        terminal.tell(f"Wrote a picture of it to {PICTURE}")
    except InputError as error:
        terminal.warn(str(error))
    return 0


def open_plan_of(args: Namespace, *, solves_again: bool, scenario: Scenario | None = None) -> OpenPlan:
    fleet = options_of(Fleet, args)
    record = simulate(plan_of(args, solves_again=solves_again, scenario=scenario), fleet, args.seed)
    source = None if args.scenario in builtin_names() else Path(args.scenario).absolute()
    open_plan = OpenPlan.of(record, fleet, options_of(SolveOptions, args), source)
    return replace(open_plan, read_options=options_of(ReadOptions, args))
