"""Exact quantities: whole quanta inside, the file's own units outside."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal
from numbers import Real
from typing import Any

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
    return value.item() if isinstance(value, Real) and hasattr(value, "item") else value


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
