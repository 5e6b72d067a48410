"""Distances from the depot that stand in a column beside the demands, when the matrix has only customers."""

import numpy as np

from scenarios.distances import Floats
from scenarios.drafts.draft import Draft
from scenarios.tables.cells import Row
from scenarios.tables.finding.finder import FoundTable
from scenarios.tables.matrix.distance_table import LengthReader
from scenarios.text import vocabulary
from scenarios.text.vocabulary import mentions, role_of


def depot_legs(found: FoundTable, draft: Draft) -> tuple[Floats, Floats] | None:
    """To each of the draft's places, and back. One column serves for both directions."""
    table = found.table
    titles = table.headings
    about = vocabulary.DISTANCES | vocabulary.MAYBE_DEPOTS
    columns = [
        n
        for n in table.columns_of(numeric=True)
        if n < len(titles) and mentions(titles[n], about) and role_of(titles[n]) != "demand"
        if not mentions(titles[n], vocabulary.TIMES | vocabulary.COSTS | vocabulary.IDS)
    ]
    rows = {row.number: row for row in table.rows}
    if len(columns) not in (1, 2) or not draft.schematic or not rows.keys() >= set(draft.rows):
        return None
    columns.sort(key=lambda n: not mentions(titles[n], vocabulary.ORIGINS))  # "from the depot" comes first
    cells = [Row(number, [*map(rows[number].at, columns)]) for number in draft.rows]
    reader = LengthReader(cells, found.grid.separator)
    legs = np.array([reader.lengths(row.cells) for row in cells])
    draft.warnings += map(found.sheet.named, reader.warnings)
    draft.notes.append(f"the depot's distances from column {', '.join(map(table.title, columns))}")
    return legs[:, 0], legs[:, -1]
