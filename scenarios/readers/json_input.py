"""Other programs' JSON: parsing it within the limits, and telling whose it is from its keys."""

import json
import re

from scenarios import limits
from scenarios.drafts.draft import Draft
from scenarios.errors import InputError, listing
from scenarios.options import ReadOptions
from scenarios.readers import geojson, ortools, python_model, vroom
from scenarios.readers.json_values import Fields

# No scenario within the limits has more of these marks, and parsing more would take seconds and gigabytes.
MOST_MARKS = {"{": 20 * limits.CUSTOMERS, "[": 50 * limits.CUSTOMERS, '"': 300 * limits.CUSTOMERS}
# Input that is not read, by the keys that give it away.
OTHER_PROGRAMS = {
    "GraphHopper": {"vehicles", "services"},
    "Google Route Optimization": {"model"},
    "Nextmv": {"vehicles", "stops"},
    "vrp-cli": {"plan", "fleet"},
    "Timefold": {"vehicles", "visits"},
    "cuOpt": {"fleet_data", "task_data"},
}


def read(text: str, options: ReadOptions) -> Draft:
    _refuse_large(text)
    if re.match(r"\s*(```|//|#)", text):  # pasted from a page, with its fence or a comment
        text = re.sub(r"(?m)^[ \t]*(```|//|#).*", "", text)
    if re.match(r"\s*\{\s*'", text):  # a dictionary as Python prints it
        return python_model.read(text, options)
    try:
        fields = json.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(f"this is not valid JSON: {error}. Correct that place.") from error
    if not isinstance(fields, dict):
        raise InputError(
            "this JSON is a bare list, and a scenario needs demands and positions or distances. "
            "Give OR-Tools' data model, VROOM's input, GeoJSON points or a table."
        )
    if fields.get("type") in ("FeatureCollection", "Feature"):
        return geojson.read(fields, options)
    if not ortools.PLACE_KEYS.isdisjoint(fields) and "jobs" not in fields:
        draft = ortools.read(fields, options)
    elif "jobs" in fields or ("shipments" in fields and "vehicles" in fields and "services" not in fields):
        draft = vroom.read(fields, options)
    else:
        raise _unknown(fields)
    if options.columns is not None:
        draft.warnings.append("--columns is ignored, as this is not a table")
    return draft


def _refuse_large(text: str) -> None:
    # Only matrices hold millions of numbers, and they have few rows.
    long_and_many = text.count(",") > 2_000_000 and text.count("[") > 10 * limits.MATRIX_CUSTOMERS
    if long_and_many or any(text.count(mark) > most for mark, most in MOST_MARKS.items()):
        raise InputError(
            f"this JSON has more entries than {limits.CUSTOMERS:,} customers need, so it is past the limit. "
            "Use a smaller problem."
        )
    # A flat list has an entry for each place, and one that opens another list is a matrix's first row.
    for match in re.finditer(rf"(\[\s*+)?\[[^\[\]{{}}]{{{2 * limits.MATRIX_CUSTOMERS},}}+", text):
        others = text.count(",", *match.span())
        if match[1]:
            limits.refuse_above(limits.MATRIX_CUSTOMERS, others, "customers with a distance matrix")
        limits.refuse_above(limits.CUSTOMERS, others, "customers")


def _unknown(fields: Fields) -> InputError:
    if "routes" in fields or "tours" in fields:
        return InputError("this is a plan, and not a scenario. Give the scenario's file first.")
    for program, keys in OTHER_PROGRAMS.items():
        if keys <= fields.keys():
            return InputError(
                f"this looks like input for {program}, which splitfleet does not read. "
                "Give OR-Tools' data model, VROOM's input, GeoJSON points or a table."
            )
    return InputError(
        f"this JSON has the keys [{listing(fields)}], and a scenario needs demands and positions or "
        "distances. Give OR-Tools' data model, VROOM's input, GeoJSON points or a table."
    )
