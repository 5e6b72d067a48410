"""What a day costs."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from scenarios import limits
from scenarios.errors import InputError
from scenarios.quantities import require_number, whole_if_possible

EXAMPLE = "vehicle=80,distance=1.5,hour=30,late=2"


class Prices(NamedTuple):
    """The price of each thing that a day uses. Prices do not steer the methods."""

    vehicle: float = 0  # each vehicle of the fleet
    distance: float = 0  # each unit driven
    hour: float = 0  # each hour until a vehicle is home
    late: float = 0  # each minute late

    @classmethod
    def of(cls, given: "Prices | Mapping[str, float] | str") -> "Prices":
        """Checked prices, from these, from a mapping, or from text such as vehicle=80,distance=1.5."""
        named: Any = _parse(given) if isinstance(given, str) else given
        if isinstance(named, Prices):
            named = named._asdict()
        if not isinstance(named, Mapping):
            raise InputError(f"the prices are {given!r}. Write them as {EXAMPLE}.")
        for name, price in named.items():
            if name not in cls._fields:
                raise InputError(f"'{name}' has no price. Choose from {', '.join(cls._fields)}.")
            require_number(f"the price '{name}'", whole_if_possible(price), 0, limits.QUANTA)
        return cls(**{name: whole_if_possible(price) or 0 for name, price in named.items()})

    def __str__(self) -> str:
        return ",".join(f"{name}={price}" for name, price in self._asdict().items() if price) or "vehicle=0"


def _parse(text: str) -> dict[str, float]:
    named: dict[str, float] = {}
    for part in text.split(","):
        name, _, price = (word.strip().lower() for word in part.partition("="))
        if name in named:
            raise InputError(f"the price '{name}' is given twice. Give it once.")
        try:
            named[name] = float(price)
        except ValueError:
            raise InputError(f"the prices are '{text[:80]}'. Write them as {EXAMPLE}.") from None
    return named
