"""From a built-in name or a file to a `Scenario`."""

import os
from dataclasses import replace
from importlib import import_module
from pathlib import Path

from scenarios.catalogue import builtin_names, source_path
from scenarios.decoding import MAP, ZIP, decode, read_bytes
from scenarios.draft import Draft, finish
from scenarios.errors import InputError, naming
from scenarios.options import ReadOptions
from scenarios.recognising import format_of
from scenarios.scenario import Scenario
from scenarios.times import clock_minutes


def load(source: str | Path, options: ReadOptions | None = None) -> Scenario:
    path, options = source_path(source), options or ReadOptions()
    with naming(source):
        data = read_bytes(path, f"Give a scenario file, or one of {', '.join(builtin_names())}.")
        if path.name.lower().endswith((".osm.gz", ".osm.bz2")):
            raise InputError(f"this is {MAP}.")
        draft = _draft(data, options)
        if options.day_starts is not None:
            with naming("--day-starts"):
                draft.day_starts = clock_minutes(options.day_starts)
        roads = options.roads or _own_map(draft, path)
        if options.prefer and not roads:
            draft.warnings.append("--prefer is ignored, as there are no streets. Give them with --roads")
        scenario = finish(draft, options, path.stem)
        if roads:
            from scenarios.on_streets import on_streets

            scenario = on_streets(scenario, roads, options.prefer or draft.prefer)
    if not scenario.warnings:
        return scenario
    return replace(scenario, warnings=tuple(f"{source}: {warning}" for warning in scenario.warnings))


def _own_map(draft: Draft, path: Path) -> Path | None:
    """The street file that a saved scenario names, relative to itself."""
    if not draft.roads:
        return None
    roads = path.parent / draft.roads
    if not os.path.isfile(roads):  # noqa: PTH113 (Path.is_file raises for a name that is too long)
        raise InputError(
            f"its map {roads.name} is not at {roads}. Move it back, or give --roads with where it is now."
        )
    return roads


def _draft(data: bytes, options: ReadOptions) -> Draft:
    text = None if data.startswith(ZIP) else decode(data)
    kind = "table" if text is None else format_of(text, options)
    reader = import_module(f"scenarios.readers.{kind}")  # only the one that is needed
    draft: Draft = reader.read_workbook(data, options) if text is None else reader.read(text, options)
    if options.sheet is not None and text is not None:
        draft.warnings.append("--sheet is ignored, as this is not a workbook")
    if any("\ufffd" in place.id + place.name for place in draft.places):
        draft.warnings.append("some letters in the names could not be read. Save the file as UTF-8")
    if options.columns is not None and kind not in ("table", "counted", "json_input"):
        draft.warnings.append("--columns is ignored, as this is not a table")
    return draft
