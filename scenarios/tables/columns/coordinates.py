"""Coordinates as people write them: both in one column, as `56.33, 44.01`, or degrees as `3°42'00"W`."""

import re

from scenarios.errors import InputError
from scenarios.tables.cells import Cell, Row, is_pair, number_in, text_of
from scenarios.text.numerals import pair_in
from scenarios.text.vocabulary import axes_named

SAMPLE_ROWS = 50
DEGREE_DECIMALS = 3  # a web map gives more, and a hand-drawn one fewer
DEGREES = {"lat": 90, "lon": 360}
HEMISPHERE = re.compile(r"([NSEW]?) ?([\d.,]+) ?°? ?([NSEW]?)")
SIXTIETHS = r"[0-5]?\d(?:[.,]\d+)?"
WITH_MINUTES = re.compile(
    rf"([-NSEW]?) ?(\d{{1,3}}) ?° ?({SIXTIETHS}) ?['′’] ?(?:({SIXTIETHS}) ?(?:[\"″”]|'')?)? ?([NSEW]?)"
)


def holds_pairs(rows: list[Row], column: int) -> bool:
    filled = [row.at(column) for row in rows[:SAMPLE_ROWS] if row.at(column) != ""]
    return 2 * sum(map(is_pair, filled)) > len(filled)


def axes_of(header: str, rows: list[Row], column: int) -> tuple[tuple[str, str], bool]:
    """What the two numbers are, in their order, and whether that is a guess."""
    if named := axes_named(header):
        return named, False
    pairs = [pair for row in rows if (pair := pair_in(text_of(row.at(column))))]
    if any(text_of(row.at(column)).upper().startswith("POINT") for row in rows[:SAMPLE_ROWS]):  # from a GIS
        return ("lon", "lat") if look_like_degrees([(y, x) for x, y in pairs]) else ("x", "y"), False
    return ("lat", "lon") if look_like_degrees(pairs) else ("x", "y"), True


def look_like_degrees(pairs: list[tuple[str, str]]) -> bool:
    """Whether these numerals could be a latitude and a longitude, and are as fine as a map gives them."""
    on_earth = all(abs(float(lat)) <= 90 and abs(float(lon)) <= 180 for lat, lon in pairs)
    return on_earth and any(len(word.partition(".")[2]) >= DEGREE_DECIMALS for pair in pairs for word in pair)


def parted(rows: list[Row], column: int, width: int) -> list[Row]:
    """The rows cut or filled to `width`, with each pair moved to two new columns after that."""
    moved = []
    for row in rows:
        text = text_of(row.at(column))
        pair = pair_in(text)
        if pair is None and any(map(str.isdigit, text)):
            raise InputError(
                f"row {row.number}: '{text[:40]}' is not a position. Give two numbers, such as 56.33, 44.01."
            )
        cells: list[Cell] = ["" if pair and n == column else row.at(n) for n in range(width)]
        moved.append(Row(row.number, [*cells, *(pair or ("", ""))]))
    return moved


def degrees_in(cell: Cell, limit: int) -> float:
    """Degrees are never in thousands, and may have a letter for the hemisphere."""
    if isinstance(cell, str) and (match := WITH_MINUTES.fullmatch(cell)):
        whole, minutes, seconds = (float((part or "0").replace(",", ".")) for part in match.group(2, 3, 4))
        sign = -1 if match[1] + match[5] in ("S", "W", "-") else 1
        cell = sign * round(whole + minutes / 60 + seconds / 3600, 9)
    elif isinstance(cell, str) and (match := HEMISPHERE.fullmatch(cell)):
        cell = ("-" if match[1] + match[3] in ("S", "W") else "") + match[2]
    degrees = number_in(cell, "," if "," in str(cell) else ".")
    if abs(degrees) > limit:
        raise InputError(f"{degrees} is out of range. Give decimal degrees from -{limit} to {limit}.")
    return degrees
