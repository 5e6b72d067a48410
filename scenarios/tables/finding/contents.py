"""Which of a file's tables serves for what, and a word on those that do not serve."""

import re
from dataclasses import dataclass, field

from scenarios.errors import InputError, MissingOptionError, listing
from scenarios.options import ReadOptions
from scenarios.tables.cells import text_of
from scenarios.tables.columns.roles import spare_numbers
from scenarios.tables.columns.shapes import no_scenario, refuse_other_shapes
from scenarios.tables.finding.finder import FoundMatrix, FoundTable, tables_on
from scenarios.tables.finding.headers import FLAT, ROUND, is_data, is_header
from scenarios.tables.sheets import Sheet, no_such_sheet, several_sheets, sheet_called, visible
from scenarios.tables.sources.matrix_file import matrix_sheet
from scenarios.text import vocabulary
from scenarios.text.vocabulary import mentions, role_of, words_of

FEW_DEPOTS = 10
FLAGS = {"distances": "--matrix", "minutes": "--travel-times"}


@dataclass
class Contents:
    """All that a file holds. What serves is put in `used`."""

    sheets: list[Sheet] = field(default_factory=list)  # those that could be read
    tables: list[FoundTable] = field(default_factory=list)
    matrices: list[FoundMatrix] = field(default_factory=list)
    faults: dict[Sheet, InputError] = field(default_factory=dict)
    used: set[FoundTable | FoundMatrix | Sheet] = field(default_factory=set)
    chosen: Sheet | None = None  # by --sheet

    def demands(self, given: dict[str, str], has_matrix: bool) -> FoundTable:
        """The table that says who wants what."""
        tables = [each for each in self.tables if not _is_depot_table(each)] or self.tables
        own = [each for each in tables if each.sheet is self.chosen]
        # --sheet may also choose among several sheets of positions.
        if self.chosen and not (own and all(self._is_bare_positions(each, given) for each in own)):
            tables = own
        ranks = {each: self._rank(each, given, has_matrix) for each in tables}
        best = [each for each in tables if ranks[each] == max(ranks.values()) > 0]
        if not best or ranks[best[0]] < 4:
            for fault in self.faults.values():
                raise fault
        if not best:
            raise self._no_demands()
        if len(sheets := list(dict.fromkeys(each.sheet for each in best))) > 1:
            raise several_sheets(sheets)
        self.used.add(best[0])
        return best[0]

    def positions(self) -> list[FoundTable]:
        """The tables that may say where the customers are, the likeliest first."""
        tables = [each for each in self._unused() if each.holds in ("positions", "places")]
        return sorted(tables, key=lambda each: (each.sheet is not self.chosen, _is_depot_table(each)))

    def depots(self) -> FoundTable | None:
        tables = self.positions()
        named = [each for each in tables if _is_depot_table(each)]
        return next(iter(named or [each for each in tables if len(each.table.rows) == 1]), None)

    def other_sheets(self) -> list[Sheet]:
        """Those of which nothing has served."""
        served = {each if isinstance(each, Sheet) else each.sheet for each in self.used}
        return [sheet for sheet in self.sheets if sheet not in served and sheet.grid.rows]

    def about_unused(self) -> tuple[list[str], list[str]]:
        """A warning for each table that could matter, and a note of the other sheets."""
        warnings = [f"sheet '{sheet.title}' is not used: {fault}" for sheet, fault in self.faults.items()]
        spoken = set()
        for matrix in self.matrices:
            if matrix not in self.used and not _is_result(matrix.sheet):
                measure, title = matrix.measure or "distances", matrix.sheet.title
                remedy = f"{FLAGS[measure]} {quoted(title) if title else 'with this file'}"
                message = f"a table of {measure} is not used. To use it, give {remedy}"
                beside = [each for each in self.matrices if each in self.used and each.sheet is matrix.sheet]
                if beside and measure == "distances":
                    message = "a second square of numbers is not used. If it is the one, put it first"
                warnings += matrix.sheet.named([message])
                spoken.add(matrix.sheet)
        for each in self._unused():
            in_use = any(each.sheet is getattr(other, "sheet", None) for other in self.used)
            if (
                each.holds in ("vehicles", "unnamed")
                or (_is_result(each.sheet) and not in_use)
                or (self.chosen and not in_use and each.holds != "positions")
            ):
                continue
            if _is_depot_table(each):
                message = "its depot is not used. To use it, give --depot with its name or position"
            elif each.holds == "positions" or in_use:
                message = "a table of places is not used. To use it, copy its columns beside the demands"
            else:
                message = f"its demands are not used. To use them, give --sheet {quoted(each.sheet.title)}"
            warnings += each.sheet.named([message])
            spoken.add(each.sheet)
        rest = [f"'{sheet.title}'" for sheet in self.other_sheets() if sheet not in spoken]
        return list(dict.fromkeys(warnings)), [f"sheets not used: {listing(rest)}"] * bool(rest)

    def _unused(self) -> list[FoundTable]:
        return [each for each in self.tables if each not in self.used]

    def _is_bare_positions(self, found: FoundTable, given: dict[str, str]) -> bool:
        return found.holds == "positions" and "demand" not in given and not spare_numbers(found.table, {})

    def _rank(self, found: FoundTable, given: dict[str, str], has_matrix: bool) -> float:
        positions = [each for each in self.tables if each.holds == "positions"]
        joinable = has_matrix or bool(positions or self.matrices)
        header = found.table.header
        if found.holds == "places":
            return 6
        if found.holds == "demands":
            headed = header is not None and is_header(header.cells, given)
            return 5 if joinable or headed else 2 if given.keys() & {*FLAT, *ROUND} else 1.5
        if found.holds == "positions":
            return 1.2 if self._is_bare_positions(found, given) else 3
        if found.holds == "vehicles" or _is_settings(found):
            return 0.5 * (len(self.tables) == 1 and not self.matrices)
        if joinable and role_of(found.sheet.title) == "demand":
            return 4
        return 2 if any(map(is_data, found.table.rows[:50])) or joinable else 1

    def _no_demands(self) -> InputError:
        if self.chosen and any(each.sheet is not self.chosen for each in self.tables):
            titles = listing(dict.fromkeys(each.sheet.title for each in self.tables))
            return MissingOptionError(
                f"sheet '{self.chosen.title}' has no demands. Give --sheet one of {titles}.", "sheet"
            )
        if self.matrices:
            return _lone_matrix()
        for sheet in self.sheets[:1]:
            refuse_other_shapes(sheet.grid)
        return no_scenario()


