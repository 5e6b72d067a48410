"""Marking a class's answers: each is checked, measured against the best, and ranked."""

from bisect import bisect_left
from collections.abc import Hashable, Mapping
from pathlib import Path
from typing import NamedTuple

from scenarios.errors import InputError
from scenarios.scenario import Scenario
from solver.check import Violation
from solver.files.plan_file import check_file
from solver.plan import Plan

LENGTH_DECIMALS = 6  # lengths that agree this far share a rank


class Answer(NamedTuple):
    """One file's marks. An unreadable one has only its `error`."""

    file: str
    feasible: bool = False
    distance: float | None = None
    gap: float | None = None  # per cent longer than the best; None unless it is feasible
    violations: tuple[Violation, ...] = ()
    error: str | None = None
    rank: int | None = None  # among the feasible answers
    same_as: str | None = None  # the first file with the same plan
    warnings: tuple[str, ...] = ()

    @property
    def first_fault(self) -> str | None:
        return self.violations[0].message if self.violations else self.error


class Marks(NamedTuple):
    best: float
    answers: list[Answer]  # the feasible by length, then the infeasible, then the unreadable


def read_answers(
    scenario: Scenario, files: Mapping[str, Path], max_routes: int | None = None
) -> list[Answer]:
    """Check each file, given by the name to show. They have no gap or rank yet."""
    answers = []
    first_with: dict[Hashable, str] = {}
    for name, path in files.items():
        try:
            plan, found, warnings = check_file(scenario, path, max_routes)
        except InputError as error:
            answers.append(Answer(name, error=str(error).removeprefix(f"{path}: ")))
            continue
        first = first_with.setdefault(_identity(plan, found), name)
        answers.append(
            Answer(
                name,
                feasible=not found,
                distance=plan.distance,
                violations=tuple(found),
                same_as=None if first == name else first,
                warnings=tuple(warnings),
            )
        )
    return answers


def ranked(answers: list[Answer], best: float) -> Marks:
    """A feasible answer that is shorter than `best` becomes the best."""
    feasible = sorted((answer for answer in answers if answer.feasible), key=_ranking_length)
    others = sorted((answer for answer in answers if not answer.feasible), key=lambda a: a.error is not None)
    best = min([best, *(answer.distance or 0 for answer in feasible)])
    lengths = [_ranking_length(answer) for answer in feasible]
    marked = [
        answer._replace(rank=bisect_left(lengths, length) + 1, gap=_gap(answer.distance or 0, best))
        for answer, length in zip(feasible, lengths, strict=True)
    ]
    return Marks(best, marked + others)


def _ranking_length(answer: Answer) -> float:
    return round(answer.distance or 0, LENGTH_DECIMALS)


def _gap(length: float, best: float) -> float | None:
    if not best:
        return None if length else 0
    return round(100 * (length - best) / best, 2)


def _identity(plan: Plan, found: list[Violation]) -> Hashable:
    """What two copies of a plan share, in whatever format, and in whatever order the routes are listed."""
    scenario = plan.scenario
    either_way = scenario.distances.symmetric and not scenario.has_times
    routes = [
        tuple((stop.node, stop.quantity_in(scenario)) for stop in route.stops)
        for route in plan.routes
        if route.stops
    ]
    unknown_customers = sorted(each.customer or "" for each in found if each.kind == "unknown_customer")
    return (*sorted(min(route, route[::-1]) if either_way else route for route in routes), *unknown_customers)
