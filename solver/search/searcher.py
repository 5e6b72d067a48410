"""One search, from the first plan to the end of its budget."""

import random
import threading
from typing import NamedTuple

import numpy as np

from solver.search.budget import Budget
from solver.search.compiling import anneal
from solver.search.kernels.state import Integers, Problem, new_search

TUNE = [12, 10, 10, 0.5, 0.5, 0.1, 25, 12, 4, 0.01, 0, 0.36, 0.72, 0.91, 0.05, 0.3, 0.01] + [0] * 15
BATCH = 500  # iterations in one call of the kernel, which cannot be interrupted


class Found(NamedTuple):
    length: float
    rows: Integers  # (node, quanta); a row with node 0 ends each route


class Searcher:
    """Other threads may read `best` and `done` while it runs."""

    def __init__(self, problem: Problem, start: Integers, routes: int, seed: str, budget: Budget) -> None:
        self._problem, self._budget = problem, budget
        stops = len(start) + 2 * (len(problem.customers) + routes)
        self._search = new_search(len(problem.demands), routes, stops, random.Random(seed).getrandbits(63))
        self._iterations = 0
        anneal(problem, self._search, start, 0, 0.0)
        self.best = self._stored()
        self.done = budget.spent(0)

    def run(self, stop: threading.Event) -> None:
        problem, status = self._problem, self._search.status[0]
        scale = problem.costs[problem.customers[:, None], problem.neighbours[problem.customers, :8]].mean()
        hot, cold = problem.tune[15], problem.tune[16]
        while self.done < 1 and not stop.is_set():
            count = int(min(BATCH, self._budget.iterations - self._iterations))
            anneal(problem, self._search, self.best.rows[:0], count, scale * hot * (cold / hot) ** self.done)
            self._iterations += count
            if status["stored_length"] < self.best.length:
                self.best = self._stored()
            self.done = self._budget.spent(self._iterations)

    def _stored(self) -> Found:
        status = self._search.status[0]
        return Found(float(status["stored_length"]), self._search.stored[: status["stored"]].copy())
