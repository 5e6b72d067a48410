"""How fast the paper's method is: Table 1, large scenarios, and the routes that are hardest to order.

python benchmarks/solving.py [FOLDER]    (the DIMACS instances; by default ../shared/benchmarks)
"""

import sys
import time
import tracemalloc
from pathlib import Path

import numpy as np

from scenarios.generate import generate
from scenarios.load import load
from solver.ordering.branch_and_bound import shortest_tour
from solver.solve import solve

FOLDER = Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).resolve().parents[2] / "shared" / "benchmarks"


def timed(work, *arguments):
    began = time.perf_counter()
    return work(*arguments), time.perf_counter() - began


def peak_megabytes(scenario):
    """The whole process's peak where the system tells it, and otherwise what solving allocates."""
    if sys.platform == "win32":
        tracemalloc.start()
        solve(scenario)
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return peak / 1e6
    import resource

    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)


def table_1():
    paths = sorted(FOLDER.glob("*.sd"))
    if not paths:
        print(f"Table 1: skipped, as {FOLDER} has no .sd files")
        return
    plans, seconds = timed(lambda: [solve(load(path)) for path in paths])
    proved = [route.proved for plan in plans for route in plan.routes]
    print(
        f"Table 1, {len(plans)} instances: {seconds:.2f} s (target 1 s), "
        f"{sum(proved)} of {len(proved)} orders proved, Numba loaded: {'numba' in sys.modules}"
    )


def large_scenarios():
    for customers, target in (1_000, 1), (10_000, 15):
        scenario = generate("random", customers)
        plan, seconds = timed(solve, scenario)
        stops = sum(len(route.stops) for route in plan.routes) / len(plan.routes)
        print(
            f"{customers:,} customers, {stops:.1f} stops a route: {seconds:.2f} s (target {target} s), "
            f"peak {peak_megabytes(scenario):.0f} MB (target 500 MB)"
        )
    _, seconds = timed(solve, generate("random", 5_000, capacity=5_000, demand=(1, 1)))
    print(f"5,000 customers on one route: {seconds:.2f} s")


def hard_routes(stops, rng):
    """Ties and tight clusters weaken both bounds, and nearly equal ways there and back weaken Little's."""
    size = stops + 1
    scattered = rng.uniform(0, 1000, (size, 2))
    spots = rng.uniform(0, 1000, (4, 2))[rng.integers(0, 4, size)]
    line = np.outer(rng.permutation(size), (1.1, 0))
    grid = np.array([divmod(place, 7) for place in range(size)])
    for points in scattered, spots, spots + rng.normal(0, 3, (size, 2)), line, grid:
        costs = np.linalg.norm(points[:, None] - points, axis=2)
        yield True, costs
        yield False, costs.round() + rng.integers(0, 9, (size, size))


def worst_routes():
    for stops in 10, 20, 60:
        results = {True: [], False: []}
        for symmetric, costs in hard_routes(stops, np.random.default_rng(0)):
            (_, proved), seconds = timed(shortest_tour, costs.tolist(), symmetric)
            results[symmetric].append((seconds, proved))
        for symmetric, runs in results.items():
            print(
                f"hard {'symmetric' if symmetric else 'one-way'} routes of {stops} stops: "
                f"{max(runs)[0]:.2f} s at worst (target 2 s), "
                f"{sum(proved for _, proved in runs)} of {len(runs)} proved"
            )


if __name__ == "__main__":
    table_1()
    large_scenarios()
    worst_routes()
