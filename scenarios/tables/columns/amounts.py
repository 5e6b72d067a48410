"""What a column of amounts must settle as a whole: whether `1,200` is 1200 or 1.2, and its unit."""

from scenarios.errors import InputError
from scenarios.tables.cells import (
    OTHER_MARK,
    Row,
    decimal_marks,
    doubtful_mark,
    is_number,
    measure_in,
    number_in,
    text_of,
)


def settle_mark(
    rows: list[Row], column: int, others: list[int], separator: str | None
) -> tuple[str, list[str]]:
    """The column's decimal mark, and the warnings that go with it. `others` are the columns of numbers."""
    if decimal_marks([row.at(column) for row in rows[:100]]) == {"."} and not any(
        "," in str(row.at(column)) for row in rows
    ):
        return ".", []  # the usual column, settled without a close look at every cell
    doubts = [(row, mark) for row in rows if (mark := doubtful_mark(row.at(column)))]
    if not doubts:
        return ".", []
    (row, mark), cell = doubts[0], doubts[0][0].at(column)
    own = decimal_marks([row.at(column) for row in rows])
    proved = own or decimal_marks([row.at(other) for row in rows for other in others])
    alike = all(other == mark for _, other in doubts)
    # A point is decimal unless something speaks against it, such as a Continental separator.
    points = proved == {"."} or (not proved and separator not in (";", "\t"))
    if alike and (own == {mark} or (mark == "." and points)):
        return mark, []
    if alike and (len(proved) == 1 or (mark == "." and not proved)):
        decimal = proved.pop() if proved else mark
        return decimal, [
            f"row {row.number}: '{cell}' is read as {number_in(cell, decimal)}; likewise the rest"
        ]
    whole, fraction = number_in(cell, OTHER_MARK[mark]), number_in(cell, mark)
    raise InputError(
        f"row {row.number}: '{cell}' is ambiguous: it could be {whole} or {fraction}. "
        f"Write {whole}, or {cell}0 for the fraction."
    )


def without_units(rows: list[Row], columns: list[int]) -> list[Row]:
    """`12 kg` as 12. No unit is converted, so `columns` share one: a bare number might be in another."""
    measures = {
        (n, c): found for n, row in enumerate(rows) for c in columns if (found := measure_in(row.at(c)))
    }
    if not measures:
        return rows
    (first, column), (_, unit) = next(iter(measures.items()))
    bare = [Row(row.number, list(row.cells)) for row in rows]
    for n, row in enumerate(rows):
        for c in columns:
            number, own = measures.get((n, c), (text_of(row.at(c)), ""))
            if own != unit and is_number(number) and number.strip("0.,"):
                raise InputError(
                    f"row {rows[first].number} has '{rows[first].at(column)}' and row {row.number} has "
                    f"'{row.at(c)}'. Give all in one unit, and write it in every cell or in none."
                )
            if own:
                bare[n].cells[c] = number
    return bare
