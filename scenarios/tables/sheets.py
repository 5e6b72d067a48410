"""A sheet of cells. A workbook has several, and a text file is one with no title."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

from scenarios import limits
from scenarios.errors import InputError, MissingOptionError, listing, naming
from scenarios.tables.cells import WIDEST, Grid, Row

MOST_ROWS = limits.CUSTOMERS + 1_000  # with room for titles, notes and subtotals
MOST_COLUMNS = limits.MATRIX_CUSTOMERS + 30  # with room for labels and demands


@dataclass(eq=False)
class Sheet:
    title: str
    rows: Callable[[], Iterator[Row]]  # reads them from the top
    separator: str | None = None
    visible: bool = True
    hidden_rows: Callable[[], set[int]] = set

    @cached_property
    def grid(self) -> Grid:
        """As many rows as a table of places may have. Only a from-to list needs the rest."""
        rows, wide = [], 0
        for row in islice(self.rows(), MOST_ROWS):
            rows.append(row)
            if len(row.cells) > WIDEST and not all(isinstance(cell, str) for cell in reversed(row.cells)):
                wide += 1
                if max(wide, len(row.cells)) > MOST_COLUMNS:
                    limits.refuse_large_matrix(max(wide, len(row.cells)) - 2)  # less the labels and the depot
        if len(rows) < MOST_ROWS:
            return Grid(rows, self.separator)
        return Grid(rows, self.separator, lambda: islice(self.rows(), MOST_ROWS, None))

    @property
    def label(self) -> str:
        """What a message calls it. A text file's one sheet needs no mention."""
        return f"sheet '{self.title}'" if self.title else ""

    def top(self, count: int) -> Grid:
        return Grid(list(islice(self.rows(), count)), self.separator)

    def naming(self) -> AbstractContextManager[None]:
        return naming(self.label) if self.title else nullcontext()

    def named(self, message: str) -> str:
        return f"{self.label}: {message}" if self.title else message


def visible(sheets: list[Sheet]) -> list[Sheet]:
    return [sheet for sheet in sheets if sheet.visible] or sheets


def sheet_called(sheets: Sequence[Sheet], wanted: str) -> Sheet | None:
    """By its title, or by its number from 1."""
    by_title = {sheet.title.strip().casefold(): sheet for sheet in sheets if sheet.title}
    by_number = {str(number): sheet for number, sheet in enumerate(sheets, 1) if sheet.title}
    return (by_number | by_title).get(wanted.casefold())


def several_sheets(sheets: list[Sheet]) -> InputError:
    titles = listing(sheet.title for sheet in sheets)
    return MissingOptionError(f"several sheets hold a table: {titles}. Choose with --sheet.", "sheet")
