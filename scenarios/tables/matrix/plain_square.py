"""Finding a table of distances by its shape, when its labels are missing or do not agree.

Its rows and its columns are then in the same order.
"""

from itertools import pairwise, takewhile

from scenarios.tables.cells import NOTHING, Cell, Row, is_amount, label_text, text_of
from scenarios.tables.matrix.distance_table import NO_ROAD
from scenarios.tables.matrix.square import (
    LEFT_COLUMNS,
    TOP_ROWS,
    Square,
    is_aside,
    is_count,
    is_diagonal,
    is_nought,
    left_edge,
    usual_step,
)

FEW_PLACES = 4  # so small a square could as well be x, y and demand


def plain_square(rows: list[Row], expected: bool) -> Square | None:
    """`expected` is whether the user or a title has said that there are distances here."""
    left = left_edge(rows)
    for top in range(min(TOP_ROWS, len(rows) - 1)):
        for column in range(max(0, left - 1), left + LEFT_COLUMNS):
            if square := _on_diagonal(rows, top, column, expected):
                return square
        if rows[top].numbers and (square := _triangle(rows, top, expected)):
            return square
    return None


def _fewest_places(expected: bool) -> int:
    return 2 if expected else 3


def _is_length(cell: Cell) -> bool:
    return is_amount(cell) or (str(cell)[:1].isdecimal() and ":" in str(cell))


def _block(rows: list[Row], top: int) -> list[Row]:
    """The rows from `top` down to a blank line, or to one that is no place's."""
    step = usual_step(rows)
    pairs = takewhile(
        lambda pair: pair[1].number - pair[0].number <= step and not is_aside(pair[1].first),
        pairwise(rows[top:]),
    )
    return [rows[top], *(row for _, row in pairs)]


def _end(row: Row, stop: int | None = None) -> int:
    """The column after the row's last number."""
    cells = row.cells[:stop]
    return next((n + 1 for n in reversed(range(len(cells))) if cells[n] != "" and _is_length(cells[n])), 0)


def _on_diagonal(rows: list[Row], top: int, column: int, expected: bool) -> Square | None:
    """A square whose diagonal starts at this cell."""
    start = [row.at(column + n) for n, row in enumerate(rows[top : top + 3])]
    if not is_diagonal(start) and not is_diagonal(start[:2]):
        return None
    titles = rows[top - 1].cells if top else []
    stop = next((n for n in range(column + 2, len(titles)) if is_aside(titles[n])), None)
    if max(_end(row, stop) for row in rows[top : top + 3]) <= column:
        return None
    body = _block(rows, top)
    width = max(_end(row, stop) for row in (*body[:3], *body[-3:])) - column
    while len(body) > max(width, 1) and not _end(body[-1]):
        body.pop()
    size = len(body)
    diagonal = [row.at(column + n) for n, row in enumerate(body)]
    if size < _fewest_places(expected) or width not in (size, size - (not _is_length(diagonal[-1]))):
        return None
    if not is_diagonal(diagonal) or not (expected or size > FEW_PLACES or _is_two_way(body, column)):
        return None
    corner = [row.at(column + n) for row in body[:10] for n in range(min(size, 10))]
    if not all(_is_length(cell) or str(cell).casefold() in NO_ROAD for cell in corner[1::3]):
        return None
    header = rows[top - 1] if top and len(rows[top - 1].filled) >= size else None
    across = _header_labels(header, column, size)
    down = [[row.at(n) for row in body] for n in range(column) if not (header and is_aside(header.at(n)))]
    down = [cells for cells in down if any(cell != "" for cell in cells[1:])]
    # Numbers that are no labels are distances, so the square starts elsewhere.
    numeric = [cells for cells in (*down, across) if 2 * sum(map(_is_length, cells)) > len(cells)]
    sure = header is not None or diagonal[0] != ""  # else it may be a triangle with no diagonal
    if not all(map(_are_ids if sure else is_count, numeric)) or all(map(is_nought, corner)):
        return None
    return Square(
        size=size,
        rows=dict(enumerate(body)),
        columns={place: column + place for place in range(size)},
        labellings=[list(map(label_text, cells)) for cells in (*down, across) if cells and "" not in cells],
        header=header,
        above=rows[: top - bool(header)],
        below=rows[top + size :],
    )


