"""Writing the day down while it runs: each vehicle's spans, and everyone's events."""

import math
from itertools import count
from typing import TYPE_CHECKING, Protocol

import simpy

from scenarios.scenario import Scenario
from sim.record import Event
from sim.spans import INSTANT, Activity, Span, Task
from sim.tracks import Detour

if TYPE_CHECKING:
    from scenarios.streets.router import Way

# This makes a named tuple in half the time of its own constructor, and a day makes little else.
_new = tuple.__new__


class EventLog:
    """The events of all vehicles. Each has a serial number, which gives its place in the log."""

    def __init__(self) -> None:
        self.serials = count()
        self.entries: dict[int, Event] = {}
        self.detours: list[Detour] = []

    def in_order(self) -> tuple[Event, ...]:
        return tuple(map(self.entries.__getitem__, sorted(self.entries)))


class Recorded(Protocol):
    """What a recorder reads off its vehicle. `Task` says what each field means."""

    name: str
    route: int
    leg: int
    origin: int
    node: int
    cargo: int
    delivered: int


class Recorder:
    """The log book of one vehicle. Its spans run from time 0 with no gaps."""

    def __init__(self, vehicle: Recorded, env: simpy.Environment, scenario: Scenario, log: EventLog) -> None:
        self.spans: list[Span] = []
        self._vehicle, self._env, self._scenario, self._log = vehicle, env, scenario, log
        self._done = 0.0  # the share of the present task that is done
        self._recorded_until = 0.0

    def event(self, kind: str, quanta: int | None = None) -> None:
        self._log.entries[next(self._log.serials)] = self._event(kind, quanta)

    def begin(self, activity: Activity, moves: int = 0) -> None:
        """A new task, which loads or unloads `moves` quanta."""
        v = self._vehicle
        self._task = _new(Task, (activity, v.route, v.leg, v.origin, v.node, v.cargo, v.delivered, moves))
        self._done = 0.0

    def change_to(self, activity: Activity) -> None:
        """The same leg, as far done as it is, under another activity."""
        self._task = self._task._replace(activity=activity)

    def detour(self, pieces_behind: int, planned: "Way", chosen: "Way") -> None:
        v = self._vehicle
        self._log.detours.append(
            Detour(self._env.now, v.name, v.route, v.leg, pieces_behind, planned, chosen)
        )
        self.event("detour")

    def worked(self, share_of_rest: float = 1) -> None:
        """Since the last span, the vehicle has done this share of what was left of its task."""
        self._end_span(1 if share_of_rest == 1 else self._done + (1 - self._done) * share_of_rest)

    def stood_still(self, *, broken: bool = False) -> None:
        """Since the last span, the vehicle has made no progress."""
        self._end_span(self._done, broken)

    def joined_queue(self, activity: Activity) -> None:
        """It is not yet known to be a wait, as the dock or bay may come free at this very time."""
        self.begin(activity)
        self._joined = next(self._log.serials), self._event("wait")

    def left_queue(self) -> None:
        serial, wait = self._joined
        if self._env.now - wait.time >= INSTANT:
            self._log.entries[serial] = wait

    def came_home(self) -> None:
        """The last span has no end."""
        self.begin(Activity.HOME)
        self.spans.append(Span(self._recorded_until, math.inf, self._task, 0, 0, False))

    def _end_span(self, done: float, broken: bool = False) -> None:
        now = self._env.now
        if now > self._recorded_until:
            self.spans.append(_new(Span, (self._recorded_until, now, self._task, self._done, done, broken)))
        self._recorded_until, self._done = now, done

    def _event(self, kind: str, quanta: int | None = None) -> Event:
        vehicle, scenario = self._vehicle, self._scenario
        customer = scenario.places[vehicle.node].id if vehicle.node else None
        quantity = None if quanta is None else scenario.quantum.amount(quanta)
        return _new(Event, (self._env.now, vehicle.name, vehicle.route, kind, customer, quantity))
