"""What the method exact proves: SD1, awkward matrices, then scenarios of growing size, in half an hour.

python benchmarks/exact.py [FOLDER]    (the DIMACS instances; by default ../shared/benchmarks)
"""

from dataclasses import replace

import numpy as np
from solving import FOLDER, timed

from scenarios.generate import generate
from scenarios.load import load
from scenarios.matrix import Matrix
from solver.options import SolveOptions
from solver.solve import solve

SIZES = (10, 15, 20, 25, 30)
BANDS = ((1, 10), (10, 30), (10, 90), (70, 90))  # demands, at a capacity of 100
SEEDS = (0, 1)


def outcome(scenario):
    plan, seconds = timed(solve, scenario, SolveOptions(method="exact"))
    return plan, f"{seconds:.1f} s" if plan.optimal else f"gap {1 - plan.bound / plan.distance:.1%}"


def among_missing_roads(seed):
    """8 customers, with one-way fractions for distances, and a huge number for two roads in five."""
    rng = np.random.default_rng(seed)
    cells = rng.uniform(1, 50, (9, 9))
    cells[cells > 30] = rng.choice([999, 1e9])
    scenario = generate("random", 8, 100, (*BANDS, (100, 100), (50, 300))[seed % 6], seed)
    return replace(scenario, distance_rule="matrix", matrix=Matrix(cells))


if __name__ == "__main__":
    if (FOLDER / "SD1.txt").exists():
        plan, text = outcome(load(FOLDER / "SD1.txt"))
        print(f"SD1: {plan.distance} in {text} (target 22828, proved in 5 s)\n")
    runs = [timed(solve, among_missing_roads(seed), SolveOptions(method="exact")) for seed in range(24)]
    proved, slowest = sum(plan.optimal for plan, _ in runs), max(seconds for _, seconds in runs)
    print(
        f"8 customers among missing roads: {proved} of {len(runs)} proved, the slowest in {slowest:.1f} s\n"
    )
    print("| customers |", " | ".join(f"demands {low} to {high}" for low, high in BANDS), "|")
    print("| --- " * (len(BANDS) + 1) + "|")
    for size in SIZES:
        cells = [
            ", ".join(outcome(generate("random", size, 100, band, seed))[1] for seed in SEEDS)
            for band in BANDS
        ]
        print(f"| {size} |", " | ".join(cells), "|", flush=True)
