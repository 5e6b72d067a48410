"""Exact quantities: whole quanta inside, the file's own units outside."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal
from numbers import Integral, Real
from typing import Any

from scenarios.errors import InputError

FINEST_DECIMALS = 6


def decimals_of(amount: float) -> int:
    """How many decimal places `amount` has as it is written: 2 for 0.25, and 0 for 60.0."""
    if amount == int(amount):
        return 0
    return -int(Decimal(str(amount)).as_tuple().exponent)


def tidy(number: float) -> float:
    """A whole number as an `int`, so that it is shown and saved as 60 and not as 60.0."""
    return int(number) if number == int(number) else float(number)


def native(value: Any) -> Any:
    """Python's own number for one of NumPy's, such as a data frame gives. Anything else stays as it is."""
    if type(value) in (int, float, bool) or not isinstance(value, Real | Decimal):
        return value
    if isinstance(value, Integral):
        return int(value)
    # Through its digits, as a 32-bit 3.3 would else become 3.299999952316284.
    return float(str(value)) if hasattr(value, "dtype") else float(value)


def whole_if_possible(value: Any) -> Any:
    """As `native`, and 3.0 as 3: a data frame turns whole numbers into floats."""
    value = native(value)
    return int(value) if type(value) is float and value.is_integer() else value


def is_blank(value: object) -> bool:
    """Whether this is how a data frame gives an empty cell: None, NaN, NA or NaT."""
    if isinstance(value, Real):
        return not isinstance(value, Integral) and math.isnan(value)
    return value is None or type(value).__name__ in ("NAType", "NaTType")


def require_number(what: str, value: object, low: float, high: float, *, whole: bool = False) -> None:
    """Refuse a setting that is given and is not a number from `low` to `high`."""
    if value is None:
        return
    number = value if isinstance(value, int | float) and not isinstance(value, bool) else math.nan
    if not low <= number <= high or (whole and not isinstance(number, int)):
        kind = "a whole number" if whole else "a number"
        raise InputError(f"{what} is {value!r}. Give {kind} from {plain(low)} to {high:,}.")


def plain(number: float, decimals: int = FINEST_DECIMALS) -> str:
    """A number for people: at most `decimals` places, no trailing zeros and no exponent."""
    text = f"{number:z.{decimals}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


@dataclass(frozen=True)
class Quantum:
    """The smallest quantity that is ever moved: 1, 0.1, 0.01 and so on."""

    decimals: int

    @classmethod
    def dividing(cls, amounts: Iterable[float]) -> "Quantum":
        """The largest quantum that divides every amount, and a millionth at the finest."""
        finest = cls(FINEST_DECIMALS)
        common = math.gcd(10**FINEST_DECIMALS, *map(finest.quanta, set(amounts)))
        return cls(next(n for n in range(FINEST_DECIMALS + 1) if common % 10 ** (FINEST_DECIMALS - n) == 0))

    def quanta(self, amount: float) -> int:
        """From the file's units to whole quanta, rounded half up."""
        if isinstance(amount, int):
            return amount * int(10**self.decimals)
        return int(Decimal(str(amount)).scaleb(self.decimals).to_integral_value(ROUND_HALF_UP))

    def amount(self, quanta: int) -> float:
        """From whole quanta to the file's units."""
        return tidy(quanta / 10**self.decimals) if self.decimals else quanta

    def text(self, quanta: int) -> str:
        return plain(self.amount(quanta), self.decimals)