def _is_two_way(body: list[Row], column: int) -> bool:
    """Each pair has one distance, in both directions or in one with a blank for the other."""
    pairs = [{body[a].at(column + b), body[b].at(column + a)} for a in range(len(body)) for b in range(a)]
    return all(len(given := pair - set(NOTHING)) == 1 and not is_nought(given.pop()) for pair in pairs)


def _are_ids(cells: list[Cell]) -> bool:
    """A count, or whole numbers that rise and are too many to do so by chance."""
    labels = list(map(label_text, cells))
    if not all(label.isdecimal() and len(label) < 20 for label in labels):
        return False
    return is_count(cells) or (len(cells) > 5 and all(int(a) < int(b) for a, b in pairwise(labels)))


def _header_labels(header: Row | None, column: int, size: int) -> list[Cell]:
    if header is None:
        return []
    return header.filled if len(header.filled) == size else header.cells[column : column + size]


def _triangle(rows: list[Row], top: int, expected: bool) -> Square | None:
    """Rows that each have one distance more than the last, or one fewer, however they are lined up."""
    head = [len(_parted(row, counted=False)[1]) for row in rows[top : top + 3]]
    if len(head) < _fewest_places(expected) or len({b - a for a, b in pairwise(head)} & {1, -1}) != 1:
        return None
    block = _block(rows, top)
    counted = min(len(row.filled) for row in block) > 1 and is_count([row.first for row in block])
    parts = list(takewhile(lambda part: part[1], (_parted(row, counted) for row in block)))
    counts = [len(lengths) for _, lengths in parts]
    lower = counts == list(range(1, len(parts) + 1))
    if len(parts) < _fewest_places(expected) or not (lower or counts == list(range(len(parts), 0, -1))):
        return None
    bare = not is_diagonal([lengths[-1 if lower else 0] for _, lengths in parts])  # it has no diagonal
    size = len(parts) + bare
    body = {
        n + (bare and lower): Row(row.number, lengths if lower else [*[""] * (n + bare), *lengths])
        for n, (row, (_, lengths)) in enumerate(zip(block, parts, strict=False))
    }
    above, below = rows[top - 1].filled if top else [], block[len(parts) : len(parts) + 1]
    labels = _triangle_labels([label for label, _ in parts], above, below, size, lower)
    return Square(
        size=size,
        rows=body,
        columns={place: place for place in range(size)},
        labellings=[labels] if labels else [],
        header=None,
        above=rows[:top],
        below=rows[top + len(parts) :],
    )


def _parted(row: Row, counted: bool) -> tuple[str, list[Cell]]:
    """A row's label and its distances. A road atlas puts the label after them, on the diagonal."""
    cells = row.filled
    for end in (0, -1):
        if cells and ((counted and end == 0) or not (_is_length(cells[end]) or cells[end] in NOTHING)):
            label = label_text(cells.pop(end))
            return label, cells if all(map(_is_length, cells[1:2])) else []
    return "", cells


def _triangle_labels(
    down: list[str], above: list[Cell], below: list[Row], size: int, lower: bool
) -> list[str]:
    """With no diagonal, one place has no distances in a row of its own, and is named above or below."""
    across = list(map(label_text, above))
    if all(down) and len(down) == size:
        return down
    if all(down) and lower and across:
        return [across[-len(down)] if len(across) >= len(down) else across[0], *down]
    if all(down) and not lower and (below or across):
        return [*down, text_of(below[0].first) if below else across[-1]]
    if all(down):
        return ["0", *down] if lower else []
    return across if len(across) == size else []
