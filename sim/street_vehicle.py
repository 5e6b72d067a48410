"""The vehicle agent on streets that may close: it finds its own way round, or waits."""

import simpy

from sim.spans import Activity
from sim.trip import Trip
from sim.vehicle import Process, Vehicle


class StreetVehicle(Vehicle):
    """It chooses its way at each junction, knowing what is closed now but not what will be.

    The choice can differ from the last only after a closure has begun or ended, so the junctions in between
    are driven in one step. Until the first closure, the day is therefore exactly the one without it.
    """

    def drive(self, leg: int, node: int) -> Process:
        self.leg, self.origin, self.node = leg, self.node, node
        trip = self.world.trip(self.route, leg, self.origin, node)
        self.recorder.begin(Activity.DRIVING)
        while trip.minutes_left:
            if trip.at_junction:
                yield from self.choose_way(trip)
                next_change = self.world.closures.next_change(after=self.env.now)
            yield from self.drive_on(trip, trip.minutes_to_junction(at_least=next_change - self.env.now))

    def choose_way(self, trip: Trip) -> Process:
        closures = self.world.closures
        way = trip.best_way(closures.closed_at(self.env.now))
        if way is None:
            self.recorder.event("blocked")
            self.recorder.change_to(Activity.BLOCKED)
            while way is None:
                yield from self.stand(self.world.closure_changes[closures.next_change(after=self.env.now)])
                way = trip.best_way(closures.closed_at(self.env.now))
            self.recorder.event("unblocked")
            self.recorder.change_to(Activity.DRIVING)
        if way is not trip.ahead:
            self.recorder.detour(trip.pieces_behind, planned=trip.ahead, chosen=way)
            trip.take(way)

    def drive_on(self, trip: Trip, minutes: float) -> Process:
        """Drive for `minutes`, or until a breakdown that comes first has been repaired."""
        start, breakdown = self.env.now, None
        try:
            yield self.env.timeout(minutes)
        except simpy.Interrupt as interrupt:
            minutes, breakdown = min(self.env.now - start, minutes), interrupt
        self.recorder.worked(minutes / trip.minutes_left if trip.minutes_left else 1)
        trip.advance(minutes)
        if breakdown:
            yield from self.repair(breakdown)
