"""The bound of Little, Murty, Sweeney and Karel: reduce the matrix, and branch on its costliest zero."""

from dataclasses import dataclass
from functools import cached_property, reduce
from math import inf
from operator import add, sub

from solver.ordering.tour import Arc, Costs, Tour


@dataclass
class ReducedMatrix:
    """The tours that use every `fixed` arc and no arc whose cell is infinite."""

    rows: list[int]  # the places not yet left
    columns: list[int]  # the places not yet entered
    cells: Costs  # with a zero in every row and column
    bound: float  # all that has been subtracted
    fixed: tuple[Arc, ...]
    # How it came about:
    struck: Arc | None  # the cell that was made infinite; None at the root
    unreduced: Costs
    inherited: float  # the parent's bound
    row_minima: list[float]  # subtracted first
    column_minima: list[float]  # subtracted next

    @classmethod
    def of(cls, costs: Costs) -> "ReducedMatrix":
        places = list(range(len(costs)))
        cells = [[*row[:a], inf, *row[a + 1 :]] for a, row in enumerate(costs)]
        return _reduced(places, places, cells, 0, (), None)

    @property
    def after_rows(self) -> Costs:
        """The cells with only the rows reduced."""
        return _less_row_minima(self.unreduced, self.row_minima)

    @property
    def tour(self) -> Tour | None:
        """With two rows left there is only one way to finish."""
        if len(self.rows) > 2:
            return None
        after = dict(self.fixed)
        after.update((a, self.columns[row.index(0)]) for a, row in zip(self.rows, self.cells, strict=True))
        tour = [0]
        while after[tour[-1]]:
            tour.append(after[tour[-1]])
        return tuple(tour)

    @cached_property
    def penalties(self) -> dict[Arc, float]:
        """For each zero, the least that a tour pays for not using it."""
        column_seconds = [sorted(column)[1] for column in zip(*self.cells, strict=True)]
        penalties = {}
        for a, row in zip(self.rows, self.cells, strict=True):
            second, index = sorted(row)[1], -1
            for _ in range(row.count(0)):
                index = row.index(0, index + 1)
                penalties[a, self.columns[index]] = second + column_seconds[index]
        return penalties

    @property
    def arc(self) -> Arc:
        """The arc to branch on."""
        return max(self.penalties, key=self.penalties.__getitem__)

    def fix(self, arc: Arc, best: float) -> "ReducedMatrix":
        r, c = self.rows.index(arc[0]), self.columns.index(arc[1])
        rows, columns = self.rows[:r] + self.rows[r + 1 :], self.columns[:c] + self.columns[c + 1 :]
        cells = [row[:c] + row[c + 1 :] for row in self.cells]
        del cells[r]
        # The fixed arcs now form a path through this one. Closing it early would leave places out.
        after, before = dict(self.fixed), {b: a for a, b in self.fixed}
        head, tail = arc
        while head in before:
            head = before[head]
        while tail in after:
            tail = after[tail]
        cells[rows.index(tail)][columns.index(head)] = inf
        return _reduced(rows, columns, cells, self.bound, (*self.fixed, arc), (tail, head))

    def ban(self, arc: Arc, best: float) -> "ReducedMatrix":
        cells = [row.copy() for row in self.cells]
        cells[self.rows.index(arc[0])][self.columns.index(arc[1])] = inf
        return _reduced(self.rows, self.columns, cells, self.bound, self.fixed, arc)


def _reduced(
    rows: list[int],
    columns: list[int],
    unreduced: Costs,
    inherited: float,
    fixed: tuple[Arc, ...],
    struck: Arc | None,
) -> ReducedMatrix:
    """Subtract from each row its least cell, then likewise from each column."""
    row_minima = list(map(min, unreduced))
    cells = _less_row_minima(unreduced, row_minima)
    column_minima = list(map(min, *cells))
    bound = reduce(add, row_minima, inherited) + sum(column_minima)
    if bound < inf and any(column_minima):
        cells = [list(map(sub, row, column_minima)) for row in cells]
    return ReducedMatrix(
        rows, columns, cells, bound, fixed, struck, unreduced, inherited, row_minima, column_minima
    )


def _less_row_minima(cells: Costs, minima: list[float]) -> Costs:
    return [
        [cell - least for cell in row] if 0 < least < inf else row
        for row, least in zip(cells, minima, strict=True)
    ]
