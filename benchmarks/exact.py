"""What the method exact proves: SD1, then seeded scenarios of growing size. It takes up to half an hour.

python benchmarks/exact.py [FOLDER]    (the DIMACS instances; by default ../shared/benchmarks)
"""

from solving import FOLDER, timed

from scenarios.generate import generate
from scenarios.load import load
from solver.options import SolveOptions
from solver.solve import solve

SIZES = (10, 15, 20, 25, 30)
BANDS = ((1, 10), (10, 30), (10, 90), (70, 90))  # demands, at a capacity of 100
SEEDS = (0, 1)


def outcome(scenario):
    plan, seconds = timed(solve, scenario, SolveOptions(method="exact"))
    return plan, f"{seconds:.1f} s" if plan.optimal else f"gap {1 - plan.bound / plan.distance:.1%}"


if __name__ == "__main__":
    if (FOLDER / "SD1.txt").exists():
        plan, text = outcome(load(FOLDER / "SD1.txt"))
        print(f"SD1: {plan.distance} in {text} (target 22828, proved in 5 s)\n")
    print("| customers |", " | ".join(f"demands {low} to {high}" for low, high in BANDS), "|")
    print("| --- " * (len(BANDS) + 1) + "|")
    for size in SIZES:
        cells = [
            ", ".join(outcome(generate("random", size, 100, band, seed))[1] for seed in SEEDS)
            for band in BANDS
        ]
        print(f"| {size} |", " | ".join(cells), "|", flush=True)
