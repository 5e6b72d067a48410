"""How long a day takes to simulate, its `Record` included, and how that grows with the routes.

With the folder of another checkout as its argument, it gives the plain day's time as a ratio to that one's.
"""

import json
import os
import subprocess
import sys
import timeit
from collections import Counter
from itertools import pairwise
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


def plain_days():
    city = solve(generate("random", 300))
    fleets = {"plain": Fleet(), "one dock": Fleet(docks=1), "with chance": Fleet(20, variability=0.2)}
    days = {f"300 customers, {name}": seconds(city, fleet) for name, fleet in fleets.items()}
    return days | {"town": seconds(solve(load("town")), Fleet())}


def against(other):
    """The two take turns, each in a process of its own, and each counts its best."""
    program = f"import json, runpy; print(json.dumps(runpy.run_path({__file__!r})['plain_days']()))"
    rounds = {root: [] for root in (Path(__file__).resolve().parents[1], other)}
    for root in [*rounds] * 5:
        variables = os.environ | {"PYTHONPATH": str(root)}
        rounds[root].append(
            json.loads(subprocess.check_output([sys.executable, "-P", "-c", program], env=variables))
        )
    ours, theirs = (
        {name: min(each[name] for each in found) for name in found[0]} for found in rounds.values()
    )
    for name in ours:
        print(f"{name}: {1000 * ours[name]:.1f} ms, {ours[name] / theirs[name]:.2f}x (target: 1.05x)")


def closing_a_street():
    plan = solve(load("riverside"))
    streets = plan.scenario.streets
    legs = [leg for route in plan.routes for leg in pairwise(route.path)]
    (busiest, _), *_ = Counter(piece.stretch for leg in legs for piece in streets.way(*leg)).most_common()
    longitude, latitude = streets.map.stretches[busiest][:2].mean(axis=0)
    usual, closed = (1000 * seconds(plan, Fleet(closures=c)) for c in ([], [(latitude, longitude, 15, 60)]))
    print(f"riverside: {usual:.1f} ms, and {closed:.1f} ms with its busiest street closed")


def main():
    closing_a_street()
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
    against(Path(sys.argv[1])) if sys.argv[1:] else main()
