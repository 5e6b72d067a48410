"""What `experiment` and `bench` share: their pool, and the options of the plans that it makes."""

from argparse import Namespace
from collections.abc import Collection
from contextlib import AbstractContextManager
from dataclasses import replace

from scenarios.scenario import Scenario
from solver.claims import counted
from solver.options import SolveOptions
from splitfleet.cli import terminal
from splitfleet.cli.stages import METHOD_FLAGS, options_of
from splitfleet_workers.pool import Pool, open_pool

SLOW_METHODS = ("search", "exact")


def pool_of(args: Namespace) -> AbstractContextManager[Pool]:
    if args.scheduler and args.workers > 1:
        terminal.warn("--workers is ignored: the cluster has its own")
    return open_pool(args.workers, args.scheduler, terminal.warn)


def job_options(args: Namespace, scenario: Scenario | None = None) -> SolveOptions:
    """Without what the method ignores, so that equal options mean the same plan.

    `--workers` is spent on the pool, so each search has one, and its plan does not depend on who runs it.
    """
    options, blank = options_of(SolveOptions, args), SolveOptions()
    if scenario:  # its rules may change the defaults
        options = options.for_scenario(scenario)
    method = options.chosen_method
    ignored = {name: getattr(blank, name) for name, methods in METHOD_FLAGS.items() if method not in methods}
    return replace(options, method=method, workers=1, **ignored)


def announce_slow(every: Collection[SolveOptions]) -> None:
    """A progress bar moves only when a job ends, so say why it may be long in coming."""
    if slow := [options.chosen_method for options in every if options.chosen_method in SLOW_METHODS]:
        terminal.tell(f"Making {counted(len(slow), 'plan')} by {' and '.join(dict.fromkeys(slow))}.")
