"""Telling a file's format from its content. Only a packed map is told by its suffix."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice, takewhile
from pathlib import Path

from scenarios.errors import InputError, LimitError
from scenarios.options import ReadOptions
from scenarios.readers.counted import is_counted
from scenarios.text.decoding import HEAD, MAP
from scenarios.text.numerals import is_numeral, worded_lines

A_PLAN = "this is a plan, and not a scenario. Give the scenario's file first."
JSON_START = r"""(\s*+(```|//|#).*+)*+\s*+(\{\s*["'}]|\[\s*\{)"""
# A line that gives a format away, by the name of its reader.
TELLTALES = {
    "json_input": rf"\A{JSON_START}",
    "native": r"^[ \t]*(format[ \t]*=|depot[ \t]*=[ \t]*\{|\[depot\]|\[\[customers\]\])",
    "vrplib": r"^[ \t]*((NODE_COORD|EDGE_WEIGHT|DEMAND)_SECTION|EDGE_WEIGHT_TYPE|DIMENSION[ \t:]+\d+[ \t]*$)",
    "solomon": r"^[ \t]*(VEHICLES?\s+)?NUMBER[ \t]+CAPACITY[ \t]*$",
    "python_model": r"""^[ \t]*(\w+\[)?["']((distance|time)_matrix|locations|demands)["'](\][ \t]*=|:)""",
}
# What an XML file is, by its outermost element.
XML_REFUSALS = {
    "instance": "this is VRP-REP's XML, which splitfleet does not read. Give the instance as a VRPLIB file.",
    "problem": "this is jsprit's XML, which splitfleet does not read. Give a table of x, y and demand.",
    "osm": f"this is {MAP}.",
    "kml": "this is KML, which splitfleet does not read. Export its points as GeoJSON or CSV.",
    "gpx": "this is GPX, which splitfleet does not read. Export its points as GeoJSON or CSV.",
    "workbook": "this is a spreadsheet saved as XML. Save it as .xlsx or CSV.",
}


def format_of(text: str, options: ReadOptions) -> str:
    """The name of the module in `readers` that reads this text."""
    head = text[:HEAD]
    lines = [words for _, words in islice(worded_lines(head), 50)]
    if options.matrix and _is_bare_list(lines):
        return "table"
    _refuse_xml(head)
    for kind, telltale in TELLTALES.items():
        if re.search(telltale, head, re.MULTILINE | re.IGNORECASE):
            return kind
    if re.match(r"\s*Route\s*#?\s*\d+\s*:", head):
        raise InputError(A_PLAN)
    if re.match(r"\s*\[\s*\[|\s*\[[\d\s.,]+\]\s*\Z", head):
        return "json_input"
    if lines and all(map(is_numeral, lines[0])):
        return _format_of_numbers(text, lines, options)
    return "table"


def refuse_packed_map(path: Path) -> None:
    """By its content it is only an archive, and the user would be told to unpack it."""
    if path.name.lower().endswith((".osm.gz", ".osm.bz2")):
        raise InputError(f"this is {MAP}.")


@contextmanager
def unless_a_matrix(text: str, kind: str) -> Iterator[None]:
    """A matrix with no labels starts as the formats of bare numbers do, and shows when their reader fails."""
    try:
        yield
    except InputError as error:
        if kind != "table" and not isinstance(error, LimitError) and re.match(r"[\s\[]*[\d-]", text):
            from scenarios.tables.finding.lone_matrix import refuse_lone_matrix

            refuse_lone_matrix(text)
        raise


def _is_bare_list(lines: list[list[str]]) -> bool:
    """Demands with no header, in a row or a column, perhaps each after its id."""
    alike = len(lines) == 1 or {len(words) for words in lines} in ({1}, {2})
    return alike and all(is_numeral(word) for words in lines for word in words)


def _format_of_numbers(text: str, lines: list[list[str]], options: ReadOptions) -> str:
    """For a file whose first line is numbers alone. `lines` are the words of its first few."""
    _refuse_relatives(lines)
    if _has_orlib_shape([len(words) for words in lines]):
        return "orlib"
    if _fits_dimacs(text, lines[0][0]):
        return "table" if len(lines[0]) <= 2 and _opens_a_table(lines, options) else "dimacs"
    if is_counted(text):
        return "counted"
    if len(lines[0]) <= 2:
        return "table" if _opens_a_table(lines, options) or _are_positions(lines) else "dimacs"
    return "dimacs" if len(lines) == 1 else "table"


def _refuse_xml(head: str) -> None:
    root = re.search(r"<(?:\w+:)?(\w+)[\s>/]", head) if head.lstrip().startswith("<") else None
    if root and root[1].lower() in XML_REFUSALS:
        raise InputError(XML_REFUSALS[root[1].lower()])
    if head.lstrip().startswith("<?xml") or (root and f"</{root[1]}>" in head):
        raise InputError("this is XML, which splitfleet does not read. Give a table of x, y and demand.")


def _refuse_relatives(lines: list[list[str]]) -> None:
    """Two well-known formats of bare numbers hold problems that are not ours."""
    heading, widths = lines[0], [len(words) for words in lines]
    # Cordeau's: [type] vehicles customers N, then N lines of route limit and capacity, then wide lines.
    count = int(heading[-1]) if len(heading) in (3, 4) and re.fullmatch("[0-9]{1,2}", heading[-1]) else 0
    pairs = len(list(takewhile(lambda width: width == 2, widths[1:])))
    if 0 < pairs <= count and min(widths[pairs + 1 : pairs + 3], default=0) >= 5:
        if count > 1 and (len(heading) == 3 or heading[0] in ("2", "6")):
            raise InputError(
                "this is a Cordeau file with several depots, and splitfleet plans for one. "
                "Give a table of x, y and demand, with one depot."
            )
        raise InputError(
            "this is a Cordeau file, which splitfleet does not read. Give a table of x, y and demand."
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


def _fits_dimacs(text: str, count: str) -> bool:
    """DIMACS allows any white space, so its numbers may stand in lines of any length."""
    if not count.isdecimal() or len(count) > 5:
        return False
    words = (word for _, line in worded_lines(text) for word in line)
    needed = 3 * int(count) + 4
    return len(list(islice(words, needed + 1))) == needed


def _opens_a_table(lines: list[list[str]], options: ReadOptions) -> bool:
    """A lone number may be a title, and a pair that is no count and capacity may be the depot."""
    first, *rest = lines
    if len(first) == 1:
        return bool(rest) and not is_numeral(rest[0][0])
    heading = first[0].isdecimal() and "0" not in first and options.columns is None
    return bool(rest) and not heading and all(len(words) == 3 for words in rest)


def _are_positions(lines: list[list[str]]) -> bool:
    """Pairs alone. A DIMACS file has a line of demands, which is a pair only with two customers."""
    return len(lines) > 2 and lines[0][0] != "2" and all(len(words) == 2 for words in lines[:-1])
