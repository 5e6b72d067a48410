"""Latitude and longitude in a cell: `-3.7`, `3.7° W` or `3°42'00"W`."""

import re

from scenarios.errors import InputError
from scenarios.tables.cells import Cell, number_in

DEGREES = {"lat": 90, "lon": 360}
HEMISPHERE = re.compile(r"([NSEW]?) ?([\d.,]+) ?°? ?([NSEW]?)")
SIXTIETHS = r"[0-5]?\d(?:[.,]\d+)?"
WITH_MINUTES = re.compile(
    rf"([-NSEW]?) ?(\d{{1,3}}) ?° ?({SIXTIETHS}) ?['′’] ?(?:({SIXTIETHS}) ?(?:[\"″”]|'')?)? ?([NSEW]?)"
)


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
