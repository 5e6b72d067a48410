"""The public API. Keyword options are the command line's flags, with `_` for `-`."""

import warnings
from pathlib import Path
from typing import Any

import scenarios.load
import sim.model
import solver.solve
from render.options import ShowOptions
from scenarios.errors import InputError, naming
from scenarios.fleet import Fleet as Fleet
from scenarios.options import ReadOptions
from scenarios.quantities import native
from scenarios.save import save_scenario
from scenarios.scenario import Place as Place
from scenarios.scenario import Scenario
from sim.record import Record
from sim.report import save_events
from solver.check import Violation
from solver.files.plan_file import check_file, save_plan
from solver.files.stated import StatedPlan, StatedStop, judge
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
    _expect(scenario, Scenario, "load()")
    return solver.solve.solve(scenario, SolveOptions(method, **_native(options)))


def simulate(plan: Plan, fleet: Fleet | None = None, seed: int = 0) -> Record:
    """The day on which `fleet` drives the plan."""
    _expect(plan, Plan, "solve() or load_plan()")
    if fleet is not None:
        _expect(fleet, Fleet, "Fleet(vehicles=3)")
    return sim.model.simulate(plan, fleet, native(seed))


def load_plan(scenario: Scenario, path: str | Path) -> Plan:
    """A plan from a file. An infeasible one is an `InputError`."""
    _expect(scenario, Scenario, "load()")
    verdict = check_file(scenario, Path(path))
    for message in verdict.warnings:
        warnings.warn(message, stacklevel=2)
    with naming(path):
        return verdict.feasible_plan()


def check(scenario: Scenario, plan: Plan | str | Path, max_routes: int | None = None) -> list[Violation]:
    """Every violation of a plan or a plan file. A feasible one has none."""
    _expect(scenario, Scenario, "load()")
    if not isinstance(plan, Plan):
        return check_file(scenario, Path(plan), max_routes).violations
    # By ids and amounts, as the plan may have been made for another scenario, with other nodes and quanta.
    places, amount = plan.scenario.places, plan.scenario.quantum.amount
    routes = [[StatedStop(places[node].id, amount(q)) for node, q in route.stops] for route in plan.routes]
    return judge(scenario, StatedPlan(routes), max_routes).violations


def save(what: Scenario | Plan | Record, path: str | Path, lang: str = "en") -> None:
    """Write a scenario or a plan in the format that the suffix names, or a record's events as CSV."""
    if isinstance(what, Scenario):
        save_scenario(what, Path(path))
    elif isinstance(what, Plan):
        save_plan(what, Path(path), lang)
    else:
        _expect(what, Record, "simulate(); or give a Scenario or a Plan, and then the path")
        save_events(what, Path(path), lang)


def show(record: Record, **options: Any) -> None:
    """Open the window until it is closed. Options: view, lang, theme, size, large_text, at, paused, route."""
    from render.window import open_window
    from render.work.lesson import Lesson

    _expect(record, Record, "simulate()")
    if not open_window(Lesson.of(record), ShowOptions(**_native(options))):
        raise InputError("there is no display to open a window on. Use export() to write a picture.")


def export(
    record: Record, path: str | Path, seconds: float | None = None, fps: int | None = None, **options: Any
) -> None:
    """Write a .png, or a .gif or .mp4 that lasts `seconds`. The other options are those of `show`."""
    from render.export import exporting
    from render.work.lesson import Lesson

    _expect(record, Record, "simulate()")
    for _ in exporting(Lesson.of(record), Path(path), ShowOptions(**_native(options)), seconds, fps):
        pass


def _native(options: dict[str, Any]) -> dict[str, Any]:
    return {name: native(value) for name, value in options.items()}


def _expect(value: object, kind: type, source: str) -> None:
    """A stage left out would else fail far inside the next one."""
    if not isinstance(value, kind):
        raise TypeError(f"this takes a {kind.__name__}, not a {type(value).__name__}. Get one from {source}.")
