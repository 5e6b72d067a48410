"""The optimum of a tiny scenario under times and rules, by trying every load on every route.

It has its own timetable, reads only the scenario's plain fields, and wants whole quantities.
"""

import math
import random
from functools import cache
from itertools import pairwise, permutations, product

import numpy as np

from scenarios.delivery_rules import DeliveryRules
from scenarios.fleet import Fleet
from scenarios.matrix import Matrix
from scenarios.times import TimeWindow
from tests.making import scenario_of

RULES = ("windows", "shift", "max_visits", "least_drop", "margin", "max_routes")
MIXES = [{rule for rule, on in zip(RULES, ons, strict=True) if on} for ons in product([0, 1], repeat=6)]


def tiny_case(seed):
    """A scenario and a limit on routes. Any 64 seeds in a row have every mix of rules."""
    rng, mix, count = random.Random(seed), MIXES[seed % 64], 3 + (seed % 5 == 0)
    capacity = rng.randint(3, 6)
    demands = [rng.randint(1, capacity + 2), *(rng.randint(1, 4) for _ in range(count - 1))]
    customers = [(rng.randint(4, 16), rng.randint(-8, 8), demand) for demand in demands]
    cells = np.random.default_rng(seed).integers(2, 25, (2, count + 1, count + 1))
    more = rng.choice([{}, {}, {"rule": "exact"}, {"rule": "matrix", "matrix": Matrix(cells[0])}])
    if rng.random() < 0.25:
        more["travel_times"] = Matrix(cells[1])
    if rng.random() < 0.3:
        more["stop_times"] = [None, *(rng.choice([None, 0, 6]) for _ in demands)]
    if "windows" in mix:
        opens = [rng.choice([0, rng.randint(10, 40)]) for _ in demands]
        depot = TimeWindow(rng.choice([0, 0, 4]), rng.choice([math.inf, 95]))
        more["windows"] = [depot, *(TimeWindow(at, max(at + 3, rng.randint(22, 60))) for at in opens)]
    values = {
        "shift": rng.randint(48, 85),
        "max_visits": rng.randint(1, 2),
        "least_drop": rng.choice([2, 3, "30%", "50%"]),
        "margin": rng.randint(3, 15),
    }
    rules = DeliveryRules(**{name: value for name, value in values.items() if name in mix})
    load, unload, stop = rng.choice([0, 10]), rng.choice([0, 12, 20]), rng.choice([0, 3])
    fleet = Fleet(speed=60, load_time=load, unload_time=unload, stop_time=stop)
    scenario = scenario_of(capacity, customers, fleet=fleet, rules=rules, **more)
    return scenario, -(-sum(demands) // capacity) + rng.randint(0, 1) if "max_routes" in mix else None


def optimum_under_rules(scenario, max_routes=None, pass_through=False, calls_once=False):
    """The least distance, or infinity if there is no plan. `calls_once` limits driving through."""
    demands, rules = [customer.demand for customer in scenario.customers], scenario.rules
    trips = _trips(scenario, pass_through, calls_once)

    @cache
    def rest(wants, visits, routes):
        if not any(wants):
            return 0
        first, best = next(index for index, want in enumerate(wants) if want), math.inf
        for load, length in trips.items() if routes else ():
            if load[first] and all(
                q <= w and (v or not q) for q, w, v in zip(load, wants, visits, strict=True)
            ):
                left = tuple(want - quantity for want, quantity in zip(wants, load, strict=True))
                calls = tuple(most - bool(quantity) for most, quantity in zip(visits, load, strict=True))
                best = min(best, length + rest(left, calls, routes - 1))
        return best

    visits = (max(rules.max_visits or demand, math.ceil(demand / scenario.capacity)) for demand in demands)
    return rest(tuple(demands), tuple(visits), sum(demands) if max_routes is None else max_routes)


def _trips(scenario, pass_through, calls_once):
    """For each load that one vehicle can deliver on time, the shortest way to do it."""
    nodes, trips = range(1, len(scenario.places)), {}
    for load in product(*([0, *_drops(scenario, customer.demand)] for customer in scenario.customers)):
        if not 0 < sum(load) <= scenario.capacity:
            continue
        for order in permutations(node for node in nodes if load[node - 1]):
            legs = [_drives(scenario, a, b, pass_through) for a, b in pairwise((0, *order, 0))]
            for drives in product(*legs):
                length = sum(length for length, _, _ in drives)
                calls = [*order, *(node for _, _, passed in drives for node in passed)]
                if calls_once and len(set(calls)) < len(calls):
                    continue
                if length < trips.get(load, math.inf) and _on_time(scenario, order, load, drives):
                    trips[load] = length
    return trips


def _drops(scenario, demand):
    least = scenario.rules.least_drop or 1
    if isinstance(least, str):
        least = demand * int(least.rstrip("%")) / 100
    return [quantity for quantity in range(1, demand + 1) if quantity >= min(least, demand)]


def _minutes(scenario, a, b):
    if scenario.travel_times:
        return scenario.travel_times.cells[a, b]
    return scenario.distances.leg(a, b) / scenario.fleet.speed * 60


def _drives(scenario, a, b, pass_through):
    """The length, minutes and customers passed of each way from a to b."""
    others = [node for node in range(1, len(scenario.places)) if node not in (a, b) and pass_through]
    ways = [(a, *by, b) for size in range(len(others) + 1) for by in permutations(others, size)]
    return [
        (
            sum(scenario.distances.leg(*leg) for leg in pairwise(way)),
            sum(_minutes(scenario, *leg) for leg in pairwise(way)),
            way[1:-1],
        )
        for way in ways
    ]


def _on_time(scenario, order, load, drives):
    fleet, capacity = scenario.fleet, scenario.capacity
    windows = scenario.windows or [(0, math.inf)] * len(scenario.places)
    now = windows[0][0] + fleet.load_time * sum(load) / capacity
    for node, (_, minutes, _) in zip(order, drives, strict=False):
        opens, closes = windows[node]
        alone = min(scenario.places[node].demand, capacity)
        soonest = windows[0][0] + fleet.load_time * alone / capacity + _minutes(scenario, 0, node)
        if now + minutes > min(closes, max(closes - (scenario.rules.margin or 0), soonest)) + 1e-6:
            return False
        own = scenario.stop_times[node] if scenario.stop_times else None
        now = max(now + minutes, opens) + (fleet.stop_time if own is None else own)
        now += fleet.unload_time * load[node - 1] / capacity
    return now + drives[-1][1] <= (scenario.rules.shift or windows[0][1]) + 1e-6
