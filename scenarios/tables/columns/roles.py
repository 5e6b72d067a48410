"""Which column of a table holds what."""

import re

from scenarios.errors import InputError, MissingOptionError, listing
from scenarios.tables.cells import WIDEST, text_of
from scenarios.tables.columns.coordinates import axes_of, holds_pairs
from scenarios.tables.finding.headers import AXIS_ROLES, FLAT, ROUND, TITLE_ROWS, Table, has_axes, is_data
from scenarios.text.vocabulary import meaning, words_of

Columns = dict[str, int]  # by role, counted from 0

TIME_ROLES = ("opens", "closes", "window", "stop_time")
ROLES = ("id", "name", "x", "y", "lat", "lon", "demand", *TIME_ROLES)


def parse_columns(option: str | None) -> dict[str, str]:
    """`--columns` by role. A header may have a comma of its own: `demand=Weight, kg,x=2`."""
    given: dict[str, str] = {}
    for entry in re.split(r"[,;]\s*(?=\w+\s*=)", option) if option else []:
        role, _, column = (part.strip() for part in entry.partition("="))
        if role.lower() not in ROLES or role.lower() in given or not column:
            raise _ask(f"--columns cannot take '{entry[:40]}'. Name each of {', '.join(ROLES)} at most once")
        given[role.lower()] = column
    if given.keys() & FLAT and given.keys() & ROUND:
        raise _ask("--columns mixes x and y with lat and lon. Keep to one pair")
    return given


def match_columns(
    table: Table, given: dict[str, str], warnings: list[str], *, position: bool = True, demand: bool = True
) -> Columns:
    """The table must have a `position` and a `demand`, unless another gives them.

    Two axes may share a column, and then stand in the order of its numbers.
    """
    columns = {role: _named(table, role, column) for role, column in given.items()}
    for column in columns.values():
        roles = {role for role in columns if columns[role] == column}
        paired = roles in (set(FLAT), set(ROUND)) and holds_pairs(table.rows, column)
        if len(roles) > 1 and roles != {"id", "name"} and not paired:
            raise _ask("--columns gives one column two meanings", table)
    if position:
        columns |= _paired(table, columns, warnings)
    found = _candidates(table, set(columns.values()))
    if not position and "demand" not in columns.keys() | found.keys():
        return _list_by_position(table, columns)
    if table.header is None:
        return _by_position(table, columns, demand)
    axes = _axes(table, columns, found) if position else ()
    for role in (*axes, "demand", "id") if demand else (*axes, "id"):
        if role in columns:
            continue
        # A list of orders may number both the orders and their customers.
        if len(found.get(role, ())) > 1 and (role != "id" or (position and demand)):
            raise _ask(
                f"columns {listing(map(table.title, found[role]))} could each be the {role}",
                table,
                f"{role}={found[role][0] + 1}",
            )
        if role in found:
            columns[role] = found[role][0]
        elif role == "demand" and not spare_numbers(table, columns):
            raise InputError(
                "the table has positions, but there is no demand column. Add one, with the header demand."
            )
        elif role != "id":
            example = f"demand={spare_numbers(table, columns)[-1] + 1}" if role == "demand" else ""
            raise _ask(f"no header says which column is the {role}", table, example)
    _find_labels(table, columns, found.get("name", []), joined=not (position and demand))
    return {role: found[role][0] for role in ("kind", "pickup") if role in found} | columns


def spare_numbers(table: Table, columns: Columns) -> list[int]:
    """The columns of numbers that have no role yet, and no header that we know."""
    return [n for n in _free(table, columns, numeric=True) if not meaning(table.heading(n))]


def _free(table: Table, columns: Columns, *, numeric: bool) -> list[int]:
    """The columns of numbers, or of text, that have no role yet."""
    return [n for n in table.columns_of(numeric) if n not in columns.values()]


def _find_labels(table: Table, columns: Columns, named: list[int], joined: bool) -> None:
    """The id and the name. A table that is `joined` to another needs one, whatever its header."""
    if "id" in words_of(table.heading(0)) and 0 not in columns.values():
        texts = table.texts(0)  # such as "order_id", which may be anyone's
        if len(set(texts)) == len(texts) and not (joined and named):
            columns.setdefault("id", 0)
    for column in named:
        # Under "Customer" there may be names, or numbers that serve as ids.
        texts = table.texts(column)
        numbered = sum(map(str.isdecimal, texts)) > len(texts) / 2 and len(set(texts)) == len(texts)
        columns.setdefault("id" if numbered and "id" not in columns else "name", column)
    _name_by_position(table, columns, before=columns.get("demand", min(columns.values())))
    if joined:  # the label may come last, but times are none
        for column in _free(table, columns, numeric=False):
            if not re.search(r"\d[-:–]", "".join(table.texts(column)[:9])):
                columns.setdefault("name", column)
    if joined and not columns.keys() & {"id", "name"}:
        spare = spare_numbers(table, columns)
        if spare and spare[0] < min(columns.values()):
            columns["id"] = spare[0]


