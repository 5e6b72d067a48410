"""From a built-in name or a file to a `Scenario`."""

import os
from dataclasses import replace
from importlib import import_module
from pathlib import Path

from scenarios.catalogue import FOLDER, builtin_names, source_path
from scenarios.distances import GEOGRAPHIC
from scenarios.drafts.draft import Draft, finish
from scenarios.errors import InputError, MissingOptionError, naming
from scenarios.options import ReadOptions
from scenarios.readers.recognising import format_of, refuse_packed_map, unless_a_matrix
from scenarios.scenario import Scenario
from scenarios.text.decoding import decode, is_workbook, read_bytes
from scenarios.times import clock_minutes


def load(source: str | Path, options: ReadOptions | None = None) -> Scenario:
    """A table of distances and its demands may come in either order."""
    options = options or ReadOptions()
    try:
        return _load(source, options)
    except MissingOptionError as error:
        if error.option != "demands" or not os.path.isfile(options.matrix or ""):  # noqa: PTH113
            raise
    return _load(Path(str(options.matrix)), replace(options, matrix=str(source)))


def _load(source: str | Path, options: ReadOptions) -> Scenario:
    path = source_path(source)
    with naming(source):
        data = read_bytes(path, f"Give a scenario file, or one of {', '.join(builtin_names())}.")
        refuse_packed_map(path)
        with naming("--day-starts"):
            day_starts = None if options.day_starts is None else clock_minutes(options.day_starts)
        draft = _draft(data, options)
        if day_starts is not None:
            draft.day_starts = day_starts
        roads = options.roads or _own_map(draft, path)
        draft.warnings += _about_idle_options(draft, options, has_streets=bool(roads))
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
    if not os.path.isfile(roads) and roads.parent.parts[-2:] == FOLDER.parts[-2:]:  # noqa: PTH113
        roads = FOLDER / roads.name  # a copy of a built-in scenario, from another machine or folder
    if not os.path.isfile(roads):  # noqa: PTH113 (Path.is_file raises for a name that is too long)
        raise InputError(
            f"its map {roads.name} is not at {roads}. Move it back, or give --roads with where it is now."
        )
    return roads


def _draft(data: bytes, options: ReadOptions) -> Draft:
    if is_workbook(data):
        from scenarios.readers.table import read_sheets
        from scenarios.tables.sources.workbook import sheets_in

        draft = read_sheets(sheets_in(data), options)
    else:
        draft = _text_draft(data, options)
    if not draft.from_tables and (options.matrix or options.travel_times):
        from scenarios.tables.joining.matrices import take_named_matrices

        take_named_matrices(draft, options)
    if any("\ufffd" in place.id + place.name for place in draft.places):
        draft.warnings.append("some letters in the names could not be read. Save the file as UTF-8")
    return draft


def _text_draft(data: bytes, options: ReadOptions) -> Draft:
    warnings: list[str] = []
    text = decode(data, options.encoding, warnings, alone=not (options.matrix or options.travel_times))
    kind = format_of(text, options)
    with unless_a_matrix(text, kind):
        draft: Draft = import_module(f"scenarios.readers.{kind}").read(text, options)  # only the one needed
    draft.warnings[:0] = warnings
    if options.sheet is not None:
        draft.warnings.append("--sheet is ignored, as this is not a workbook")
    return draft


def _about_idle_options(draft: Draft, options: ReadOptions, has_streets: bool) -> list[str]:
    warnings = []
    if options.columns is not None and not draft.from_tables:
        warnings.append("--columns is ignored, as this is not a table")
    if options.prefer and not has_streets:
        warnings.append("--prefer is ignored, as there are no streets. Give them with --roads")
    if options.degrees and draft.schematic:
        warnings.append("--degrees is ignored, as there are no coordinates")
    elif options.degrees and draft.matrix is None and (options.distances or draft.rule) not in GEOGRAPHIC:
        warnings.append("--degrees is ignored, as there is no matrix. Give --distances geo")
    return warnings
