"""Branch and bound cut into the steps that Order stops shows, each with its sentences."""

import math
from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from assets.words import Words
from solver.ordering.branch_and_bound import Branch
from solver.ordering.little import ReducedMatrix
from solver.ordering.one_tree import OneTree

Stage = Literal["distances", "rows", "columns", "bound", "impossible"]


class OrderStep(NamedTuple):
    """A branch's rows or columns about to be reduced, or its bound and what follows from that."""

    branch: Branch
    stage: Stage

    @property
    def bound_so_far(self) -> float | None:
        """Before this step's reduction. None if it is not one."""
        working = self.branch.working
        if isinstance(working, OneTree) or self.stage == "bound":
            return None
        return working.inherited + (sum(working.row_minima) if self.stage == "columns" else 0)


def steps_of(branch: Branch) -> Iterator[OrderStep]:
    """Below the root, a reduction that subtracts nothing is not a step."""
    if isinstance(branch.working, ReducedMatrix) and branch.working.bound < math.inf:
        if branch.parent is None or any(branch.working.row_minima):
            yield OrderStep(branch, "rows")
        if branch.parent is None or any(branch.working.column_minima):
            yield OrderStep(branch, "columns")
    yield OrderStep(branch, "bound")


def step_sentences(step: OrderStep, ids: Sequence[str], words: Words) -> tuple[str, str]:
    """What happens at a step, and a word on why or on what comes next. `ids` name the route's places."""
    branch, working = step.branch, step.branch.working
    if isinstance(working, OneTree):
        tolls = working.bound - working.length
        how = words("branch.one_tree", edges=words.length(working.length), tolls=words.length(tolls))
        return _outcome(branch, ids, words, how)
    change = _change(branch, working, ids, words)
    rows, columns = sum(working.row_minima), sum(working.column_minima)
    if step.stage == "bound":
        unchanged = working.bound == math.inf or (branch.parent is not None and not rows + columns)
        how = f"{change} {words('branch.no_reduction' if working.bound < math.inf else 'branch.no_way')}"
        return _outcome(branch, ids, words, how if unchanged else "")
    before, amount = step.bound_so_far or 0, rows if step.stage == "rows" else columns
    sentence = words(
        f"branch.{step.stage}" if amount else f"branch.{step.stage}_have_zeros",
        tours=_tours(branch, ids, words),
        before=words.length(before),
        amount=words.length(amount),
        after=words.length(before + amount),
    )
    first = branch.parent is not None and (step.stage == "rows" or not rows)
    return sentence, change if first else words(f"branch.why_{step.stage}")


def _tours(branch: Branch, ids: Sequence[str], words: Words) -> str:
    if branch.parent is None:
        return words("branch.all")
    a, b = branch.last_arc
    kind = "arc" if isinstance(branch.working, ReducedMatrix) else "edge"
    return words(f"branch.{'with' if branch.fixes else 'without'}_{kind}", a=ids[a], b=ids[b])


def _change(branch: Branch, matrix: ReducedMatrix, ids: Sequence[str], words: Words) -> str:
    """How the matrix differs from its parent's."""
    if matrix.struck is None:
        return ""
    (a, b), (c, d) = branch.last_arc, matrix.struck
    return words("branch.fixed" if branch.fixes else "branch.banned", a=ids[a], b=ids[b], c=ids[c], d=ids[d])


def _outcome(branch: Branch, ids: Sequence[str], words: Words, how: str) -> tuple[str, str]:
    """What becomes of a branch. `how` explains its bound, where no earlier step has."""
    working = branch.working
    values = {"tours": _tours(branch, ids, words), "best": words.length(branch.best_length)}
    if working.bound == math.inf:
        return words("branch.impossible", **values), how if isinstance(working, ReducedMatrix) else ""
    values["bound"], then = words.length(working.bound), ""
    if branch.arc:
        a, b = branch.arc
        key, penalty = "branch.next_edge", 0.0
        if isinstance(working, ReducedMatrix):
            penalty = working.penalties[a, b]
            key = "branch.next_arc" if penalty < math.inf else "branch.next_forced"
        then = words(key, a=ids[a], b=ids[b], penalty=words.length(penalty))
    elif branch.outcome == "pruned" and branch.parent is None:
        then = words("branch.first_tour")
    return words(f"branch.{branch.outcome}", **values), f"{how} {then}".strip()
