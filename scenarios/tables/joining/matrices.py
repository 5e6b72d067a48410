"""`--matrix` and `--travel-times`: finding the table that is meant, and laying it over a draft's places."""

from collections.abc import Sequence
from contextlib import nullcontext

import numpy as np

from scenarios.distances import GEOGRAPHIC, MATRIX, Floats
from scenarios.drafts.draft import Draft, about_repeats
from scenarios.drafts.positions import lay_out_places
from scenarios.errors import InputError, MissingOptionError, listing, naming
from scenarios.options import ReadOptions
from scenarios.place import Place
from scenarios.tables.finding.contents import FLAGS, quoted
from scenarios.tables.finding.finder import FoundMatrix, FoundTable, tables_on
from scenarios.tables.joining.depot_legs import depot_legs
from scenarios.tables.joining.matching import Match, about_leftovers, match_places
from scenarios.tables.matrix.distance_table import DistanceTable, completed
from scenarios.tables.sheets import Sheet, sheet_called
from scenarios.tables.sources.matrix_file import sheets_named
from scenarios.tables.times.columns import is_in_other_units
from scenarios.text.vocabulary import COSTS, TOTALS, mentions

NEIGHBOURS = 3  # a depot with no position is drawn among so many customers


def take_named_matrices(
    draft: Draft, options: ReadOptions, sheets: Sequence[Sheet] = (), demands: FoundTable | None = None
) -> None:
    """Those of `--matrix` and `--travel-times`. `sheets` are the scenario's own, if it is a workbook."""
    for measure, wanted in (("distances", options.matrix), ("minutes", options.travel_times)):
        if wanted is None:
            continue
        warnings: list[str] = []
        sheet = sheet_called(sheets, wanted)
        with nullcontext() if sheet else naming(wanted):
            file, named = (
                ("", [sheet]) if sheet else sheets_named(wanted, FLAGS[measure], options, sheets, warnings)
            )
            found = _matrices_on(named, measure)
            chosen = choose_matrix(found, measure, file)
            warnings += _about_rivals(chosen, found)
            draft.warnings += [f"{file or wanted}: {warning}" for warning in warnings]
            take_matrix(draft, options, chosen, measure, demands, file)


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
        if measure == "distances" and not file:
            raise MissingOptionError(message, "matrix_sheet")
        raise InputError(message)
    return max(best, key=lambda each: mentions(each.caption, TOTALS))  # a GIS lists a leg's parts and total


def _about_rivals(chosen: FoundMatrix, found: list[FoundMatrix]) -> list[str]:
    count = sum(each.sheet is chosen.sheet and each.measure == chosen.measure for each in found)
    if count == 1 or mentions(chosen.caption, TOTALS):
        return []
    return [f"of its {count} tables or columns, the first is used. Put the right one first"]


def _matrices_on(sheets: list[Sheet], measure: str) -> list[FoundMatrix]:
    for expected in [True] if len(sheets) == 1 else [False, True]:  # among several sheets, sure ones first
        found = [each for sheet in sheets for each in tables_on(sheet, {}, expected)]
        if matrices := [each for each in found if isinstance(each, FoundMatrix)]:
            return matrices
    counts = [count for row in sheets[0].grid.rows if (count := len(row.filled)) and row.numbers]
    widths = " to ".join(map(str, sorted({min(counts, default=0), max(counts, default=0)})))
    with sheets[0].naming():
        raise InputError(
            f"this is no table of {measure}: it has {len(counts)} rows with numbers, of {widths} cells. "
            "Give a square with 0 or blanks on its diagonal, a triangle, or columns from, to and distance."
        )


