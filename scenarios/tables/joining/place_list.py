"""From the tables of places, orders and the depot to one list of places."""

from dataclasses import dataclass, field

from scenarios.drafts.draft import Draft, about_repeats
from scenarios.errors import InputError, listing
from scenarios.tables.cells import key_of
from scenarios.tables.columns.places import PlaceTable
from scenarios.tables.columns.row_checks import check_demands, check_ids, depots_in
from scenarios.tables.sheets import Sheet
from scenarios.tables.times.columns import (
    TimeCells,
    about_durations,
    is_in_other_units,
    name_unused_times,
    time_cells,
    time_columns,
)
from scenarios.text import vocabulary


@dataclass
class PlaceList:
    """A draft while it is put together, with each place's times as they are written."""

    timed: bool
    draft: Draft = field(default_factory=lambda: Draft([], [], None, "exact"))
    times: list[list[TimeCells]] = field(default_factory=list)

    def start_with(self, found: PlaceTable, sheet: Sheet) -> None:
        draft = self.draft
        draft.places, draft.rows = list(found.places), [row.number for row in found.rows]
        draft.rule = "geo" if "lat" in found.columns else "exact"
        draft.has_ids, draft.schematic = "id" in found.columns, not found.axes
        draft.depots = depots_in(found)
        self.times = self._checked_times(found, sheet)
        if not found.axes:
            self._add_up_repeats(sheet)
        check_ids(draft)

    def add_orders(self, orders: PlaceTable, sheet: Sheet, keys: dict[str, int]) -> None:
        """`keys` gives the place for each label. The orders take the place of any demands that it had."""
        draft = self.draft
        lost = [
            f"'{order.name}' (row {row.number})"
            for order, row in zip(orders.places, orders.rows, strict=True)
            if order.demand and keys.get(key_of(order.name), -1) < 0
        ]
        if lost:
            raise InputError(
                f"no one place has the id or name {listing(lost, 4)}. Add it, or spell both alike."
            )
        draft.places = [place._replace(demand=0) for place in draft.places]
        for order, cells in zip(orders.places, self._checked_times(orders, sheet), strict=True):
            if (n := keys.get(key_of(order.name), -1)) >= 0:
                draft.add_demand(n, order.demand)
                self.times[n] += cells
        named = [n for n in draft.depots if vocabulary.is_depot(draft.places[n].name or draft.places[n].id)]
        draft.depots = [n for n in draft.depots if not draft.places[n].demand] or named

    def add_times(self, found: PlaceTable, sheet: Sheet, keys: dict[str, int]) -> None:
        """From a sheet of their own. `keys` gives the place for each label."""
        strangers = []
        for place, cells in zip(found.places, self._checked_times(found, sheet), strict=True):
            if cells and (n := keys.get(key_of(place.name), -1)) >= 0:
                self.times[n] += cells
            elif cells:
                strangers.append(f"'{place.name}'")
        if strangers:
            message = f"the times of {listing(strangers, 4)} are not used. Give each a row beside the demands"
            self.draft.warnings.append(sheet.named(message))

    def add_depots(self, found: PlaceTable, sheet: Sheet) -> None:
        """From a table of their own. One that is among the places already is only marked."""
        draft = self.draft
        if not draft.schematic and ("lat" in found.columns) != (draft.rule == "geo"):
            raise InputError("the depot and the customers must both have x and y, or both lat and lon.")
        for place, row, cells in zip(
            found.places, found.rows, self._checked_times(found, sheet), strict=True
        ):
            same = [
                n
                for n, other in enumerate(draft.places)
                if (other.x, other.y, other.demand) == (place.x, place.y, 0)
            ]
            at = same[0] if same else len(draft.depots)
            if not same:  # in front, where an unlabelled matrix has it
                draft.places.insert(at, place._replace(demand=0))
                draft.rows.insert(at, row.number)
                self.times.insert(at, [])
                draft.depots = [n + (n >= at) for n in draft.depots]
            draft.depots.append(at)
            self.times[at] += cells

    def _add_up_repeats(self, sheet: Sheet) -> None:
        """With no positions to tell them apart, rows with one label are orders for one place."""
        draft = self.draft
        keys = [(key_of(p.id), key_of(p.name)) if p.id or p.name else n for n, p in enumerate(draft.places)]
        firsts = draft.add_up(dict(enumerate(keys)))
        repeats = [n for n, first in firsts.items() if first != n]
        if not repeats:
            return
        draft.notes.append(
            sheet.named(about_repeats(draft.places[n].name or draft.places[n].id for n in repeats))
        )
        for n in repeats:
            self.times[firsts[n]] += self.times[n]
        kept = sorted(set(firsts.values()))
        self.times = [self.times[n] for n in kept]
        draft.rearrange(kept)

    def _checked_times(self, found: PlaceTable, sheet: Sheet) -> list[list[TimeCells]]:
        """Check the table, and give a list for each row: its times if they are kept, and else nothing."""
        draft = self.draft
        warnings = [*found.warnings, *check_demands(found)]
        if hidden := sorted(sheet.hidden_rows().intersection(row.number for row in found.rows)):
            warnings.append(f"hidden rows are read too: {listing(hidden)}. Delete them to leave them out")
        columns, others = time_columns(found)
        warnings += about_durations(found, columns, others)
        times: list[list[TimeCells]] = [[] for _ in found.rows]
        if not self.timed:
            name_unused_times(draft, found, columns, others)
        elif columns:
            times = [[cells] for cells in time_cells(found, columns, sheet)]
            if "stop_time" in columns and is_in_other_units(title := found.table.title(columns["stop_time"])):
                warnings.append(f"column {title} is read as minutes. Convert it if it is not")
        if self.timed and others:
            warnings.append(
                f"column {found.table.title(others[0])} is not used. If it holds times, name it with "
                f"--columns as opens, closes, window or stop_time, such as closes={others[0] + 1}"
            )
        draft.warnings += map(sheet.named, warnings)
        return times
