"""Writing the page of a view to a file."""

from pathlib import Path

from render.options import ShowOptions
from render.pages.day_page import day_page
from render.pages.homework_page import homework_page
from scenarios.writing import write_text
from sim.record import Record


def write_page(record: Record, path: Path, show: ShowOptions, max_routes: int | None = None) -> None:
    """`max_routes` is the user's limit, which a plan made on the homework page has to keep."""
    if show.view == "plan":
        write_text(path, homework_page(record.plan.scenario, show, max_routes))
    else:
        write_text(path, day_page(record, show))
