"""How long `experiment` takes, start-up included, and how that changes with runs and workers.

Processor time is given too. Where one worker's is well below its wall time, the machine was busy.
"""

import os
import subprocess
import sys
from time import perf_counter
from typing import NamedTuple

COMMAND = [sys.executable, "-m", "splitfleet", "experiment", "town", "--variability", "0.2"]


class Seconds(NamedTuple):
    wall: float
    processor: float  # Windows does not count it for children

    def __str__(self):
        return f"{self.wall:.1f} s ({self.processor:.1f} s of processor time)"


def now():
    return perf_counter(), os.times().children_user + os.times().children_system


def timed(runs, workers=1):
    began = now()
    subprocess.run([*COMMAND, f"--runs={runs}", f"--workers={workers}"], check=True, capture_output=True)
    return Seconds(*(end - start for start, end in zip(began, now(), strict=True)))


def main():
    few = timed(1_000)
    print(f"1,000 runs of town on one core: {few} (target: 5 s)", flush=True)
    many = timed(10_000)
    print(f"10,000 runs: {many}, or {many.wall / few.wall:.1f}x (target: 11x)", flush=True)
    runs = round(10_000 * 60 / many.wall)
    one, two = timed(runs), timed(runs, workers=2)
    print(f"{runs:,} runs: {one} with one worker, and {two} with two")
    print(f"Two workers are {one.wall / two.wall:.2f}x as fast (target: close to 2x)")


if __name__ == "__main__":
    main()
