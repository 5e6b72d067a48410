"""Running the kernel: in short calls, so that the budget is kept and the best plan is always at hand."""

import math
import threading
from typing import NamedTuple

import numpy as np

from solver.search.budget import Budget
from solver.search.compiling import anneal
from solver.search.crossover import Found
from solver.search.kernels.state import Integers, Problem, new_search

BATCH = 250  # iterations in one call of the kernel, which cannot be interrupted


class Cooling(NamedTuple):
    hot: float
    cold: float

    def at(self, share: float) -> float:
        return float(self.hot ** (1 - share) * self.cold**share)


class Annealer:
    """Other threads may read `best` and `done` while it works, and set `stop`."""

    def __init__(self, problem: Problem, start: Integers, routes: int, seed: int, budget: Budget) -> None:
        self.problem, self.routes, self.stop = problem, routes, threading.Event()
        stops = len(start) + 2 * (len(problem.customers) + routes)
        self._search = new_search(len(problem.demands), routes, stops, seed)
        self._budget, self.iterations = budget, 0
        anneal(problem, self._search, start, problem.customers, 0, 0.0, 0.0)
        self.best = self._stored()
        self.done = budget.spent(0)

    def at_length(self, start: Integers, cooling: Cooling, until: float, routes: int) -> Found:
        """Anneal the whole plan, with at most so many routes, until that share of the budget is spent."""
        began = self.done
        while True:
            temperature = cooling.at((self.done - began) / (until - began)) if until > began else cooling.cold
            self._batch(start, self.problem.customers, Cooling(temperature, temperature), routes)
            start = start[:0]
            if self.done >= until:
                return self._stored()

    def briefly(self, start: Integers, centres: Integers, cooling: Cooling) -> Found:
        """Serve what the plan leaves unmet, and anneal around the centres for one batch.

        The length is infinite if the plan has too many stops or routes, or cannot be mended.
        """
        if len(start) > len(self._search.free) or np.count_nonzero(start[:, 0] == 0) > self.routes:
            self._count(1)  # so that no budget lasts for ever
            return Found(math.inf, start)
        self._batch(start, centres, cooling, self.routes)
        return self._stored()

    def _batch(self, start: Integers, centres: Integers, cooling: Cooling, routes: int) -> None:
        status = self._search.status[0]
        status["allowed"] = routes
        count = int(min(BATCH, self._budget.iterations - self.iterations))
        anneal(self.problem, self._search, start, centres, count, cooling.hot, cooling.cold)
        if status["stored_length"] < self.best.length:
            self.best = self._stored()
        self._count(count)

    def _count(self, iterations: int) -> None:
        self.iterations += iterations
        self.done = 1.0 if self.stop.is_set() else self._budget.spent(self.iterations)

    def _stored(self) -> Found:
        status = self._search.status[0]
        return Found(float(status["stored_length"]), self._search.stored[: status["stored"]].copy())
