"""Joining a file's tables: the demands, the positions, the depot and the capacity."""

from contextlib import suppress

from scenarios import limits
from scenarios.drafts.depot import choose_depot, place_label
from scenarios.drafts.draft import Draft
from scenarios.drafts.positions import about_unnamed_degrees
from scenarios.errors import InputError, listing
from scenarios.options import ReadOptions
from scenarios.quantities import plain
from scenarios.tables.cells import key_of
from scenarios.tables.columns.places import PlaceTable, read_places
from scenarios.tables.columns.roles import TIME_ROLES, Columns, match_columns, parse_columns
from scenarios.tables.finding.contents import contents_of
from scenarios.tables.finding.finder import FoundTable
from scenarios.tables.finding.headers import upright
from scenarios.tables.finding.settings import StatedCapacity, stated_capacity, stated_depot
from scenarios.tables.finding.shapes import gives_positions
from scenarios.tables.joining.orders import joined_in_order, joining_column, keys_of, times_by_label, unjoined
from scenarios.tables.joining.place_list import PlaceList
from scenarios.tables.sheets import MOST_ROWS, Sheet
from scenarios.tables.times.windows import take_times
from scenarios.text.vocabulary import role_of
from scenarios.times import clock_minutes


class Assembly:
    """Puts one draft together from a file's tables, and notes what came from where."""

    def __init__(self, sheets: list[Sheet], options: ReadOptions) -> None:
        self.sheets, self.options, self.given = sheets, options, parse_columns(options.columns)
        self.contents = contents_of(sheets, self.given, options)
        self.main = self.contents.demands(self.given, has_matrix=options.matrix is not None)
        self.has_matrix = options.matrix is not None or bool(self.contents.matrices)
        self.places = PlaceList(options.timed)
        self.capacity: StatedCapacity | None = None

    def finished(self) -> Draft:
        draft, contents, options = self.places.draft, self.contents, self.options
        whole = self._take_places()
        self._take_times()
        if self.has_matrix or options.travel_times:
            self._take_matrices(whole)
        if draft.matrix is None and draft.rule == "exact" and not options.distances:
            draft.warnings += about_unnamed_degrees(draft)
        warnings, notes = contents.about_unused()
        draft.warnings += warnings
        draft.notes += notes
        draft.from_tables = True
        return draft

    def _take_places(self) -> bool:
        """Gives whether one table held the whole scenario, so that it needs no other."""
        main, contents, draft = self.main, self.contents, self.places.draft
        positions = contents.positions()
        if self.has_matrix:
            main.table = upright(main.table)
        with main.sheet.naming():
            placed = gives_positions(main, self.given, elsewhere=self.has_matrix or bool(positions))
            columns = self._columns(main, self.given, position=placed)
        self._take_capacity(main.table.title(columns["demand"]))
        if placed or not any(self._join_orders(each, columns) for each in positions):
            with main.sheet.naming():
                if not placed and not self.has_matrix:
                    raise unjoined(positions[0].sheet)
                self.places.start_with(self._read(main, columns), main.sheet)
        asked = self.options.depot is not None
        whole = placed and (asked or bool(draft.depots) or draft.depot is not None)
        if (asked or not (whole or draft.depots)) and self._take_depot():
            whole = False
        if self.capacity:
            contents.used.add(self.capacity.sheet)
        return whole

    def _take_times(self) -> None:
        draft, options = self.places.draft, self.options
        for sheet in self.contents.other_sheets():
            if joined := times_by_label(sheet, draft.places):
                found, keys = joined
                with sheet.naming():
                    self.places.add_times(found, sheet, keys)
                self.contents.used.add(sheet)
                if options.timed:
                    draft.notes.append(f"times from sheet '{sheet.title}'")
        if not any(self.places.times):
            return
        depot = draft.depots[0] if draft.depots else draft.depot
        if options.depot is not None and len(draft.depots) != 1:
            with suppress(InputError):  # it may yet be found in the matrix
                choice = choose_depot(
                    draft.places,
                    draft.depots,
                    options.depot,
                    has_ids=draft.has_ids,
                    geographic=False,
                    movable=True,
                )
                depot = choice.depot_index
        start = None if options.day_starts is None else clock_minutes(options.day_starts)
        take_times(draft, self.places.times, depot, start)

    def _take_matrices(self, whole: bool) -> None:
        """The file's own distances serve, unless an option gives others, or one table was the `whole`."""
        from scenarios.tables.joining.matrices import choose_matrix, take_matrix, take_named_matrices

        draft, contents, options = self.places.draft, self.contents, self.options
        if contents.matrices and not (options.matrix or whole) and (draft.schematic or not options.distances):
            own = choose_matrix(contents.matrices, "distances")
            contents.used.add(own)
            take_matrix(draft, options, own, "distances", self.main)
        take_named_matrices(draft, options, self.sheets, self.main)

    def _columns(
        self, found: FoundTable, given: dict[str, str], position: bool, demand: bool = True
    ) -> Columns:
        if found.grid.more:
            limits.refuse_above(limits.CUSTOMERS, MOST_ROWS, "customers or more")
        table, guesses = found.table, list[str]()
        columns = match_columns(table, given, guesses, position=position, demand=demand)
        titled = role_of(found.sheet.title) == "demand" and not position
        if table.header is None and not given.keys() - TIME_ROLES and not titled:
            order = ", ".join(sorted(columns, key=columns.__getitem__))
            guesses.append(f"there is no header, so the columns are read as {order}. --columns changes that")
        elif found.holds == "unnamed" and not position and "demand" not in given and not titled:
            guesses.append(
                f"column {table.title(columns['demand'])} is read as the demand. --columns changes that"
            )
        self.places.draft.warnings += map(found.sheet.named, guesses)
        return columns

    def _read(self, found: FoundTable, columns: Columns) -> PlaceTable:
        stated = self.capacity
        used = {stated.row} if stated and stated.sheet is found.sheet else set()
        return read_places(found.grid, found.table, columns, used)

    def _join_orders(self, found: FoundTable, columns: Columns) -> bool:
        """Take this table of positions, if it has the places of the orders."""
        main, draft = self.main, self.places.draft
        if len(found.table.rows) == 1 < len(main.table.rows):
            return False  # it is the depot's
        with found.sheet.naming():
            places = self._read(found, self._columns(found, {}, position=True, demand=False))
            joint = joining_column(main.table, [columns["demand"]], places.places)
            labelled = all(each.keys() & {"id", "name"} for each in (columns, places.columns))
            if joint is None and labelled:
                return False
        with main.sheet.naming():
            others = {role: n for role, n in columns.items() if role not in ("id", "name")}
            orders = self._read(main, others | {"name": joint[0]} if joint else columns)
        if joint is None and len(places.places) - len(orders.places) not in (0, 1):
            return False
        with found.sheet.naming():
            self.places.start_with(places, found.sheet)
        keys = joint[1] if joint else joined_in_order(orders, len(draft.places), draft.depot or 0)
        with main.sheet.naming():
            self.places.add_orders(orders, main.sheet, keys)
        self.contents.used.add(found)
        by = f"column {main.table.title(joint[0])}" if joint else "order"
        draft.notes.append(f"demands from {_where(main)} and positions from {_where(found)}, joined by {by}")
        idle = [place for n, place in enumerate(draft.places) if not place.demand and n != draft.depot]
        if idle:
            draft.notes.append(f"there are no orders for {listing(map(place_label, idle))}")
        return True

    def _take_depot(self) -> bool:
        """From a table or a setting of its own, unless `--depot` names another."""
        contents, draft, wanted = self.contents, self.places.draft, self.options.depot
        found, keys = contents.depots(), keys_of(draft.places)
        above = {self.main.sheet: self.main.table.header.number} if self.main.table.header else {}
        for sheet in [] if found else [*above, *contents.other_sheets()]:
            stated = stated_depot(sheet, above.get(sheet))
            if isinstance(stated, FoundTable):
                found = stated
            elif stated and wanted is None and (n := keys.get(key_of(stated), -1)) >= 0:
                draft.depots = [n]
                contents.used.add(sheet)
                if sheet.title:
                    draft.notes.append(f"the depot from {sheet.label}")
                return True
        if found is None or draft.schematic:
            return False
        with found.sheet.naming():
            depots = self._read(found, self._columns(found, {}, position=True, demand=False))
            contents.used.add(found)
            if wanted is not None and (
                key_of(wanted) in keys or key_of(wanted) not in keys_of(depots.places)
            ):
                return False  # the user has put another in its place
            self.places.add_depots(depots, found.sheet)
        draft.notes.append(f"the depot from {_where(found)}")
        return True

    def _take_capacity(self, demand_title: str) -> None:
        if self.options.capacity is not None:
            return
        contents, draft = self.contents, self.places.draft
        # Another table of demands is another day or another problem, with vehicles of its own.
        rivals = {each.sheet for each in contents.tables if each.holds in ("places", "demands")}
        sheets = [sheet for sheet in contents.sheets if sheet is self.main.sheet or sheet not in rivals]
        self.capacity = stated = stated_capacity(sheets, demand_title)
        if stated:
            draft.capacity = stated.amount
            where = stated.sheet.label or f"row {stated.row}"
            message = f"the capacity of {plain(stated.amount)} from {where}"
            if stated.sure:
                draft.notes.append(message)
            else:
                draft.warnings.append(f"{message} is taken for a vehicle's. --capacity changes that")


def _where(found: FoundTable) -> str:
    return found.sheet.label or f"row {found.grid.rows[0].number}"
