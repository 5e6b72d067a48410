"""The settings of the simulated day. They live here because a scenario file may hold them."""

import math
import re
from dataclasses import dataclass, fields, replace
from typing import NamedTuple

from scenarios import limits
from scenarios.errors import InputError
from scenarios.quantities import native, plain


class Breakdown(NamedTuple):
    """A vehicle stops where it is at minute `start`, and carries on `minutes` later."""

    vehicle: str
    start: float
    minutes: float

    @classmethod
    def parse(cls, text: str) -> "Breakdown":
        number = r"\s*(\d+\.?\d*|\.\d+)\s*"
        match = re.fullmatch(rf"\s*([A-Za-z]+)\s*@{number}\+{number}", text)
        if match is None:
            raise InputError(f"'{text}' is not a breakdown. Write VEHICLE@START+MINUTES, such as B@90+45.")
        return cls(match[1].upper(), float(match[2]), float(match[3]))

    def __str__(self) -> str:
        return f"{self.vehicle}@{plain(self.start)}+{plain(self.minutes)}"


@dataclass(frozen=True)
class Fleet:
    """How the day is run. A setting left as None comes from the scenario's file, or else is the default."""

    vehicles: int | None = None  # default: one for each route
    docks: int | None = None  # default: no limit
    speed: float | None = None  # distance per hour
    load_time: float | None = None  # minutes for a full load
    unload_time: float | None = None  # minutes for a full load
    stop_time: float | None = None  # minutes at each stop, before unloading
    variability: float | None = None  # the coefficient of variation of driving and handling times
    breakdowns: tuple[Breakdown, ...] = ()

    def __post_init__(self) -> None:
        for field in fields(self):
            object.__setattr__(self, field.name, native(getattr(self, field.name)))
        given = [self.breakdowns] if isinstance(self.breakdowns, str | Breakdown) else self.breakdowns
        breakdowns = (Breakdown.parse(b) if isinstance(b, str) else Breakdown(*b) for b in given)
        object.__setattr__(self, "breakdowns", tuple(breakdowns))
        _require("the fleet", self.vehicles, 1, limits.ROUTES, whole=True)
        _require("the number of docks", self.docks, 1, limits.ROUTES, whole=True)
        _require("the speed", self.speed, 0.000001, limits.QUANTA)
        _require("the load time", self.load_time, 0, limits.MINUTES)
        _require("the unload time", self.unload_time, 0, limits.MINUTES)
        _require("the stop time", self.stop_time, 0, limits.MINUTES)
        _require("the variability", self.variability, 0, 10)
        for breakdown in self.breakdowns:
            _require("a breakdown's start", breakdown.start, 0, limits.MINUTES)
            _require("a breakdown's length", breakdown.minutes, 0, limits.MINUTES)

    def over(self, base: "Fleet") -> "Fleet":
        """These settings, with the gaps filled from `base`."""
        settings = {field.name: getattr(self, field.name) for field in fields(self)}
        return replace(base, **{name: value for name, value in settings.items() if value not in (None, ())})


DEFAULT_FLEET_TIMES = {"load_time": 15, "unload_time": 30, "stop_time": 5, "variability": 0}


def _require(what: str, value: object, low: float, high: float, *, whole: bool = False) -> None:
    if value is None:
        return
    number = value if isinstance(value, int | float) and not isinstance(value, bool) else math.nan
    if not low <= number <= high or (whole and not isinstance(number, int)):
        kind = "a whole number" if whole else "a number"
        raise InputError(f"{what} is {value!r}. Give {kind} from {plain(low)} to {high:,}.")
