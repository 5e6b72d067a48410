"""The search against Alkaid-SDVRP, winner of the DIMACS 2022 challenge, at equal time on one thread.

    pip install sdvrp-py
    python benchmarks/search.py                       # the folder ../shared/benchmarks: 22 minutes
    python benchmarks/search.py --only "S101*" SD21 --time-limit 3
    python benchmarks/search.py --generated medium    # 120 to 200 customers
    python benchmarks/search.py --generated large     # 1,000 and 3,000
    python benchmarks/search.py --generated largest --no-peer   # 10,000, against the paper's plan
    python benchmarks/search.py --generated medium --time-limit 2.5 --peer-time-limit 10
    python benchmarks/search.py --stall --only "eil*"  # with no limit given, against the full 10 s

Both may drive through customers. Each run has a process of its own, and its plan passes the checker.
"""

import argparse
import importlib.util
import math
import multiprocessing
import os
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from fnmatch import fnmatch
from pathlib import Path
from statistics import fmean
from typing import NamedTuple

from scenarios.generate import generate
from scenarios.load import load
from solver.check import violations
from solver.options import SolveOptions
from solver.plan import Plan, Route, Stop
from solver.published import published
from solver.solve import solve

INSTANCES = Path(__file__).resolve().parents[2] / "shared" / "benchmarks"
SUFFIXES = (".sd", ".txt", ".cri")
# Layout, customers, capacity and band of demands. The bands are those of the public instances.
GENERATED = {
    "medium": [
        (layout, customers, 200, band)
        for band, sizes in {
            (2, 20): (150, 120),
            (20, 60): (199, 150),
            (20, 100): (120, 199),
            (20, 180): (199, 120),
            (60, 140): (150, 199),
            (140, 180): (120, 150),
        }.items()
        for layout, customers in zip(("random", "clusters"), sizes, strict=True)
    ],
    "large": [("random", 1000, 100, (10, 50)), ("random", 3000, 100, (10, 50))],
    "largest": [("random", 10_000, 100, (10, 50))],
}


class Trial(NamedTuple):
    distance: float
    seconds: float
    megabytes: float


def ours(scenario, seconds, seed):
    solve(load("intro"), SolveOptions("search", iterations=1))  # the limit starts once the code is compiled
    began = time.perf_counter()
    return finish(
        solve(scenario, SolveOptions("search", time_limit=seconds, pass_through=True, seed=seed)), began
    )


def stalling(scenario, _, seed):
    return ours(scenario, None, seed)


def peer(scenario, seconds, seed):
    from sdvrp_py import solve_sdvrp

    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # it prints as it goes
    points = [(int(place.x), int(place.y)) for place in scenario.places]
    demands = list(scenario.demand_quanta[1:])
    began = time.perf_counter()
    routes = solve_sdvrp(
        scenario.capacity_quanta, demands, coord_list=points, random_seed=seed, time_limit=seconds
    )
    return finish(
        Plan(scenario, tuple(Route(tuple(Stop(*stop) for stop in r if stop[0])) for r in routes)), began
    )


def finish(plan, began):
    seconds, megabytes = time.perf_counter() - began, math.nan
    if sys.platform != "win32":
        import resource

        unit = 1 if sys.platform == "darwin" else 1024
        megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * unit / 1e6
    assert not violations(plan), violations(plan)[0].message
    return Trial(plan.distance, seconds, megabytes)


def apart(solver, *arguments):
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as process:
        return process.submit(solver, *arguments).result()


def instances(args):
    if args.generated:
        found = [generate(*recipe, seed) for seed, recipe in enumerate(GENERATED[args.generated])]
    else:
        found = [load(path) for path in sorted(args.folder.iterdir()) if path.suffix in SUFFIXES]
    return [scenario for scenario in found if any(fnmatch(scenario.name, name) for name in args.only)]


def summarise(title, rows):
    """Each row is (scenario, best, runs), with our run first."""
    if not rows:
        return
    gaps = [
        fmean(100 * (runs[n].distance / best - 1) for _, best, runs in rows) for n in range(len(rows[0][2]))
    ]
    line = f"{title} ({len(rows)}): mean gap {gaps[0]:.3f}%"
    if len(gaps) > 1:
        shorter = sum(a.distance < b.distance for _, _, (a, b) in rows)
        longer = sum(a.distance > b.distance for _, _, (a, b) in rows)
        line += f", against {gaps[1]:.3f}%; shorter on {shorter}, longer on {longer}"
    print(line)


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("folder", nargs="?", type=Path, default=INSTANCES)
    parser.add_argument("--only", nargs="+", default=["*"], metavar="NAME", help="names or patterns")
    parser.add_argument("--generated", choices=GENERATED, help="in place of the folder")
    parser.add_argument("--time-limit", type=float, default=10)
    parser.add_argument("--peer-time-limit", type=float, help="default: the same")
    parser.add_argument("--stall", action="store_true", help="compare with ending once stalled, not the peer")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--no-peer", action="store_true")
    args = parser.parse_args()
    if not (args.no_peer or args.stall) and not importlib.util.find_spec("sdvrp_py"):
        parser.error("the peer is missing. Run `pip install sdvrp-py`, or give --no-peer.")
    if not args.generated and not args.folder.is_dir():
        parser.error(f"{args.folder} is no folder. Name one, or give --generated.")
    solvers = [stalling, ours] if args.stall else [ours] if args.no_peer else [ours, peer]
    limits = {peer: args.peer_time_limit}

    print("The best is the best known, or where there is none the shortest here, the paper's plan included.")
    print(
        f"{'instance':18}{'paper':>9}{'best':>9}", *(f"{s.__name__:>11}   gap %     s    MB" for s in solvers)
    )
    rows = []
    for scenario in instances(args):
        runs = [
            apart(solver, scenario, limits.get(solver) or args.time_limit, args.seed) for solver in solvers
        ]
        paper = solve(scenario).distance
        best = published(scenario).best_known or min(paper, *(run.distance for run in runs))
        cells = (f"{d:11.0f}{100 * (d / best - 1):8.2f}{seconds:6.1f}{mb:6.0f}" for d, seconds, mb in runs)
        print(f"{scenario.name:18}{paper:9.0f}{best:9.0f}", *cells, flush=True)
        rows.append((scenario, best, runs))
    if not rows:
        parser.error("no instance was found.")

    summarise("all", rows)
    medium = [row for row in rows if 120 <= len(row[0].customers) <= 200]
    summarise("120 to 200 customers", medium if len(medium) < len(rows) else [])
    _, seconds, megabytes = map(max, zip(*(runs[0] for _, _, runs in rows), strict=True))
    print(f"longest run {seconds:.1f} s, target {1.1 * args.time_limit:.1f}")
    print(f"most memory {megabytes:.0f} MB, target 1000")


if __name__ == "__main__":
    main()
