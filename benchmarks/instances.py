"""How cheaply other programs' files that are past a limit are refused."""

import subprocess
import sys
import tempfile
from pathlib import Path

from loading import REFUSE

JOB = '{"id":1,"location":[1.5,2.5],"delivery":[1]},'
POINT = '{"properties":{"demand":1},"geometry":{"type":"Point","coordinates":[1.5,2]}},'
# What each file is, how it starts, what it repeats and how often, and how it ends.
OVERSIZED = (
    ("OR-Tools, a matrix of 2,500", '{"distance_matrix":[', f"[{'1234.5,' * 2_499}0],", 2_499, "[]]}"),
    ("OR-Tools, 120,000 short rows", '{"distance_matrix":[', f"[{'1.5,' * 99}0],", 120_000, "[]]}"),
    ("OR-Tools, 12 million demands", '{"demands":[', "1.5,", 12_000_000, "1]}"),
    ("OR-Tools in Python, 199,000 demands", 'data["demands"] = [', "1,", 199_000, "]"),
    ("VROOM, 190,000 jobs", '{"jobs":[', JOB, 190_000, "{}]}"),
    ("VROOM, a million jobs", '{"jobs":[', JOB, 1_000_000, "{}]}"),
    ("GeoJSON, 65,000 points", '{"type":"FeatureCollection","features":[', POINT, 65_000, "{}]}"),
    ("a count of 4 million places", "4000000 4 10\n0 1 1\n", "1 20.5 30.5\n", 3_999_999, ""),
    ("VRPLIB, 6 million joined lines", "NODE_COORD_SECTION AND DEMAND_SECTION\n", "1 2 3 4\n", 6_000_000, ""),
)


def main() -> None:
    print("Refusals, with imports (target 2 s and 300 MB):")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "large"
        for what, start, entry, count, end in OVERSIZED:
            path.write_text(start + entry * count + end, encoding="utf-8")
            command = [sys.executable, "-c", REFUSE, str(path)]
            seconds, peak = map(float, subprocess.check_output(command, text=True).split())
            print(f"  {what:<38}{seconds:5.2f} s {peak:5.0f} MB")


if __name__ == "__main__":
    main()
