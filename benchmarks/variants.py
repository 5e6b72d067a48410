"""How long all 72 variants take, with short routes and with long ones.

python benchmarks/variants.py [FOLDER]    (the DIMACS instances; by default ../shared/benchmarks)
"""

from solving import FOLDER, timed

from scenarios.load import load
from solver.options import SolveOptions
from solver.solve import solve

if __name__ == "__main__":
    for name, target in ("S101D3", 1), ("S101D1", 5):
        plan, seconds = timed(solve, load(FOLDER / f"{name}.sd"), SolveOptions(method="variants"))
        print(
            f"{name}, {len(plan.ranking)} variants: {seconds:.2f} s (target {target} s), "
            f"best {plan.distance} by {plan.variant}"
        )
