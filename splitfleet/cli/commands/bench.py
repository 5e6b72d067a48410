"""`splitfleet bench`"""

import json
from argparse import Namespace
from collections.abc import Iterator
from dataclasses import replace
from itertools import compress

from scenarios.errors import InputError
from scenarios.options import ReadOptions
from scenarios.quantities import plain
from scenarios.writing import write_csv, write_text
from solver.options import SolveOptions
from solver.short_cuts import short_cut_warnings
from splitfleet.bench import BenchRow, Instance, benching, deviation, mean_of
from splitfleet.cli import jobs, terminal
from splitfleet.cli.instances import Found, find_instances
from splitfleet.cli.stages import (
    check_output,
    options_of,
    under_flags,
    warn_of_idle_flags,
    warn_of_idle_timing,
)
from splitfleet_workers.pool import WorkersLostError

FORMAT = 1
SOME_FAILED = 2
Rows = dict[tuple[int, int], BenchRow]  # by instance and method


def run(args: Namespace) -> int:
    check_output(args.output, (".csv", ".json"), args)
    every = _by_method(args)
    # Each instance settles its own default method, as that depends on its rules.
    methods = [replace(options_of(SolveOptions, each), workers=1) for each in every]
    found = find_instances(args.paths, options_of(ReadOptions, args))
    found = found._replace(
        instances=[Instance(file, under_flags(read, args)) for file, read in found.instances]
    )
    if scenarios := [scenario for _, scenario in found.instances]:
        warn_of_idle_flags(every, scenarios)
        warn_of_idle_timing(every, scenarios)
    for instance in found.instances:
        check_output(args.output, (".csv", ".json"), Namespace(scenario=instance.file))
    _report(found, methods)
    rows: Rows = {}
    total = len(found.instances) * len(methods)
    jobs.announce_slow([options.for_scenario(read) for _, read in found.instances for options in methods])
    try:
        with jobs.pool_of(args) as pool, terminal.progress_bar("bench") as update:
            for key, row in benching(found.instances, methods, pool):
                rows[key] = row
                update(len(rows) / total, f"{len(rows)} of {total}: {row.instance}")
    except (KeyboardInterrupt, WorkersLostError):
        if rows:
            terminal.tell(f"Keeping the {len(rows)} finished rows of {total}.")
            _give(rows, found, args, complete=False)
        raise
    _give(rows, found, args, complete=True)
    return SOME_FAILED if found.errors or any(row.error for row in rows.values()) else 0


def _by_method(args: Namespace) -> list[Namespace]:
    names = [name.strip() for given in args.method or () for name in given.split(",")]
    return [Namespace(**vars(args) | {"method": name}) for name in dict.fromkeys(names) or [None]]


def _report(found: Found, methods: list[SolveOptions]) -> None:
    if found.skipped:
        more = f" and {len(found.skipped) - 5} more" if len(found.skipped) > 5 else ""
        terminal.tell(f"Passed over, as not instances: {', '.join(found.skipped[:5])}{more}.")
    for _, message in found.errors:
        terminal.tell(f"error: {message}")
    for file, scenario in found.instances:
        for message in scenario.warnings:
            terminal.warn(message)
        for message in {text for each in methods for text in short_cut_warnings(scenario, each)}:
            terminal.warn(f"{file}: {message}")
    if not found.instances:
        raise InputError("there is no instance to solve. Give instance files, or a folder that holds some.")


def _give(rows: Rows, found: Found, args: Namespace, complete: bool) -> None:
    ordered = [rows[key] for key in sorted(rows)]
    for row in ordered:
        if row.error:
            terminal.tell(f"error: {row.file}, by {row.method}: {row.error}")
    document = {
        "format": FORMAT,
        "complete": complete,
        "rows": [row._asdict() for row in ordered],
        "errors": [{"file": file, "message": message} for file, message in found.errors],
        "skipped": found.skipped,
    }
    try:
        if args.output and args.output.suffix.lower() == ".csv":
            write_csv(args.output, [BenchRow._fields, *ordered], args.lang or "en")
        elif args.output:
            write_text(args.output, json.dumps(document, indent=2, ensure_ascii=False) + "\n")
    finally:  # a table that cannot be saved is still not lost
        if args.json:
            terminal.say_json(document)
        else:
            _print(rows)


def _print(rows: Rows) -> None:
    columns = list(_columns(rows))
    terminal.say_table([column[0] for column in columns], list(zip(*columns, strict=True))[1:])
    terminal.say()
    terminal.say("%: longer than the best known. s: seconds.")
    terminal.say("T1 best, T1 obtained: the two columns of the paper's Table 1, as printed.")
    ordered = [rows[key] for key in sorted(rows)]
    for row in ordered:
        if row.proof:
            terminal.say(f"{row.instance}, by {row.method}: {row.proof}")
        if row.feasible is False:
            terminal.say(f"{row.instance}, by {row.method}: the plan breaks the rules.")
    if any(row.proof and row.max_routes is not None for row in ordered):
        terminal.say("More routes may be shorter: --max-routes any lifts the limit.")


def _columns(rows: Rows) -> Iterator[list[str]]:
    """Each has its heading, a cell for each instance, and its means."""
    instances = {place: rows[place, turn] for place, turn in sorted(rows)}
    # The paper's mean is over its own instances, and can be compared only with a mean over the same.
    in_table1 = [row.table1_obtained is not None for row in instances.values()]
    groups = {"mean": [True] * len(instances)}
    if any(in_table1) and not all(in_table1):
        groups["mean of T1"] = in_table1

    def lengths(heading: str, figures: list[float | None]) -> list[str]:
        return [heading, *("-" if each is None else plain(each, 2) for each in figures), *[""] * len(groups)]

    def averaged(heading: str, figures: list[float | None], decimals: int = 2) -> list[str]:
        means = (mean_of(compress(figures, members)) for members in groups.values())
        return [heading, *("-" if each is None else f"{each:z.{decimals}f}" for each in (*figures, *means))]

    yield ["instance", *(row.instance for row in instances.values()), *groups]
    yield lengths("customers", [row.customers for row in instances.values()])
    yield lengths("best known", [row.best_known for row in instances.values()])
    yield lengths("T1 best", [row.table1_best for row in instances.values()])
    yield lengths("T1 obtained", [row.table1_obtained for row in instances.values()])
    yield averaged("%", [deviation(row.table1_obtained, row.best_known) for row in instances.values()])
    for turn in sorted({turn for _, turn in rows}):
        ours = [rows.get((place, turn)) for place in instances]
        method = "/".join(sorted({row.method for row in ours if row}))  # rules change the default
        yield lengths(method, [row.distance if row else None for row in ours])
        yield averaged("%", [row.deviation if row else None for row in ours])
        yield averaged("s", [row.seconds if row else None for row in ours], 3)
