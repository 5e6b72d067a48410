"""The settings of the simulated day. They live here because a scenario file may hold them."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, fields, replace
from typing import Any, NamedTuple, TypeVar

from scenarios import limits
from scenarios.errors import InputError
from scenarios.prices import Prices
from scenarios.quantities import native, plain, require_number, whole_if_possible

DEFAULT_FLEET_TIMES = {"load_time": 15, "unload_time": 30, "stop_time": 5, "variability": 0}
DISPATCH_RULES = ("order", "longest", "urgent")  # the first is the default
NUMBER = r"(?:\d+\.?\d*|\.\d+)"
PERIOD = rf"@\s*({NUMBER})\s*\+\s*({NUMBER})\s*"  # @START+MINUTES
ABOUT_START = "START is in minutes from the start of the day."


class Breakdown(NamedTuple):
    """A vehicle stops where it is at minute `start`, and carries on `minutes` later."""

    vehicle: str
    start: float
    minutes: float

    @classmethod
    def parse(cls, text: str) -> "Breakdown":
        match = re.fullmatch(rf"\s*([A-Za-z]+)\s*{PERIOD}", text)
        if match is None:
            raise InputError(
                f"'{text}' is not a breakdown. Write VEHICLE@START+MINUTES, such as B@90+45. {ABOUT_START}"
            )
        return cls(match[1].upper(), float(match[2]), float(match[3]))

    def __str__(self) -> str:
        return f"{self.vehicle}@{plain(self.start)}+{plain(self.minutes)}"


class Closure(NamedTuple):
    """The stretch of street nearest to a point closes at minute `start`, and opens `minutes` later."""

    latitude: float
    longitude: float
    start: float
    minutes: float

    @classmethod
    def parse(cls, text: str) -> "Closure":
        degrees = rf"\s*([-+]?{NUMBER})\s*"
        match = re.fullmatch(rf"{degrees},{degrees}{PERIOD}", text)
        if match is None:
            raise InputError(
                f"'{text}' is not a closure. Write LAT,LON@START+MINUTES, such as 56.3,44.01@30+60. "
                f"{ABOUT_START}"
            )
        return cls(*map(float, match.groups()))

    def __str__(self) -> str:
        point = f"{plain(self.latitude, 9)},{plain(self.longitude, 9)}"
        return f"{point}@{plain(self.start)}+{plain(self.minutes)}"


Mishap = TypeVar("Mishap", Breakdown, Closure)


def _mishaps(kind: type[Mishap], given: Any) -> tuple[Mishap, ...]:
    """From none, one or several, each as text or as its fields."""

    def mishap(each: Any) -> Mishap:
        parts = list(each) if isinstance(each, Iterable) and not isinstance(each, str) else []
        return kind(*map(native, parts)) if len(parts) == len(kind._fields) else kind.parse(str(each))

    if given is None:
        return ()
    is_one = isinstance(given, str | kind) or not isinstance(given, Iterable)
    return tuple(map(mishap, [given] if is_one else given))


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
    dispatch: str | None = None  # which route a free vehicle takes: one of DISPATCH_RULES
    prices: Prices | None = None  # default: the day has no cost
    closures: tuple[Closure, ...] = ()  # for a scenario on streets

    def __post_init__(self) -> None:
        for field in fields(self):
            object.__setattr__(self, field.name, native(getattr(self, field.name)))
        for name in ("vehicles", "docks"):
            object.__setattr__(self, name, whole_if_possible(getattr(self, name)))
        if self.prices is not None:
            object.__setattr__(self, "prices", Prices.of(self.prices))
        if self.dispatch not in (None, *DISPATCH_RULES):
            raise InputError(f"--dispatch is '{self.dispatch}'. Choose from {', '.join(DISPATCH_RULES)}.")
        object.__setattr__(self, "breakdowns", _mishaps(Breakdown, self.breakdowns))
        object.__setattr__(self, "closures", _mishaps(Closure, self.closures))
        self._check_ranges()

    def _check_ranges(self) -> None:
        require_number("the fleet", self.vehicles, 1, limits.ROUTES, whole=True)
        require_number("the number of docks", self.docks, 1, limits.ROUTES, whole=True)
        require_number("the speed", self.speed, 0.000001, limits.QUANTA)
        require_number("the load time", self.load_time, 0, limits.MINUTES)
        require_number("the unload time", self.unload_time, 0, limits.MINUTES)
        require_number("the stop time", self.stop_time, 0, limits.MINUTES)
        require_number("the variability", self.variability, 0, 10)
        for breakdown in self.breakdowns:
            require_number("a breakdown's start", breakdown.start, 0, limits.MINUTES)
            require_number("a breakdown's length", breakdown.minutes, 0, limits.MINUTES)
        for closure in self.closures:
            require_number("a closure's latitude", closure.latitude, -90, 90)
            require_number("a closure's longitude", closure.longitude, -360, 360)
            require_number("a closure's start", closure.start, 0, limits.MINUTES)
            require_number("a closure's length", closure.minutes, 0, limits.MINUTES)

    def over(self, base: "Fleet") -> "Fleet":
        """These settings, with the gaps filled from `base`."""
        settings = {field.name: getattr(self, field.name) for field in fields(self)}
        return replace(base, **{name: value for name, value in settings.items() if value not in (None, ())})


class Timing(NamedTuple):
    """The speed and the handling times that a plan is made for, with no gaps."""

    speed: float
    load_time: float
    unload_time: float
    stop_time: float
