from dataclasses import replace
from itertools import combinations, pairwise, permutations
from math import inf

import numpy as np
import pytest

from solver.ordering import branch_and_bound
from solver.ordering.branch_and_bound import branches, shortest_tour
from solver.ordering.little import ReducedMatrix
from solver.ordering.one_tree import OneTree

SYMMETRIC = ("rounded", "exact", "ties", "spots", "tiny", "huge", "nearly equal", "no triangle")
ONE_WAY = ("one-way", "one-way ties", "one-way fractions")


def costs_of(kind, stops, seed):
    rng, size = np.random.default_rng(seed), stops + 1
    points = rng.uniform(0, 100, (size, 2))
    if kind == "spots":
        points = points[rng.integers(0, 4, size) % size]
    exact, table = np.linalg.norm(points[:, None] - points, axis=2), rng.integers(0, 60, (size, size))
    cells = {
        "rounded": exact.round(),
        "exact": exact,
        "ties": (exact / 40).round(),
        "spots": exact,
        "tiny": exact / 1e6,
        "huge": (exact * 1e9).round(),
        "nearly equal": exact + 1e7,
        "no triangle": np.minimum(table, table.T),
        "one-way": table,
        "one-way ties": table % 3,
        "one-way fractions": table / 7,
    }[kind].astype(float)
    np.fill_diagonal(cells, 0)
    return cells.tolist()


def length(tour, costs):
    assert (tour[0], sorted(tour)) == (0, list(range(len(costs))))
    return sum(costs[a][b] for a, b in pairwise((*tour, 0)))


def tours(costs):
    return [(0, *order) for order in permutations(range(1, len(costs)))]


def by_dynamic_programming(costs):
    places = range(1, len(costs))
    paths = {((b,), b): costs[0][b] for b in places}
    for size in places[1:]:
        for group in combinations(places, size):
            for b in group:
                rest = tuple(a for a in group if a != b)
                paths[group, b] = min(paths[rest, a] + costs[a][b] for a in rest)
    return min(paths[tuple(places), b] + costs[b][0] for b in places)


@pytest.fixture
def one_tree_from_a_poor_tour(monkeypatch):
    """Local search mostly finds the optimum, and a bound that is too high would then go unseen."""
    monkeypatch.setattr(branch_and_bound, "LITTLE_STOPS", 2)
    monkeypatch.setattr(branch_and_bound, "_first_tour", lambda costs, symmetric: tuple(range(len(costs))))


def assert_shortest(costs, symmetric, shortest):
    tour, proved = shortest_tour(costs, symmetric)
    assert proved
    assert length(tour, costs) == pytest.approx(shortest, rel=1e-10)


@pytest.mark.parametrize("kind", SYMMETRIC + ONE_WAY)
def test_littles_bound_agrees_with_brute_force(kind):
    for seed in range(28):
        costs = costs_of(kind, 1 + seed % 7, seed)
        assert_shortest(costs, kind in SYMMETRIC, min(length(tour, costs) for tour in tours(costs)))


@pytest.mark.parametrize("kind", SYMMETRIC)
def test_the_one_tree_bound_agrees_with_brute_force(kind, one_tree_from_a_poor_tour):
    for seed in range(15):
        costs = costs_of(kind, 3 + seed % 5, seed)
        assert_shortest(costs, True, min(length(tour, costs) for tour in tours(costs)))


@pytest.mark.parametrize("kind", ["rounded", "exact", "ties", "no triangle", *ONE_WAY])
def test_longer_routes_agree_with_dynamic_programming(kind):
    for seed in range(4):
        costs = costs_of(kind, 10 + seed % 3, seed)
        assert_shortest(costs, kind in SYMMETRIC, by_dynamic_programming(costs))


@pytest.mark.parametrize("kind", ["rounded", "exact", "no triangle", "one-way"])
@pytest.mark.parametrize("bound", [ReducedMatrix, OneTree])
def test_no_branchs_bound_is_above_a_tour_in_it(kind, bound, request, monkeypatch):
    if bound is OneTree:
        request.getfixturevalue("one_tree_from_a_poor_tour")
        monkeypatch.setattr("solver.ordering.one_tree.ROOT_ROUNDS", 2)  # so that it has to branch
        monkeypatch.setattr("solver.ordering.one_tree.BRANCH_ROUNDS", 2)
        monkeypatch.setattr("solver.ordering.one_tree.PATIENT_ROUNDS", 0)
    visited = 0
    for seed in range(8):
        costs = costs_of(kind, 6, seed)
        every = [(length(tour, costs), set(pairwise((*tour, 0)))) for tour in tours(costs)]
        for branch in branches(costs, kind in SYMMETRIC):
            both_ways = isinstance(branch.working, OneTree)
            inside = [
                total
                for total, arcs in every
                if all(((a, b) in arcs or (both_ways and (b, a) in arcs)) for a, b in branch.fixed)
                and not any(((a, b) in arcs or (both_ways and (b, a) in arcs)) for a, b in branch.banned)
            ]
            assert branch.working.bound <= min(inside, default=inf) + 1e-9
            visited += 1
        assert branch.best_length == pytest.approx(min(total for total, _ in every))
    assert visited > 8


