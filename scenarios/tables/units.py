"""Units typed into cells, as in `12 kg`. None is converted, so all must agree."""

from scenarios.errors import InputError
from scenarios.tables.cells import Row, is_number, measure_in, text_of


def without_units(rows: list[Row], columns: list[int]) -> list[Row]:
    """`columns` share one unit. A bare number among them, unless it is 0, might be in another."""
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
