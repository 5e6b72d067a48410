"""Telling from its keys which program a JSON file is for. One that is for none is read as tables."""

import re

from scenarios.drafts.draft import Draft
from scenarios.errors import InputError, listing
from scenarios.options import ReadOptions
from scenarios.readers import geojson, ortools, python_model, table, vroom
from scenarios.readers.json_values import Fields
from scenarios.readers.recognising import A_PLAN
from scenarios.tables.finding.headers import roles_in
from scenarios.tables.sources.json_sheets import json_sheets
from scenarios.text.json_text import parsed_json
from scenarios.text.vocabulary import role_of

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
    if re.match(r"\s*(```|//|#)", text):  # pasted from a page, with its fence or a comment
        text = re.sub(r"(?m)^[ \t]*(```|//|#).*", "", text)
    if re.match(r"\s*\{\s*'", text):  # a dictionary as Python prints it
        return python_model.read(text, options)
    value = parsed_json(text)
    fields: Fields = value if isinstance(value, dict) else {}
    if fields.get("type") in ("FeatureCollection", "Feature"):
        return geojson.read(fields, options)
    if "jobs" in fields or ("shipments" in fields and "vehicles" in fields and "services" not in fields):
        return vroom.read(fields, options)
    if ortools.is_data_model(fields):
        return ortools.read(fields, options)
    _refuse_others(fields)
    return _read_as_tables(value, options)


def _read_as_tables(value: object, options: ReadOptions) -> Draft:
    warnings: list[str] = []
    sheets = json_sheets(value, warnings)
    tops = [row.cells for sheet in sheets for row in sheet.grid.rows[:1]]
    known = any(roles_in(cells, {}) - {"id", "name", "kind"} for cells in tops)
    known = known or any(role_of(sheet.title) == "demand" for sheet in sheets)
    if not (known or options.columns or options.matrix):
        keys = value if isinstance(value, dict) else tops[0] if tops else []
        raise InputError(
            f"this JSON has the keys [{listing(keys)}], and a scenario needs demands and positions or "
            "distances. Give a list of customers, each with x, y and demand."
        )
    draft = table.read_sheets(sheets, options)
    draft.warnings += warnings
    return draft


def _refuse_others(fields: Fields) -> None:
    if "routes" in fields or "tours" in fields:
        raise InputError(A_PLAN)
    for program, keys in OTHER_PROGRAMS.items():
        if keys <= fields.keys():
            raise InputError(
                f"this looks like input for {program}, which splitfleet does not read. "
                "Give OR-Tools' data model, VROOM's input, GeoJSON points or a table."
            )
