"""The public API. Keyword options are the command line's flags, with `_` for `-`."""

import warnings
from pathlib import Path
from typing import Any

import scenarios.load
import solver.solve
from render.options import ShowOptions
from scenarios.errors import InputError, naming
from scenarios.fleet import Fleet as Fleet
from scenarios.options import ReadOptions
from scenarios.save import save_scenario
from scenarios.scenario import Place as Place
from scenarios.scenario import Scenario
from sim.model import simulate as simulate
from sim.record import Record
from sim.report import save_events
from solver.check import Violation, violations
from solver.files.plan_file import check_file, save_plan
from solver.options import SolveOptions
from solver.plan import Plan


def load(source: str | Path, **options: Any) -> Scenario:
    """A built-in scenario, or one from a file. Options: capacity, depot, distances, columns, sheet."""
    scenario = scenarios.load.load(source, ReadOptions(**options))
    for message in scenario.warnings:
        warnings.warn(message, stacklevel=2)
    return scenario


def solve(scenario: Scenario, method: str | None = None, **options: Any) -> Plan:
    """A checked plan, by the method `paper` (the default), `variants`, `search` or `exact`.

    Options: start, threshold, next, max_routes, time_limit, iterations, pass_through, no_split, seed,
    workers.
    """
    return solver.solve.solve(scenario, SolveOptions(method, **options))


def load_plan(scenario: Scenario, path: str | Path) -> Plan:
    """A plan from a file. An infeasible one is an `InputError`."""
    verdict = check_file(scenario, Path(path))
    for message in verdict.warnings:
        warnings.warn(message, stacklevel=2)
    with naming(path):
        return verdict.feasible_plan()


def check(scenario: Scenario, plan: Plan | str | Path, max_routes: int | None = None) -> list[Violation]:
    """Every violation of a plan or a plan file. A feasible one has none."""
    if isinstance(plan, Plan):
        return violations(Plan(scenario, plan.routes, max_routes=max_routes))
    return check_file(scenario, Path(plan), max_routes).violations


def save(what: Scenario | Plan | Record, path: str | Path, lang: str = "en") -> None:
    """Write a scenario or a plan in the format that the suffix names, or a record's events as CSV."""
    if isinstance(what, Scenario):
        save_scenario(what, Path(path))
    elif isinstance(what, Plan):
        save_plan(what, Path(path), lang)
    else:
        save_events(what, Path(path), lang)


def show(record: Record, **options: Any) -> None:
    """Open the window until it is closed. Options: view, lang, theme, size, large_text, at, paused, route."""
    from render.window import open_window
    from render.work.lesson import Lesson

    if not open_window(Lesson.of(record), ShowOptions(**options)):
        raise InputError("there is no display to open a window on. Use export() to write a picture.")


def export(
    record: Record, path: str | Path, seconds: float | None = None, fps: int | None = None, **options: Any
) -> None:
    """Write a .png, or a .gif or .mp4 that lasts `seconds`. The other options are those of `show`."""
    from render.export import exporting
    from render.work.lesson import Lesson

    for _ in exporting(Lesson.of(record), Path(path), ShowOptions(**options), seconds, fps):
        pass
