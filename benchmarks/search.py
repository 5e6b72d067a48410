"""The search against Alkaid-SDVRP, winner of the DIMACS 2022 challenge, at equal time on one thread.

    pip install sdvrp-py
    python benchmarks/search.py                       # the folder ../shared/benchmarks: 22 minutes
    python benchmarks/search.py --only "S101*" SD21 --time-limit 3
    python benchmarks/search.py --generated medium    # 120 to 200 customers
    python benchmarks/search.py --generated large     # 1,000 and 3,000
    python benchmarks/search.py --generated largest --no-peer   # 10,000, against the paper's plan
    python benchmarks/search.py --generated medium --time-limit 2.5 --peer-time-limit 10
    python benchmarks/search.py --generated medium --seeds 5    # the mean, its standard error, the worst run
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
from itertools import chain
from pathlib import Path
from statistics import fmean, stdev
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


class Row(NamedTuple):
    customers: int
    best: float
    trials: list[list[Trial]]  # by solver, with ours first, and then by seed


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


def gap(distance, best):
    return 100 * (distance / best - 1)


def mean_distance(trials):
    return fmean(trial.distance for trial in trials)


def columns(trials, best):
    """A solver's mean distance, its mean and worst gap, and the most time and memory that it took."""
    mean, (worst, seconds, megabytes) = mean_distance(trials), map(max, zip(*trials, strict=True))
    return f"{mean:11.1f}{gap(mean, best):8.3f}{gap(worst, best):8.3f}{seconds:6.1f}{megabytes:6.0f}"


def summarise(title, rows, names):
    """Each solver's mean gap. Its standard error is that of chance on these instances, from seed to seed."""
    print(f"{title} ({len(rows)}):")
    for solver, name in enumerate(names):
        gaps = [[gap(trial.distance, row.best) for trial in row.trials[solver]] for row in rows]
        by_seed = [fmean(of_seed) for of_seed in zip(*gaps, strict=True)]
        error = f" +- {stdev(by_seed) / math.sqrt(len(by_seed)):.3f}" if len(by_seed) > 1 else ""
        print(f"  {name}: mean gap {fmean(by_seed):.3f}%{error}, worst run {max(map(max, gaps)):.3f}%")
    if len(names) > 1:
        means = [[mean_distance(trials) for trials in row.trials] for row in rows]
        shorter, longer = sum(a < b for a, b in means), sum(a > b for a, b in means)
        print(f"  {names[0]} is shorter on {shorter}, longer on {longer}")


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("folder", nargs="?", type=Path, default=INSTANCES)
    parser.add_argument("--only", nargs="+", default=["*"], metavar="NAME", help="names or patterns")
    parser.add_argument("--generated", choices=GENERATED, help="in place of the folder")
    parser.add_argument("--time-limit", type=float, default=10)
    parser.add_argument("--peer-time-limit", type=float, help="default: the same")
    parser.add_argument("--stall", action="store_true", help="compare with ending once stalled, not the peer")
    parser.add_argument("--seed", type=int, default=0, help="the first seed")
    parser.add_argument("--seeds", type=int, default=1, metavar="N", help="runs of each instance")
    parser.add_argument("--no-peer", action="store_true")
    args = parser.parse_args()
    if args.seeds < 1:
        parser.error(f"--seeds is {args.seeds}. Give 1 or more.")
    if not (args.no_peer or args.stall) and not importlib.util.find_spec("sdvrp_py"):
        parser.error("the peer is missing. Run `pip install sdvrp-py`, or give --no-peer.")
    if not args.generated and not args.folder.is_dir():
        parser.error(f"{args.folder} is no folder. Name one, or give --generated.")
    solvers = [stalling, ours] if args.stall else [ours] if args.no_peer else [ours, peer]
    names = [solver.__name__ for solver in solvers]
    limits, seeds = {peer: args.peer_time_limit}, range(args.seed, args.seed + args.seeds)

    print("The best is the best known, or where there is none the shortest here, the paper's plan included.")
    print(f"{'instance':18}{'paper':>9}{'best':>9}", *(f"{n:>11}   gap %   worst     s    MB" for n in names))
    rows = []
    for scenario in instances(args):
        trials = [
            [apart(solver, scenario, limits.get(solver) or args.time_limit, seed) for seed in seeds]
            for solver in solvers
        ]
        paper = solve(scenario).distance
        best = published(scenario).best_known or min(paper, *(trial.distance for trial in chain(*trials)))
        print(f"{scenario.name:18}{paper:9.0f}{best:9.0f}", *(columns(t, best) for t in trials), flush=True)
        rows.append(Row(len(scenario.customers), best, trials))
    if not rows:
        parser.error("no instance was found.")

    summarise("all", rows, names)
    medium = [row for row in rows if 120 <= row.customers <= 200]
    if 0 < len(medium) < len(rows):
        summarise("120 to 200 customers", medium, names)
    _, seconds, megabytes = map(max, zip(*(trial for row in rows for trial in row.trials[0]), strict=True))
    print(f"longest run {seconds:.1f} s, target {1.1 * args.time_limit:.1f}")
    print(f"most memory {megabytes:.0f} MB, target 1000")


if __name__ == "__main__":
    main()
