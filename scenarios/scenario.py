"""The problem to solve: a depot, customers and a vehicle capacity."""

import math
from collections import Counter
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np

from scenarios import limits
from scenarios.distances import GEOGRAPHIC, MATRIX, RULES, Distances, Floats
from scenarios.errors import InputError, naming
from scenarios.fleet import Fleet
from scenarios.quantities import Quantum, native, plain


class Place(NamedTuple):
    """The depot or a customer. `id` is what plans call it; `name` is only a label, and may be empty."""

    id: str
    x: float
    y: float
    demand: float = 0
    name: str = ""


def _tidied(place: Place) -> Place:
    """A program may give a number for an id, and NumPy's numbers for the rest."""
    if not isinstance(place, Place):
        raise InputError(f"{place!r} is no place. Give Place(id, x, y, demand).")
    if type(place.id) is str and {type(place.x), type(place.y), type(place.demand)} <= {int, float}:
        return place
    return Place(str(place.id), native(place.x), native(place.y), native(place.demand), place.name)


def bad_demand(demand: float) -> str:
    pickups = " A negative demand is a pickup, and pickups are not modelled." if demand < 0 else ""
    return f"the demand is {demand}.{pickups} Give a number that is 0 or more."


@dataclass(frozen=True, eq=False)
class Matrix:
    """Distances given as a table: row = from, column = to, the depot first. The diagonal is ignored."""

    cells: Floats

    def __post_init__(self) -> None:
        cells = np.array(self.cells, dtype=float)
        np.fill_diagonal(cells, 0)
        cells.flags.writeable = False
        object.__setattr__(self, "cells", cells)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Matrix) and np.array_equal(self.cells, other.cells)

    def __hash__(self) -> int:
        return hash(self.cells.shape)


@dataclass(frozen=True, repr=False)
class Scenario:
    """A valid problem. Its fields are in the file's own units; the `*_quanta` properties are exact.

    A *node* is an index into `places`: 0 is the depot, and customers count from 1 in file order.
    """

    name: str
    capacity: float
    depot: Place
    customers: tuple[Place, ...]
    distance_rule: str = "exact"
    matrix: Matrix | None = None
    schematic: bool = False  # the coordinates were laid out from the matrix
    about: str = ""
    fleet: Fleet = field(default_factory=Fleet)
    least_decimals: int = field(default=0, compare=False)  # for a plan that splits finer than the demands
    warnings: tuple[str, ...] = field(default=(), compare=False)  # what the reader has to say

    def __post_init__(self) -> None:
        limits.refuse_above(limits.CUSTOMERS, len(self.customers), "customers")
        object.__setattr__(self, "capacity", native(self.capacity))
        object.__setattr__(self, "depot", _tidied(self.depot))
        object.__setattr__(self, "customers", tuple(map(_tidied, self.customers)))
        self._check_distances()
        self._check_places()
        self._check_quantities()

    @cached_property
    def places(self) -> tuple[Place, ...]:
        return (self.depot, *self.customers)

    @cached_property
    def node_of(self) -> dict[str, int]:
        """Each customer's node, by id."""
        return {customer.id: node for node, customer in enumerate(self.customers, 1)}

    @cached_property
    def distances(self) -> Distances:
        points = [(float(place.x), float(place.y)) for place in self.places]
        return Distances(self.distance_rule, points, self.matrix.cells if self.matrix else None)

    @property
    def geographic(self) -> bool:
        return self.distance_rule in GEOGRAPHIC

    @cached_property
    def quantum(self) -> Quantum:
        quantum = Quantum.dividing([self.capacity, *(customer.demand for customer in self.customers)])
        return Quantum(max(quantum.decimals, self.least_decimals))

    @cached_property
    def capacity_quanta(self) -> int:
        """The paper's Q."""
        return self.quantum.quanta(self.capacity)

    @cached_property
    def demand_quanta(self) -> tuple[int, ...]:
        """The paper's d, by node."""
        return (0, *(self.quantum.quanta(customer.demand) for customer in self.customers))

    @cached_property
    def total_quanta(self) -> int:
        """The paper's D."""
        return sum(self.demand_quanta)

    @property
    def total_demand(self) -> float:
        return self.quantum.amount(self.total_quanta)

    @property
    def fewest_routes(self) -> int:
        """The paper's K."""
        return -(-self.total_quanta // self.capacity_quanta)

    def __repr__(self) -> str:
        return f"<Scenario {self.name}: {len(self.customers)} customers, capacity {plain(self.capacity)}>"

    def _check_distances(self) -> None:
        if self.matrix is None:
            if self.distance_rule not in RULES:
                raise InputError(f"'{self.distance_rule}' is no distance rule. Use {', '.join(RULES)}.")
            return
        if self.distance_rule != MATRIX:
            raise InputError(
                "the distances are given as a matrix, so no rule applies. Leave out --distances."
            )
        limits.refuse_above(limits.MATRIX_CUSTOMERS, len(self.customers), "customers with a distance matrix")
        size, cells = len(self.places), self.matrix.cells
        if cells.shape != (size, size):
            raise InputError(f"the matrix must have {size} rows of {size}: the depot, then each customer.")
        for row, column in np.argwhere(~((cells >= 0) & (cells <= limits.COORDINATE)))[:1]:
            raise InputError(
                f"the distance from {self.places[row].id} to {self.places[column].id} is "
                f"{cells[row, column]:g}. Give a number from 0 to {limits.COORDINATE:,}."
            )

    def _check_places(self) -> None:
        x_limit, y_limit = (360, 90) if self.geographic else (limits.COORDINATE, limits.COORDINATE)
        for node, place in enumerate(self.places):
            if not (abs(place.x) <= x_limit and abs(place.y) <= y_limit and 0 <= place.demand < math.inf):
                with naming(f"customer {place.id}" if node else "the depot"):
                    self._refuse(place, x_limit, y_limit)
        for customer in self.customers:
            if not customer.id or customer.id != customer.id.strip() or not customer.id.isprintable():
                raise InputError(f"a customer's id is {customer.id!r}. Use plain text, not blank or padded.")
        for name, count in Counter(customer.id for customer in self.customers).most_common(1):
            if count > 1:
                raise InputError(f"{count} customers have the id '{name}'. Give each its own.")

    def _refuse(self, place: Place, x_limit: float, y_limit: float) -> None:
        x, y = ("longitude", "latitude") if self.geographic else ("x", "y")
        for axis, value, limit in ((x, place.x, x_limit), (y, place.y, y_limit)):
            if not abs(value) <= limit:
                raise InputError(f"{axis} is {value}. Give a number from -{limit:,} to {limit:,}.")
        raise InputError(bad_demand(place.demand))

    def _check_quantities(self) -> None:
        if not 0 < self.capacity < math.inf or self.capacity_quanta == 0:
            raise InputError(f"the capacity is {self.capacity}. Give a vehicle capacity above 0.")
        if max(self.capacity_quanta, self.total_quanta) > limits.QUANTA:
            raise InputError("quantities of more than 15 digits are past the limit. Use a larger unit.")
        limits.refuse_above(
            limits.ROUTES, self.fewest_routes, "routes", "Raise the capacity or lower the demands."
        )
