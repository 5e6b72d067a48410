"""How a scenario, a plan and a record show in Jupyter.

The model knows nothing of its display, so it has no `_repr_html_`: IPython is told from here instead.
"""

import html
import sys

from scenarios import limits
from scenarios.scenario import Scenario
from sim.record import Record
from solver.plan import Plan

PLAYER_HEIGHT = 640


def show_in_notebooks() -> None:
    """It does nothing outside IPython, and imports nothing until something is shown."""
    shell = sys.modules["IPython"].get_ipython() if "IPython" in sys.modules else None
    if shell:
        formatters = shell.display_formatter.formatters
        for kind in (Scenario, Plan, Record):
            formatters["image/png"].for_type(kind, _picture)
        formatters["text/html"].for_type(Record, _player)


def _picture(shown: Scenario | Plan | Record) -> tuple[bytes, dict[str, int]] | None:
    """A record is a picture only where it is too large for the player."""
    if isinstance(shown, Record):
        return None if _is_playable(shown) else _picture(shown.plan)
    from render.export.stills import STILL_SIZE, map_png

    png = map_png(shown.scenario, shown.routes) if isinstance(shown, Plan) else map_png(shown)
    return png, {"width": STILL_SIZE[0]}


def _player(record: Record) -> str | None:
    """In a frame of its own, so that players cannot disturb each other or the notebook."""
    from render.options import ShowOptions
    from render.pages.day_page import day_page

    if not _is_playable(record):
        return None
    title, page = html.escape(record.plan.scenario.name), html.escape(day_page(record, ShowOptions()))
    return (
        f'<iframe title="{title}" sandbox="allow-scripts" width="100%" height="{PLAYER_HEIGHT}" '
        f'style="border: 1px solid #8884; box-sizing: border-box" srcdoc="{page}"></iframe>'
    )


def _is_playable(record: Record) -> bool:
    return len(record.plan.scenario.customers) <= limits.PAGE_CUSTOMERS
