"""The time that `mark` takes for a class of 300, with start-up and without finding the best.

python benchmarks/marking.py [SCENARIO]
"""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import splitfleet as sf

ANSWERS = 300
SUFFIXES = (".txt", ".json", ".csv", ".txt", ".json", ".xlsx")


def main(source: str) -> None:
    scenario = sf.load(source)
    with tempfile.TemporaryDirectory() as folder:
        for seed in range(ANSWERS):
            plan = sf.solve(scenario, start="random", seed=seed)
            sf.save(plan, Path(folder, f"{seed}{SUFFIXES[seed % len(SUFFIXES)]}"))
        began, before = time.perf_counter(), os.times()
        command = [sys.executable, "-m", "splitfleet", "mark", source, folder, "--best", str(plan.distance)]
        marks = subprocess.run(command, check=True, capture_output=True, encoding="utf-8").stdout
        seconds, cpu = time.perf_counter() - began, sum(os.times()[2:4]) - sum(before[2:4])
    assert f"{ANSWERS} answers, {ANSWERS} feasible" in marks
    print(f"{source}: {ANSWERS} answers in four formats marked in {seconds:.2f} s ({cpu:.2f} s of CPU)")


if __name__ == "__main__":
    main(sys.argv[1] if len(sys.argv) > 1 else "town")