def test_littles_root_by_hand():
    # The rows give 1 + 2 + 3 + 4, and then the last column gives 1.
    root = ReducedMatrix.of([[0, 1, 5, 9], [6, 0, 2, 8], [3, 7, 0, 4], [4, 9, 6, 0]])
    assert root.bound == 11
    assert root.penalties == {(0, 1): 8, (1, 2): 6, (2, 0): 0, (2, 3): 5, (3, 0): 2}
    assert root.arc == (0, 1)
    assert (root.fix(root.arc, inf).bound, root.ban(root.arc, inf).bound) == (11, 19)


def test_the_one_tree_of_a_square_is_its_tour():
    root = OneTree.of([[0, 10, 14, 10], [10, 0, 10, 14], [14, 10, 0, 10], [10, 14, 10, 0]], 48)
    assert (root.bound, root.tour) == (40, (0, 1, 2, 3))


@pytest.mark.parametrize(
    ("kind", "stops", "bound"),
    [("rounded", 10, ReducedMatrix), ("rounded", 11, OneTree), ("one-way", 60, ReducedMatrix)],
)
def test_which_bound_is_used(kind, stops, bound):
    assert isinstance(next(branches(costs_of(kind, stops, 0), kind in SYMMETRIC)).working, bound)


def test_the_branches_form_a_tree():
    tree = list(branches(costs_of("one-way", 8, 1), False))
    assert [branch.number for branch in tree] == list(range(len(tree)))
    assert len(tree) == 1 + 2 * sum(branch.outcome == "branched" for branch in tree)
    assert [branch.waiting == 0 for branch in tree] == [False] * (len(tree) - 1) + [True]
    for branch in tree[1:]:
        assert (branch.fixed if branch.fixes else branch.banned)[-1] == tree[branch.parent].arc


def test_60_scattered_stops_are_proved():
    assert shortest_tour(costs_of("rounded", 60, 0), True)[1]


def test_tight_clusters_are_proved():
    rng = np.random.default_rng(0)
    points = rng.uniform(0, 1000, (4, 2))[rng.integers(0, 4, 21)] + rng.normal(0, 3, (21, 2))
    assert shortest_tour(np.linalg.norm(points[:, None] - points, axis=2).tolist(), True)[1]


@pytest.mark.parametrize("symmetric", [True, False])
def test_a_spent_budget_gives_a_whole_tour_unproved_and_repeats(symmetric):
    costs = costs_of("spots", 40, 0)
    tour, proved = shortest_tour(costs, symmetric, effort=0.01)
    assert not proved
    assert length(tour, costs) < length(range(41), costs)
    assert shortest_tour(costs, symmetric, effort=0.01) == (tour, False)


def test_with_no_effort_a_short_route_still_gets_a_tour():
    costs = costs_of("one-way", 9, 0)
    assert length(shortest_tour(costs, False, effort=0)[0], costs) >= by_dynamic_programming(costs)


def test_branching_leaves_the_parent_as_it_was():
    costs = costs_of("rounded", 6, 0)
    for make in ReducedMatrix.of, lambda costs: OneTree.of(costs, 999):
        parent = make(costs)
        parent.ban((0, 1), 999), parent.fix((0, 1), 999)
        assert parent == make(costs)


def test_a_depot_with_one_edge_left_has_no_tour():
    root = OneTree.of(costs_of("rounded", 3, 0), 999)
    assert root.ban((0, 1), 999).ban((0, 2), 999).bound == inf


def test_noise_in_the_tolls_is_not_rounded_up_to_a_whole_unit():
    root = OneTree.of([[1.0] * 12] * 12, 13)  # every tour is 12 long
    for seed in range(20):
        tolls = [np.random.default_rng(seed).uniform(1e5, 1e6)] * 12
        assert replace(root, tolls=tolls).ban((0, 1), 13).bound == 12
