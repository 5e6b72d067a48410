"""Taking values of the right kind from a TOML table.

By hand, as msgspec's errors name a JSON path and a type where ours name the customer and the remedy.
"""

import sys
from collections.abc import Sequence
from typing import Any

import numpy as np

from scenarios.distances import Floats
from scenarios.errors import InputError

TomlTable = dict[str, Any]
NUMBER = (int, float)
KINDS: dict[tuple[type, ...], str] = {
    NUMBER: "a number",
    (str,): "text in quotes",
    (str, int): "text or a whole number",
    (bool,): "true or false",
    (list,): "a list",
    (dict,): "a table",
}


def value_of(table: TomlTable, key: str, kinds: tuple[type, ...], default: object = None) -> Any:
    """With no default, the key must be there."""
    value = table.get(key, default)
    if value is None:
        raise InputError(f"'{key}' is missing. Add it.")
    if type(value) not in kinds:
        raise InputError(f"'{key}' is {str(value)[:40]!r}. Make it {KINDS[kinds]}.")
    if type(value) is int and abs(value) > sys.float_info.max:
        raise InputError(f"'{key}' is too large. Give an ordinary number.")
    return value


def optional(table: TomlTable, key: str, kinds: tuple[type, ...]) -> Any:
    return value_of(table, key, kinds) if key in table else None


def refuse_unknown(table: TomlTable, known: Sequence[str]) -> None:
    for key in table:
        if key not in known:
            raise InputError(f"'{key}' is not a known key. Use {', '.join(known)}.")


def square(rows: list[Any], size: int) -> Floats:
    if len(rows) != size:
        raise InputError(f"the matrix has {len(rows)} rows. Give {size}: the depot, then each customer.")
    for number, row in enumerate(rows, 1):
        if not isinstance(row, list) or len(row) != size or any(type(cell) not in NUMBER for cell in row):
            raise InputError(f"row {number} of the matrix is not {size} numbers. Make the matrix square.")
    try:
        return np.array(rows, dtype=float)
    except OverflowError:
        raise InputError("a number in the matrix is too large. Give ordinary numbers.") from None
