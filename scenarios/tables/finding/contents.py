"""Which of a file's tables serves for what, and a word on those that do not serve."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import IntEnum, auto

from scenarios.errors import InputError, MissingOptionError, listing
from scenarios.options import ReadOptions
from scenarios.tables.cells import text_of
from scenarios.tables.columns.roles import spare_numbers
from scenarios.tables.finding.finder import FoundMatrix, FoundTable, tables_on
from scenarios.tables.finding.headers import AXIS_ROLES, is_data, is_header
from scenarios.tables.finding.shapes import no_demands_beside_matrix, no_scenario, refuse_other_shapes
from scenarios.tables.sheets import Sheet, several_sheets, sheet_called, visible
from scenarios.text import vocabulary
from scenarios.text.vocabulary import is_about, mentions, role_of

FEW_DEPOTS = 10
FLAGS = {"distances": "--matrix", "minutes": "--travel-times"}


class Rank(IntEnum):
    """How likely a table is to be the one of demands, from the least."""

    NEVER = auto()
    ONLY_TABLE = auto()  # it seems to be about the vehicles, but there is no other
    BARE_LIST = auto()  # one number in a row
    POSITIONS_ALONE = auto()
    DEMANDS_ALONE = auto()  # and nothing says where they are
    NUMBERS = auto()  # they might be the positions and the demands
    POSITIONS_AND_NUMBERS = auto()
    TITLED_AS_DEMANDS = auto()
    DEMANDS = auto()
    PLACES = auto()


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
        if self.chosen and not (own and all(_is_bare_positions(each, given) for each in own)):
            tables = own
        ranks = {each: self._rank(each, given, has_matrix) for each in tables}
        best = [each for each in tables if ranks[each] == max(ranks.values()) > Rank.NEVER]
        if self.faults and (not best or ranks[best[0]] < Rank.TITLED_AS_DEMANDS):
            raise next(iter(self.faults.values()))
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
        about = [*self._about_unused_matrices(), *self._about_unused_tables()]
        warnings = [f"sheet '{sheet.title}' is not used: {fault}" for sheet, fault in self.faults.items()]
        warnings += [sheet.named(message) for sheet, message in about]
        spoken = {sheet for sheet, _ in about}
        rest = [f"'{sheet.title}'" for sheet in self.other_sheets() if sheet not in spoken]
        return list(dict.fromkeys(warnings)), [f"sheets not used: {listing(rest)}"] if rest else []

    def _about_unused_matrices(self) -> Iterator[tuple[Sheet, str]]:
        serving = {matrix.sheet for matrix in self.matrices if matrix in self.used}
        for matrix in self.matrices:
            sheet, measure = matrix.sheet, matrix.measure or "distances"
            if matrix in self.used or _is_result(sheet):
                continue
            if sheet in serving and measure == "distances":
                yield sheet, "a second square of numbers is not used. If it is the one, put it first"
            else:
                remedy = f"{FLAGS[measure]} {quoted(sheet.title) if sheet.title else 'with this file'}"
                yield sheet, f"a table of {measure} is not used. To use it, give {remedy}"

    def _about_unused_tables(self) -> Iterator[tuple[Sheet, str]]:
        serving = {each.sheet for each in self.used if not isinstance(each, Sheet)}
        for found in self._unused():
            sheet = found.sheet
            passed_over = _is_result(sheet) or (self.chosen and found.holds != "positions")
            if found.holds in ("vehicles", "unnamed") or (passed_over and sheet not in serving):
                continue
            if _is_depot_table(found):
                yield sheet, "its depot is not used. To use it, give --depot with its name or position"
            elif found.holds == "positions" or sheet in serving:
                yield sheet, "a table of places is not used. To use it, copy its columns beside the demands"
            else:
                yield sheet, f"its demands are not used. To use them, give --sheet {quoted(sheet.title)}"

    def _unused(self) -> list[FoundTable]:
        return [each for each in self.tables if each not in self.used]

    def _rank(self, found: FoundTable, given: dict[str, str], has_matrix: bool) -> Rank:
        joinable = has_matrix or bool(self.matrices) or any(each.holds == "positions" for each in self.tables)
        header = found.table.header
        if found.holds == "places":
            return Rank.PLACES
        if found.holds == "demands":
            if joinable or (header and is_header(header.cells, given)):
                return Rank.DEMANDS
            return Rank.NUMBERS if given.keys() & AXIS_ROLES else Rank.DEMANDS_ALONE
        if found.holds == "positions":
            return Rank.POSITIONS_ALONE if _is_bare_positions(found, given) else Rank.POSITIONS_AND_NUMBERS
        if found.holds == "vehicles" or _is_settings(found):
            return Rank.ONLY_TABLE if len(self.tables) == 1 and not self.matrices else Rank.NEVER
        if joinable and role_of(found.sheet.title) == "demand":
            return Rank.TITLED_AS_DEMANDS
        return Rank.NUMBERS if joinable or any(map(is_data, found.table.rows[:50])) else Rank.BARE_LIST

    def _no_demands(self) -> InputError:
        if self.chosen and any(each.sheet is not self.chosen for each in self.tables):
            titles = listing(dict.fromkeys(each.sheet.title for each in self.tables))
            return MissingOptionError(
                f"sheet '{self.chosen.title}' has no demands. Give --sheet one of {titles}.", "sheet"
            )
        if self.matrices:
            return no_demands_beside_matrix()
        if self.sheets:
            refuse_other_shapes(self.sheets[0].grid)
        return no_scenario()


def contents_of(sheets: list[Sheet], given: dict[str, str], options: ReadOptions) -> Contents:
    contents = Contents()
    if options.sheet is not None and sheets[0].title:
        contents.chosen = sheet_called(sheets, options.sheet)
        if contents.chosen is None:
            titles = listing(sheet.title for sheet in sheets)
            raise MissingOptionError(
                f"there is no sheet '{options.sheet}'. Give --sheet one of {titles}.", "sheet"
            )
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


def _is_bare_positions(found: FoundTable, given: dict[str, str]) -> bool:
    return found.holds == "positions" and "demand" not in given and not spare_numbers(found.table, {})


def _is_result(sheet: Sheet) -> bool:
    """Coursework keeps its answers beside its data."""
    return mentions(sheet.title, vocabulary.RESULTS)


def _is_depot_table(found: FoundTable) -> bool:
    if len(found.table.rows) > FEW_DEPOTS or found.holds not in ("positions", "places"):
        return False
    top = [text_of(row.first) for row in found.grid.rows[:2]] if found.holds == "positions" else []
    beside = vocabulary.PARTIES | vocabulary.OF_A_POINT
    titles = [found.sheet.title, *(top if len(found.table.rows) == 1 else [])]
    return any(is_about(title, vocabulary.DEPOT_SHEETS, beside) for title in titles)


def _is_settings(found: FoundTable) -> bool:
    """A few labelled numbers, such as the capacity and the number of vehicles."""
    labels = " ".join(text_of(row.first) for row in found.grid.rows[:3])
    numbers = [row for row in found.table.rows[:50] if row.numbers]
    about = vocabulary.CAPACITIES | vocabulary.VEHICLES
    return not any(map(is_data, numbers)) and (len(numbers) < 2 or mentions(labels, about))
