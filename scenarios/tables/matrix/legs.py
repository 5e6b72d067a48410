"""Distances as a from-to list, with a row for each leg."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import chain, islice

import numpy as np

from scenarios import limits
from scenarios.errors import InputError, naming
from scenarios.tables.cells import WIDEST, Cell, Grid, Row, is_amount, is_number, key_of, label_text, text_of
from scenarios.tables.matrix.distance_table import DistanceTable, LengthReader
from scenarios.tables.matrix.square import is_diagonal
from scenarios.tables.times.clock import duration_in
from scenarios.text import vocabulary
from scenarios.text.vocabulary import OF_A_LEG, is_about, mentions, role_of, words_of

TOP_ROWS, SAMPLE_ROWS, BATCH_ROWS = 12, 50, 10_000
OF_AN_END = vocabulary.PARTIES | vocabulary.IDS | vocabulary.SERIALS | vocabulary.NAMES


@dataclass
class LegList:
    grid: Grid  # from the first leg down
    ends: list[tuple[int, int]]  # the columns of the origin and the destination: ids, and perhaps names too
    column: int  # of the distances
    caption: str

    def read(self) -> DistanceTable:
        sample = (Row(row.number, [row.at(self.column)]) for row in self.grid.rows)
        reader = LengthReader(sample, self.grid.separator)
        rows: Iterator[Row] = chain(self.grid.rows, self.grid.more() if self.grid.more else ())
        sample_origins = [row.at(self.ends[0][0]) for row in self.grid.rows[:SAMPLE_ROWS]]
        if 2 * sample_origins.count("") >= len(sample_origins):
            rows = self._with_origins(rows)
        places: dict[str, int] = {}
        labellings: list[list[str]] = [[] for _ in self.ends]
        key = lru_cache(maxsize=10_000)(key_of)

        def place_at(row: Row, end: int) -> int:
            label = key(row.at(self.ends[0][end]))
            if label not in places:
                if not label:
                    raise InputError(f"row {row.number}: the leg has only one end. Name both.")
                limits.refuse_above(limits.MATRIX_CUSTOMERS, len(places), "customers or more with a matrix")
                places[label] = len(places)
                for labels, columns in zip(labellings, self.ends, strict=True):
                    labels.append(label_text(row.at(columns[end])))
            return places[label]

        batches = []
        while batch := list(islice(rows, BATCH_ROWS)):
            legs = [row for row in batch if self._is_leg(row)]
            ends = np.array([(place_at(row, 0), place_at(row, 1)) for row in legs], dtype=np.int16)
            batches.append((ends.reshape(-1, 2).T, self._lengths(legs, reader)))
        least, most = np.full((2, len(places), len(places)), np.nan)
        for (origins, destinations), lengths in batches:
            np.fmin.at(least, (origins, destinations), lengths)
            np.fmax.at(most, (origins, destinations), lengths)
        for origin, destination in np.argwhere(most > least)[:1]:
            reader.warnings.append(
                f"the leg from '{labellings[0][origin]}' to '{labellings[0][destination]}' is listed with "
                "different lengths, and the shortest is used. Keep one row for each leg"
            )
        return DistanceTable(least, labellings, reader.warnings)

    def _with_origins(self, rows: Iterable[Row]) -> Iterator[Row]:
        """A pivot table names each origin once, beside the first of its legs."""
        origins = [origin for origin, _ in self.ends]
        above = Row(0, [])
        for row in rows:
            if row.at(origins[0]) != "" or row.at(self.ends[0][1]) == "":
                yield (above := row)
            else:
                yield Row(row.number, [above.at(n) if n in origins else c for n, c in enumerate(row.cells)])

    def _is_leg(self, row: Row) -> bool:
        """Not a note or a total, which has at most one of the ends."""
        origin, destination = self.ends[0]
        if row.at(origin) != "" and row.at(destination) != "":
            return True
        is_remark = mentions(text_of(row.first), vocabulary.TOTALS | vocabulary.CAPACITIES)
        return is_number(row.at(self.column)) and len(row.filled) > 1 and not is_remark

    def _lengths(self, legs: list[Row], reader: LengthReader) -> np.ndarray:
        try:
            return reader.lengths([row.at(self.column) for row in legs])
        except InputError:
            for row in legs:  # once more, slowly, to name the row
                with naming(f"row {row.number}"):
                    reader.lengths([row.at(self.column)])
            raise


def leg_lists(grid: Grid, expected: bool) -> list[LegList]:
    """One for each column of amounts, as a list may give both distances and minutes."""
    for top, header in enumerate(grid.rows[:TOP_ROWS]):
        if header.numbers > 1 or not grid.rows[top + 1 :]:
            break
        titles = [text_of(cell) for cell in header.cells[:WIDEST]]
        ends = _end_columns(titles)
        has_distances = mentions(" ".join(titles), vocabulary.DISTANCES)
        has_demands = any(role_of(title) == "demand" for title in titles)
        if not ends or (has_demands and not has_distances and len(header.filled) != 3):
            continue
        body = grid._replace(rows=grid.rows[top + 1 :])
        places = {row.at(column) for row in body.rows for column in ends[0]}
        if len(places) > limits.MATRIX_CUSTOMERS + 1:  # without reading on
            limits.refuse_large_matrix(len({key_of(label) for label in places} - {""}) - 1)
        free = [n for n in range(len(titles)) if n not in chain(*ends) and _holds_amounts(body.rows, n)]
        columns = [n for n in free if mentions(titles[n], OF_A_LEG)]
        if not columns and len(header.filled) <= 4 and not _are_times(body.rows, ends[0][0]):
            columns = free[-1:]
        return [LegList(body, ends, column, titles[column]) for column in columns]
    return _unnamed(grid, expected)


def _end_columns(titles: list[str]) -> list[tuple[int, int]]:
    """Those headed as From and To, or else a pair such as City 1 and City 2 beside a distance."""
    origins = [n for n, title in enumerate(titles) if is_about(title, vocabulary.ORIGINS, OF_AN_END)]
    destinations = [
        n for n, title in enumerate(titles) if is_about(title, vocabulary.DESTINATIONS, OF_AN_END)
    ]
    if origins and destinations:
        return list(zip(origins, destinations, strict=False))
    labels = [n for n, title in enumerate(titles) if title and set(words_of(title)) <= OF_AN_END]
    is_pair = len(labels) == 2 and words_of(titles[labels[0]]) == words_of(titles[labels[1]])
    has_distances = any(mentions(title, vocabulary.DISTANCES) for title in titles)
    return [(labels[0], labels[1])] if is_pair and has_distances else []


def _is_length_or_time(cell: Cell) -> bool:
    return is_amount(cell) or duration_in(cell) is not None


def _holds_amounts(rows: list[Row], column: int) -> bool:
    return 2 * sum(_is_length_or_time(row.at(column)) for row in rows[:SAMPLE_ROWS]) > len(rows[:SAMPLE_ROWS])


def _are_times(rows: list[Row], column: int) -> bool:
    """A time window's columns may be called From and To as well."""
    return any(":" in str(row.at(column)) for row in rows[:SAMPLE_ROWS])


def _unnamed(grid: Grid, expected: bool) -> list[LegList]:
    """Three columns, of which the first two name the same places. Numbers there could be x and y."""
    start = next((n for n, row in enumerate(grid.rows[:TOP_ROWS]) if _is_length_or_time(row.at(2))), None)
    rows = [] if start is None else grid.rows[start:]
    if len(rows) < 2 or any(len(row.filled) > 3 for row in rows[:SAMPLE_ROWS]):
        return []
    origins, destinations = ({key_of(row.at(n)) for row in rows} - {""} for n in (0, 1))
    numbers = [label for label in origins | destinations if is_number(label)]
    numeric = 2 * len(numbers) > len(origins | destinations)
    if numeric and not (expected and all(label.isdecimal() for label in numbers)):
        return []
    if len(rows) == 3 and is_diagonal([row.at(n) for n, row in enumerate(rows)]):
        return []  # a square of three places
    shared = len(origins & destinations)
    if not shared or 2 * shared < min(len(origins), len(destinations)) or not _holds_amounts(rows, 2):
        return []
    if not expected and len(origins) == len(rows):  # a list of places, with an id and a name that are alike
        return []
    return [LegList(grid._replace(rows=rows), [(0, 1)], 2, "")]
