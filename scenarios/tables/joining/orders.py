"""Which place each row of another table is for: an order, or a line of opening hours."""

from collections.abc import Collection

from scenarios.errors import InputError, MissingOptionError
from scenarios.place import Place
from scenarios.tables.cells import WIDEST, index_of, is_number, key_of, text_of
from scenarios.tables.columns.places import PlaceTable
from scenarios.tables.finding.headers import Table
from scenarios.tables.sheets import Sheet
from scenarios.tables.times.columns import time_columns
from scenarios.text import vocabulary
from scenarios.text.vocabulary import mentions, time_meaning

TOP_ROWS = 5  # how far down the header of a sheet of times is looked for


def keys_of(places: list[Place]) -> dict[str, int]:
    """Each place by its id, or else by its name. A label that two places share gives -1."""
    keys = index_of(key_of(place.name) for place in places) | index_of(key_of(place.id) for place in places)
    keys.pop("", None)
    return keys


def joining_column(
    orders: Table, taken: Collection[int], places: list[Place]
) -> tuple[int, dict[str, int]] | None:
    """The column that names each order's place, and the place for each of its labels.

    Order numbers may happen to be the places' ids, so a column of names or one headed "customer" comes first.
    """
    keys = keys_of(places)
    merits = {}
    for column in range(min(orders.width, WIDEST)):
        labels = [key_of(text) for text in orders.texts(column)]
        if column not in taken and labels:
            share = sum(label in keys for label in labels) / len(labels)
            title = orders.heading(column)
            plain = mentions(title, vocabulary.PARTIES) or not is_number(labels[0])
            if plain or not mentions(title, vocabulary.MAYBE_DEMANDS):  # which "order id" does
                merits[column] = (share >= 0.5, plain, share)
    best = max(merits, key=merits.__getitem__, default=None)
    return (best, keys) if best is not None and merits[best][0] else None


def times_by_label(sheet: Sheet, places: list[Place]) -> tuple[PlaceTable, dict[str, int]] | None:
    """A sheet of the places' windows or stop times, and the place for each of its labels."""
    rows = sheet.grid.rows
    for at, header in enumerate(rows[:TOP_ROWS]):
        timed = [n for n, title in enumerate(header.cells[:WIDEST]) if time_meaning(text_of(title))]
        table = Table(header, rows[at + 1 :])
        if timed and not header.numbers and (joint := joining_column(table, timed, places)):
            column, keys = joint
            labelled = [row for row in table.rows if row.at(column) != ""]
            labels = [Place("", 0, 0, 0, text_of(row.at(column))) for row in labelled]
            found = PlaceTable(table, {"name": column}, labels, labelled)
            # A from-to list names each place many times.
            once = 2 * len({each.name for each in labels}) > len(labels)
            return (found, keys) if once and time_columns(found)[0] else None
    return None


def unjoined(sheet: Sheet) -> InputError:
    where = f"on sheet '{sheet.title}'" if sheet.title else "in the other table"
    return MissingOptionError(
        f"no column here has the ids or names of the places {where}. "
        "Give both tables the same, or give a table of distances with --matrix.",
        "matrix",
    )


def joined_in_order(orders: PlaceTable, count: int, depot: int) -> dict[str, int]:
    """Label the orders by position, and give the place for each. The depot may have no row among them."""
    orders.places = [order._replace(name=str(n)) for n, order in enumerate(orders.places)]
    places = [n for n in range(count) if n != depot or count == len(orders.places)]
    return {str(order): n for order, n in enumerate(places)}
