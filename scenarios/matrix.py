"""A table of distances or of minutes between every two places."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from scenarios import limits
from scenarios.distances import Floats
from scenarios.errors import InputError
from scenarios.place import Place, label_of


@dataclass(frozen=True, eq=False)
class Matrix:
    """A square table: row = from, column = to, the depot first. The diagonal is ignored."""

    cells: Floats

    def __post_init__(self) -> None:
        try:
            cells = np.array(self.cells, dtype=float)
            np.fill_diagonal(cells, 0)
        except (TypeError, ValueError, OverflowError):
            raise InputError("the matrix is not a table of numbers. Give rows of equal length.") from None
        cells.flags.writeable = False
        object.__setattr__(self, "cells", cells)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Matrix) and np.array_equal(self.cells, other.cells)

    def __hash__(self) -> int:
        return hash(self.cells.shape)


def matrix_for(places: Sequence[Place], table: Any, what: str) -> Matrix | None:
    """A checked `Matrix` from one, an array, nested lists or a data frame. `what` is what a cell holds."""
    if table is None:
        return None
    limits.refuse_above(limits.MATRIX_CUSTOMERS, len(places) - 1, f"customers with a {what} matrix")
    matrix = table if isinstance(table, Matrix) else Matrix(_in_order(table, places))
    size, cells = len(places), matrix.cells
    if cells.shape != (size, size):
        raise InputError(f"the matrix must have {size} rows of {size}: the depot, then each customer.")
    for row, column in np.argwhere(~((cells >= 0) & (cells <= limits.COORDINATE)))[:1]:
        raise InputError(
            f"the {what} from {places[row].id} to {places[column].id} is "
            f"{cells[row, column]:g}. Give a number from 0 to {limits.COORDINATE:,}."
        )
    return matrix


def _in_order(table: Any, places: Sequence[Place]) -> Any:
    """A data frame that is labelled with the places' ids may have them in any order, as after a pivot."""
    if not hasattr(table, "iloc") or table.ndim != 2 or hasattr(table.index, "step"):  # a RangeIndex
        return table
    ids = [place.id for place in places]
    rows, columns = ([label_of(label) for label in axis] for axis in table.axes)
    if not sorted(rows) == sorted(columns) == sorted(set(ids)):
        return table
    return table.iloc[[rows.index(each) for each in ids], [columns.index(each) for each in ids]]
