"""Running the kernel: in short calls, so that the budget is kept and the best plan is always at hand."""

import math
import random
import threading
from functools import partial
from typing import NamedTuple

import numpy as np

from solver.search.budget import Budget
from solver.search.compiling import PLAIN, UNDER_RULES
from solver.search.crossover import Solution
from solver.search.kernels.rules.data import RuleData
from solver.search.kernels.state import Integers, ProblemData, new_search

BATCH = 250  # iterations in one call of the kernel, which cannot be interrupted
LARGE_PROBLEM = 400  # customers
NOISE = 1e-13  # a gain below this share of the length comes from rounding


class Cooling(NamedTuple):
    """The first and the last temperature of an annealing."""

    hot: float
    cold: float

    def at(self, share: float) -> float:
        return float(self.hot ** (1 - share) * self.cold**share)

    def scaled(self, unit: float) -> "Cooling":
        return Cooling(self.hot * unit, self.cold * unit)


class SearchInput(NamedTuple):
    """What every search of a scenario starts from."""

    problem: ProblemData
    rules: RuleData | None
    start: Integers  # under rules it may break them, or leave demand unmet
    routes: int  # the most that a plan may have


class Annealer:
    """One search's kernel, budget and best plan. Other threads may read `best` and `done`, and set `stop`.

    The length of `best` is infinite until a plan has been found.
    """

    def __init__(self, given: SearchInput, rng: random.Random, budget: Budget) -> None:
        problem, rules, start, self.routes = given
        self.problem, self.rng, self.stop = problem, rng, threading.Event()
        self._kernel = (
            partial(PLAIN.run, problem) if rules is None else partial(UNDER_RULES.run, problem, rules)
        )
        stops = len(start) + 2 * (len(problem.customers) + self.routes)
        self._search = new_search(len(problem.demands), self.routes, stops, rng.getrandbits(63))
        self._budget, self.iterations, self._improved_at = budget, 0, 0
        self._kernel(self._search, start, problem.customers, 0, 0.0, 0.0)
        self.best = self._stored()
        self.done = budget.spent(0, 0)

    def find_first_plan(self) -> None:
        """Go on until there is a plan that serves everyone, or the budget is spent."""
        while self.best.length == math.inf and self.done < 1:
            self._batch(self.best.rows[:0], self.problem.customers, Cooling(0.0, 0.0), self.routes)

    def anneal(
        self, start: Integers, cooling: Cooling, routes: int, until: float, iterations: float = math.inf
    ) -> Solution:
        """Anneal the whole plan, with at most so many routes.

        It ends once the share `until` of the budget is spent, or after so many iterations.
        """
        began, counted, share = self.done, self.iterations, 0.0 if until > self.done else 1.0
        while True:
            temperature = cooling.at(share)
            self._batch(start, self._centres(), Cooling(temperature, temperature), routes)
            start = start[:0]
            if self.done >= until or self.iterations - counted >= iterations:
                return self._stored()
            share = max((self.done - began) / (until - began), (self.iterations - counted) / iterations)

    def repair(self, start: Integers, centres: Integers, cooling: Cooling, iterations: int) -> Solution:
        """Serve what the plan leaves unmet, and anneal briefly around the centres.

        The length is infinite if the plan has too many stops or routes, or cannot be mended.
        """
        if len(start) > len(self._search.free) or np.count_nonzero(start[:, 0] == 0) > self.routes:
            self._count(1)  # so that no budget lasts for ever
            return Solution(math.inf, start)
        self._batch(start, centres, cooling, self.routes, iterations)
        return self._stored()

    def _centres(self) -> Integers:
        """Where the next batch ruins. In a large problem it keeps to one area, which fits in the cache."""
        customers = self.problem.customers
        if len(customers) < LARGE_PROBLEM:
            return customers
        return np.array(self.problem.neighbours[customers[self.rng.randrange(len(customers))]], np.int64)

    def _batch(
        self, start: Integers, centres: Integers, cooling: Cooling, routes: int, most: int = BATCH
    ) -> None:
        status = self._search.status[0]
        status["routes_allowed"] = routes
        count = int(min(most, self._budget.iterations - self.iterations))
        self._kernel(self._search, start, centres, count, cooling.hot, cooling.cold)
        if status["stored_length"] < self.best.length * (1 - NOISE):
            self.best, self._improved_at = self._stored(), self.iterations
        self._count(count)

    def _count(self, iterations: int) -> None:
        self.iterations += iterations
        self.done = 1.0 if self.stop.is_set() else self._budget.spent(self.iterations, self._improved_at)

    def _stored(self) -> Solution:
        status = self._search.status[0]
        return Solution(float(status["stored_length"]), self._search.stored[: status["stored"]].copy())
