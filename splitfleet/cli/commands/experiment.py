"""`splitfleet experiment`"""

from argparse import Namespace
from itertools import compress

from scenarios.errors import InputError
from scenarios.extras import require
from scenarios.limits import refuse_above
from sim.closures import closed_stretches
from sim.experiments import chart
from sim.experiments.grid import PlanRequest, Setting, plans_of
from sim.experiments.measures import measures_for
from sim.experiments.outcome import Outcome, document, save_runs
from sim.experiments.runs import Run, running
from splitfleet.cli import jobs, terminal
from splitfleet.cli.experiment_report import print_outcomes
from splitfleet.cli.settings import SettingMaker
from splitfleet.cli.stages import check_output, warn_of_idle_flags, warn_of_idle_timing
from splitfleet.cli.varying import grid_of
from splitfleet_workers.pool import Pool, WorkersLostError

MOST_RUNS = 1_000_000  # a spreadsheet holds little more


def run(args: Namespace) -> int:
    if args.plot:
        check_output(args.plot, chart.SUFFIXES, args)
        require("matplotlib", "plot")
    settings = _settings(args)
    finished: list[list[Run]] = [[] for _ in settings]
    try:
        with jobs.pool_of(args) as pool:
            _fill(finished, settings, pool, args)
    except (KeyboardInterrupt, WorkersLostError):
        if count := sum(map(len, finished)):
            terminal.tell(f"Keeping the {count:,} finished runs of {args.runs * len(settings):,}.")
            _give(settings, finished, args)
        raise
    _give(settings, finished, args)
    return 0


def _settings(args: Namespace) -> list[Setting]:
    """All that can be refused without a plan is refused here."""
    grid = grid_of(args)
    if args.runs < 1:
        raise InputError(f"--runs is {args.runs}. Give 1 or more.")
    refuse_above(MOST_RUNS, args.runs * len(grid), "runs", "Lower --runs, or vary fewer values.")
    maker, settings = SettingMaker(args, first=grid[0][1]), []
    for values, each in grid:
        check_output(args.output, (".csv",), each)
        settings.append(setting := maker.setting(values, each))
        closed_stretches(setting.source.scenario, setting.fleet.closures)
    every, scenarios = [each for _, each in grid], {setting.source.scenario for setting in settings}
    warn_of_idle_flags(every, scenarios)
    if not any(each.plan for each in every):  # reading a plan has said so already
        warn_of_idle_timing(every, scenarios)
    chance = any(fleet.over(source.scenario.fleet).variability for _, source, fleet in settings)
    if args.runs > 1 and not chance:
        terminal.warn("without --variability, every run of a setting is the same day. Try --variability 0.2")
    return settings


def _fill(finished: list[list[Run]], settings: list[Setting], pool: Pool, args: Namespace) -> None:
    sources = dict.fromkeys(setting.source for setting in settings)
    jobs.announce_slow([source.options for source in sources if isinstance(source, PlanRequest)])
    made = {}
    with terminal.progress_bar("solving") as update:
        for source, plan in plans_of(settings, pool):
            made[source] = plan
            update(len(made) / len(sources), f"{len(made)} of {len(sources)} plans")
    plans = [made[setting.source] for setting in settings]
    count, total = 0, args.runs * len(settings)
    with terminal.progress_bar("simulating") as update:
        for index, runs in running(settings, plans, args.runs, args.seed, pool):
            finished[index] += runs
            count += len(runs)
            update(count / total, f"{count:,} of {total:,} runs")


def _give(settings: list[Setting], finished: list[list[Run]], args: Namespace) -> None:
    measures = measures_for((source.scenario, fleet) for _, source, fleet in settings)
    outcomes = [
        Outcome.of(each.values, runs, measures) for each, runs in zip(settings, finished, strict=True) if runs
    ]
    complete = all(len(runs) == args.runs for runs in finished)
    name = settings[0].source.scenario.name
    try:
        if args.output:
            save_runs(outcomes, args.output, args.lang or "en")
        if args.plot and complete:
            chart.save_chart(outcomes, name, args.plot)
    finally:  # results that cannot be saved are still not lost
        if args.json:
            terminal.say_json(document(outcomes, name, args.seed, complete))
        else:
            print_outcomes(outcomes, list(compress(settings, finished)))
