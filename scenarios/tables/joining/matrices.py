"""`--matrix` and `--travel-times`: finding the table that is meant, and laying it over a draft's places."""

import os
import re
from pathlib import Path

import numpy as np

from scenarios.distances import MATRIX, Floats
from scenarios.drafts.draft import Draft
from scenarios.drafts.positions import lay_out_places
from scenarios.errors import InputError, MissingOptionError, listing, naming
from scenarios.options import ReadOptions
from scenarios.place import Place
from scenarios.tables.finding.finder import FoundMatrix, tables_on
from scenarios.tables.joining.matching import about_leftovers, match_places
from scenarios.tables.matrix.distance_table import completed
from scenarios.tables.sheets import Sheet, sheet_called, visible
from scenarios.tables.sources.delimited import text_sheet
from scenarios.tables.times.columns import is_in_other_units
from scenarios.text.decoding import decode, is_workbook, read_bytes
from scenarios.text.vocabulary import COSTS, mentions

FLAGS = {"distances": "--matrix", "minutes": "--travel-times"}
NEIGHBOURS = 3  # a depot with no position is drawn among so many customers


def take_matrices(
    draft: Draft, options: ReadOptions, sheets: list[Sheet] | None = None, own: FoundMatrix | None = None
) -> None:
    """`sheets` are those of the scenario's own workbook, and `own` serves unless `--matrix` is given."""
    for measure, wanted in (("distances", options.matrix), ("minutes", options.travel_times)):
        if wanted is None:
            if own and measure == "distances":
                _take(draft, own, measure, "", options)
        elif sheet := sheet_called(sheets or [], wanted):
            _take(draft, _matrix_on([sheet], measure, ""), measure, "", options)
        else:
            with naming(wanted):
                warnings: list[str] = []
                file, found = _in_file(wanted, measure, options.encoding, sheets or [], warnings)
                draft.warnings += [f"{file}: {warning}" for warning in warnings]
                _take(draft, found, measure, file, options)


def choose_matrix(found: list[FoundMatrix], measure: str, file: str = "") -> FoundMatrix:
    """The one that is said to hold this `measure`, or else the one that is not said to hold the other."""
    best = [each for each in found if each.measure == measure]
    unsaid = [each for each in found if each.measure is None]
    costs = [each for each in unsaid if mentions(f"{each.caption} {each.sheet.title}", COSTS)]
    best = best or (costs if measure == "distances" else []) or unsaid or found
    titles = list(dict.fromkeys(each.sheet.title for each in best))
    if len(titles) > 1:
        example = f"{file}:{titles[0]}" if file else titles[0]
        message = (
            f"several sheets hold a table of {measure}: {listing(titles)}. "
            f"Choose one, as in {FLAGS[measure]} {quoted(example)}."
        )
        raise (
            MissingOptionError(message, "matrix_sheet")
            if measure == "distances" and not file
            else InputError(message)
        )
    return best[0]


def quoted(text: str) -> str:
    """As a command line takes it."""
    return text if re.fullmatch(r"[\w./:-]+", text) else f'"{text}"'


def _sheets_of_file(data: bytes, encoding: str | None, warnings: list[str]) -> list[Sheet]:
    if is_workbook(data):
        from scenarios.tables.sources.workbook import sheets_in

        return sheets_in(data)
    return [_matrix_sheet(decode(data, encoding, warnings))]


def _matrix_sheet(text: str) -> Sheet:
    if re.match(r"\s*\[\s*\[", text):  # nested lists, as JSON and Python write them
        text = re.sub(r"\s*,?\s*\]\s*,?", "\n", " ".join(text.split())).replace("[", "")
    if re.fullmatch(r"(?:[^\s,;|]+ [^\s,;|]+ \S+\n)+", text[: text.rfind("\n", 0, 2000) + 1]):
        text = text.replace(" ", "\t")  # a from-to list, whose two names are not one of two words
    return text_sheet(text, lambda cells: False)


def lone_matrix() -> InputError:
    return MissingOptionError(
        "this is a table of distances, with no demands. "
        "Give a table of demands first, and this file with --matrix.",
        "demands",
    )


def refuse_lone_matrix(text: str) -> None:
    """For text that another reader could not make sense of."""
    try:
        found = tables_on(_matrix_sheet(text), {})
    except InputError:
        return
    if any(isinstance(each, FoundMatrix) for each in found):
        raise lone_matrix() from None


