"""A linear or integer program in HiGHS, asked only for what is shorter than the best plan so far."""

import math
from collections.abc import Callable, Sequence
from typing import Any

import highspy
import numpy as np
from numpy.typing import NDArray

from solver.exact.data import ModelData

Term = Any  # a variable of HiGHS, or a sum of them
Values = Sequence[float]  # by a variable's `index`

PRECISION = 1e-9  # lengths that differ by a smaller share than this count as equal
SCALED_BITS = 20  # HiGHS's tolerances are absolute, so lengths are scaled to about a million


class BeyondReachError(Exception):
    """The proof cannot go on. The best plan and the bound so far still hold."""


def cutoff(data: ModelData, best: float) -> float:
    """Every plan that is shorter than `best` is shorter than this."""
    return best - max(0.5 * data.whole, PRECISION * best)


class Program:
    def __init__(self, data: ModelData, best: float) -> None:
        self._scale = 2.0 ** (SCALED_BITS - math.frexp(best)[1])
        self._cutoff, self._noise = cutoff(data, best), PRECISION * best / 10
        self._highs = highspy.Highs()
        self._highs.silent()
        self._set(mip_rel_gap=0.0, mip_abs_gap=0.0, threads=1)
        self.require: Callable[[Term], object] = self._highs.addConstr
        self.total: Callable[..., Term] = self._highs.qsum
        self.bound = 0.0

    def _set(self, **options: float) -> None:
        for name, value in options.items():
            self._highs.setOptionValue(name, value)

    def variable(self, low: float, high: float, length: float = 0, whole: bool = False) -> Term:
        """`length` is what each unit of it adds to the objective."""
        kind = highspy.HighsVarType.kInteger if whole else highspy.HighsVarType.kContinuous
        if length >= self._cutoff:  # such as a huge number that stands for no road
            high = length = 0
        return self._highs.addVariable(low, high, length * self._scale, kind)

    def require_row(self, weights: NDArray[Any], low: float, high: float = math.inf) -> None:
        """Limits on a weighted sum of the first variables. Much quicker than `require`, for a long row."""
        columns = np.flatnonzero(weights).astype(np.int32)
        self._highs.addRow(low, high, len(columns), columns, weights[columns].astype(float))

    def reduced_costs(self) -> list[float]:
        """After `solve_in_fractions`, the least that each unit of a variable adds to the bound."""
        return [cost / self._scale for cost in self._highs.getSolution().col_dual]

    def solve_in_fractions(self) -> Values | None:
        self._set(solve_relaxation=True, objective_bound=math.inf)
        self._highs.run()
        self.bound = self._length(self._highs.getInfo().objective_function_value)
        return self._answer()

    def solve_for_any(self) -> Values | None:
        """For a program with no lengths."""
        self._set(mip_feasibility_tolerance=1e-9)
        self._highs.run()
        return self._answer()

    def solve(
        self,
        found: Callable[[Values], None],
        bounded: Callable[[float], None] = lambda bound: None,
        enough: Callable[[], bool] = lambda: False,
    ) -> Values | None:
        """The best solution below the cutoff, or None if there is none or the caller has had `enough`.

        On the way, tell of each solution `found` and each bound.
        """

        def check_in(event: Any) -> None:
            bounded(self._length(event.data_out.mip_dual_bound))
            event.interrupt(enough())

        highs = self._highs
        self._set(solve_relaxation=False, objective_bound=self._cutoff * self._scale)
        highs.clearSolver()
        highs.cbMipSolution.subscribe(lambda event: found(event.data_out.mip_solution.tolist()))
        highs.cbMipInterrupt.subscribe(check_in)
        highs.run()
        highs.cbMipSolution.clear()
        highs.cbMipInterrupt.clear()
        self.bound = self._length(highs.getInfo().mip_dual_bound)
        return None if enough() else self._answer()

    def _length(self, objective: float) -> float:
        return min(objective / self._scale, self._cutoff) - self._noise

    def _answer(self) -> Values | None:
        status, statuses = self._highs.getModelStatus(), highspy.HighsModelStatus
        if status in (statuses.kInfeasible, statuses.kUnboundedOrInfeasible, statuses.kObjectiveBound):
            return None
        if status != statuses.kOptimal:
            raise RuntimeError(f"HiGHS gave no answer: {self._highs.modelStatusToString(status)}")
        if self._highs.getInfo().objective_function_value > self._cutoff * self._scale:
            return None
        values: Values = self._highs.getSolution().col_value
        return values
