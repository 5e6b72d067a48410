"""Telling a text file's format from its content. The suffix is not read."""

import re
from collections.abc import Iterator
from itertools import islice

from scenarios.decoding import HEAD
from scenarios.errors import InputError
from scenarios.numerals import is_numeral, worded_lines
from scenarios.options import ReadOptions

# A line that gives a format away, by the name of its reader.
TELLTALES = {
    "native": r"^[ \t]*(format[ \t]*=|depot[ \t]*=[ \t]*\{|\[depot\]|\[\[customers\]\])",
    "vrplib": r"^[ \t]*((NODE_COORD|EDGE_WEIGHT|DEMAND)_SECTION|EDGE_WEIGHT_TYPE|DIMENSION[ \t:]+\d+[ \t]*$)",
    "solomon": r"^[ \t]*(VEHICLES?\s+)?NUMBER[ \t]+CAPACITY[ \t]*$",
}


def format_of(text: str, options: ReadOptions) -> str:
    head = text[:HEAD]
    for kind, telltale in TELLTALES.items():
        if re.search(telltale, head, re.MULTILINE | re.IGNORECASE):
            return kind
    if re.match(r'\s*(\{\s*"|\[\s*[\[{])|\s*Route\s*#?\s*\d+\s*:', head):
        raise InputError("this is a plan or other JSON, and not a scenario. Give the scenario's file first.")
    lines = [words for _, words in islice(worded_lines(head), 50)]
    if not lines or not all(map(is_numeral, lines[0][:2])):
        return "table"
    widths = [len(words) for words in lines]
    numeric = all(map(is_numeral, lines[0]))
    if numeric:
        _refuse_relatives(lines[0], widths)
    if numeric and _has_orlib_shape(widths):
        return "orlib"
    if widths[0] <= 2:
        return "table" if _opens_a_table(lines, options) else "dimacs"
    # DIMACS allows any white space, so its numbers may stand in lines of any length.
    words = (word for _, line in worded_lines(text) for word in line)
    fits = lines[0][0].isdecimal() and len(lines[0][0]) < 6 and _count_is(words, 3 * int(lines[0][0]) + 4)
    return "dimacs" if numeric and (fits or len(lines) == 1) else "table"


def _refuse_relatives(heading: list[str], widths: list[int]) -> None:
    """Two well-known formats of bare numbers hold problems that are not ours."""
    if widths[:2] == [4, 2] and heading[0] in ("2", "6") and max(widths) > 6:
        raise InputError(
            "this is a Cordeau file with several depots, and splitfleet plans for one. Keep one."
        )
    if widths[:3] == [3, 9, 9]:
        raise InputError(
            "this is a Li and Lim file with pickups, which are not modelled. Give deliveries alone."
        )


def _has_orlib_shape(widths: list[int]) -> bool:
    """A heading, the depot's pair, then customers. DIMACS may have as many numbers, but ends in pairs."""
    customers = widths[2:-1] or widths[2:]  # the last line may be cut short
    if widths[:2] == [4, 2]:
        return not customers or customers[0] >= 3
    return widths[:2] in ([2, 2], [3, 2]) and customers.count(3) > len(customers) / 2


def _opens_a_table(lines: list[list[str]], options: ReadOptions) -> bool:
    """A lone number may be a title, and a pair that is no count and capacity may be the depot."""
    first, *rest = lines
    if len(first) == 1:
        return bool(rest) and not is_numeral(rest[0][0])
    heading = first[0].isdecimal() and "0" not in first and options.columns is None
    return bool(rest) and not heading and all(len(words) == 3 for words in rest)


def _count_is(words: Iterator[str], count: int) -> bool:
    return len(list(islice(words, count + 1))) == count
