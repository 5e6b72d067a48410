"""splitfleet's own scenario file, in TOML: reading it and writing it."""

import re
import sys
import tomllib
from pathlib import Path
from typing import Any

import numpy as np

from scenarios import limits
from scenarios.distances import MATRIX, Floats
from scenarios.draft import Draft
from scenarios.errors import InputError, check_format, naming
from scenarios.fleet import Fleet
from scenarios.options import ReadOptions
from scenarios.quantities import tidy
from scenarios.scenario import Place, Scenario
from scenarios.writing import write_text

FORMAT = 1

Table = dict[str, Any]
NUMBER = (int, float)
KINDS: dict[tuple[type, ...], str] = {NUMBER: "a number", (str,): "text in quotes"}
KINDS |= {
    (str, int): "text or a whole number",
    (bool,): "true or false",
    (list,): "a list",
    (dict,): "a table",
}
SCENARIO_KEYS: tuple[str, ...] = ("format", "name", "about", "capacity", "distances", "schematic", "matrix")
SCENARIO_KEYS += ("depot", "customers", "simulate")
PLACE_KEYS = ("id", "name", "x", "y", "demand")
# The keys of [simulate] are the command line's flags; the values are the fields of `Fleet`.
FLEET_KEYS = {"fleet": "vehicles"} | {
    key: key for key in ("docks", "speed", "load_time", "unload_time", "stop_time", "variability")
}


def read(text: str, options: ReadOptions) -> Draft:
    _refuse_large(text)
    try:
        table = tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(f"this is not valid TOML: {error}. Correct that place.") from error
    check_format(table.get("format"), FORMAT, f"Start the file with 'format = {FORMAT}'.")
    _refuse_unknown(table, SCENARIO_KEYS)
    with naming("the depot"):
        places = [_place(_get(table, "depot", (dict,)), 0)]
    for node, entry in enumerate(_get(table, "customers", (list,), []), 1):
        with naming(f"customer {node}"):
            places.append(_place(entry, node))
    matrix = _matrix(_get(table, "matrix", (list,)), len(places)) if "matrix" in table else None
    with naming("[simulate]"):
        fleet = _fleet(_get(table, "simulate", (dict,), {}))
    rule = _get(table, "distances", (str,), "exact" if matrix is None else MATRIX)
    if matrix is not None and rule != MATRIX:
        raise InputError(f"there is a matrix, so the rule '{rule}' cannot apply. Remove one of the two.")
    return Draft(
        places,
        depots=[0],
        capacity=_get(table, "capacity", NUMBER) if "capacity" in table else None,
        rule=rule,
        name=_get(table, "name", (str,), ""),
        about=_get(table, "about", (str,), ""),
        matrix=matrix,
        schematic=_get(table, "schematic", (bool,), False),
        fleet=fleet,
    )


def save(scenario: Scenario, path: Path) -> None:
    import tomli_w

    table: Table = {"format": FORMAT, "name": scenario.name, "about": scenario.about}
    table |= {"capacity": scenario.capacity, "distances": scenario.distance_rule}
    if scenario.matrix:
        table["schematic"] = scenario.schematic
        table["matrix"] = []
    table["customers"] = [_place_table(customer) for customer in scenario.customers]
    table["depot"] = {key: value for key, value in _place_table(scenario.depot).items() if key != "demand"}
    simulate = {key: getattr(scenario.fleet, field) for key, field in FLEET_KEYS.items()}
    simulate["breakdowns"] = [str(breakdown) for breakdown in scenario.fleet.breakdowns] or None
    table["simulate"] = {key: value for key, value in simulate.items() if value is not None}
    text = tomli_w.dumps({key: value for key, value in table.items() if value not in ("", {})})
    if scenario.matrix:  # a row to a line, where tomli_w would give each number one
        rows = (", ".join(str(tidy(cell)) for cell in row) for row in scenario.matrix.cells.tolist())
        lines = "".join(f"    [{row}],\n" for row in rows)
        text = text.replace("\nmatrix = []\n", f"\nmatrix = [\n{lines}]\n", 1)
    with naming(path):  # what could not be opened again is not saved
        limits.refuse_above(limits.FILE_BYTES, len(text.encode(errors="replace")), "bytes")
    write_text(path, text)


def _refuse_large(text: str) -> None:
    """TOML is slow to parse, so the customers are counted first."""
    count = sum(1 for _ in re.finditer(r"demand *= *[-+\d]", text))
    limits.refuse_above(limits.CUSTOMERS, count, "customers")
    if count > limits.MATRIX_CUSTOMERS and re.search(r"\nmatrix *=", text):
        limits.refuse_above(limits.MATRIX_CUSTOMERS, count, "customers with a distance matrix")


def _get(table: Table, key: str, kinds: tuple[type, ...], default: object = None) -> Any:
    value = table.get(key, default)
    if value is None:
        raise InputError(f"'{key}' is missing. Add it.")
    if type(value) not in kinds:
        raise InputError(f"'{key}' is {str(value)[:40]!r}. Make it {KINDS[kinds]}.")
    if type(value) is int and abs(value) > sys.float_info.max:
        raise InputError(f"'{key}' is too large. Give an ordinary number.")
    return value


def _refuse_unknown(table: Table, known: tuple[str, ...]) -> None:
    for key in table:
        if key not in known:
            raise InputError(f"'{key}' is not a known key. Use {', '.join(known)}.")


def _place(table: object, node: int) -> Place:
    if not isinstance(table, dict):
        raise InputError("this is not a table. Write it as {x = 1, y = 2, demand = 3}.")
    _refuse_unknown(table, PLACE_KEYS if node else PLACE_KEYS[:-1])
    return Place(
        id=str(_get(table, "id", (str, int), node)),
        x=_get(table, "x", NUMBER),
        y=_get(table, "y", NUMBER),
        demand=_get(table, "demand", NUMBER) if node else 0,
        name=_get(table, "name", (str,), ""),
    )


def _place_table(place: Place) -> Table:
    return {key: getattr(place, key) for key in PLACE_KEYS if key != "name" or place.name}


def _matrix(rows: list[Any], size: int) -> Floats:
    if len(rows) != size:
        raise InputError(f"the matrix has {len(rows)} rows. Give {size}: the depot, then each customer.")
    for number, row in enumerate(rows, 1):
        if not isinstance(row, list) or len(row) != size or any(type(cell) not in NUMBER for cell in row):
            raise InputError(f"row {number} of the matrix is not {size} numbers. Make the matrix square.")
    try:
        return np.array(rows, dtype=float)
    except OverflowError:
        raise InputError("a distance in the matrix is too large. Give ordinary numbers.") from None


def _fleet(table: Table) -> Fleet:
    _refuse_unknown(table, (*FLEET_KEYS, "breakdowns"))
    settings: Table = {field: table.get(key) for key, field in FLEET_KEYS.items()}
    settings["breakdowns"] = tuple(str(text) for text in _get(table, "breakdowns", (list,), []))
    return Fleet(**settings)
