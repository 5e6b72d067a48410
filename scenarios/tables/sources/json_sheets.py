"""From JSON of no known program to sheets, so that it is read as a workbook is.

A list of objects, or a list of lists, is a sheet that is called after its key. Lists of plain values are the
columns of one more sheet, and single values are the lines of another, such as `capacity, 10`.
"""

from functools import partial
from typing import Any

from scenarios import limits
from scenarios.quantities import tidy
from scenarios.tables.cells import WIDEST, Cell, Row, is_number
from scenarios.tables.columns.coordinates import look_like_degrees
from scenarios.tables.sheets import Sheet
from scenarios.text import vocabulary
from scenarios.text.vocabulary import axes_named, mentions, role_of

Record = dict[str, Any]
MOST_SHEETS = 50
DEEPEST = 3  # objects within objects


def json_sheets(value: object, warnings: list[str]) -> list[Sheet]:
    if isinstance(value, dict) and len(value) == 1 and isinstance(inner := next(iter(value.values())), dict):
        value = value if _is_table(inner) else inner  # all is wrapped in one key, such as "data"
    parts = _Parts()
    for key, each in value.items() if isinstance(value, dict) and not _is_table(value) else [("", value)]:
        parts.add(key, each)
    tables = parts.tables()
    limits.refuse_above(MOST_SHEETS, len(tables) + len(parts.squares), "lists of places")
    pairs = [each for records in tables.values() for record in records for each in record.values()]
    degrees = look_like_degrees([(str(x), str(y)) for x, y in filter(_is_pair, pairs)])
    grids = {title: _lined_up(records, degrees, warnings) for title, records in tables.items()}
    grids |= parts.labelled_squares() | ({"settings": parts.settings} if parts.settings else {})
    return [sheet_from(title if len(grids) > 1 else "", rows) for title, rows in grids.items() or [("", [])]]


def sheet_from(title: str, rows: list[list[Any]]) -> Sheet:
    """Rows count from 0, so that under a header the first object is row 1."""
    lines = (Row(n, list(map(_cell, row))) for n, row in enumerate(rows))
    return Sheet(title, partial(iter, [row for row in lines if row.first != ""]))


class _Parts:
    """The values of a JSON object, sorted by their shapes."""

    def __init__(self) -> None:
        self.lists: dict[str, list[Record]] = {}
        self.single: dict[str, Record] = {}  # such as the depot
        self.columns: dict[str, Record] = {}  # each value by its label, or by its position
        self.squares: dict[str, list[list[Any]]] = {}
        self.settings: list[list[Any]] = []

    def add(self, key: str, value: object) -> None:
        is_column = role_of(key) not in ("", "name") or mentions(key, vocabulary.NAMES)
        if isinstance(value, dict) and _is_table(value):
            self.lists[key] = [_with_label(label, _flat(each)) for label, each in value.items()]
        elif isinstance(value, dict) and (is_column or all(map(_is_pair, value.values()))):
            self.columns[key] = value
        elif isinstance(value, dict):
            self.single[key] = _flat(value)
        elif not isinstance(value, list) or mentions(key, vocabulary.CAPACITIES):
            self.settings.append([key, *(value if isinstance(value, list) else [value])])
        elif _is_pair(value) and mentions(key, vocabulary.DEPOT_SHEETS):
            self.single[key] = {key: value}
        elif all(isinstance(each, dict) for each in value):
            self.lists[key] = list(map(_flat, value))
        elif all(isinstance(each, list) and len(each) > 2 for each in value):
            self.squares[key] = value
        else:
            self.columns[key or "demand"] = {str(n): each for n, each in enumerate(value)}

    def tables(self) -> dict[str, list[Record]]:
        tables = dict(self.lists)
        numbered = {key: each for key, each in self.single.items() if key[-1:].isdecimal()}
        tables |= {key: [each] for key, each in self.single.items() if key not in numbered}
        if numbered:  # as customer_1, customer_2
            tables["customers"] = [_with_label(key, each) for key, each in numbered.items()]
        # Columns with other labels, or of another length, are another table.
        alike: dict[frozenset[str], list[str]] = {}
        for key, column in self.columns.items():
            alike.setdefault(frozenset(column), []).append(key)
        for keys in alike.values():
            labels = list(self.columns[keys[0]])
            records = [{key: self.columns[key][label] for key in keys} for label in labels]
            by_position = labels == [str(n) for n in range(len(labels))]
            tables[keys[0]] = records if by_position else list(map(_with_label, labels, records))
        return tables

    def labelled_squares(self) -> dict[str, list[list[Any]]]:
        """A list of names that is as long as a square gives its labels."""
        lists = [list(column.values()) for column in self.columns.values() if "0" in column]
        names = {
            len(each): each for each in lists if set(map(type, each)) == {str} and len(set(each)) == len(each)
        }
        squares = dict(self.squares)
        for key, rows in squares.items():
            if labels := names.get(len(rows)):
                squares[key] = [
                    ["", *labels],
                    *([name, *row] for name, row in zip(labels, rows, strict=True)),
                ]
        return squares


def _is_table(fields: Record) -> bool:
    """Objects by their labels. A data frame's columns look the same, but their keys are headers."""
    headers = {"demand", "x", "lat"}.intersection(map(role_of, list(fields)[:WIDEST]))
    objects = [each for each in fields.values() if isinstance(each, dict)]
    return len(fields) == len(objects) > 1 and not headers and not objects[0].keys().isdisjoint(objects[1])


def _is_pair(value: object) -> bool:
    return isinstance(value, list) and len(value) == 2 and all(type(each) in (int, float) for each in value)


def _with_label(label: str, record: Record) -> Record:
    return {"id" if is_number(label) else "name": label} | record


def _flat(record: Record, depth: int = 1) -> Record:
    """`{"location": {"lat": 1}}` is a column `location lat`."""
    flat: Record = {}
    for key, value in record.items():
        if isinstance(value, dict) and depth < DEEPEST:
            flat |= {f"{key} {inner}": each for inner, each in _flat(value, depth + 1).items()}
        else:
            flat[key] = value[0] if isinstance(value, list) and len(value) == 1 else value
    return flat


def _lined_up(records: list[Record], degrees: bool, warnings: list[str]) -> list[list[Any]]:
    """A header, and a row for each record. A position in one list gets a column for each axis."""
    limits.refuse_above(limits.CUSTOMERS, len(records) - 1, "customers")
    keys = list(dict.fromkeys(key for record in records for key in record))[: limits.MATRIX_CUSTOMERS + 3]
    keys = keys if len(records) <= len(keys) else keys[:WIDEST]  # only a square is wide
    rows: list[list[Any]] = [[*keys], *([record.get(key) for key in keys] for record in records)]
    about = vocabulary.OF_A_POINT | vocabulary.PARTIES | vocabulary.DEPOT_SHEETS
    for n, key in enumerate(keys):
        if (axes_named(key) or mentions(key, about)) and any(_is_pair(row[n]) for row in rows):
            axes = axes_named(key) or (("lat", "lon") if degrees else ("x", "y"))
            if degrees and not axes_named(key) and not warnings:
                warnings.append(f"'{key[:40]}' is read as lat, lon. If it is not, call it lon_lat or x_y")
            for row in rows:
                row[n : n + 1] = axes if row is rows[0] else row[n] if _is_pair(row[n]) else [row[n], ""]
            break
    return rows


def _cell(value: Any) -> Cell:
    if type(value) in (int, float) and abs(value) <= limits.QUANTA:
        return tidy(value)
    return "" if value is None else str(value).strip()
