"""Writing a scenario, a plan or a day to a file."""

from pathlib import Path

from scenarios.save import save_scenario
from scenarios.scenario import Scenario
from sim.record import Record
from sim.report import save_events
from solver.files.plan_file import save_plan
from solver.plan import Plan
from splitfleet.api.arguments import expect


def save(what: Scenario | Plan | Record, path: str | Path, lang: str = "en") -> None:
    """Write a scenario or a plan in the format that the suffix names, or a record's events as CSV."""
    if isinstance(what, Scenario):
        save_scenario(what, Path(path))
    elif isinstance(what, Plan):
        save_plan(what, Path(path), lang)
    else:
        expect(what, Record, "simulate(); or give a Scenario or a Plan, and then the path")
        save_events(what, Path(path), lang)
