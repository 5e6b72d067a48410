"""Which rows of a table are depots, and what is wrong with the others."""

import re

from scenarios.drafts.draft import Draft
from scenarios.errors import InputError, listing
from scenarios.place import bad_demand
from scenarios.tables.cells import is_number, text_of
from scenarios.tables.columns.places import PlaceTable
from scenarios.text import vocabulary
from scenarios.text.vocabulary import mentions


def depots_in(found: PlaceTable) -> list[int]:
    """The rows named so. "Main depot" must also want nothing, for "Home Depot" may be a customer."""
    named: list[int] = []
    idle: list[int] = []
    for n, (place, row) in enumerate(zip(found.places, found.rows, strict=True)):
        labels = (place.name, place.id, text_of(row.at(found.columns.get("kind"))))
        if any(vocabulary.is_depot(label) for label in labels):
            (named if place.demand else idle).append(n)
        elif not place.demand and mentions(" ".join(labels), vocabulary.MAYBE_DEPOTS):
            idle.append(n)
    return idle or named


def check_ids(draft: Draft) -> None:
    first_with: dict[str, int] = {}
    for n, (place, row) in enumerate(zip(draft.places, draft.rows, strict=True)):
        if draft.has_ids and not place.id and place.demand and n not in draft.depots:
            raise InputError(f"row {row}: the id is missing. Give each customer its own.")
        if place.id and first_with.setdefault(place.id, n) != n:
            raise InputError(
                f"rows {draft.rows[first_with[place.id]]} and {row} both have the id '{place.id[:40]}'. "
                "Give each its own."
            )


def check_demands(found: PlaceTable) -> list[str]:
    depots, blank = depots_in(found), []
    for n, (place, row) in enumerate(zip(found.places, found.rows, strict=True)):
        if place.demand < 0 and n not in depots:
            raise InputError(f"row {row.number}: {bad_demand(place.demand)}")
        if is_number(cell := row.at(found.columns.get("pickup"))) and re.search("[1-9]", str(cell)):
            raise InputError(
                f"row {row.number} has a pickup, and pickups are not modelled. Remove the column."
            )
        if "demand" in found.columns and row.at(found.columns["demand"]) == "" and n not in depots:
            blank.append(row.number)
    if not found.axes and blank[:1] == [found.rows[0].number] and found.places[0].id == "0":
        del blank[0]
    # One blank is the depot's, unless there is another, or the depot may be in a matrix alone.
    if blank and (depots or not found.axes or sum(not place.demand for place in found.places) > 1):
        return [f"a blank demand is read as 0, in rows {listing(blank)}"]
    return []
