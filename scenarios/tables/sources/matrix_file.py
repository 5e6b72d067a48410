"""The sheets of the file that `--matrix` or `--travel-times` names."""

import os
import re
from collections.abc import Sequence
from pathlib import Path

from scenarios.errors import InputError, listing
from scenarios.options import ReadOptions
from scenarios.tables.sheets import Sheet, sheet_called, visible
from scenarios.tables.sources.delimited import text_sheet
from scenarios.tables.sources.json_sheets import json_sheets
from scenarios.text.decoding import decode, is_workbook, read_bytes
from scenarios.text.json_text import parsed_json

# An array as Python, NumPy, MATLAB, C or Java writes it, perhaps after `name =`.
ARRAY_START = re.compile(r"\s*(?:[^\n=]{1,80}=\s*)?(?:[\w.]{1,20}\(\s*)?(?=[\[{][\s\[{]*[-\d])")


def sheets_named(
    wanted: str, flag: str, options: ReadOptions, own: Sequence[Sheet], warnings: list[str]
) -> tuple[str, list[Sheet]]:
    """The file's name and its sheets. `wanted` is a file, or FILE:SHEET; `own` are the scenario's sheets."""
    file, _, title = wanted.rpartition(":")
    if os.path.exists(wanted) or not os.path.isfile(file):  # noqa: PTH110, PTH113 (Path's can raise)
        file, title = wanted, ""
    titles = listing(sheet.title for sheet in own if sheet.title)
    remedy = f"Give {flag} a file" + (f", or one of the sheets {titles}." if titles else ".")
    sheets = _sheets_of(read_bytes(Path(file), remedy), options.encoding, warnings)
    if not title:
        return file, visible(sheets)
    if sheet := sheet_called(sheets, title):
        return file, [sheet]
    raise InputError(f"there is no sheet '{title}'. Give one of {listing(each.title for each in sheets)}.")


def _sheets_of(data: bytes, encoding: str | None, warnings: list[str]) -> list[Sheet]:
    if is_workbook(data):
        from scenarios.tables.sources.workbook import sheets_in

        return sheets_in(data)
    text = decode(data, encoding, warnings)
    if re.match(r'\s*(\[\s*)?\{\s*"', text):
        return json_sheets(parsed_json(text), [])
    return [matrix_sheet(text)]


def matrix_sheet(text: str) -> Sheet:
    if start := ARRAY_START.match(text):
        body = text[start.end() :].rstrip().rstrip(");")
        if re.match(r".\s*[\[{]", body):  # each row has brackets of its own, and may be wrapped
            body = " ".join(body.split())
        text = re.sub(r"\s*,?\s*[\]};]\s*,?", "\n", body).replace("[", "").replace("{", "")
    if re.fullmatch(r"(?:[^\s,;|]+ [^\s,;|]+ \S+\n)+", text[: text.rfind("\n", 0, 2000) + 1]):
        text = text.replace(" ", "\t")  # a from-to list, whose two names are not one of two words
    return text_sheet(text, lambda cells: False)
