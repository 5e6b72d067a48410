"""The vehicle agent."""

import math
from collections.abc import Generator
from contextlib import AbstractContextManager, nullcontext
from typing import Any

import simpy

from sim.record import Event
from sim.spans import Activity, Span, Task
from sim.world import INSTANT, World
from solver.plan import Route

Process = Generator[simpy.Event, Any, None]


def vehicle_name(index: int) -> str:
    """A, B, ... Z, AA, AB, like the columns of a spreadsheet."""
    before, letter = divmod(index, 26)
    return (vehicle_name(before - 1) if before else "") + chr(ord("A") + letter)


def _turn_at(place: simpy.Resource | None) -> AbstractContextManager[simpy.Event | None]:
    return place.request() if place else nullcontext()


class Vehicle:
    """A SimPy process. To break it down, interrupt it with the minutes that the repair takes."""

    def __init__(self, name: str, world: World) -> None:
        self.name, self.world, self.env = name, world, world.env
        self.route = self.leg = self.origin = self.node = self.cargo = self.delivered = 0
        self.spans: list[Span] = []
        self.process = self.env.process(self.day(world.next_route()))

    def day(self, taken: tuple[int, Route] | None) -> Process:
        """First routes are handed out before the day starts, as a route may take no time at all."""
        while taken:
            self.route, route = taken
            yield from self.load(route)
            for leg, (node, quanta) in enumerate(route.stops):
                yield from self.drive(leg, node)
                if quanta:
                    yield from self.unload(quanta)
                else:
                    self._log("pass")
            yield from self.drive(len(route.stops), 0)
            self._log("return")
            taken = self.world.next_route()
        self.spans.append(Span(self.env.now, math.inf, self._task(Activity.HOME), 0, 0, False))

    def load(self, route: Route) -> Process:
        self.leg = self.origin = 0
        load = route.load
        with _turn_at(self.world.docks) as dock:
            yield from self._queue(Activity.QUEUEING, dock)
            self._log("load_start", load)
            yield from self._work(Activity.LOADING, self.world.loading_minutes(self.route, load), load)
        self.cargo = load
        self._log("depart", load)

    def drive(self, leg: int, node: int) -> Process:
        self.leg, self.origin, self.node = leg, self.node, node
        yield from self._work(Activity.DRIVING, self.world.driving_minutes(self.route, leg))

    def unload(self, quanta: int) -> Process:
        self._log("arrive")
        stopping, unloading = self.world.stop_minutes(self.route, self.leg, quanta)
        with _turn_at(self.world.bays.get(self.node)) as bay:
            yield from self._queue(Activity.WAITING, bay)
            self._log("unload_start", quanta)
            yield from self._work(Activity.STOPPING, stopping)
            yield from self._work(Activity.UNLOADING, unloading, quanta)
        self.cargo -= quanta
        self.delivered += quanta
        self._log("unload_end", quanta)

    def _work(self, activity: Activity, minutes: float, moves: int = 0) -> Process:
        """Spend `minutes` on a task. After a breakdown, carry on from where it stopped."""
        task, done = self._task(activity, moves), 0.0
        while minutes:
            start = self.env.now
            try:
                yield self.env.timeout(minutes)
            except simpy.Interrupt as breakdown:
                spent = min(self.env.now - start, minutes)
                before, done = done, done + (1 - done) * spent / minutes
                minutes -= spent
                self._note(start, task, before, done)
                yield from self._stand(task, done, breakdown)
            else:
                self._note(start, task, done, 1)
                return

    def _queue(self, activity: Activity, turn: simpy.Event | None) -> Process:
        """Wait for a dock or a bay. A vehicle that breaks down keeps its place in the queue."""
        if turn is None or turn.triggered:
            return
        task, joined, entry = self._task(activity), self.env.now, len(self.world.events)
        self._log("wait")
        while not turn.triggered:
            start = self.env.now
            try:
                yield turn
            except simpy.Interrupt as breakdown:
                self._note(start, task, 0, 0)
                yield from self._stand(task, 0, breakdown)
            else:
                self._note(start, task, 0, 0)
        if self.env.now - joined < INSTANT:
            self.world.events[entry] = None

    def _stand(self, task: Task, done: float, breakdown: simpy.Interrupt) -> Process:
        """Be broken down. Breakdowns that overlap last until the latest of them ends."""
        start = self.env.now
        until = start + float(breakdown.args[0])
        self._log("breakdown")
        while True:
            try:
                yield self.env.timeout(until - self.env.now)
                break
            except simpy.Interrupt as another:
                until = max(until, self.env.now + float(another.args[0]))
        self._note(start, task, done, done, broken=True)
        self._log("repaired")

    def _task(self, activity: Activity, moves: int = 0) -> Task:
        return Task(activity, self.route, self.leg, self.origin, self.node, self.cargo, self.delivered, moves)

    def _note(self, start: float, task: Task, before: float, after: float, broken: bool = False) -> None:
        if self.env.now > start:
            self.spans.append(Span(start, self.env.now, task, before, after, broken))

    def _log(self, event: str, quanta: int | None = None) -> None:
        scenario = self.world.plan.scenario
        customer = scenario.places[self.node].id if self.node else None
        quantity = None if quanta is None else scenario.quantum.amount(quanta)
        self.world.events.append(Event(self.env.now, self.name, self.route, event, customer, quantity))
