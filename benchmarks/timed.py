"""The search under time windows against PyVRP, at equal time on one thread.

    pip install pyvrp
    python benchmarks/timed.py                  # the folder ../shared/timed: 12 minutes
    python benchmarks/timed.py splits --only R101 C104
    python benchmarks/timed.py no-split large --time-limit 5

The folder holds Solomon's and Gehring and Homberger's instances, each with its best known plan as a .sol.
PyVRP cannot split, so with splits it gets each demand in pieces, by two rules, and its shorter plan counts.
Each run has a process of its own, and its plan passes the checker.
"""

import argparse
import importlib.util
import math
import time
from dataclasses import replace
from itertools import groupby
from pathlib import Path
from statistics import fmean

import numpy as np
from search import apart, finish

from scenarios.load import load
from scenarios.options import ReadOptions
from solver.files.plan_file import check_file
from solver.options import SolveOptions
from solver.plan import Plan, Route, Stop
from solver.solve import solve
from solver.timetable import Timetable

INSTANCES = Path(__file__).resolve().parents[2] / "shared" / "timed"
PARTS = ("splits", "no-split", "large")
CAPACITIES = (30, 50, 100)  # the instances take them by turns
TENTHS = 10  # PyVRP counts in whole numbers


def ours(scenario, seconds, seed, splits):
    solve(scenario, SolveOptions(iterations=0))  # the limit starts once the code is compiled
    began = time.perf_counter()
    return finish(solve(scenario, SolveOptions(time_limit=seconds, no_split=not splits, seed=seed)), began)


def whole(demand, capacity):
    return [capacity] * (demand // capacity) + [demand % capacity]


def shares(demand, capacity):
    """Chen, Golden and Wasil's rule: pieces of 20%, 10%, 5% and 1% of the capacity."""
    pieces = []
    for size in (max(1, capacity * percent // 100) for percent in (20, 10, 5, 1)):
        count, demand = divmod(demand, size)
        pieces += [size] * count
    return [*pieces, demand]


def coins(demand, capacity):
    """Pieces of 1, 2, 4, ... and the rest, from which any split in two can be made."""
    pieces, size = [], 1
    while demand >= size:
        pieces.append(size)
        demand, size = demand - size, min(2 * size, capacity)
    return [*pieces, demand]


def peer(scenario, seconds, seed, cut):
    import pyvrp
    from pyvrp.search import NeighbourhoodParams
    from pyvrp.stop import MaxRuntime

    nodes, capacity, timetable = range(len(scenario.places)), scenario.capacity_quanta, Timetable(scenario)
    unit = math.gcd(capacity, *scenario.demand_quanta)
    pieces = [
        (node, size * unit)
        for node in nodes
        for size in cut(scenario.demand_quanta[node] // unit, capacity // unit)
        if size
    ]
    distances = np.rint(TENTHS * scenario.distances.among(nodes)).astype(int)
    # A stop's time goes on the legs that leave it, so that pieces unloaded together pay it once.
    minutes = distances + np.array([[round(TENTHS * timetable.stop_minutes(n)) if n else 0] for n in nodes])
    np.fill_diagonal(minutes, 0)

    def window(node):
        return dict(
            zip(("tw_early", "tw_late"), (round(TENTHS * t) for t in scenario.window(node)), strict=True)
        )

    vehicles = sum(-(-demand // capacity) for demand in scenario.demand_quanta)
    data = pyvrp.ProblemData(
        [pyvrp.Location(place.x, place.y) for place in scenario.places],
        [pyvrp.Client(node, [quanta], **window(node)) for node, quanta in pieces],
        [pyvrp.Depot(0)],
        [pyvrp.VehicleType(vehicles, [capacity], **window(0))],
        [distances],
        [minutes],
    )
    params = pyvrp.SolveParams(neighbourhood=NeighbourhoodParams(num_neighbours=50))
    began = time.perf_counter()
    best = pyvrp.solve(data, MaxRuntime(seconds), seed, collect_stats=False, params=params).best
    if not best.is_feasible():
        return None
    routes = []
    for route in best.routes():
        runs = groupby((pieces[step.idx] for step in route if step.is_client()), lambda piece: piece[0])
        routes.append(Route(tuple(Stop(node, sum(quanta for _, quanta in run)) for node, run in runs)))
    return finish(Plan(scenario, tuple(routes)), began)


def compare(scenario, args, cuts):
    """Our trial, and the length of PyVRP's shortest plan, which is infinite if it found none."""
    mine = apart(ours, scenario, args.time_limit, args.seed, cuts != [whole])
    theirs = [apart(peer, scenario, args.time_limit, args.seed, cut) for cut in cuts]
    length = min((trial.distance for trial in theirs if trial), default=math.inf)
    print(
        f"{scenario.name:10}{scenario.capacity:9}{mine.distance:11.1f}{length:11.1f}"
        f"{100 * (mine.distance / length - 1):10.2f}{mine.seconds:6.1f}{mine.megabytes:6.0f}",
        flush=True,
    )
    return mine, length


def verdict(met):
    return "met" if met else "MISSED"


def with_splits(instances, args):
    longer = []
    for index, (_, scenario) in enumerate(instances):
        mine, theirs = compare(replace(scenario, capacity=CAPACITIES[index % 3]), args, [shares, coins])
        longer += [100 * (mine.distance / theirs - 1)] if theirs < math.inf else []
    print(f"mean {fmean(longer):+.2f}%, target -0.5%: {verdict(fmean(longer) <= -0.5)}")
    print(f"worst {max(longer):+.2f}%, target +0.1%: {verdict(max(longer) <= 0.1)}")


def without_splits(instances, args):
    gaps, megabytes = [], 0
    for path, scenario in instances:
        mine, theirs = compare(scenario, args, [whole])
        best = check_file(scenario, path.with_suffix(".sol")).playable_plan().distance
        gaps.append([100 * (length / best - 1) for length in (mine.distance, theirs)])
        megabytes = max(megabytes, mine.megabytes)
    our_gap, their_gap = map(fmean, zip(*gaps, strict=True))
    print(f"mean gap to best known {our_gap:.2f}%, PyVRP's {their_gap:.2f}%: {verdict(our_gap <= their_gap)}")
    print(f"most memory {megabytes:.0f} MB, target 1000")


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"any of {', '.join(PARTS)}; default: all")
    parser.add_argument("--folder", type=Path, default=INSTANCES)
    parser.add_argument("--only", nargs="+", metavar="NAME")
    parser.add_argument("--time-limit", type=float, default=10)
    parser.add_argument("--seed", type=int, default=0)
    args = parser.parse_args()
    if not importlib.util.find_spec("pyvrp"):
        parser.error("the peer is missing. Run `pip install pyvrp`.")
    if set(args.parts) - set(PARTS):
        parser.error(f"the parts are {', '.join(PARTS)}.")
    paths = [p for p in sorted(args.folder.glob("*.[tv][xr][tp]")) if not args.only or p.stem in args.only]
    instances = [(path, load(path, ReadOptions(timed=True, distances="tenths"))) for path in paths]
    if not instances:
        parser.error(f"no instance was found in {args.folder}.")
    for part, run, fewest, most in (
        ("splits", with_splits, 1, 100),
        ("no-split", without_splits, 1, 200),
        ("large", without_splits, 201, math.inf),
    ):
        chosen = [each for each in instances if fewest <= len(each[1].customers) <= most]
        if chosen and part in (args.parts or PARTS):
            print(f"\n{part:10} capacity       ours      PyVRP  longer %     s    MB")
            run(chosen, args)


if __name__ == "__main__":
    main()
