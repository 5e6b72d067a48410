"""`splitfleet experiment`"""

from argparse import Namespace
from collections.abc import Iterator
from contextlib import nullcontext
from pathlib import Path

from scenarios.errors import InputError, naming
from scenarios.extras import require
from scenarios.fleet import Fleet
from scenarios.limits import refuse_above
from scenarios.options import ReadOptions
from scenarios.quantities import plain
from scenarios.scenario import Scenario
from sim.experiments import chart
from sim.experiments.grid import PlanRequest, Setting, label, plans_of, shown
from sim.experiments.outcome import Outcome, document, save_runs
from sim.experiments.runs import Run, running
from solver.options import SolveOptions
from solver.plan import Plan
from splitfleet.cli import jobs, reports, terminal
from splitfleet.cli.stages import check_output, options_of, plan_of, scenario_of, warn_of_idle_flags
from splitfleet.cli.varying import grid_of
from splitfleet_workers.pool import Pool, WorkersLostError

MOST_RUNS = 1_000_000  # a spreadsheet holds little more


def run(args: Namespace) -> int:
    if args.plot:
        check_output(args.plot, chart.SUFFIXES, args)
        require("matplotlib", "plot")
    settings = list(_settings(args))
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


def _settings(args: Namespace) -> Iterator[Setting]:
    """Each file is read once, and all that can be refused without a plan is refused here."""
    grid = grid_of(args)
    if args.runs < 1:
        raise InputError(f"--runs is {args.runs}. Give 1 or more.")
    refuse_above(MOST_RUNS, args.runs * len(grid), "runs", "Lower --runs, or vary fewer values.")
    scenarios: dict[ReadOptions, Scenario] = {}
    plans: dict[tuple[ReadOptions, Path, SolveOptions], Plan] = {}
    chance = False
    for values, each in grid:
        check_output(args.output, (".csv",), each)
        with naming(label(values)) if values else nullcontext():
            fleet, options = options_of(Fleet, each), jobs.job_options(each)
        reading = options_of(ReadOptions, each)
        source: Plan | PlanRequest
        if each.plan:
            key = (reading, each.plan, options)
            source = plans[key] = plans.get(key) or plan_of(each)
        else:
            scenarios[reading] = scenarios.get(reading) or scenario_of(each)
            source = PlanRequest(scenarios[reading], options)
        chance |= bool(fleet.over(source.scenario.fleet).variability)
        yield Setting(values, source, fleet)
    warn_of_idle_flags([each for _, each in grid])
    if args.runs > 1 and not chance:
        terminal.warn("without --variability, every run of a setting is the same day. Try --variability 0.2")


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
    outcomes = [Outcome.of(each.values, runs) for each, runs in zip(settings, finished, strict=True) if runs]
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
            _print(outcomes, name)


def _print(outcomes: list[Outcome], name: str) -> None:
    def cells(outcome: Outcome) -> Iterator[str]:
        yield from (shown(value) for _, value in outcome.values)
        yield from (str(len(outcome.runs)), plain(outcome.runs[0].distance, 1))
        for measure, each in outcome.estimates.items():
            scale = 100 if measure == "utilisation" else 1
            margin = "" if each.ci_high is None else f" ± {each.margin * scale:.1f}"
            yield from (
                f"{each.mean * scale:.1f}{margin}",
                f"{each.p5 * scale:.1f}",
                f"{each.p95 * scale:.1f}",
            )

    varied = list(dict(outcomes[0].values))
    measures = [
        title for measure in ("finish time", "waiting", "utilisation") for title in (measure, "5th", "95th")
    ]
    terminal.say(f"{name}: {reports.counted(len(outcomes), 'setting')}")
    terminal.say()
    rows = [list(cells(outcome)) for outcome in outcomes]
    terminal.say_table((*varied, "runs", "distance", *measures), rows, range(len(varied)))
    terminal.say()
    terminal.say("Each is the mean ± its 95% confidence interval, then the 5th and 95th percentiles.")
    terminal.say("Times are in minutes, and utilisation is in per cent.")
