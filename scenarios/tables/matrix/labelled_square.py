"""Finding a table of distances by its labels: the same places head its rows and its columns, in any order."""

from itertools import takewhile

from scenarios.tables.cells import NOTHING, Cell, Row, is_number, key_of, label_text
from scenarios.tables.finding.headers import is_header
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


def labelled_square(rows: list[Row]) -> Square | None:
    left = left_edge(rows)
    for top, header in enumerate(rows[:TOP_ROWS]):
        keys = {key_of(cell) for cell in header.filled}
        for column in range(left, left + LEFT_COLUMNS):
            if sum(key_of(row.at(column)) in keys for row in rows[top + 1 : top + 6]) < 2:
                continue
            squares = [_square_at(rows, top, header, column, shifted=False)]
            if header.at(column) != "":  # with no corner cell, each label is a column too far to the left
                moved = Row(header.number, ["", *header.cells])
                squares.append(_square_at(rows, top, moved, column, shifted=True))
            if found := [square for square in squares if square]:
                return max(found, key=lambda square: len(square.rows.keys() & square.columns.keys()))
        if is_header(header.cells, {}):
            break  # what follows is a table of places
    return None


def _square_at(rows: list[Row], top: int, header: Row, column: int, shifted: bool) -> Square | None:
    titles = {n: key_of(cell) for n, cell in enumerate(header.cells) if n > column and cell != ""}
    down = _labelled_rows(rows[top + 1 :], column, set(titles.values()))
    across = _labelled_columns(header, titles, down)
    common = [key for key in down if key in across]
    if len(common) < 2 or 2 * len(common) < max(len(down), len(across)):
        return None
    diagonal = [down[key].at(across[key]) for key in common]
    alike = len(common) == len(down) == len(across)
    if all(map(is_number, common)) and not _are_labels(header.at(column), common, diagonal, shifted, alike):
        return None
    sample = [down[key] for key in common[:20]]
    lengths = [row.at(n) for row in sample for n in list(across.values())[:300]]
    full = alike and "" not in lengths and not shifted  # then even a diagonal of other numbers is no doubt
    if not (is_diagonal(diagonal) or full) or all(map(is_nought, lengths)):
        return None
    if shifted and max(len(row.cells) for row in down.values()) > len(header.cells) + 1:
        return None
    return _joined(rows, top, header, column, down, across)


def _labelled_rows(rows: list[Row], column: int, titles: set[str]) -> dict[str, Row]:
    found: dict[str, Row] = {}
    step = usual_step(rows)
    for n, row in enumerate(rows):
        key = key_of(row.at(column))
        apart = n > 0 and row.number - rows[n - 1].number > step
        stranger = key not in titles and (apart or not row.numbers > is_number(row.at(column)))
        if not key or key in found or stranger or (is_aside(row.at(column)) and _is_margin(key, titles, row)):
            break
        found[key] = row
    return found


def _is_margin(key: str, titles: set[str], row: Row) -> bool:
    """A customer may be called Total, and then its row has a 0 on the diagonal."""
    return key not in titles or not any(cell != "" and is_nought(cell) for cell in row.cells)


def _labelled_columns(header: Row, titles: dict[int, str], down: dict[str, Row]) -> dict[str, int]:
    """Empty if a label comes twice."""
    sample = list(down.values())[:20]
    known = [n for n, key in titles.items() if key in down]
    if not known:
        return {}
    end = max(known) + len(list(takewhile(lambda cell: cell != "", header.cells[max(known) :])))

    def holds_distances(n: int) -> bool:
        filled = [row.at(n) for row in sample if row.at(n) not in NOTHING]
        return not is_aside(header.at(n)) and bool(filled) and 2 * sum(map(is_number, filled)) > len(filled)

    columns = [n for n, key in titles.items() if key in down or (n < end and holds_distances(n))]
    if len(columns) > len(down):  # beside a whole square, even one letter is a title: x, y, q
        columns = [n for n in columns if titles[n] in down or titles[n] not in ("x", "y", "q", "id")]
    across = {titles[n]: n for n in columns}
    return across if len(across) == len(columns) else {}


def _are_labels(corner: Cell, labels: list[str], diagonal: list[Cell], shifted: bool, alike: bool) -> bool:
    """The first row and column of an unlabelled table are alike too, and its corner is on its diagonal."""
    if not all(label.isdecimal() for label in labels):
        return False
    if shifted:
        return alike
    if is_number(corner):
        return alike and "0" in labels and is_count(labels)
    return corner not in diagonal or is_count(labels)


def _joined(
    rows: list[Row], top: int, header: Row, column: int, down: dict[str, Row], across: dict[str, int]
) -> Square:
    """A row and a column with different labels are one place if they cross on the diagonal."""
    lone_rows = [key for key in down if key not in across]
    same: dict[str, str] = {}
    for key in [key for key in across if key not in down]:
        crossing = [each for each in lone_rows if _cross(down[each].at(across[key]), len(lone_rows))]
        if len(crossing) == 1 and crossing[0] not in same.values():
            same[key] = crossing[0]
    # The depot of a lower triangle has only a column, and should stay first.
    first = [key for key in list(across)[:1] if key not in down and key not in same]
    keys = dict.fromkeys([*first, *down, *(same.get(key, key) for key in across)])
    place_of = {key: place for place, key in enumerate(keys)}
    body = {place_of[key]: row for key, row in down.items()}
    columns = {place_of[same.get(key, key)]: n for key, n in across.items()}
    by_row = {place: label_text(row.at(column)) for place, row in body.items()}
    by_column = {place: label_text(header.at(n)) for place, n in columns.items()}
    labellings = [by_column | by_row, by_row | by_column] if same else [by_column | by_row]
    for n in range(min(columns.values())):  # a column of names beside one of ids
        others = {place: label_text(row.at(n)) for place, row in body.items()}
        if n != column and not is_aside(header.at(n)) and _are_names([*others.values()]):
            labellings.append(labellings[0] | others)
    return Square(
        size=len(keys),
        rows=body,
        columns=columns,
        labellings=[[labels[place] for place in range(len(keys))] for labels in labellings],
        header=header,
        above=rows[:top],
        below=rows[top + 1 + len(down) :],
    )


def _cross(cell: Cell, lone_rows: int) -> bool:
    return is_nought(cell) and (cell != "" or lone_rows == 1)


def _are_names(labels: list[str]) -> bool:
    return all(labels) and len(set(labels)) == len(labels) and (is_count(labels) or not is_number(labels[-1]))
