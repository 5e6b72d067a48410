"""Simulated annealing over ruin and recreate: the one kernel that Python calls."""

import math

from solver.search.kernels.chance import uniform
from solver.search.kernels.edits import undo
from solver.search.kernels.recreate import recreate
from solver.search.kernels.ruin import ruin
from solver.search.kernels.state import Integers, Problem, Search
from solver.search.kernels.storage import load, store

ROWS_AN_ITERATION = 200  # a large plan is stored less often, so that storing stays a small part of the work


def anneal(problem: Problem, search: Search, start: Integers, iterations: int, temperature: float) -> None:
    """Go on from the plan `start`, or from the current plan if that is empty. The best is left `stored`."""
    status = search.status[0]
    if len(start):
        load(problem, search, start)
        store(search)
    for left in range(iterations - 1, -1, -1):
        length = status.length
        status.changes = status.absent = status.ruined = 0
        ruin(problem, search)
        if not recreate(problem, search, length - temperature * math.log(1 - uniform(search))):
            undo(problem, search)
            status.length = length
        status.age += ROWS_AN_ITERATION
        if status.length < status.stored_length and (status.age >= status.stored or not left):
            store(search)
