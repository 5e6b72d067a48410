"""Taking numbers, lists and matrices out of another program's JSON, with errors that name the key."""

from typing import Any

import numpy as np

from scenarios import limits
from scenarios.distances import Floats
from scenarios.errors import InputError, MissingOptionError, listing
from scenarios.options import ReadOptions
from scenarios.quantities import plain, tidy
from scenarios.text.numerals import MINUS_SIGNS, is_numeral

Fields = dict[str, Any]


def as_number(value: object, key: str) -> float:
    if value is None:
        raise InputError(f"'{key}' is missing. Add it.")
    if isinstance(value, str) and is_numeral(value.strip()):  # as a converted spreadsheet has it
        value = float(value.translate(MINUS_SIGNS))
    if isinstance(value, bool) or not isinstance(value, int | float) or not abs(value) <= limits.QUANTA:
        raise InputError(f"'{key}' has {_shown(value)} where a number should be. Correct it.")
    return tidy(value)


def as_list(value: object, key: str, length: int | None = None) -> list[Any]:
    if value is None:
        raise InputError(f"'{key}' is missing. Add it.")
    if not isinstance(value, list | tuple):
        raise InputError(f"'{key}' has {_shown(value)} where a list should be. Correct it.")
    if length not in (None, len(value)):
        raise InputError(f"'{key}' has a list of {len(value)} where {length} are needed. Correct it.")
    return list(value)


def as_numbers(value: object, key: str, length: int | None = None) -> list[float]:
    return [as_number(each, key) for each in as_list(value, key, length)]


def as_objects(value: object, key: str) -> list[Fields]:
    for each in (objects := as_list(value, key)):
        if not isinstance(each, dict):
            raise InputError(f"'{key}' has {_shown(each)} where an object should be. Correct it.")
    return objects


def as_index(value: object, key: str, size: int) -> int:
    index = as_number(value, key)
    if not isinstance(index, int) or not 0 <= index < size:
        raise InputError(f"'{key}' is {index}. Give a whole number from 0 to {size - 1}.")
    return index


def as_matrix(value: object, key: str, size: int | None = None) -> Floats:
    rows = as_list(value, key, size)
    limits.refuse_large_matrix(len(rows) - 1)
    matrix = np.empty((len(rows), len(rows)))
    for n, row in enumerate(rows):
        cells = as_list(row, f"{key}[{n}]", len(rows))
        is_plain = set(map(type, cells)) <= {int, float} and max(map(abs, cells)) <= limits.QUANTA
        matrix[n] = cells if is_plain else _without_diagonal(cells, n, f"{key}[{n}]")
    return matrix


def _without_diagonal(cells: list[Any], row: int, key: str) -> list[float]:
    """The diagonal is never used, so it may hold anything."""
    return [
        0 if column == row else as_number("null" if cell is None else cell, key)
        for column, cell in enumerate(cells)
    ]


def one_capacity(sizes: list[float], options: ReadOptions) -> float | None:
    if len(set(sizes)) > 1 and options.capacity is None:
        raise MissingOptionError(
            f"the vehicles hold {listing(map(plain, sorted(set(sizes))))}, and splitfleet plans for one "
            "size. Give --capacity.",
            "capacity",
        )
    return sizes[0] if sizes else None


def _shown(value: object) -> str:
    if isinstance(value, dict):
        return "{...}"
    return "[...]" if isinstance(value, list | tuple) else f"'{str(value)[:40]}'"
