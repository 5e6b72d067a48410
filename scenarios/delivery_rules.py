"""The rules that a plan must keep, beside the capacity and the time windows."""

import math
import re
from dataclasses import dataclass, fields, replace
from fractions import Fraction

from scenarios import limits
from scenarios.errors import InputError
from scenarios.quantities import Quantum, plain, require_number, tidy, whole_if_possible


@dataclass(frozen=True)
class DeliveryRules:
    """Limits on routes and on splitting. A rule left as None does not apply."""

    shift: float | None = None  # every route is home by this minute; default: when the depot closes
    max_visits: int | None = None  # stops with a quantity at one customer
    least_drop: float | str | None = None  # the smallest delivery: a quantity, or a share such as "25%"
    margin: float | None = None  # the methods aim to arrive this many minutes before a window closes

    def __post_init__(self) -> None:
        for field in fields(self):
            object.__setattr__(self, field.name, whole_if_possible(getattr(self, field.name)))
        if isinstance(self.least_drop, str):
            object.__setattr__(self, "least_drop", _parse_least_drop(self.least_drop))
        require_number("the shift", self.shift, 0, limits.MINUTES)
        require_number("the number of visits", self.max_visits, 1, limits.ROUTES, whole=True)
        require_number("the margin", self.margin, 0, limits.MINUTES)
        if not isinstance(self.least_drop, str):
            require_number("the least drop", self.least_drop, 0, limits.QUANTA)

    def over(self, base: "DeliveryRules") -> "DeliveryRules":
        """These rules, with the gaps filled from `base`."""
        return replace(base, **{name: value for name, value in vars(self).items() if value is not None})

    def least_drop_quanta(self, demand: int, quantum: Quantum) -> int:
        """The smallest delivery to a customer who wants `demand` quanta. A smaller demand comes whole."""
        if isinstance(self.least_drop, str):
            return math.ceil(demand * Fraction(self.least_drop.removesuffix("%")) / 100)
        return min(demand, math.ceil(Fraction(plain(self.least_drop or 0)) * 10**quantum.decimals))


def _parse_least_drop(text: str) -> float | str:
    match = re.fullmatch(r"\s*(\d{1,15}(?:[.,]\d*)?|[.,]\d+)\s*(%?)\s*", text)
    if match is None or (match[2] and float(match[1].replace(",", ".")) > 100):
        raise InputError(
            f"the least drop is '{text[:40]}'. Give a quantity, or a share of the demand up to 100%."
        )
    number = tidy(float(match[1].replace(",", ".")))
    return f"{plain(number)}%" if match[2] and number else number
