"""Running the day to its end."""

from collections import defaultdict

import simpy

from scenarios.errors import InputError
from scenarios.fleet import Breakdown, Fleet
from sim.record import Record
from sim.vehicle import Process, Vehicle, vehicle_name
from sim.world import World, settled
from solver.plan import Plan


def simulate(plan: Plan, fleet: Fleet | None = None, seed: int = 0) -> Record:
    """Drive the plan, and return the record of the day. `seed` matters only with variability."""
    fleet = settled(plan, fleet or Fleet())
    world = World(plan, fleet, seed)
    names = tuple(vehicle_name(index) for index in range(fleet.vehicles or 0))
    vehicles = {name: Vehicle(name, world) for name in names}
    by_start = defaultdict(list)
    for breakdown in fleet.breakdowns:
        if breakdown.vehicle not in vehicles:
            raise InputError(
                f"the breakdown {breakdown} names no vehicle of the fleet. Choose from A to {names[-1]}."
            )
        by_start[breakdown.start].append(breakdown)
    for breakdowns in by_start.values():
        world.env.process(_strike(world.env, breakdowns, vehicles))
    world.env.run()
    spans = tuple(tuple(vehicle.spans) for vehicle in vehicles.values())
    return Record(plan, fleet, seed, names, spans, tuple(event for event in world.events if event))


def _strike(env: simpy.Environment, breakdowns: list[Breakdown], vehicles: dict[str, Vehicle]) -> Process:
    """Start breakdowns that share a time."""
    yield env.timeout(breakdowns[0].start)
    # Whatever else happens at that time happens first, so a breakdown never changes the past.
    while env.peek() == env.now:
        yield env.timeout(0)
    for name, _, minutes in breakdowns:
        if minutes and vehicles[name].process.is_alive:
            vehicles[name].process.interrupt(minutes)
