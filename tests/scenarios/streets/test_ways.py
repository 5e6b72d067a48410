import csv
import heapq
import math
import pickle
import random
from itertools import pairwise, permutations

import numpy as np
import pytest

from scenarios.streets.geometry import steps_km
from scenarios.streets.reading import read_map
from scenarios.streets.streets import Streets
from tests.scenarios.streets.maps import blocks, osm, point, restriction, street, streets_of


def test_legs_agree_with_two_other_routers(shared):
    with (shared / "streets/legs.csv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    maps = {name: read_map(shared / "streets" / name, []) for name in {row["file"] for row in rows}}
    for row in rows:
        ends = [(float(row[f"{end}_lon"]), float(row[f"{end}_lat"])) for end in ("from", "to")]
        streets = Streets(shared, maps[row["file"]], row["prefer"]).joined(ends, None)
        metres = 1000 * streets.km_and_minutes[0][0, 1]
        assert metres == pytest.approx(float(row["metres"]), abs=5, rel=0.005), row
    assert len(rows) > 40


def random_town(rng):
    """A grid inside a two-way ring, with one-way streets and forbidden turns. Each way is one block."""
    nodes = {1 + 5 * x + y: (x, y) for x in range(5) for y in range(5)}
    pairs = [(a, b) for a, b in permutations(nodes, 2) if a < b and math.dist(nodes[a], nodes[b]) == 1]
    on_ring = {node for node, spot in nodes.items() if {0, 4} & set(spot)}
    ways = [
        street(a, b, oneway="no" if {a, b} <= on_ring else rng.choice(["no", "no", "yes", "-1"]))
        for a, b in pairs
    ]
    turns = [(m, via, n) for m, n in permutations(range(len(pairs)), 2) for via in {*pairs[m]} & {*pairs[n]}]
    bans = rng.sample([turn for turn in turns if turn[1] not in on_ring], rng.choice([0, 25]))
    return nodes, ways, bans


def blocks_by_plain_search(ways, bans, origin, destination):
    """Dijkstra over (node, the way that led there), written with nothing of the router's."""
    moves = [(n, *ends) for n, (ends, tags) in enumerate(ways) if tags["oneway"] != "-1"]
    moves += [(n, *ends[::-1]) for n, (ends, tags) in enumerate(ways) if tags["oneway"] != "yes"]
    queue, seen = [(0, origin, -1)], set()
    while queue:
        length, node, came = heapq.heappop(queue)
        if node == destination:
            return length
        if (node, came) not in seen:
            seen.add((node, came))
            allowed = [(n, b) for n, a, b in moves if a == node and (came, node, n) not in bans]
            for way, end in [move for move in allowed if move[0] != came] or allowed:
                heapq.heappush(queue, (length + 1, end, way))


@pytest.mark.parametrize("seed", range(12))
def test_random_towns_against_a_plain_search(tmp_path, seed):
    nodes, ways, bans = random_town(random.Random(seed))
    text = osm(nodes, ways, [restriction("no_entry", m + 1, via, n + 1) for m, via, n in bans])
    places = [1, 3, 10, 15, 23, 25]
    streets = streets_of(tmp_path, text, [nodes[node] for node in places])
    for a, b in permutations(range(len(places)), 2):
        assert blocks(streets, a, b) == blocks_by_plain_search(ways, bans, places[a], places[b])


@pytest.mark.parametrize("seed", range(8))
def test_a_way_is_unbroken_and_as_long_as_the_matrix_says(tmp_path, seed):
    rng = random.Random(seed)
    nodes, ways, bans = random_town(rng)
    text = osm(nodes, ways, [restriction("no_entry", m + 1, via, n + 1) for m, via, n in bans])
    spots = [(rng.uniform(0, 4), rng.uniform(0, 4)) for _ in range(7)]
    whole = streets_of(tmp_path, text, spots[1:], "fastest")
    edited = streets_of(tmp_path, text, spots[:5], "fastest").joined(list(map(point, spots[1:])), None)
    assert np.array_equal(edited.leg_costs, whole.leg_costs)
    for streets in (whole, pickle.loads(pickle.dumps(edited))):
        for a, b in permutations(range(6), 2):
            way, shape = streets.way(a, b), streets.leg_shape(a, b)
            km, minutes = (matrix[a, b] for matrix in streets.km_and_minutes)
            assert (sum(p.km for p in way), sum(p.minutes for p in way)) == pytest.approx((km, minutes))
            assert steps_km(shape).sum() == pytest.approx(km, abs=1e-4)
            assert np.allclose(shape[[0, -1]], [streets.kerb(a), streets.kerb(b)], rtol=0, atol=1e-8)
            assert all(streets.map.heads[p.arc] == streets.map.tails[q.arc] for p, q in pairwise(way))


def test_a_truck_turns_round_in_front_of_a_closure(tmp_path):
    nodes = {1: (0, 0), 2: (1, 0), 3: (2, 0), 4: (0, 1), 5: (2, 1), 6: (1, -3)}
    text = osm(nodes, [street(1, 2), street(2, 3), street(1, 4, 5, 3), street(2, 6)])
    streets = streets_of(tmp_path, text, [nodes[1], nodes[3]])
    first, second = streets.way(0, 1)
    assert [p.arc for p in streets.way_round(0, 1, {second.stretch}, first.arc)] == [first.arc ^ 1, 4]
    assert streets.way_round(0, 1, {second.stretch, 2}, first.arc) is None
    assert streets.way_round(0, 1, {first.stretch, 2}) is None