def _list_by_position(table: Table, columns: Columns) -> Columns:
    """Demands with no header of ours: the only numbers, perhaps after the ids."""
    free = spare_numbers(table, columns)
    leads = len(free) == 2 and all(n > free[0] for n in table.columns_of(numeric=False))
    if leads and "id" not in columns and all(map(str.isdecimal, table.texts(free[0]))):
        columns = columns | {"id": free.pop(0)}
    if len(free) != 1:
        raise _ask(
            "no header says which column is the demand", table, f"demand={free[-1] + 1 if free else 2}"
        )
    columns = columns | {"demand": free[0]}
    found = _candidates(table, set(columns.values()))
    if table.header:
        if "id" in found:
            columns.setdefault("id", found["id"][0])
        _find_labels(table, columns, found.get("name", []), joined=True)
    else:
        _name_by_position(table, columns, before=WIDEST)
    return columns


def _paired(table: Table, columns: Columns, warnings: list[str]) -> Columns:
    """The one column that holds both coordinates, if they have none of their own."""
    free = [n for n in range(min(table.width, WIDEST)) if n not in columns.values()]
    paired = [n for n in free if holds_pairs(table.rows, n)]
    if len(paired) != 1 or columns.keys() & AXIS_ROLES or has_axes(_candidates(table, set(paired)).keys()):
        return {}
    column = paired[0]
    (first, second), guessed = axes_of(table.heading(column), table.rows, column)
    if guessed:
        other = ("x", "y") if first == "lat" else ("lat", "lon")
        warnings.append(
            f"column {table.title(column)} is read as {first}, {second}. "
            f"--columns {other[0]}={column + 1},{other[1]}={column + 1} changes that"
        )
    return {first: column, second: column}


def _candidates(table: Table, taken: set[int]) -> dict[str, list[int]]:
    """For each role, the columns whose headers say it most plainly."""
    ranked: dict[str, dict[bool, list[int]]] = {}
    for column, heading in enumerate(table.headings[:WIDEST]):
        if column not in taken and (found := meaning(heading)):
            ranked.setdefault(found.role, {}).setdefault(found.plain, []).append(column)
    best = {role: ranks[max(ranks)] for role, ranks in ranked.items()}
    if "name" in ranked:
        best["name"] = ranked["name"].get(True, []) + ranked["name"].get(False, [])
    return best


def _axes(table: Table, columns: Columns, found: dict[str, list[int]]) -> tuple[str, str]:
    for pair in (FLAT, ROUND):
        if columns.keys() & pair:
            return pair
    if found.keys() >= AXIS_ROLES:
        raise _ask("there are both x and y, and latitude and longitude", table)
    return ROUND if len(found.keys() & ROUND) > len(found.keys() & FLAT) else FLAT


def _named(table: Table, role: str, wanted: str) -> int:
    headers = [heading.casefold() for heading in table.headings]
    text = text_of(wanted).casefold()
    width = max([len(headers), *(len(row.cells) for row in table.rows[:TITLE_ROWS])])
    if text.isdecimal() and len(text) < 4 and 1 <= int(text) <= width:
        return int(text) - 1
    matches = [n for n, header in enumerate(headers) if header == text]
    matches = matches or [n for n, header in enumerate(headers) if re.match(rf"{re.escape(text)}\b", header)]
    if len(matches) != 1:
        raise _ask(f"--columns {role}={wanted[:40]} fits {len(matches) or 'no'} columns", table)
    return matches[0]


def _name_by_position(table: Table, columns: Columns, before: int) -> None:
    """Where no header says so, the first column of text holds the names."""
    texts = [n for n in _free(table, columns, numeric=False) if n < before]
    if texts:
        columns.setdefault("name", texts[0])


def _by_position(table: Table, columns: Columns, demand: bool) -> Columns:
    """With no header: x, y and the demand in that order, perhaps after a count, with a name anywhere."""
    free = _free(table, columns, numeric=True)
    axes = ("lat", "lon") if columns.keys() & ROUND else FLAT
    needed = [role for role in ((*axes, "demand") if demand else axes) if role not in columns]
    if needed:
        first = [text_of(row.at(free[0])) for row in table.rows[:TITLE_ROWS] if is_data(row)] if free else []
        counts = any(first == [str(start + n) for n in range(len(first))] for start in (0, 1))
        if counts and len(free) == len(needed) + 1 and "id" not in columns:
            needed.insert(0, "id")
        elif len(free) == 2 and len(needed) == 3 and not counts:
            raise InputError(
                "each row has two numbers, which look like x and y, and there is no demand column. Add one."
            )
        elif len(free) != len(needed) or (counts and len(first) > 3):
            raise _ask("there is no header to say which column is which", table)
        columns = columns | dict(zip(needed, free, strict=True))
    _name_by_position(table, columns, before=WIDEST)
    return columns


def _ask(cause: str, table: Table | None = None, example: str = "") -> InputError:
    shown = table and (table.header or (table.rows[0] if table.rows else None))
    if shown:
        cells = [f"{n} '{text_of(cell)[:30]}'" for n, cell in enumerate(shown.cells, 1) if cell != ""]
        cause += f". The columns are {listing(cells, 20)}"
    return MissingOptionError(
        f"{cause}. Give --columns by number or header, such as "
        f"{example or 'x=2,y=3,demand=4 or lat=2,lon=3,demand=4'}.",
        "columns",
    )
