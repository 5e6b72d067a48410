"""Which row and column of a table of distances is which place."""

import re
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from scenarios.drafts.depot import place_label
from scenarios.drafts.draft import Draft
from scenarios.errors import InputError, MissingOptionError, listing
from scenarios.tables.cells import index_of, key_of
from scenarios.tables.matrix.distance_table import DistanceTable
from scenarios.tables.matrix.square import is_count
from scenarios.text import vocabulary
from scenarios.text.vocabulary import mentions


@dataclass
class Match:
    labels: list[str]  # of the table's rows
    rows: dict[int, int]  # by place
    by: str  # "id", "name" or "order"
    depot: int | None = None  # the row of a depot that is not among the places
    doubt: str | None = None


def match_places(draft: Draft, table: DistanceTable, wanted_depot: str | None, may_add_depot: bool) -> Match:
    """By id or by name, whichever fits more places; by order only if one side has no labels."""
    ids = [place.id if draft.has_ids else "" for place in draft.places]
    names = [place.name for place in draft.places]
    _uncover_labels(table, ids)
    if not table.labellings or not any(ids + names):
        labels = table.labellings[0] if table.labellings else [str(n + 1) for n in range(len(table.cells))]
        match = _by_order(draft, labels, list(range(len(labels))), may_add_depot)
        if not table.labellings and _is_out_of_order(draft):
            match.doubt = (
                "it has no labels, and is matched to rows whose ids or depot are out of the usual order. "
                "Label it, or put the rows in its order"
            )
        return match
    ways = [("name", names, ids), ("id", ids, names)]
    for key in (key_of, _number_in, _without_number):
        matches = [_by_label(labels, *way, key) for labels in table.labellings for way in ways]
        match = max(matches, key=lambda each: len(each.rows))
        if 2 * len(match.rows) > len(draft.places):
            break
    else:
        match = _by_label(table.labellings[0], *ways[0], key_of)
        if not draft.has_ids and not match.rows and is_count(match.labels):
            order = sorted(range(len(match.labels)), key=lambda row: int(match.labels[row]))
            match = _by_order(draft, match.labels, order, may_add_depot)
            match.doubt = (
                "its labels are numbers and the places have only names, so they are matched in order. "
                "Add an id column to be sure"
            )
            return match
    _match_depot(draft, match)
    _refuse_strangers(draft, match)
    if may_add_depot:
        _find_depot(draft, match, wanted_depot)
    return match


def _is_out_of_order(draft: Draft) -> bool:
    """A matrix with no labels most often has the depot first, and then the ids as they count."""
    ids = [place.id for place in draft.places]
    if draft.has_ids and is_count(ids):
        return ids != sorted(ids, key=float)
    return draft.depot not in (None, 0)


def _uncover_labels(table: DistanceTable, ids: list[str]) -> None:
    """If both the corner and the diagonal are blank, ids such as 101 look like distances."""
    if table.labellings or len(table.cells) < 3 or not np.array_equal(table.cells[0, 1:], table.cells[1:, 0]):
        return
    labels = [f"{number:.15g}" for number in table.cells[0, 1:]]
    if len(set(labels)) == len(labels) and set(labels) >= set(map(key_of, ids)):
        table.cells, table.labellings = table.cells[1:, 1:], [labels]


def _number_in(label: str) -> str:
    """`C7`, `Customer 7` and `7` are one place."""
    numbers = re.findall(r"\d+", label)
    return key_of(numbers[0] if len(numbers) == 1 else label)


def _without_number(label: str) -> str:
    """`7. Bakery`, `Bakery (7)` and `Bakery` are one place."""
    return key_of(re.sub(r"^\d+[.)] ?(?=\D)|(?<=\S) ?\(\d+\)$", "", label))


def _by_label(
    labels: list[str], by: str, own: list[str], other: list[str], key: Callable[[str], str]
) -> Match:
    """A label that stands twice in the table matches nothing."""
    row_of = index_of(map(key, labels))
    rows = {n: row for n, label in enumerate(own) if label and (row := row_of.get(key(label), -1)) >= 0}
    taken = set(rows.values())
    if rows:  # such as a depot by its name, among customers by their ids
        for n, label in enumerate(other):
            if n not in rows and label and (row := row_of.get(key(label), -1)) >= 0 and row not in taken:
                rows[n] = row
    main = 2 * len(taken) >= len(rows)
    return Match(labels, rows if main else {}, by)


