"""Running the day to its end."""

import gc
import heapq
from collections.abc import Iterator
from contextlib import contextmanager

import simpy

from scenarios.errors import InputError
from scenarios.fleet import Breakdown, Fleet
from sim.record import Event, Record
from sim.spans import INSTANT
from sim.street_vehicle import StreetVehicle
from sim.vehicle import Process, Vehicle, vehicle_name
from sim.world import World, settled
from solver.plan import Plan


def simulate(plan: Plan, fleet: Fleet | None = None, seed: int = 0) -> Record:
    """Drive the plan, and return the record of the day. `seed` matters only with variability."""
    fleet = settled(plan, fleet or Fleet())
    world = World(plan, fleet, seed)
    names = tuple(vehicle_name(index) for index in range(fleet.vehicles or 0))
    kind = StreetVehicle if world.closures.times else Vehicle
    vehicles = {name: kind(name, world) for name in names}
    for breakdown in fleet.breakdowns:
        if breakdown.vehicle not in vehicles:
            choice = f"Choose from A to {names[-1]}" if len(names) > 1 else "Choose A"
            raise InputError(f"the breakdown {breakdown} names no vehicle of the fleet. {choice}.")
    world.env.process(_start_breakdowns(world.env, fleet.breakdowns, vehicles))
    with _collector_paused():
        world.env.run()
    spans = tuple(tuple(vehicle.recorder.spans) for vehicle in vehicles.values())
    return Record(plan, fleet, seed, names, spans, _events(world), tuple(world.log.detours))


def _events(world: World) -> tuple[Event, ...]:
    """The vehicles' events, and among them each closing and reopening until the last vehicle is home."""
    events = world.log.in_order()
    end = events[-1].time if events else 0
    changes = [Event(time, "", 0, kind, None, None) for time, kind in world.closures.changes() if time < end]
    return tuple(heapq.merge(changes, events, key=lambda event: event.time)) if changes else events


@contextmanager
def _collector_paused() -> Iterator[None]:
    """The log only grows, and searching it for garbage again and again would be half of a long day's time."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


def _start_breakdowns(
    env: simpy.Environment, breakdowns: tuple[Breakdown, ...], vehicles: dict[str, Vehicle]
) -> Process:
    """A process that interrupts each vehicle at the time of its breakdown."""
    # All are set at time 0, so that each goes off at exactly the minute given.
    alarms = [(env.timeout(each.start), each) for each in breakdowns if each.minutes]
    for alarm, (name, start, minutes) in sorted(alarms, key=lambda pair: pair[1].start):
        yield alarm
        # Whatever else happens at that time happens first, so a breakdown never changes the past.
        while env.peek() <= start + INSTANT:
            yield env.timeout(env.peek() - env.now)
        if vehicles[name].process.is_alive:
            vehicles[name].process.interrupt(minutes)
