"""What a user can say about how a plan is to be made. Nothing heavy is imported, so `--help` can use it."""

import math
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, NamedTuple

from scenarios import limits
from scenarios.errors import InputError
from scenarios.quantities import native, whole_if_possible

if TYPE_CHECKING:
    from scenarios.scenario import Scenario

# The first of each is the default.
METHODS = ("paper", "variants", "search", "exact")
START_RULES = ("farthest", "nearest", "median", "largest", "smallest", "pair-far", "pair-near", "random")
THRESHOLD_RULES = ("average", "none", "all")
NEXT_RULES = ("last", "first", "any")
VARIANT_COUNT = len(START_RULES) * len(THRESHOLD_RULES) * len(NEXT_RULES)

RULE_KEEPING_METHODS = ("search", "exact")  # the others know no windows, shifts, visit caps or least drops
ANY_ROUTES = "any"  # as `max_routes`, it lifts the limit


class Variant(NamedTuple):
    """One of the 72 settings of the construction. The default is the paper's."""

    start: str = START_RULES[0]
    threshold: str = THRESHOLD_RULES[0]
    next: str = NEXT_RULES[0]

    def __str__(self) -> str:
        return "/".join(self)


@dataclass(frozen=True)
class SolveOptions:
    """The solve options of the command line. None means the method's own default."""

    method: str | None = None
    start: str | None = None
    threshold: str | None = None
    next: str | None = None
    max_routes: int | None = None
    time_limit: float | None = None
    iterations: int | None = None
    pass_through: bool = False
    no_split: bool = False
    seed: int = 0
    workers: int = 1
    any_routes: bool = False  # lifts the default limit of `exact`; max_routes="any" sets it

    def __post_init__(self) -> None:
        for name in ("max_routes", "iterations", "seed", "workers"):
            object.__setattr__(self, name, whole_if_possible(getattr(self, name)))
        object.__setattr__(self, "time_limit", native(self.time_limit))
        if str(self.max_routes) == ANY_ROUTES:
            object.__setattr__(self, "max_routes", None)
            object.__setattr__(self, "any_routes", True)
        elif self.max_routes is not None:
            object.__setattr__(self, "any_routes", False)
        for flag, value, choices in (
            ("--method", self.method, METHODS),
            ("--start", self.start, START_RULES),
            ("--threshold", self.threshold, THRESHOLD_RULES),
            ("--next", self.next, NEXT_RULES),
        ):
            if value is not None and value not in choices:
                raise InputError(f"{flag} is '{value}'. Choose from {', '.join(choices)}.")
        for flag, count, least in (
            ("--max-routes", self.max_routes, 0),
            ("--iterations", self.iterations, 0),
            ("--workers", self.workers, 1),
        ):
            if count is not None and not (isinstance(count, int) and count >= least):
                raise InputError(f"{flag} is {count}. Give a whole number, {least} or more.")
        limits.refuse_above(limits.ROUTES, self.max_routes or 0, "routes", "Lower --max-routes.")
        if self.time_limit is not None and not 0 <= self.time_limit < math.inf:
            raise InputError(f"--time-limit is {self.time_limit}. Give a number of seconds, 0 or more.")
        if self.no_split and self.chosen_method != "search":
            raise InputError(f"--no-split works with search only. Leave out --method {self.method}.")

    @property
    def chosen_method(self) -> str:
        return self.method or ("search" if self.no_split else METHODS[0])

    def for_scenario(self, scenario: "Scenario") -> "SolveOptions":
        """These options with the defaults that rules bring: the method search, and no limit on routes."""
        if not scenario.has_rules:
            return self
        return replace(self, method=self.method or "search", any_routes=self.max_routes is None)

    @property
    def variant(self) -> Variant:
        default = Variant()
        return Variant(
            self.start or default.start, self.threshold or default.threshold, self.next or default.next
        )
