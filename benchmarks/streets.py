"""Reading and planning on streets: python benchmarks/streets.py [MAP.osm.pbf]

Each row is a fresh `splitfleet solve` with a cache of its own. MAP gets 1,000 customers at random.
"""

import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import osmium
from osmium.osm.mutable import Node, Relation, Way

from scenarios.streets.reading import read_map

SIDE, STEP = 501, 0.0009  # a grid of 501,000 segments of about 100 m, with a junction at every node
PROGRAM = """
import resource, sys
from splitfleet.cli.main import main
status = main(sys.argv[1:])
print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024, file=sys.stderr)
sys.exit(status)
"""


def write_city(path, forbidden_turns):
    rng = random.Random(0)
    rows = [range(1 + SIDE * n, 1 + SIDE * (n + 1)) for n in range(SIDE)]
    with osmium.SimpleWriter(str(path)) as writer:
        for n in range(SIDE * SIDE):
            writer.add_node(Node(id=n + 1, location=(10 + STEP * (n % SIDE), STEP * (n // SIDE))))
        for n, nodes in enumerate([*rows, *zip(*rows, strict=True)]):
            tags = {"highway": "residential" if n % 10 else "primary"}
            tags["oneway"] = rng.choice(["yes", "-1", "no", "no"]) if n % 10 else "no"
            writer.add_way(Way(id=n + 1, nodes=list(nodes), tags=tags))
        for n in range(forbidden_turns):
            row, column = rng.randrange(SIDE), rng.randrange(SIDE)
            members = [
                ("w", row + 1, "from"),
                ("n", rows[row][column], "via"),
                ("w", SIDE + column + 1, "to"),
            ]
            tags = {"type": "restriction", "restriction": "no_left_turn"}
            writer.add_relation(Relation(id=n + 1, members=members, tags=tags))


def measure(title, roads, customers, folder):
    os.environ["SPLITFLEET_CACHE"] = str(folder / "picking")
    rng, street_map = random.Random(0), read_map(roads, [])
    stretches = rng.choices((street_map.districts == 0).nonzero()[0].tolist(), k=customers + 1)
    points = [street_map.stretches[stretch][:2].mean(axis=0) for stretch in stretches]
    rows = [f"{y},{x},{rng.randint(5, 40) if n else 0}" for n, (x, y) in enumerate(points)]
    (orders := folder / "orders.csv").write_text("\n".join(["lat,lon,demand", *rows]), encoding="utf-8")
    os.environ["SPLITFLEET_CACHE"] = str(folder / "cache")
    for when in ("first", "from the cache"):
        command = [sys.executable, "-c", PROGRAM, "solve", orders, "--capacity", "100", "--roads", roads]
        began = time.perf_counter()
        done = subprocess.run(command, capture_output=True, text=True, check=True)
        print(
            f"{title}, {when}: {time.perf_counter() - began:.1f} s, {float(done.stderr.split()[-1]):.0f} MB"
        )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        for name in sys.argv[1:]:
            measure(f"1,000 customers on {Path(name).name}", Path(name), 1000, Path(scratch))
        for turns in (0, 1000):
            write_city(city := Path(scratch) / f"city-{turns}.osm.pbf", turns)
            measure(f"200 customers, 501,000 segments, {turns} forbidden turns", city, 200, Path(scratch))
