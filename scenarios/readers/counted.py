"""A line that counts the places, then a line of numbers for each, from the depot on.

The first line is `count`, `count capacity` or `count vehicles capacity`, with or without the depot in the
count. A place is `x y demand`, `demand x y` or `id x y demand`: the depot's demand of 0 tells which.
"""

from itertools import islice

from scenarios import limits
from scenarios.drafts.draft import Draft
from scenarios.errors import InputError
from scenarios.options import ReadOptions
from scenarios.place import Place
from scenarios.text.numerals import is_numeral, numerals, worded_lines

Numbers = list[float]
DEMAND_FIRST, DEMAND_LAST = "demand=1,x=2,y=3", "x=1,y=2,demand=3"


def is_counted(text: str) -> bool:
    """A first line as wide as the others could be a place, so the count must then be right."""
    lines = list(islice(worded_lines(text), 4))
    heading, *rows = (words for _, words in lines)
    if len(rows) < 2 or len(heading) > 3 or not all(map(is_numeral, heading + rows[0])):
        return False
    count, *fleet = numerals(*lines[0])
    depot = numerals(*lines[1])
    if (
        not isinstance(count, int)
        or min(count, *fleet, 1) <= 0
        or any(len(row) != len(depot) for row in rows)
    ):
        return False
    if not ((len(depot) in (3, 4) and depot[-1] == 0) or (len(depot) == 3 and depot[0] == 0)):
        return False
    if len(fleet) == 2 and not isinstance(fleet[0], int):
        return False
    places = sum(1 for _ in islice(worded_lines(text), 1, limits.CUSTOMERS + 3))
    return places in (count, count + 1) or min(places - 1, count) > limits.CUSTOMERS


def read(text: str, options: ReadOptions) -> Draft:
    (top, words), *lines = islice(worded_lines(text), limits.CUSTOMERS + 3)
    count, *fleet = numerals(top, words)
    limits.refuse_above(limits.CUSTOMERS, max(int(count), len(lines)) - 1, "customers")
    capacity = fleet[-1] if fleet else None
    if options.columns:
        from scenarios.readers import table

        draft = table.read("\n" * top + text.split("\n", top)[-1], options)
        draft.capacity = capacity
        return draft
    rows = [numerals(*line) for line in lines]
    for (line, _), row in zip(lines, rows, strict=True):
        if len(row) != len(rows[0]):
            raise InputError(f"line {line}: a place is {len(rows[0])} numbers here. Correct this line.")
    draft = Draft([], [0], capacity, "exact", has_ids=len(rows[0]) == 4, rows=[line for line, _ in lines])
    if draft.has_ids:
        draft.places = [Place(str(number), x, y, demand) for number, x, y, demand in rows]
    elif _demand_is_first(draft, rows, usually=len(fleet) == 2):
        draft.places = [Place("", x, y, demand) for demand, x, y in rows]
    else:
        draft.places = [Place("", x, y, demand) for x, y, demand in rows]
    last_column = [row[-1] for row in rows]
    if len(words) == len(rows[0]) and min(last_column) == 0 and last_column.count(0) == 1:
        draft.warnings.append(  # as a table of x, y and demand it would have a depot too
            f"line {top} is read as the count, the vehicles and the capacity. "
            "If it is a place, put the header 'x y demand' above it"
        )
    return draft


def _demand_is_first(draft: Draft, rows: list[Numbers], usually: bool) -> bool:
    """A depot at `0 0 0` does not tell, and then it is the column that looks more like demands."""

    def likeness(column: Numbers) -> tuple[bool, ...]:
        fits = draft.capacity is None or max(column) <= draft.capacity
        return column[0] == 0, min(column) >= 0, fits

    first, last = likeness([row[0] for row in rows]), likeness([row[-1] for row in rows])
    is_first = usually if first == last else first > last
    if first[:2] == last[:2] and (first == last or is_first != usually):
        taken, other = (DEMAND_FIRST, DEMAND_LAST) if is_first else (DEMAND_LAST, DEMAND_FIRST)
        draft.warnings.append(f"the columns are read as {taken}. If that is wrong, give --columns {other}")
    return is_first
