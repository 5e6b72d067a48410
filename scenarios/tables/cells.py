"""A table's cells, and the numbers in them as spreadsheets of different countries write them."""

import math
import re
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from scenarios.errors import InputError
from scenarios.quantities import tidy
from scenarios.text.numerals import MINUS_SIGNS, not_a_number, pair_in
from scenarios.text.vocabulary import MEASURES, folded

Cell = str | float  # only a workbook or a wide row has numbers; a blank is ""

NOTHING = ("", "-", "–", "—", "−", "--")
WIDEST = 256  # columns, in any table but a matrix

GAPS, SPACES = "  ", " "  # columns lined up by two or more spaces, or parted by single ones
SIMPLE = re.compile(r"[-+]?(?:\d+(?:\.\d*|,\d+)?|[.,]\d+)(?:[eE][-+]?\d+)?")
USUAL = re.compile(r"-?[0-9]{1,15}(?:\.[0-9]+)?")
GROUPED = re.compile(r"([-+]?[1-9]\d{0,2}([ '’.,])\d{3}(?:\2\d{3})*)(?:(?!\2)([.,])(\d+))?")
AMBIGUOUS = re.compile(r"[-+]?[1-9]\d{0,2}([.,])\d{3}")
MEASURE = re.compile(r"(.{0,30}?\d)\s?([^\W\d]{1,10}3?)\.?")
OTHER_MARK = {".": ",", ",": "."}


class Row(NamedTuple):
    number: int  # as an editor or a spreadsheet shows it
    cells: list[Cell]

    @property
    def filled(self) -> list[Cell]:
        return [cell for cell in self.cells if cell != ""]

    @property
    def first(self) -> Cell:
        """The first cell that is filled. A blank row gives a blank."""
        return next((cell for cell in self.cells if cell != ""), "")

    def at(self, column: int | None) -> Cell:
        return self.cells[column] if column is not None and column < len(self.cells) else ""

    @property
    def numbers(self) -> int:
        """How many the row holds, with or without units. A pair is two."""
        return sum(1 if is_amount(cell) else 2 * is_pair(cell) for cell in self.cells)


class Grid(NamedTuple):
    rows: list[Row]  # without the blank ones
    separator: str | None = None  # None in a workbook
    more: Callable[[], Iterator[Row]] | None = None  # reads on, if there are too many rows to hold

    @property
    def spaced(self) -> bool:
        """In spaced text a blank cell leaves no trace."""
        return self.separator in (GAPS, SPACES)


def text_of(cell: Cell) -> str:
    return " ".join(cell.split()) if isinstance(cell, str) else str(cell)


def whole_id(text: str) -> str:
    """Data frames save the id 12 as 12.0."""
    return text.removesuffix(".0") if text.removesuffix(".0").isdecimal() else text


def label_text(cell: Cell) -> str:
    return whole_id(text_of(cell))


def key_of(cell: Cell) -> str:
    """What two spellings of one label have in common: `Café  Nord` is `cafe nord`, and `007` is `7.0`."""
    text = whole_id(text_of(cell).removesuffix(":"))
    return (text.lstrip("0") or "0") if text.isdecimal() else folded(text)


def index_of(keys: Iterable[str]) -> dict[str, int]:
    """Where each key stands. One that stands twice points to no one place, and gives -1."""
    index: dict[str, int] = {}
    for n, key in enumerate(keys):
        index[key] = -1 if key in index else n
    return index


def is_number(cell: Cell) -> bool:
    if not isinstance(cell, str):
        return True
    text = _bare(cell)
    return bool(SIMPLE.fullmatch(text) or GROUPED.fullmatch(text))


def is_pair(cell: Cell) -> bool:
    """`3,4` and `1 200` are single numbers."""
    return isinstance(cell, str) and len(cell) < 80 and not is_number(cell) and pair_in(cell) is not None


def measure_in(cell: Cell) -> tuple[str, str] | None:
    """The number and the unit of `12 kg`. Only known units count, so that a slip such as `1O` is refused."""
    match = MEASURE.fullmatch(cell) if isinstance(cell, str) else None
    unit = MEASURES.get(match[2].casefold()) if match else None
    return (match[1], unit) if match and unit and is_number(match[1]) else None


def is_amount(cell: Cell) -> bool:
    """A number, with or without its unit."""
    return is_number(cell) or measure_in(cell) is not None


def decimal_marks(cells: list[Cell]) -> set[str]:
    """The decimal marks that these cells prove. `1,200` proves none; `1,25` and `1.200.000` prove a comma."""
    marks = set()
    for text in {_bare(cell) for cell in cells if isinstance(cell, str)}:
        if AMBIGUOUS.fullmatch(text):
            continue
        if SIMPLE.fullmatch(text):
            marks |= {mark for mark in OTHER_MARK if mark in text}
        elif grouped := GROUPED.fullmatch(text):
            marks.add(grouped[3] or OTHER_MARK.get(grouped[2], ""))
    return marks - {""}


def doubtful_mark(cell: Cell) -> str | None:
    """The mark in a cell such as `1,200`, which could be decimal or could separate thousands."""
    match = AMBIGUOUS.fullmatch(_bare(cell)) if isinstance(cell, str) else None
    return match[1] if match else None


def number_in(cell: Cell, decimal_mark: str) -> float:
    """`decimal_mark` only settles the cells that could be read in two ways."""
    if not isinstance(cell, str):
        return cell
    if decimal_mark == "." and USUAL.fullmatch(cell):  # nearly every cell of a large table
        return tidy(float(cell))
    text = _bare(cell)
    if SIMPLE.fullmatch(text) and (decimal_mark in text or not AMBIGUOUS.fullmatch(text)):
        text = text.replace(",", ".")
    elif grouped := GROUPED.fullmatch(text):
        text = f"{grouped[1].replace(grouped[2], '')}.{grouped[4] or 0}"
    elif text.startswith("="):
        raise InputError("this formula has no saved value. Open the file in a spreadsheet and save it again.")
    else:
        raise not_a_number(cell)
    if math.isinf(number := float(text)):
        raise not_a_number(text)
    return tidy(number)


def _bare(text: str) -> str:
    return text if text.isascii() else " ".join(text.translate(MINUS_SIGNS).split()).removesuffix("°")
