"""Running the day to its end."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

import simpy

from scenarios.errors import InputError
from scenarios.fleet import Breakdown, Fleet
from sim.record import Record
from sim.spans import INSTANT
from sim.vehicle import Process, Vehicle, vehicle_name
from sim.world import World, settled
from solver.plan import Plan


def simulate(plan: Plan, fleet: Fleet | None = None, seed: int = 0) -> Record:
    """Drive the plan, and return the record of the day. `seed` matters only with variability."""
    fleet = settled(plan, fleet or Fleet())
    world = World(plan, fleet, seed)
    names = tuple(vehicle_name(index) for index in range(fleet.vehicles or 0))
    vehicles = {name: Vehicle(name, world) for name in names}
    for breakdown in fleet.breakdowns:
        if breakdown.vehicle not in vehicles:
            choice = f"Choose from A to {names[-1]}" if len(names) > 1 else "Choose A"
            raise InputError(f"the breakdown {breakdown} names no vehicle of the fleet. {choice}.")
    world.env.process(_start_breakdowns(world.env, fleet.breakdowns, vehicles))
    with _collector_paused():
        world.env.run()
    spans = tuple(tuple(vehicle.recorder.spans) for vehicle in vehicles.values())
    return Record(plan, fleet, seed, names, spans, world.log.in_order())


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
