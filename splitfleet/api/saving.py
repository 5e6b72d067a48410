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
    """Write a file, whole or not at all.

    Args:
        what: A scenario, a plan, or a record, whose events are written.
        path: Its suffix names the format. A scenario: .toml, or .txt for DIMACS. A plan: .json, .txt, .csv,
            .xlsx or .geojson. A record: .csv or .xlsx.
        lang: "ru" writes CSV with semicolons and decimal commas.
    """
    if isinstance(what, Scenario):
        save_scenario(what, Path(path))
    elif isinstance(what, Plan):
        save_plan(what, Path(path), lang)
    else:
        expect(what, Record, "simulate(); or give a Scenario or a Plan, and then the path")
        save_events(what, Path(path), lang)