def _in_file(
    wanted: str, measure: str, encoding: str | None, own: list[Sheet], warnings: list[str]
) -> tuple[str, FoundMatrix]:
    """`wanted` is a file, or FILE:SHEET."""
    file, _, title = wanted.rpartition(":")
    if os.path.exists(wanted) or not os.path.isfile(file):  # noqa: PTH110, PTH113 (Path's can raise)
        file, title = wanted, ""
    titles = listing(sheet.title for sheet in own if sheet.title)
    remedy = f"Give {FLAGS[measure]} a file" + (f", or one of the sheets {titles}." if titles else ".")
    sheets = _sheets_of_file(read_bytes(Path(file), remedy), encoding, warnings)
    if not title:
        return file, _matrix_on(visible(sheets), measure, file)
    if sheet := sheet_called(sheets, title):
        return file, _matrix_on([sheet], measure, file)
    raise InputError(f"there is no sheet '{title}'. Give one of {listing(each.title for each in sheets)}.")


def _matrix_on(sheets: list[Sheet], measure: str, file: str) -> FoundMatrix:
    for expected in (False, True)[len(sheets) == 1 :]:
        found = [each for sheet in sheets for each in tables_on(sheet, {}, expected)]
        if matrices := [each for each in found if isinstance(each, FoundMatrix)]:
            return choose_matrix(matrices, measure, file)
    counts = [count for row in sheets[0].grid.rows if (count := len(row.filled)) and row.numbers]
    widths = " to ".join(map(str, sorted({min(counts, default=0), max(counts, default=0)})))
    with sheets[0].naming():
        raise InputError(
            f"this is no table of {measure}: it has {len(counts)} rows with numbers, of {widths} cells. "
            "Give a square with 0 or blanks on its diagonal, a triangle, or columns from, to and distance."
        )


def _take(draft: Draft, found: FoundMatrix, measure: str, file: str, options: ReadOptions) -> None:
    title = found.sheet.title
    source = ", ".join(filter(None, [file, title and f"sheet '{title}'"])) or "the matrix"
    notes: list[str] = []
    with found.sheet.naming() if title or file else naming(source):
        table = found.read()
        match = match_places(draft, table, options.depot, may_add_depot=measure == "distances")
        warnings = [*table.warnings, *about_leftovers(draft, match)]
        if len(match.rows) < len(draft.places):
            _keep(draft, sorted(match.rows))
        rows = [match.rows[n] for n in sorted(match.rows)]
        if match.depot is not None:
            _add_depot(draft, match.labels[match.depot] if table.labellings else "")
            rows.insert(0, match.depot)
            notes.append(f"the depot is its place '{match.labels[match.depot]}'")
        matrix = completed(table, match.labels, rows, warnings, notes)
    if measure == "minutes":
        draft.travel_times = matrix
        if is_in_other_units(f"{found.caption} {title}"):
            warnings.append("its numbers are read as minutes. Convert them if they are not")
    else:
        draft.degrees = draft.degrees or (draft.rule in ("geo", "tsplib-geo") and not draft.schematic)
        draft.matrix, draft.rule = matrix, MATRIX
        warnings += _draw(draft, matrix, match.depot is not None)
    what = "travel times" if measure == "minutes" else measure
    draft.notes.append(f"{what} from {source}, matched by {match.by}")
    draft.notes += [f"{source}: {note}" for note in notes]
    draft.warnings += [f"{source}: {warning}" for warning in warnings]


def _keep(draft: Draft, places: list[int]) -> None:
    draft.rearrange(places)
    for name in ("matrix", "travel_times"):
        if (cells := getattr(draft, name)) is not None:
            setattr(draft, name, cells[np.ix_(places, places)])


def _add_depot(draft: Draft, label: str) -> None:
    is_id = draft.has_ids and label.isdecimal()
    count = len(draft.places)
    draft.places.append(Place(label if is_id else "0", 0, 0, 0, "" if is_id else label))
    draft.rows += draft.rows[:1]
    draft.depots = [*draft.depots, count]
    draft.rearrange([count, *range(count)])
    if draft.travel_times is not None:
        raise InputError("its depot is not among the places that have travel times. Add it to them.")


def _draw(draft: Draft, matrix: Floats, new_depot: bool) -> list[str]:
    """Give a position to each place that has none."""
    if draft.schematic:
        lay_out_places(draft)
    elif new_depot:
        nearest = 1 + np.argsort(matrix[0, 1:])[:NEIGHBOURS]
        x, y = np.mean([draft.places[n][1:3] for n in nearest], axis=0).round(6).tolist()
        draft.places[0] = draft.places[0]._replace(x=x, y=y)
        return ["the depot has no position, so it is drawn among its nearest customers. Give it a row"]
    return []
