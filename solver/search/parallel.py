"""Searches side by side, each on a thread. The kernel lets go of Python's lock, so they run at once."""

import random
import threading
from concurrent.futures import Future, wait

from solver.search.annealer import Annealer, SearchInput
from solver.search.budget import Budget
from solver.search.crossover import Solution
from solver.search.evolution import evolve


class ParallelSearch:
    """Several searches at once. They share nothing, so the result does not depend on which runs when."""

    def __init__(self, given: SearchInput, seeds: list[str], budget: Budget) -> None:
        self._annealers = [Annealer(given, random.Random(seed), budget) for seed in seeds]
        self._running: list[Future[None]] = []

    @property
    def best(self) -> Solution:
        return min((annealer.best for annealer in self._annealers), key=lambda found: found.length)

    @property
    def done(self) -> float:
        return min(annealer.done for annealer in self._annealers)

    def start(self) -> None:
        for annealer in self._annealers:
            future: Future[None] = Future()
            self._running.append(future)
            # Not an executor's threads, which would keep the process alive.
            threading.Thread(target=_work, args=(annealer, future), name="search", daemon=True).start()

    def finishes_within(self, seconds: float) -> bool:
        finished, unfinished = wait(self._running, seconds)
        for future in finished:
            future.result()
        return not unfinished

    def stop(self) -> None:
        for annealer in self._annealers:
            annealer.stop.set()


def _work(annealer: Annealer, future: Future[None]) -> None:
    try:
        evolve(annealer)
        future.set_result(None)
    except Exception as error:
        future.set_exception(error)
