"""What a reader found in a file, and the one way from there to a `Scenario`."""

import math
import statistics
from collections.abc import Iterable
from dataclasses import dataclass, field

import numpy as np

from scenarios.depot import choose_depot
from scenarios.distances import GEOGRAPHIC, Floats
from scenarios.errors import InputError, MissingOptionError
from scenarios.fleet import Fleet
from scenarios.options import ReadOptions
from scenarios.quantities import FINEST_DECIMALS, Quantum, decimals_of, plain
from scenarios.scenario import Matrix, Place, Scenario

TIME_WINDOWS = "time windows"


@dataclass
class Draft:
    """A file's contents, before the read options are applied."""

    places: list[Place]  # in file order, the depot among them
    depots: list[int]  # the places that the file marks as depots
    capacity: float | None
    rule: str
    has_ids: bool = True  # if not, the customers are numbered once the depot is known
    name: str = ""
    about: str = ""
    matrix: Floats | None = None  # in the order of `places`
    schematic: bool = False
    fleet: Fleet = field(default_factory=Fleet)
    ignored: list[str] = field(default_factory=list)  # what the file holds and splitfleet does not model
    warnings: list[str] = field(default_factory=list)

    def take_service_times(self, minutes: Iterable[float]) -> None:
        """One time for every customer is the stop time. A time of 0 is how files say that there is none."""
        times = set(minutes) - {0}
        if len(times) > 1:
            self.ignored.append("service times that differ between customers")
        elif times:
            self.fleet = Fleet(stop_time=times.pop())


def finish(draft: Draft, options: ReadOptions, stem: str) -> Scenario:
    if draft.matrix is not None and options.distances:
        raise InputError("the distances are given as a matrix, so no rule applies. Leave out --distances.")
    rule = options.distances or draft.rule
    choice = choose_depot(
        draft.places,
        draft.depots,
        options.depot,
        has_ids=draft.has_ids,
        geographic=rule in GEOGRAPHIC or draft.rule == "geo",
        movable=draft.matrix is None,
    )
    capacity = draft.capacity if options.capacity is None else options.capacity
    if capacity is None:
        raise MissingOptionError(
            "the file does not say what a vehicle holds. Give --capacity, in the units of the demands.",
            "capacity",
        )
    warnings = [*draft.warnings, *choice.warnings]
    if draft.ignored:
        warnings.append(f"ignored, as splitfleet does not model them: {', '.join(draft.ignored)}")
    if rule in ("rounded", "ceil", "att") and not options.distances:
        warnings += _about_rounding(choice.depot, choice.customers)
    amounts = [capacity, *(customer.demand for customer in choice.customers)]
    for amount in [a for a in amounts if abs(a) < math.inf and decimals_of(a) > FINEST_DECIMALS][:1]:
        rounded = Quantum(FINEST_DECIMALS).text(Quantum(FINEST_DECIMALS).quanta(amount))
        warnings.append(f"quantities finer than a millionth are rounded: {amount} is taken as {rounded}")
    return Scenario(
        name=draft.name or stem,
        capacity=capacity,
        depot=choice.depot,
        customers=choice.customers,
        distance_rule=rule,
        matrix=None if draft.matrix is None else Matrix(draft.matrix[np.ix_(choice.order, choice.order)]),
        schematic=draft.schematic,
        about=draft.about,
        fleet=draft.fleet,
        warnings=tuple(warnings),
    )


def _about_rounding(depot: Place, customers: tuple[Place, ...]) -> list[str]:
    """Whole-number distances are meaningless on a map a few units wide, such as one in degrees."""
    if all(customer.x % 1 == customer.y % 1 == 0 for customer in customers):
        return []
    usual = statistics.median(math.hypot(c.x - depot.x, c.y - depot.y) for c in customers)
    if not usual < 5:
        return []
    return [
        f"rounding to whole numbers ruins these distances, as half the customers are within "
        f"{plain(usual, 2)} of the depot. Give --distances geo if the coordinates are degrees, "
        "or else --distances exact"
    ]
