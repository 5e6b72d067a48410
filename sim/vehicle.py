"""The vehicle agent: it takes a route, loads, drives, queues, unloads and comes home."""

from collections.abc import Generator
from contextlib import AbstractContextManager, nullcontext
from typing import Any

import simpy

from sim.recorder import Recorder
from sim.spans import Activity
from sim.world import World

Process = Generator[simpy.Event, Any, None]
DEPOT = 0


class Vehicle:
    """A SimPy process. To break it down, interrupt it with the minutes that the repair takes."""

    def __init__(self, name: str, world: World) -> None:
        self.name, self.world, self.env = name, world, world.env
        self.route = self.leg = self.cargo = self.delivered = 0
        self.origin = self.node = DEPOT
        self.recorder = Recorder(self, self.env, world.plan.scenario, world.log)
        # First routes are handed out before the day starts, as a route may take no time at all.
        self.process = self.env.process(self.day(world.next_route()))

    def day(self, number: int | None) -> Process:
        """Drive the route of this number, and then the next that is free, until none is left."""
        while number:
            route = self.world.plan.routes[number - 1]
            self.route, self.leg, self.origin = number, 0, DEPOT
            yield from self.load(route.load)
            for leg, (node, quanta) in enumerate(route.stops):
                yield from self.drive(leg, node)
                if quanta:
                    yield from self.unload(quanta)
                else:
                    self.recorder.event("pass")
            yield from self.drive(len(route.stops), DEPOT)
            self.recorder.event("return")
            if self.world.shift_is_over():
                self.recorder.event("overtime")
            number = self.world.next_route()
        self.recorder.came_home()

    def load(self, quanta: int) -> Process:
        if self.world.is_yet_to_open(DEPOT):
            yield from self.wait_until_open()
        with _request(self.world.docks) as dock:
            yield from self.queue(Activity.QUEUEING, dock)
            self.recorder.event("load_start", quanta)
            yield from self.work(Activity.LOADING, self.world.loading_minutes(self.route, quanta), quanta)
        self.cargo = quanta
        self.recorder.event("depart", quanta)

    def drive(self, leg: int, node: int) -> Process:
        self.leg, self.origin, self.node = leg, self.node, node
        yield from self.work(Activity.DRIVING, self.world.driving_minutes(self.route, leg, self.origin, node))

    def unload(self, quanta: int) -> Process:
        self.recorder.event("arrive")
        if self.world.is_yet_to_open(self.node):
            yield from self.wait_until_open()
        elif self.world.has_closed(self.node):
            self.recorder.event("late")
        stopping, unloading = self.world.stop_minutes(self.route, self.leg, self.node, quanta)
        with _request(self.world.bays.get(self.node)) as bay:
            yield from self.queue(Activity.WAITING, bay)
            self.recorder.event("unload_start", quanta)
            yield from self.work(Activity.STOPPING, stopping)
            yield from self.work(Activity.UNLOADING, unloading, quanta)
        self.cargo -= quanta
        self.delivered += quanta
        self.recorder.event("unload_end", quanta)

    def work(self, activity: Activity, minutes: float, moves: int = 0) -> Process:
        """Spend `minutes` on a task. After a breakdown, carry on from where it stopped."""
        self.recorder.begin(activity, moves)
        while minutes:
            start = self.env.now
            try:
                yield self.env.timeout(minutes)
                self.recorder.worked()
                return
            except simpy.Interrupt as breakdown:
                spent = min(self.env.now - start, minutes)
                self.recorder.worked(spent / minutes)
                minutes -= spent
                yield from self.repair(breakdown)

    def queue(self, activity: Activity, turn: simpy.Event | None) -> Process:
        """Wait for a dock or a bay. A vehicle that breaks down keeps its place in the queue."""
        if turn is None or turn.triggered:
            return
        self.recorder.joined_queue(activity)
        while not turn.triggered:
            yield from self.stand(turn)
        self.recorder.left_queue()

    def wait_until_open(self) -> Process:
        """Wait outside, holding no dock or bay."""
        self.recorder.event("early")
        self.recorder.begin(Activity.EARLY)
        while self.world.is_yet_to_open(self.node):
            yield from self.stand(self.world.openings[self.node])

    def stand(self, awaited: simpy.Event) -> Process:
        """Stand still until `awaited` happens, or until a breakdown that comes first has been repaired."""
        try:
            yield awaited
            self.recorder.stood_still()
        except simpy.Interrupt as breakdown:
            self.recorder.stood_still()
            yield from self.repair(breakdown)

    def repair(self, breakdown: simpy.Interrupt) -> Process:
        """Stand broken down. Breakdowns that overlap last until the latest of them ends."""
        self.recorder.event("breakdown")
        until = self.env.now + breakdown.args[0]
        while True:
            try:
                yield self.env.timeout(until - self.env.now)
                break
            except simpy.Interrupt as another:
                until = max(until, self.env.now + another.args[0])
        self.recorder.stood_still(broken=True)
        self.recorder.event("repaired")


def vehicle_name(index: int) -> str:
    """A, B, ... Z, AA, AB, like the columns of a spreadsheet."""
    before, letter = divmod(index, 26)
    return (vehicle_name(before - 1) if before else "") + chr(ord("A") + letter)


def _request(place: simpy.Resource | None) -> AbstractContextManager[simpy.Event | None]:
    """A turn at a dock or a bay. `place` is None where no queue can form."""
    return place.request() if place else nullcontext()
