"""How long a day takes to simulate, its `Record` included, and how that grows with the routes."""

import timeit
from pathlib import Path
from time import process_time

from scenarios.fleet import Fleet
from scenarios.generate import generate
from scenarios.load import load
from sim.model import simulate
from solver.solve import solve

INSTANCES = Path(__file__).resolve().parents[2] / "shared" / "benchmarks"


def seconds(plan, fleet):
    """The best of several, in processor time, with the garbage collector left on."""
    return min(timeit.repeat(lambda: simulate(plan, fleet), "gc.enable()", process_time, repeat=9, number=1))


def main():
    plan = solve(load(INSTANCES / "S101D5.sd"))
    print(f"S101D5, {len(plan.routes)} routes: {1000 * seconds(plan, Fleet()):.1f} ms (target: 10 ms)")
    for customers, name, fleet in (
        (160, "a vehicle for each route", Fleet()),
        (1_000, "a vehicle for each route", Fleet()),
        (1_000, "one dock", Fleet(docks=1)),
        (1_000, "20 vehicles, with variability", Fleet(vehicles=20, variability=0.2)),
    ):
        small, large = (solve(generate("random", count)) for count in (customers, 10 * customers))
        short, long = seconds(small, fleet), seconds(large, fleet)
        print(
            f"{len(small.routes)} and {len(large.routes)} routes, {name}: {1000 * short:.0f} and "
            f"{1000 * long:.0f} ms, or {long / short:.1f}x (target: 15x)"
        )


if __name__ == "__main__":
    main()
