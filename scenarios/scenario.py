"""The problem to solve: a depot, customers, a vehicle capacity, and any times and rules."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING
from warnings import warn

from scenarios import limits
from scenarios.delivery_rules import DeliveryRules
from scenarios.distances import GEOGRAPHIC, MATRIX, RULES, Distances
from scenarios.errors import InputError, LimitError
from scenarios.fleet import DEFAULT_FLEET_TIMES, Fleet, Timing
from scenarios.matrix import Matrix, matrix_for
from scenarios.place import Place, check_places, label_of, plain_place
from scenarios.quantities import FINEST_DECIMALS, Quantum, native, plain
from scenarios.rounding import ROUNDING_WARNING, rounded_amounts, rounding_warnings
from scenarios.times import (
    ALWAYS_OPEN,
    DAY_STARTS,
    TimeWindow,
    start_of_day,
    stop_times_by_node,
    windows_by_node,
)
from scenarios.travel import Travel

if TYPE_CHECKING:
    from scenarios.streets.streets import Streets

__all__ = ["Matrix", "Place", "Scenario"]

ROAD_SPEED = 40  # km/h


@dataclass(frozen=True, repr=False)
class Scenario:
    """A valid problem. Its fields are in the file's own units; the `*_quanta` properties are exact.

    A *node* is an index into `places`: 0 is the depot, and customers count from 1 in file order.
    A matrix may be given as an array, nested lists or a data frame. `windows` and `stop_times` may be given
    as mappings by id, and a time as minutes from the start or as a clock time such as "09:30".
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
    windows: tuple[TimeWindow, ...] = ()  # by node, the depot's hours first; empty if there are none
    stop_times: tuple[float | None, ...] = ()  # by node, None for the fleet's; empty if there are none
    rules: DeliveryRules = field(default_factory=DeliveryRules)
    travel_times: Matrix | None = None  # minutes, in place of distance over speed
    day_starts: float = DAY_STARTS  # the clock at minute 0, in minutes after midnight
    has_unused_times: bool = field(default=False, compare=False)  # the file has times that --timed would keep
    degrees: bool = False  # beside a matrix, x is longitude and y is latitude
    notes: tuple[str, ...] = field(default=(), compare=False)  # what the reader took from where
    streets: "Streets | None" = None  # a map; `matrix` and `travel_times` then come from it

    def __post_init__(self) -> None:
        customers = tuple(self.customers)
        limits.refuse_above(limits.CUSTOMERS, len(customers), "customers")
        self._set("name", label_of(self.name))
        self._set("about", label_of(self.about))
        self._set("capacity", native(self.capacity))
        self._set("depot", plain_place(self.depot, is_depot=True))
        self._set("customers", tuple(map(plain_place, customers)))
        self._set("degrees", bool(self.degrees) and self.matrix is not None and not self.schematic)
        check_places(self.places, geographic=self.geographic or self.streets is not None)
        if self.streets is not None:
            self._join_streets(self.streets)
        self._check_distances()
        self._check_quantities()
        self._check_times()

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
        """Whether x is longitude and y is latitude."""
        return self.degrees or self.distance_rule in GEOGRAPHIC

    @cached_property
    def _amounts(self) -> list[float]:
        return rounded_amounts(self.capacity, (customer.demand for customer in self.customers))

    @cached_property
    def quantum(self) -> Quantum:
        quantum = Quantum.dividing(self._amounts)
        return Quantum(max(quantum.decimals, self.least_decimals))

    @cached_property
    def capacity_quanta(self) -> int:
        """The paper's Q."""
        return self.quantum.quanta(self._amounts[0])

    @cached_property
    def demand_quanta(self) -> tuple[int, ...]:
        """The paper's d, by node."""
        return (0, *map(self.quantum.quanta, self._amounts[1:]))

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

    @cached_property
    def default_speed(self) -> float:
        """40 km/h on the globe. Else the farthest delivery is an hour away, so that any units play well."""
        if self.streets is not None:
            return self.streets.top_speed  # it caps no street, unless `fleet` has a speed
        if self.distance_rule in GEOGRAPHIC:
            return ROAD_SPEED
        wanting = [node for node, demand in enumerate(self.demand_quanta) if demand]
        return max(float(self.distances.row(0)[wanting].max(initial=0)) or 60, 0.000001)

    @cached_property
    def timing(self) -> Timing:
        """The speed and handling times of `fleet`, with the defaults in its gaps."""
        defaults = DEFAULT_FLEET_TIMES | {"speed": self.default_speed}
        given = {name: getattr(self.fleet, name) for name in Timing._fields}
        return Timing(*(defaults[name] if value is None else value for name, value in given.items()))

    @cached_property
    def travel(self) -> Travel:
        return Travel(self.places, self.distances, self.timing.speed, self.travel_times, self.streets)

    def window(self, node: int) -> TimeWindow:
        return self.windows[node] if self.windows else ALWAYS_OPEN

    @property
    def shift_ends(self) -> float:
        """The minute by which every route is home; infinite if there is no limit."""
        return self.window(0).closes if self.rules.shift is None else self.rules.shift

    @property
    def has_times(self) -> bool:
        """Whether a plan's times are worth showing."""
        given_minutes = self.travel_times is not None and self.streets is None
        return bool(self.windows or self.stop_times or given_minutes) or self.rules.shift is not None

    @property
    def has_rules(self) -> bool:
        """Whether a window, a shift, a visit cap or a least drop applies."""
        rules = self.rules
        return bool(self.windows or rules.max_visits or rules.least_drop) or rules.shift is not None

    @cached_property
    def least_drop_quanta(self) -> tuple[int, ...]:
        """The smallest delivery, by node. It is 0 with no such rule, and never above the demand."""
        return tuple(self.rules.least_drop_quanta(demand, self.quantum) for demand in self.demand_quanta)

    @cached_property
    def most_visits(self) -> tuple[int, ...]:
        """The most stops with a quantity, by node. A demand that needs more vehicles may have them."""
        cap = self.rules.max_visits or limits.ROUTES
        return tuple(max(cap, -(-demand // self.capacity_quanta)) for demand in self.demand_quanta)

    def under(self, rules: DeliveryRules | None = None, fleet: Fleet | None = None) -> "Scenario":
        """This scenario with a user's rules, speed and handling times laid over its own."""
        timing = replace(Fleet(), **{name: getattr(fleet or Fleet(), name) for name in Timing._fields})
        rules, fleet = (rules or DeliveryRules()).over(self.rules), timing.over(self.fleet)
        return self if (rules, fleet) == (self.rules, self.fleet) else replace(self, rules=rules, fleet=fleet)

    def with_customers(self, customers: Iterable[Place]) -> "Scenario":
        """This scenario with other customers. Those whose ids remain keep their windows and stop times."""
        kept = tuple(customers)
        old_nodes = [0, *(self.node_of.get(customer.id) for customer in kept)]
        windows = [ALWAYS_OPEN if n is None else self.windows[n] for n in old_nodes if self.windows]
        stop_times = [None if n is None else self.stop_times[n] for n in old_nodes if self.stop_times]
        return replace(self, customers=kept, windows=tuple(windows), stop_times=tuple(stop_times))

    def __repr__(self) -> str:
        return f"<Scenario {self.name}: {len(self.customers)} customers, capacity {plain(self.capacity)}>"

    def _set(self, name: str, value: object) -> None:
        object.__setattr__(self, name, value)

    def _check_distances(self) -> None:
        if self.matrix is None:
            if self.distance_rule not in RULES:
                raise InputError(f"'{self.distance_rule}' is no distance rule. Use {', '.join(RULES)}.")
        elif self.distance_rule not in (MATRIX, "exact"):  # "exact" is the field's default
            raise InputError(
                "the distances are given as a matrix, so no rule applies. Leave out --distances."
            )
        else:
            self._set("distance_rule", MATRIX)
            self._set("matrix", matrix_for(self.places, self.matrix, "distance"))

    def _join_streets(self, streets: "Streets") -> None:
        """Distances and minutes come from the streets, whatever tables `replace` has carried over."""
        streets = streets.for_places(self.places, self.fleet.speed)
        km, minutes = streets.km_and_minutes
        derived = {"matrix": Matrix(km), "travel_times": Matrix(minutes), "distance_rule": MATRIX}
        for name, value in (derived | {"streets": streets, "degrees": True, "schematic": False}).items():
            self._set(name, value)

    def _check_quantities(self) -> None:
        is_number = isinstance(self.capacity, int | float)
        if not is_number or not 0 < self.capacity < math.inf or round(self.capacity, FINEST_DECIMALS) == 0:
            raise InputError(f"the capacity is {self.capacity!r}. Give a vehicle capacity above 0.")
        if max(self.capacity_quanta, self.total_quanta) > limits.QUANTA:
            raise LimitError("quantities of more than 15 digits are past the limit. Use a larger unit.")
        limits.refuse_above(
            limits.ROUTES, self.fewest_routes, "routes", "Raise the capacity or lower the demands."
        )
        for message in rounding_warnings(self.capacity, (customer.demand for customer in self.customers)):
            if not any(ROUNDING_WARNING in known for known in self.warnings):  # a reader has said it
                self._set("warnings", (*self.warnings, message))
                warn(message, stacklevel=4)

    def _check_times(self) -> None:
        if not isinstance(self.rules, DeliveryRules):
            raise InputError(f"the rules are {self.rules!r}. Give DeliveryRules(max_visits=2) or the like.")
        self._set("day_starts", start_of_day(self.day_starts))
        self._set("windows", windows_by_node(self.places, self.windows, self.day_starts))
        self._set("stop_times", stop_times_by_node(self.places, self.stop_times))
        self._set("travel_times", matrix_for(self.places, self.travel_times, "travel time"))