def contents_of(sheets: list[Sheet], given: dict[str, str], options: ReadOptions) -> Contents:
    contents = Contents()
    if options.sheet is not None and sheets[0].title:
        contents.chosen = sheet_called(sheets, options.sheet)
        if contents.chosen is None:
            raise no_such_sheet(sheets, options.sheet)
    named = {"distances": options.matrix, "minutes": options.travel_times}
    matrix_sheets = {sheet_called(sheets, wanted) for wanted in named.values() if wanted}
    for sheet in dict.fromkeys([*visible(sheets), *filter(None, [contents.chosen])]):
        try:
            found = tables_on(sheet, given, expected=sheet in matrix_sheets)
        except InputError as fault:  # which matters only if the demands are not found elsewhere
            if sheet is contents.chosen:
                raise
            contents.faults[sheet] = fault
            continue
        contents.sheets.append(sheet)
        contents.tables += [each for each in found if isinstance(each, FoundTable)]
        contents.matrices += [each for each in found if isinstance(each, FoundMatrix)]
    for matrix in contents.matrices:
        # A flag settles its measure, so the other tables of that measure need no warning.
        flagged = matrix.sheet in matrix_sheets and (matrix.measure is None or len(contents.matrices) == 1)
        if flagged or named[matrix.measure or "distances"]:
            contents.used.add(matrix)
    return contents


def quoted(text: str) -> str:
    """As a command line takes it."""
    return text if re.fullmatch(r"[\w./:-]+", text) else f'"{text}"'


def refuse_lone_matrix(text: str) -> None:
    """For text that another reader could not make sense of."""
    try:
        found = tables_on(matrix_sheet(text), {})
    except InputError:
        return
    if any(isinstance(each, FoundMatrix) for each in found):
        raise _lone_matrix() from None


def _lone_matrix() -> InputError:
    return MissingOptionError(
        "this is a table of distances, with no demands. "
        "Give a table of demands first, and this file with --matrix.",
        "demands",
    )


def _is_result(sheet: Sheet) -> bool:
    """Coursework keeps its answers beside its data."""
    return mentions(sheet.title, vocabulary.RESULTS)


def _is_depot_table(found: FoundTable) -> bool:
    if len(found.table.rows) > FEW_DEPOTS or found.holds not in ("positions", "places"):
        return False
    known = vocabulary.DEPOT_SHEETS | vocabulary.PARTIES | vocabulary.OF_A_POINT
    top = [text_of(row.filled[0]) for row in found.grid.rows[:2]] if found.holds == "positions" else []
    titles = [found.sheet.title, *(top if len(found.table.rows) == 1 else [])]
    return any(mentions(title, vocabulary.DEPOT_SHEETS) and set(words_of(title)) <= known for title in titles)


def _is_settings(found: FoundTable) -> bool:
    """A few labelled numbers, such as the capacity and the number of vehicles."""
    labels = " ".join(text_of(row.filled[0]) for row in found.grid.rows[:3])
    numbers = [row for row in found.table.rows[:50] if row.numbers]
    about = vocabulary.CAPACITIES | vocabulary.VEHICLES
    return not any(map(is_data, numbers)) and (len(numbers) < 2 or mentions(labels, about))
