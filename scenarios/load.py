"""From a built-in name or a file to a `Scenario`."""

from dataclasses import replace
from importlib import import_module
from pathlib import Path

from scenarios.catalogue import builtin_names, source_path
from scenarios.decoding import ZIP, decode, read_bytes
from scenarios.draft import Draft, finish
from scenarios.errors import naming
from scenarios.options import ReadOptions
from scenarios.recognising import format_of
from scenarios.scenario import Scenario


def load(source: str | Path, options: ReadOptions | None = None) -> Scenario:
    path, options = source_path(source), options or ReadOptions()
    with naming(source):
        data = read_bytes(path, f"Give a scenario file, or one of {', '.join(builtin_names())}.")
        scenario = finish(_draft(data, options), options, path.stem)
    if not scenario.warnings:
        return scenario
    return replace(scenario, warnings=tuple(f"{source}: {warning}" for warning in scenario.warnings))


def _draft(data: bytes, options: ReadOptions) -> Draft:
    text = None if data.startswith(ZIP) else decode(data)
    kind = "table" if text is None else format_of(text, options)
    reader = import_module(f"scenarios.readers.{kind}")  # only the one that is needed
    draft: Draft = reader.read_workbook(data, options) if text is None else reader.read(text, options)
    if options.sheet is not None and text is not None:
        draft.warnings.append("--sheet is ignored, as this is not a workbook")
    if any("\ufffd" in place.id + place.name for place in draft.places):
        draft.warnings.append("some letters in the names could not be read. Save the file as UTF-8")
    if options.columns is not None and kind != "table":
        draft.warnings.append("--columns is ignored, as this is not a table")
    return draft
