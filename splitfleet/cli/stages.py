"""From the arguments to a scenario, a plan and a record."""

from argparse import Namespace
from collections.abc import Callable, Collection, Iterable
from contextlib import closing
from dataclasses import fields
from pathlib import Path
from typing import Any, TypeVar

from scenarios.catalogue import source_path
from scenarios.delivery_rules import DeliveryRules
from scenarios.errors import InputError, naming
from scenarios.fleet import Fleet
from scenarios.load import load
from scenarios.options import ReadOptions
from scenarios.quantities import plain
from scenarios.scenario import Scenario
from scenarios.writing import refuse_unwritable
from solver.check import checked, method_faults, rule_warnings, violations
from solver.options import SolveOptions
from solver.plan import Plan
from solver.short_cuts import short_cut_warnings
from solver.solve import improving
from splitfleet.cli import reports, terminal
from splitfleet.idle_options import idle_warnings

Options = TypeVar("Options")

INPUT_FLAGS = ("scenario", "plan", "matrix", "travel_times", "roads")
# The methods that each flag means something to.
METHOD_FLAGS = {
    "time_limit": ("search", "exact"),
    "iterations": ("search",),
    "pass_through": ("search", "exact"),
}


def options_of(kind: type[Options], args: Namespace) -> Options:
    """A stage's options, from the flags that were given."""
    given: dict[str, Any] = {field.name: getattr(args, field.name, None) for field in fields(kind)}  # type: ignore[arg-type]
    return kind(**{name: value for name, value in given.items() if value is not None})


def check_output(path: Path | None, suffixes: Iterable[str], args: Namespace) -> None:
    """Refuse a file that should not or cannot be written, before any work is spent on it."""
    if path is None:
        return
    inputs = [*(getattr(args, name, None) for name in INPUT_FLAGS), *getattr(args, "paths", ())]
    with naming(path):
        try:
            sources = [source_path(source) for source in inputs if source]
            if path.exists() and any(source.exists() and source.samefile(path) for source in sources):
                raise InputError("this is the input, and would be overwritten. Choose another name.")
            if not path.parent.is_dir():
                raise InputError(f"there is no folder {path.parent}. Make it, or choose another.")
        except OSError as error:
            raise InputError(f"{error.strerror}. Choose another name.") from error
        if path.suffix.lower() not in suffixes:
            raise InputError(f"the name does not say what to write. End it with {', '.join(suffixes)}.")
    refuse_unwritable(path)


def scenario_of(args: Namespace) -> Scenario:
    scenario = load(args.scenario, options_of(ReadOptions, args))
    for note in scenario.notes:
        terminal.tell(f"note: {note}")
    for message in scenario.warnings:
        terminal.warn(message)
    scenario = under_flags(scenario, args)
    warn_of_idle_timing([args], [scenario])
    return scenario


def under_flags(scenario: Scenario, args: Namespace) -> Scenario:
    """The scenario with the rules, the speed and the handling times of the command line."""
    return scenario.under(options_of(DeliveryRules, args), options_of(Fleet, args))


def warn_of_idle_timing(every: Collection[Namespace], scenarios: Collection[Scenario]) -> None:
    given = {name: max(getattr(args, name) or 0 for args in every) for name in ("margin", "speed")}
    for message in idle_warnings(scenarios, **given):
        terminal.warn(message)


def warn_of_idle_flags(every: Collection[Namespace], scenarios: Collection[Scenario] = ()) -> None:
    """Name each flag that was given, and that none of the methods has a use for."""
    for name, methods in METHOD_FLAGS.items():
        given = [options_of(SolveOptions, args) for args in every if getattr(args, name)]
        if scenarios:  # their rules may change the default method
            given = [options.for_scenario(scenario) for options in given for scenario in scenarios]
        chosen = {options.chosen_method for options in given}
        if chosen and chosen.isdisjoint(methods):
            terminal.warn(f"--{name.replace('_', '-')} is ignored: it is for {' and '.join(methods)}")


def plan_of(
    args: Namespace,
    stopped: Callable[[Plan], None] | None = None,
    *,
    solves_again: bool = False,
    scenario: Scenario | None = None,
) -> Plan:
    """Read or solve. On Ctrl-C the best plan so far is printed, or given to `stopped`, before the exit.

    If the caller `solves_again`, a flag that this plan has no use for may serve then, and gets no warning.
    """
    options = options_of(SolveOptions, args)
    scenario = scenario or scenario_of(args)
    if args.plan:
        return _from_file(scenario, args, options, () if solves_again else METHOD_FLAGS)
    options = options.for_scenario(scenario)
    if not solves_again:
        warn_of_idle_flags([args], [scenario])
    for message in short_cut_warnings(scenario, options):
        terminal.warn(message)
    best, told = None, False
    try:
        with (
            naming(args.scenario),
            terminal.progress_bar(options.chosen_method) as update,
            closing(improving(scenario, options)) as progress,
        ):
            for best, done, compiling in progress:
                if compiling and not told:
                    told = True
                    terminal.tell(
                        "Compiling the search for its first use, which is not counted in the time limit."
                    )
                if options.chosen_method == "paper":
                    update(done, "")  # its routes are only being put in order
                else:
                    update(done, f"best {plain(best.distance, 3)}")
    except KeyboardInterrupt:
        if best is not None and not method_faults(best):
            (stopped or (lambda plan: reports.print_plan(plan, args.json)))(best)
        raise
    assert best is not None
    is_shown = getattr(args, "view", None) != "plan"  # planning by hand starts from no plan
    for message in rule_warnings(violations(best)) if scenario.has_rules and is_shown else ():
        terminal.warn(message)
    return checked(best)


def _from_file(scenario: Scenario, args: Namespace, options: SolveOptions, flags: Iterable[str]) -> Plan:
    from solver.files.plan_file import check_file

    if options.method or options.no_split:
        raise InputError("--plan takes the place of solving. Give either --plan or a method.")
    for name in ("start", "threshold", "next", *flags):
        if getattr(args, name):
            terminal.warn(f"--{name.replace('_', '-')} is ignored: --plan takes the place of solving")
    verdict = check_file(scenario, args.plan, options.max_routes)
    for message in [*verdict.warnings, *rule_warnings(verdict.violations)]:
        terminal.warn(message)
    with naming(args.plan):
        return verdict.playable_plan()