def _by_order(draft: Draft, labels: list[str], order: list[int], may_add_depot: bool) -> Match:
    count = len(draft.places)
    if len(order) == count:
        return Match(labels, dict(enumerate(order)), "order")
    if len(order) == count + 1 and may_add_depot and not draft.depots:
        depot = next((row for row in order if _mentions_depot(labels[row])), order[0])
        match = Match(labels, dict(enumerate(row for row in order if row != depot)), "order", depot)
        if draft.depot == 0:
            match.doubt = (
                "it has one place more than the demands, so its first is the depot. Add any that is missing"
            )
        return match
    raise InputError(
        f"it has {len(order)} places and the scenario has {count}, so they cannot be matched by order. "
        "Give both the same places, with ids or names."
    )


def _mentions_depot(label: str) -> bool:
    return mentions(label, vocabulary.MAYBE_DEPOTS)


def _free_rows(match: Match) -> list[int]:
    return sorted(set(range(len(match.labels))) - {*match.rows.values(), match.depot})


def _shown(match: Match, rows: list[int]) -> str:
    return listing(f"'{match.labels[row]}'" for row in rows)


def _match_depot(draft: Draft, match: Match) -> None:
    """One side may call the depot "Depot", and the other 0."""
    depot = draft.depot
    free = [
        row for row in _free_rows(match) if _mentions_depot(match.labels[row]) or match.labels[row] == "0"
    ]
    if depot is not None and depot not in match.rows and len(free) == 1:
        place = draft.places[depot]
        if draft.depots or place.id == "0" or not (place.id or place.name) or not draft.schematic:
            match.rows[depot] = free[0]


def _refuse_strangers(draft: Draft, match: Match) -> None:
    """Only a place that wants nothing, and is not the depot, may be missing."""
    free = _free_rows(match)
    depot = (
        draft.depot if draft.depots or not any(_mentions_depot(match.labels[row]) for row in free) else None
    )
    lost = [
        f"'{place.name or place.id}'"
        for n, place in enumerate(draft.places)
        if n not in match.rows and (place.demand or n == depot)
    ]
    if lost:
        spare = _shown(match, free)
        if not match.rows and draft.rows:
            raise MissingOptionError(
                f"none of its labels is a customer's id or name. They are {spare}. "
                "If another column has them, give its number as in --columns name=2.",
                "columns",
            )
        remedy = f"Its unmatched labels are {spare}. Spell each place alike in both."
        raise InputError(f"it has no one row for {listing(lost)}. {remedy if free else 'Add the distances.'}")


def _find_depot(draft: Draft, match: Match, wanted: str | None) -> None:
    """Among the table's places that have no demand."""
    free, labels = _free_rows(match), match.labels
    if wanted is not None:
        match.depot = next((row for row in free if key_of(labels[row]) == key_of(wanted)), None)
        return
    if not free or draft.depots:
        return
    named = [row for row in free if _mentions_depot(labels[row])] or [
        row for row in free if labels[row] == "0"
    ]
    if len(named) == 1:
        match.depot = named[0]
    elif draft.depot is None and len(free) > 1:
        raise MissingOptionError(
            f"{_shown(match, free)} have no demand, and any could be the depot. Choose with --depot.", "depot"
        )
    elif draft.depot is None:
        match.depot = free[0]
        if free[0] and labels[free[0]] != "1":
            match.doubt = f"'{labels[free[0]]}' alone has no demand, so it is the depot. --depot changes that"


def about_leftovers(draft: Draft, match: Match) -> list[str]:
    warnings = [match.doubt] if match.doubt else []
    if free := _free_rows(match):
        warnings.append(
            f"places with no demand are left out: {_shown(match, free)}. Give each a row to keep it"
        )
    lost = [place for n, place in enumerate(draft.places) if n not in match.rows]
    if lost:
        warnings.append(
            f"it has no row for {listing(map(place_label, lost))}, which want nothing and are left out"
        )
    return warnings
