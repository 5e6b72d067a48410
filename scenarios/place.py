"""A place on the map, and reading one from the values that a program gives."""

import math
from collections import Counter
from collections.abc import Sequence
from numbers import Real
from typing import NamedTuple

from scenarios import limits
from scenarios.errors import InputError, naming
from scenarios.quantities import is_blank, native, whole_if_possible


class Place(NamedTuple):
    """The depot or a customer. `id` is what plans call it; `name` is only a label, and may be empty."""

    id: str
    x: float
    y: float
    demand: float = 0
    name: str = ""


def label_of(value: object) -> str:
    """An id or a name as text. A data frame gives 7 as 7.0, and a blank cell as NaN."""
    return "" if is_blank(value) else str(whole_if_possible(value))


def plain_place(place: Place, *, is_depot: bool = False) -> Place:
    """The place with Python's own text and numbers, in place of NumPy's or a data frame's."""
    if not isinstance(place, Place):
        raise InputError(f"{place!r} is no place. Give Place(id, x, y, demand).")
    if is_depot and is_blank(place.demand):
        place = place._replace(demand=0)
    label, x, y, demand, name = place
    if type(label) is type(name) is str and {type(x), type(y), type(demand)} <= {int, float}:
        return place
    label = label_of(label)
    with naming("the depot" if is_depot else f"customer {label}"):
        x, y, demand = _number("x", x), _number("y", y), _number("the demand", demand)
    return Place(label, x, y, demand, label_of(name))


def bad_demand(demand: float) -> str:
    pickups = " A negative demand is a pickup, and pickups are not modelled." if demand < 0 else ""
    return f"the demand is {demand}.{pickups} Give a number that is 0 or more."


def check_places(places: Sequence[Place], *, geographic: bool) -> None:
    """Refuse a coordinate or a demand out of range, or an unusable id. The depot is first."""
    x_limit, y_limit = (360, 90) if geographic else (limits.COORDINATE, limits.COORDINATE)
    for node, place in enumerate(places):
        if not (abs(place.x) <= x_limit and abs(place.y) <= y_limit and 0 <= place.demand < math.inf):
            with naming(f"customer {place.id}" if node else "the depot"):
                _refuse(place, x_limit, y_limit, ("longitude", "latitude") if geographic else ("x", "y"))
    for customer in places[1:]:
        if not customer.id or customer.id != customer.id.strip() or not customer.id.isprintable():
            raise InputError(f"a customer's id is {customer.id!r}. Use plain text, not blank or padded.")
    for name, count in Counter(customer.id for customer in places[1:]).most_common(1):
        if count > 1:
            raise InputError(f"{count} customers have the id '{name}'. Give each its own.")


def _refuse(place: Place, x_limit: float, y_limit: float, axes: tuple[str, str]) -> None:
    for axis, value, limit in zip(axes, (place.x, place.y), (x_limit, y_limit), strict=True):
        if not abs(value) <= limit:
            raise InputError(f"{axis} is {value}. Give a number from -{limit:,} to {limit:,}.")
    raise InputError(bad_demand(place.demand))


def _number(what: str, value: object) -> float:
    number: float = native(value)
    if not isinstance(number, Real):
        raise InputError(f"{what} is {value!r}. Give a number.")
    return number
