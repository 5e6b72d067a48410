"""A table of distances as a file gives it, and how its gaps are filled."""

import math
from array import array
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import lru_cache

import numpy as np

from scenarios import limits
from scenarios.distances import Floats
from scenarios.errors import InputError, listing
from scenarios.tables.cells import NOTHING, Cell, Row, measure_in, number_in
from scenarios.tables.columns.amounts import settle_mark
from scenarios.tables.sources.wide_lines import LABEL_COLUMNS
from scenarios.tables.times.clock import duration_in

NO_ROAD = {*NOTHING, "x", "m", "*", "∞", "inf", "infinity", "nan", "na", "n/a", "#n/a", "none", "null", "х"}


@dataclass
class DistanceTable:
    """Row = from, column = to, and NaN where there is no direct road. It may hold minutes just as well."""

    cells: Floats
    labellings: list[list[str]]  # each names every place, such as by id or by name; none if unlabelled
    warnings: list[str] = field(default_factory=list)


class LengthReader:
    """Turns the cells of one table into numbers, with one decimal mark and one unit for all."""

    def __init__(self, rows: Iterable[Row], separator: str | None) -> None:
        marked = [
            Row(row.number, [cell])
            for row in rows
            for cell in row.cells
            if isinstance(cell, str) and ("," in cell or "." in cell)
        ]
        self._mark, self.warnings = settle_mark(marked, 0, [], separator)
        self._unit: str | None = None
        self._from_text = lru_cache(maxsize=100_000)(self._parse)

    def lengths(self, cells: Sequence[Cell]) -> Floats:
        with suppress(TypeError):  # all but the start of a wide row is numbers already
            rest = array("d", cells[LABEL_COLUMNS:])  # type: ignore[type-var]
            return np.concatenate([self._one_by_one(cells[:LABEL_COLUMNS]), rest])
        return self._one_by_one(cells)

    def _one_by_one(self, cells: Sequence[Cell]) -> Floats:
        texts = self._from_text
        return np.array([texts(cell) if type(cell) is str else cell for cell in cells], dtype=float)

    def _parse(self, text: str) -> float:
        if text.isdecimal() or (self._mark == "." and text.replace(".", "", 1).isdecimal()):
            return float(text)
        if text.casefold() in NO_ROAD:
            return math.nan
        if measure := measure_in(text):
            text, unit = measure
            if self._unit not in (None, unit):
                raise InputError(f"some distances are in {self._unit}, and some in {unit}. Give all in one.")
            self._unit = unit
        minutes = duration_in(text)
        return number_in(text, self._mark) if minutes is None else minutes


def completed(
    table: DistanceTable, labels: list[str], wanted: list[int], warnings: list[str], notes: list[str]
) -> Floats:
    """The distances between the places `wanted`, with none missing. A way may lead through the others."""
    cells = table.cells
    cells[np.isinf(cells)] = np.nan
    np.fill_diagonal(cells, np.nan)
    for origin, destination in np.argwhere((cells < 0) | (cells > limits.COORDINATE))[:1]:
        raise InputError(
            f"from '{labels[origin]}' to '{labels[destination]}' is {cells[origin, destination]:g}. "
            f"Give a number from 0 to {limits.COORDINATE:,}, or leave a blank where there is no road."
        )
    _mirror(cells, labels, warnings, notes)
    np.fill_diagonal(cells, 0)
    warnings += _about_zeros(cells, labels)
    matrix: Floats = cells[np.ix_(wanted, wanted)]
    missing = np.isnan(matrix)
    if missing.any():
        origins = np.flatnonzero(missing.any(axis=1))
        ways = _shortest_ways(cells, np.array(wanted)[origins])[:, wanted]
        matrix[origins] = np.where(missing[origins], ways, matrix[origins])
        for origin, destination in np.argwhere(np.isinf(matrix))[:1]:
            raise InputError(
                f"there is no way from '{labels[wanted[origin]]}' to '{labels[wanted[destination]]}', "
                "even through other places. Fill in a road."
            )
        origin, destination = np.argwhere(missing)[0]
        warnings.append(
            f"where there is no direct road, the shortest way through other places is used: "
            f"{missing.sum():,} of the legs, such as '{labels[wanted[origin]]}' to "
            f"'{labels[wanted[destination]]}'. Fill them in to change that"
        )
    return matrix


def _mirror(cells: Floats, labels: list[str], warnings: list[str], notes: list[str]) -> None:
    """Use the opposite direction, if the table gives only one: for every pair, or for all of one place's."""
    positive = cells > 0
    if positive.any() and not (positive & positive.T).any():
        notes.append("only one direction is given, so it serves for both")
        np.fmax(cells, cells.T.copy(), out=cells)  # the empty half of a triangle is often filled with zeros
        return
    given = ~np.isnan(cells)
    one_sided = np.flatnonzero(given.any(axis=0) != given.any(axis=1))
    if len(one_sided):
        for place in one_sided:
            cells[place] = cells[:, place] = np.fmin(cells[place], cells[:, place])
        shown = listing(f"'{labels[place]}'" for place in one_sided)
        warnings.append(f"only one direction is given for {shown}, so it serves for both. Add the other")


def _about_zeros(cells: Floats, labels: list[str]) -> list[str]:
    """Two places that are 0 apart are as far from all the others. If they are not, 0 may mean no road."""
    zeros = cells == 0
    np.fill_diagonal(zeros, False)
    for origin in np.flatnonzero(zeros.any(axis=1))[:50]:
        destination = zeros[origin].argmax()
        if (np.abs(cells[origin] - cells[destination]) > 1 + cells[origin] / 5).any():
            return [
                f"from '{labels[origin]}' to '{labels[destination]}' is 0, which is taken as no distance. "
                "Leave a blank where there is no road"
            ]
    return []


def _shortest_ways(cells: Floats, origins: np.ndarray) -> Floats:
    from scipy.sparse.csgraph import csgraph_from_dense, dijkstra

    # Naming the value that means no edge keeps the edges of length 0.
    roads = csgraph_from_dense(np.where(np.isnan(cells), np.inf, cells), null_value=np.inf)
    ways: Floats = dijkstra(roads, indices=origins)
    return ways
