"""From text to cells: finding the separator, and splitting the lines at it."""

import csv
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from itertools import groupby, islice

from scenarios.errors import InputError
from scenarios.tables.cells import GAPS, SPACES, WIDEST, Cell, Row, is_number
from scenarios.tables.sheets import Sheet
from scenarios.tables.sources.wide_lines import split_wide_line
from scenarios.text.decoding import HEAD, numbered_lines
from scenarios.writing import unguarded

Lines = Iterable[tuple[int, str]]

SEPARATORS = ("\t", ";", ",", "|", GAPS, SPACES)  # of two that read a file equally well, the first wins
LETTER_OR_DIGIT = re.compile(r"\w")
SAMPLE_LINES = 60
LONGEST_LINE = 100_000


def text_sheet(text: str, is_header: Callable[[list[Cell]], bool]) -> Sheet:
    if declared := re.match(r'\s*"?sep=([^\w"\n])"?[\t;,]*\n', text, re.IGNORECASE):  # Excel's own hint
        separator = declared[1]
    else:
        sample = list(islice(numbered_lines(text[:HEAD]), SAMPLE_LINES))
        separator = max(SEPARATORS, key=lambda candidate: _merit(sample, candidate, is_header))
    skipped = 1 if declared else 0
    return Sheet("", lambda: _rows(islice(numbered_lines(text), skipped, None), separator), separator)


def _merit(sample: Lines, separator: str, is_header: Callable[[list[Cell]], bool]) -> tuple[int, ...]:
    """The right separator finds a header, then the most rows of numbers, then rows of one width."""
    if separator == ",":
        sample = [(number, line) for number, line in sample if not _has_decimal_commas(line)]
    rows: list[Row] = []
    for line in sample:  # one by one, so that a bad line costs the right separator only that line
        with suppress(InputError):
            found = [Row(number, cells[:WIDEST]) for number, cells in _rows([line], separator)]
            # Labels such as "Shop 1" between tabs would pass for one more row of numbers.
            doubtful = separator == SPACES and re.search(r"[\t;|]", line[1])
            rows += [row for row in found if not (doubtful and 0 < 2 * row.numbers <= len(row.cells) > 3)]
    headed = any(is_header(cells) for _, cells in rows)
    if separator == GAPS and not headed and any(_is_glued(cell) for row in rows for cell in row.cells):
        return (False,)
    counts = [(len(row.cells), row.numbers) for row in rows]
    widths = [width for width, numbers in counts if max(width, numbers) > 2 and numbers > 1]
    # A list of demands, or of legs between named places, has but one number in a row.
    narrow = [width for width, numbers in counts if width > 1 and numbers]
    words = [width for width, numbers in counts if not numbers]
    listed = 2 * len(narrow) > len(rows) and len(set(narrow)) == 1 and narrow[0] in words
    listed = listed and separator != SPACES
    # Tabs and spaces may be there to line columns up. Uneven rows of commas are the file's own fault.
    even = len(set(widths)) == 1 or not separator.isspace()
    return headed, max(len(widths), len(narrow) * listed), listed, 0 if widths else len(narrow), even


def _is_glued(cell: Cell) -> bool:
    """Wide numbers leave a single space between padded columns."""
    words = str(cell).split()
    if len(words) < 2 or is_number(cell) or not all(map(is_number, words)):
        return False
    return len(words) > 2 or all(word.lstrip("-").isdecimal() for word in words)


def _has_decimal_commas(line: str) -> bool:
    words = line.split()
    return (
        len(words) > 2 and "," in line and all(w.count(",") == 1 and is_number(w) for w in words if "," in w)
    )


def _rows(lines: Lines, separator: str) -> Iterator[Row]:
    tails: dict[int, list[Cell]] = {}  # by line

    def heads() -> Iterator[tuple[int, str]]:
        for number, line in lines:
            if len(line) > 2 * WIDEST and (parts := split_wide_line(_short(number, line), separator)):
                tails[number] = parts[1]
                yield number, parts[0]
            else:
                yield number, line

    split = _spaced(heads(), separator) if separator in (GAPS, SPACES) else _separated(heads(), separator)
    for number, cells in split:
        text = "".join(cells)
        if number in tails or LETTER_OR_DIGIT.search(text):  # not blank, and not a ruled line
            bare = map(str.strip, cells)
            yield Row(number, [*(map(unguarded, bare) if "'" in text else bare), *tails.pop(number, ())])


def _short(number: int, line: str) -> str:
    if len(line) > LONGEST_LINE:
        raise InputError(f"line {number} is too long for a table. Give each row a line of its own.")
    return line


def _separated(lines: Lines, separator: str) -> Iterator[tuple[int, list[str]]]:
    numbers: list[int] = []  # of the lines in the row being read: a quoted cell may span several

    def feed() -> Iterator[str]:
        for number, line in lines:
            numbers.append(number)
            yield _short(number, line) + "\n"

    try:
        for cells in csv.reader(feed(), delimiter=separator, skipinitialspace=True):
            if "\n" in "".join(cells) and any(
                "\n" in cell and _holds_a_row(cell, separator) for cell in cells
            ):
                raise csv.Error
            yield numbers[0], cells
            numbers.clear()
    except csv.Error as error:
        raise InputError(f"row {numbers[0]}: a quotation mark is never closed. Close it.") from error


def _holds_a_row(cell: str, separator: str) -> bool:
    """An unclosed quote swallows the rows after it, up to the next quote."""
    return any(
        sum(is_number(part.strip()) for part in line.split(separator)) > 1 for line in cell.split("\n")
    )


def _spaced(lines: Lines, separator: str) -> Iterator[tuple[int, list[str]]]:
    for number, padded in lines:
        line = _short(number, padded).strip()
        if separator == GAPS:
            yield number, [cell.strip('"') for cell in re.split(r"\s{2,}|\t", line)]
            continue
        # A unit in brackets stays with its header.
        words = re.findall(r'"[^"]*"|\S+(?:\s[(\[][^)\]]{0,20}[)\]])?', line)
        if any(map(is_number, words)):
            runs = groupby(words, lambda word: is_number(word) or word.startswith('"') or word == "-")
            words = [cell for apart, run in runs for cell in (run if apart else [" ".join(run)])]
        yield number, [word.strip('"') for word in words]
