"""Reading splitfleet's own scenario file, in TOML. Its times always apply."""

import re
import tomllib
from dataclasses import fields

from scenarios import limits
from scenarios.delivery_rules import DeliveryRules
from scenarios.distances import MATRIX
from scenarios.drafts.draft import Draft
from scenarios.errors import InputError, check_format, naming
from scenarios.fleet import Fleet
from scenarios.options import ReadOptions
from scenarios.place import Place
from scenarios.readers.native_keys import (
    CUSTOMER_KEYS,
    DEPOT_KEYS,
    FLEET_KEYS,
    FLEET_LISTS,
    FORMAT,
    PLAIN_FORMAT,
    SCENARIO_KEYS,
)
from scenarios.readers.toml_values import NUMBER, TomlTable, optional, refuse_unknown, square, value_of
from scenarios.times import DAY_STARTS, start_of_day, window_of


def read(text: str, options: ReadOptions) -> Draft:
    _refuse_large(text)
    try:
        table = tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(f"this is not valid TOML: {error}. Correct that place.") from error
    if table.get("format") != PLAIN_FORMAT:
        check_format(table.get("format"), FORMAT, f"Start the file with 'format = {PLAIN_FORMAT}'.")
    refuse_unknown(table, SCENARIO_KEYS)
    rule = value_of(table, "distances", (str,), MATRIX if "matrix" in table else "exact")
    if "matrix" in table and rule != MATRIX:
        raise InputError(f"there is a matrix, so the rule '{rule}' cannot apply. Remove one of the two.")
    draft = Draft(
        [],
        depots=[0],
        capacity=optional(table, "capacity", NUMBER),
        rule=rule,
        name=value_of(table, "name", (str,), ""),
        about=value_of(table, "about", (str,), ""),
        schematic=value_of(table, "schematic", (bool,), False),
        degrees=value_of(table, "degrees", (bool,), False),
        day_starts=start_of_day(options.day_starts or table.get("day_starts", DAY_STARTS)),
        roads=optional(table, "roads", (str,)),
        prefer=optional(table, "prefer", (str,)),
    )
    with naming("the depot"):
        _add_place(draft, value_of(table, "depot", (dict,)))
    for node, entry in enumerate(value_of(table, "customers", (list,), []), 1):
        with naming(f"customer {node}"):
            _add_place(draft, entry)
    if "matrix" in table:
        draft.matrix = square(value_of(table, "matrix", (list,)), len(draft.places))
    if "travel_times" in table:
        with naming("travel_times"):
            draft.travel_times = square(value_of(table, "travel_times", (list,)), len(draft.places))
    with naming("[rules]"):
        draft.rules = _rules(value_of(table, "rules", (dict,), {}))
    with naming("[simulate]"):
        draft.fleet = _fleet(value_of(table, "simulate", (dict,), {}))
    return draft


def _refuse_large(text: str) -> None:
    """TOML is slow to parse, so the customers are counted first."""
    count = sum(1 for _ in re.finditer(r"demand *= *[-+\d]", text))
    limits.refuse_above(limits.CUSTOMERS, count, "customers")
    if count > limits.MATRIX_CUSTOMERS and re.search(r"\n(matrix|travel_times) *=", text):
        limits.refuse_large_matrix(count)


def _add_place(draft: Draft, table: object) -> None:
    if not isinstance(table, dict):
        raise InputError("this is not a table. Write it as {x = 1, y = 2, demand = 3}.")
    node = len(draft.places)
    refuse_unknown(table, CUSTOMER_KEYS if node else DEPOT_KEYS)
    draft.places.append(
        Place(
            id=str(value_of(table, "id", (str, int), node)),
            x=value_of(table, "x", NUMBER),
            y=value_of(table, "y", NUMBER),
            demand=value_of(table, "demand", NUMBER) if node else 0,
            name=value_of(table, "name", (str,), ""),
        )
    )
    if "opens" in table or "closes" in table:
        draft.windows[node] = window_of((table.get("opens"), table.get("closes")), draft.day_starts or 0)
    if "stop_time" in table:
        draft.stop_times[node] = value_of(table, "stop_time", NUMBER)


def _rules(table: TomlTable) -> DeliveryRules:
    refuse_unknown(table, [field.name for field in fields(DeliveryRules)])
    return DeliveryRules(**table)


def _fleet(table: TomlTable) -> Fleet:
    refuse_unknown(table, list(FLEET_KEYS))
    settings: TomlTable = {field: table.get(key) for key, field in FLEET_KEYS.items()}
    settings |= {key: tuple(map(str, value_of(table, key, (list,), []))) for key in FLEET_LISTS}
    return Fleet(**settings)
