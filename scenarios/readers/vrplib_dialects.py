"""VRPLIB as courses and other solvers write it, brought to the standard sections."""

import re

from scenarios.readers.vrplib_parts import Part, Parts
from scenarios.text.numerals import is_numeral, numerals

OTHER_SPELLINGS = {
    "CAPACITY": ("VEHICLE_CAPACITY", "VEHICLES_CAPACITY", "CAPACITY_VOL"),
    "DEMAND_SECTION": ("DEMANDS_SECTION",),
    "NODE_COORD_SECTION": ("NODE_COORDS_SECTION",),
    "TIME_WINDOW_SECTION": ("TIME_WINDOWS_SECTION",),
    "SERVICE_TIME_SECTION": ("SERVICE_TIMES_SECTION", "STANDTIME_SECTION"),
}
# How many numbers a section has for a node, after the id.
WIDTHS = {"NODE_COORD_SECTION": 2, "DEMAND_SECTION": 1, "TIME_WINDOW_SECTION": 2, "SERVICE_TIME_SECTION": 1}


def standardise(parts: Parts) -> list[str]:
    """Changes `parts` in place, and says what it took for what."""
    for key, spellings in OTHER_SPELLINGS.items():
        for spelling in spellings:
            if spelling in parts and key not in parts:
                parts[key] = parts.pop(spelling)
    for key in WIDTHS:
        # As in `NODE_COORD_SECTION AND DEMAND_SECTION`.
        named = re.findall(r"\w+_SECTION", parts[key].value[:200].upper()) if key in parts else []
        if named and all(other in WIDTHS and other not in parts for other in named):
            joined = parts[key]._replace(text="\n" + parts[key].text.partition("\n")[2])
            parts |= _parted(joined, [key, *named])
    if "DEMAND_SECTION" in parts and "TIME_WINDOW_SECTION" not in parts:
        keys = ["DEMAND_SECTION", "TIME_WINDOW_SECTION", "SERVICE_TIME_SECTION"]
        if width := _width_with_windows(parts["DEMAND_SECTION"]):
            parts |= _parted(parts["DEMAND_SECTION"], keys[: width - 2])
            return ["in DEMAND_SECTION, the numbers after a demand are read as its window and service time"]
    return []


def _parted(joined: Part, keys: list[str]) -> Parts:
    """A section for each key, from lines that hold them all in turn. Every line keeps its number."""
    rows, parts, start = joined.rows(), {}, 1
    for key in keys:
        end = start + WIDTHS[key]
        lines, previous = [], joined.line
        for line, words in rows:
            rest = words[1 + sum(map(WIDTHS.__getitem__, keys)) :] if key == keys[0] else []
            lines.append("\n" * (line - previous) + " ".join([words[0], *words[start:end], *rest]))
            previous = line
        parts[key], start = Part(key, joined.line, "".join(lines)), end
    return parts


def _width_with_windows(demands: Part) -> int:
    """The width of lines `id demand ready due [service]`, as OptaPlanner writes them, or else 0.

    Several kinds of goods look much the same, but a depot wants none of any.
    """
    lines = demands.rows()
    if {len(words) for _, words in lines} not in ({4}, {5}) or not all(map(is_numeral, lines[0][1])):
        return 0
    rows = [numerals(*line) for line in lines]
    has_hours = rows[0][1] == 0 < rows[0][3]
    return len(rows[0]) if has_hours and all(row[2] <= row[3] for row in rows) else 0