def take_matrix(
    draft: Draft,
    options: ReadOptions,
    found: FoundMatrix,
    measure: str,
    demands: FoundTable | None,
    file: str = "",
) -> None:
    """If it has no depot, the table of `demands` may give the depot's distances."""
    title = found.sheet.title
    source = ", ".join(filter(None, [file, found.sheet.label])) or "the matrix"
    notes: list[str] = []
    with found.sheet.naming() if title or file else naming(source):
        table = found.read()
        match = match_places(draft, table, options.depot, may_add_depot=measure == "distances")
        warnings = [*table.warnings, *about_leftovers(draft, match)]
        has_depot = match.depot is not None or draft.depot is not None or options.depot is not None
        if measure == "distances" and not has_depot and demands and (legs := depot_legs(demands, draft)):
            _add_depot_legs(table, match, *legs)
        kept = _one_place_a_row(draft, match, notes)
        if len(kept) < len(draft.places):
            draft.rearrange(kept)
        rows = [match.rows[n] for n in kept]
        if match.depot is not None:
            label = match.labels[match.depot]
            _add_depot(draft, label if table.labellings else "")
            rows.insert(0, match.depot)
            if label:
                notes.append(f"the depot is its place '{label}'")
        matrix = completed(table, match.labels, rows, warnings, notes)
    if measure == "minutes":
        draft.travel_times = matrix
        if is_in_other_units(f"{found.caption} {title}"):
            warnings.append("its numbers are read as minutes. Convert them if they are not")
    else:
        draft.degrees = draft.degrees or (draft.rule in GEOGRAPHIC and not draft.schematic)
        draft.matrix, draft.rule = matrix, MATRIX
        warnings += _draw(draft, matrix, match.depot is not None)
    what = "travel times" if measure == "minutes" else measure
    draft.notes.append(f"{what} from {source}, matched by {match.by}")
    draft.notes += [f"{source}: {note}" for note in notes]
    draft.warnings += [f"{source}: {warning}" for warning in warnings]


def _add_depot_legs(table: DistanceTable, match: Match, out: Floats, back: Floats) -> None:
    """A last row and column for the depot, which has no label."""
    table.cells = np.pad(table.cells, (0, 1), constant_values=np.nan)
    for place, row in match.rows.items():
        table.cells[-1, row], table.cells[row, -1] = out[place], back[place]
    match.depot, match.labels = len(match.labels), [*match.labels, ""]


def _one_place_a_row(draft: Draft, match: Match, notes: list[str]) -> list[int]:
    """The places to keep. Numbered orders that only the matrix shows to be for one place add up."""
    if not (draft.schematic and draft.rows):
        return sorted(match.rows)
    keys = {n: (row, draft.windows.get(n), draft.stop_times.get(n)) for n, row in sorted(match.rows.items())}
    firsts = draft.add_up(keys)
    if repeats := [n for n, first in firsts.items() if first != n]:
        notes.append(about_repeats(match.labels[match.rows[n]] for n in repeats))
    return sorted(set(firsts.values()))


def _add_depot(draft: Draft, label: str) -> None:
    if draft.travel_times is not None:
        raise InputError("its depot is not among the places that have travel times. Add it to them.")
    is_id = draft.has_ids and label.isdecimal()
    count = len(draft.places)
    draft.places.append(Place(label if is_id else "0", 0, 0, 0, "" if is_id else label))
    draft.rows += draft.rows[:1]
    draft.depots = [*draft.depots, count]
    draft.matrix = None  # the file's own lacks this place, and is about to be replaced
    draft.rearrange([count, *range(count)])


def _draw(draft: Draft, matrix: Floats, new_depot: bool) -> list[str]:
    """Give a position to each place that has none."""
    if draft.schematic:
        lay_out_places(draft)
    elif new_depot:
        nearest = 1 + np.argsort(matrix[0, 1:])[:NEIGHBOURS]
        x, y = np.mean([(draft.places[n].x, draft.places[n].y) for n in nearest], axis=0).round(6).tolist()
        draft.places[0] = draft.places[0]._replace(x=x, y=y)
        return ["the depot has no position, so it is drawn among its nearest customers. Give it a row"]
    return []
