"""Opening and saving a plan, whatever its format."""

import json
import re
from pathlib import Path

from scenarios.errors import InputError, naming
from scenarios.scenario import Scenario
from scenarios.tables.sources.delimited import text_sheet
from scenarios.text.decoding import HEAD, ZIP, decode, read_bytes
from scenarios.writing import write_csv, write_text, write_workbook
from solver.files import geojson, json_plan, route_lines, route_sheet
from solver.files.stated import StatedPlan, Verdict, judge
from solver.plan import Plan

SUFFIXES = (".json", ".txt", ".csv", ".xlsx", ".geojson")


def check_file(scenario: Scenario, path: Path, max_routes: int | None = None) -> Verdict:
    with naming(path):
        return judge(scenario, _stated(read_bytes(path, "Give a plan file.")), max_routes)


def _stated(data: bytes) -> StatedPlan:
    """The content tells the format."""
    if data.startswith(ZIP):
        from scenarios.tables.sources.workbook import sheets_in

        return route_sheet.read(route_sheet.chosen_from(sheets_in(data)))
    text = decode(data)
    if re.match(r"\s*(\{|\[\s*[\[{])", text) or '"routes":' in text[:HEAD]:
        return json_plan.read(text)
    if re.search(r"(?im)^[ \t]*route *#? *\d+ *:", text[:HEAD]):
        return route_lines.read(text)
    sheet = text_sheet(text, route_sheet.is_header)
    return route_sheet.read(sheet) if route_sheet.header_of(sheet) else route_lines.read(text)


def save_plan(plan: Plan, path: Path, lang: str = "en") -> None:
    """The suffix chooses the format. `lang` chooses a CSV file's separators."""
    match path.suffix.lower():
        case ".json":
            write_text(path, json.dumps(json_plan.document(plan), indent=2, ensure_ascii=False) + "\n")
        case ".txt":
            write_text(path, route_lines.text_of(plan))
        case ".csv":
            write_csv(path, route_sheet.rows_of(plan), lang)
        case ".xlsx":
            write_workbook(path, route_sheet.rows_of(plan), "Routes")
        case ".geojson":
            geojson.save_geojson(plan, path)
        case _:
            raise InputError(
                f"{path}: the name does not say what to write. End it with {', '.join(SUFFIXES)}."
            )
