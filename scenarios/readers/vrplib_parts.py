"""The grammar of a VRPLIB or TSPLIB file: `KEY : value` lines, and sections of numbers."""

import re
from collections.abc import Callable
from itertools import islice
from typing import Any, NamedTuple

import numpy as np

from scenarios import limits
from scenarios.distances import Floats
from scenarios.errors import InputError, naming
from scenarios.text.numerals import numeral, numerals, worded_lines

# A keyword starts a line. "inf" and "nan" do too, in a matrix.
KEYWORD = re.compile(r"\n[ \t]*+(?=[A-Za-z])(?!(?i:inf|infinity|nan)\b)([A-Za-z]\w+)[ \t]*[:=]?")
MOST_KEYWORDS = 1_000

# For each triangular layout: the cells that it lists, and how far they keep off the diagonal.
# A triangle by columns is the other triangle by rows.
TRIANGLES: dict[str, tuple[Callable[..., Any], int]] = {
    "UPPER_ROW": (np.triu_indices, 1),
    "LOWER_COL": (np.triu_indices, 1),
    "LOWER_ROW": (np.tril_indices, -1),
    "UPPER_COL": (np.tril_indices, -1),
    "UPPER_DIAG_ROW": (np.triu_indices, 0),
    "LOWER_DIAG_COL": (np.triu_indices, 0),
    "LOWER_DIAG_ROW": (np.tril_indices, 0),
    "UPPER_DIAG_COL": (np.tril_indices, 0),
}


class Part(NamedTuple):
    """What follows a keyword, up to the next one."""

    key: str
    line: int
    text: str

    @property
    def value(self) -> str:
        return self.text.partition("\n")[0].strip().strip('"')

    @property
    def word(self) -> str:
        return "".join(self.value.upper().split()[:1])

    def number(self) -> float:
        with naming(f"line {self.line}: {self.key}"):
            return numeral(self.value.partition("#")[0].strip())

    def rows(self) -> list[tuple[int, list[str]]]:
        rows = list(islice(worded_lines(self.text, self.line), limits.CUSTOMERS + 2))
        limits.refuse_above(limits.CUSTOMERS, len(rows) - 1, "customers or more")
        return rows

    def by_node(self, width: int, meaning: str) -> dict[str, tuple[list[float], str]]:
        """Each node's `width` numbers, and the words after them."""
        nodes: dict[str, tuple[list[float], str]] = {}
        for line, (first, *words) in self.rows():
            node = str(numerals(line, [first])[0])
            if len(words) < width:
                raise InputError(f"line {line}: a number is missing. Give the node's id, then {meaning}.")
            if node in nodes:
                raise InputError(f"line {line}: {self.key} has the id {node} twice. Give each node its own.")
            nodes[node] = numerals(line, words[:width]), " ".join(words[width:]).strip('"')
        return nodes


Parts = dict[str, Part]


def parts_of(text: str) -> Parts:
    text = f"\n{text}"
    keywords = list(islice(KEYWORD.finditer(text), MOST_KEYWORDS + 1))
    if len(keywords) > MOST_KEYWORDS:
        raise InputError("too many lines start with a word. Start each line of a section with a node's id.")
    parts: Parts = {}
    line, position = 0, 0
    for match, end in zip(keywords, [*(match.start() for match in keywords[1:]), len(text)], strict=False):
        line, position = line + text.count("\n", position, match.end()), match.end()
        part = Part(match[1].upper(), line, text[position:end])
        if part.key == "EOF":
            break
        if part.key in parts and part.key != "COMMENT":
            raise InputError(f"line {line}: {part.key} is given twice. Keep one.")
        if not part.key.endswith("_SECTION") and part.key != "COMMENT":
            for stray, _ in islice(worded_lines(part.text.partition("\n")[2], line + 1), 1):
                raise InputError(
                    f"line {stray}: this is in no section, as '{match[1][:40]}' on line {line} starts none. "
                    "Correct that line."
                )
        parts.setdefault(part.key, part)
    return parts


def matrix_of(section: Part, layout: str, size: int) -> Floats:
    """The full matrix. Rows may be wrapped anywhere, so only the count of numbers can be checked."""
    numbers = _numbers(section)
    layout = layout or ("FULL_MATRIX" if len(numbers) == size**2 else _triangle_drawn(section, size))
    if layout != "FULL_MATRIX" and layout not in TRIANGLES:
        known = ", ".join(TRIANGLES)
        raise InputError(f"EDGE_WEIGHT_FORMAT is {layout[:40] or 'missing'}. Use FULL_MATRIX, {known}.")
    needed = size**2 if layout == "FULL_MATRIX" else size * (size + (1 if "DIAG" in layout else -1)) // 2
    if len(numbers) != needed:
        raise InputError(
            f"line {section.line}: {layout} for {size} nodes needs {needed} numbers, and {section.key} "
            f"holds {len(numbers)}. Correct EDGE_WEIGHT_FORMAT, DIMENSION or the numbers."
        )
    if layout == "FULL_MATRIX":
        return numbers.reshape(size, size)
    indices, offset = TRIANGLES[layout]
    rows, columns = indices(size, offset)
    matrix = np.zeros((size, size))
    matrix[rows, columns] = matrix[columns, rows] = numbers
    return matrix


def _triangle_drawn(section: Part, size: int) -> str:
    """The layout that the lengths of the lines show, if each row has a line of its own."""
    widths = [len(words) for _, words in islice(worded_lines(section.text), size + 1)]
    rising = list(range(1, size + 1))
    shapes = {"LOWER_DIAG_ROW": rising, "UPPER_DIAG_ROW": rising[::-1]}
    shapes |= {"LOWER_ROW": rising[:-1], "UPPER_ROW": rising[-2::-1]}
    return next((layout for layout, shape in shapes.items() if widths == shape), "")


def _numbers(section: Part) -> Floats:
    """Millions of numbers, a piece at a time: as words they would take ten times the memory."""
    pieces = (match[0].split() for match in re.finditer(r"(?s).{1,500000}\S*", section.text))
    try:
        return np.concatenate([np.empty(0), *(np.array(words, dtype=float) for words in pieces)])
    except ValueError:  # the slow way knows about comments, and can name the line
        lines = worded_lines(section.text, section.line)
        return np.fromiter((number for line in lines for number in numerals(*line)), dtype=float)
