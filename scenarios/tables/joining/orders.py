"""Which place each row of another table is for: an order, or a line of opening hours."""

from collections.abc import Collection

from scenarios.errors import InputError, MissingOptionError
from scenarios.place import Place
from scenarios.tables.cells import WIDEST, is_number, key_of, text_of
from scenarios.tables.columns.places import PlaceTable
from scenarios.tables.finding.headers import Table
from scenarios.tables.sheets import Sheet
from scenarios.tables.times.columns import time_columns
from scenarios.text import vocabulary
from scenarios.text.vocabulary import mentions, time_meaning

TOP_ROWS = 5  # how far down the header of a sheet of times is looked for


def keys_of(places: list[Place]) -> list[dict[str, int]]:
    """Each place by its id, and by its name. A label that two places share gives -1."""
    every = []
    for labels in ([place.id for place in places], [place.name for place in places]):
        keys: dict[str, int] = {}
        for n, key in enumerate(map(key_of, labels)):
            keys[key] = -1 if key in keys else n
        every.append({key: n for key, n in keys.items() if key})
    return every


def joining_column(
    orders: Table, taken: Collection[int], places: list[Place]
) -> tuple[int, dict[str, int]] | None:
    """The column that names each order's place, and the place for each of its labels.

    Order numbers may happen to be the places' ids, so a column of names or one headed "customer" comes first.
    """
    ids, names = keys_of(places)
    merits = {}
    for column in range(min(orders.width, WIDEST)):
        labels = [key_of(text) for text in orders.texts(column)]
        if column not in taken and labels:
            share = sum(label in ids or label in names for label in labels) / len(labels)
            title = text_of(orders.header.at(column)) if orders.header else ""
            plain = mentions(title, vocabulary.PARTIES) or not is_number(labels[0])
            if plain or not mentions(title, vocabulary.MAYBE_DEMANDS):  # which "order id" does
                merits[column] = (share >= 0.5, plain, share)
    best = max(merits, key=merits.__getitem__, default=None)
    return (best, names | ids) if best is not None and merits[best][0] else None


def times_by_label(sheet: Sheet, places: list[Place]) -> tuple[PlaceTable, dict[str, int]] | None:
    """A sheet of the places' windows or stop times, and the place for each of its labels."""
    rows = sheet.grid.rows
    for at, header in enumerate(rows[:TOP_ROWS]):
        timed = [n for n, title in enumerate(header.cells[:WIDEST]) if time_meaning(text_of(title))]
        table = Table(header, rows[at + 1 :])
        if timed and not header.numbers and (joint := joining_column(table, timed, places)):
            labelled = [row for row in table.rows if row.at(joint[0]) != ""]
            labels = [Place("", 0, 0, 0, text_of(row.at(joint[0]))) for row in labelled]
            found = PlaceTable(table, {"name": joint[0]}, labels, labelled)
            # A from-to list names each place many times.
            once = 2 * len({each.name for each in labels}) > len(labels)
            return (found, joint[1]) if once and time_columns(found)[0] else None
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
