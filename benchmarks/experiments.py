"""How long `experiment` takes, start-up included, and how that changes with runs and workers."""

import subprocess
import sys
from time import perf_counter

COMMAND = [sys.executable, "-m", "splitfleet", "experiment", "town", "--variability", "0.2"]


def seconds(runs, workers=1):
    began = perf_counter()
    subprocess.run([*COMMAND, f"--runs={runs}", f"--workers={workers}"], check=True, capture_output=True)
    return perf_counter() - began


def main():
    few = seconds(1_000)
    print(f"1,000 runs of town on one core: {few:.1f} s (target: 5 s)", flush=True)
    many = seconds(10_000)
    print(f"10,000 runs: {many:.1f} s, or {many / few:.1f}x (target: 11x)", flush=True)
    runs = round(10_000 * 60 / many)
    one, two = seconds(runs), seconds(runs, workers=2)
    print(
        f"{runs:,} runs: {one:.1f} s with one worker and {two:.1f} s with two, "
        f"or {one / two:.2f}x as fast (target: close to 2x)"
    )


if __name__ == "__main__":
    main()
