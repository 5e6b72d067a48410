"""Writing the page of a view to a file."""

from collections.abc import Callable
from pathlib import Path

from render.options import ShowOptions
from render.pages.day_page import day_page
from scenarios.writing import write_text
from sim.record import Record

PAGES: dict[str, Callable[[Record, ShowOptions], str]] = {"deliveries": day_page}  # by view


def write_page(record: Record, path: Path, show: ShowOptions) -> None:
    write_text(path, PAGES[show.view](record, show))
