"""The costs of many legs at once, on the smallest graph that gives the right answer.

A vertex for every arc is needed only near a forbidden turn. Elsewhere a best way never turns round, so a
junction can be one vertex, which makes a search several times quicker. If a way does turn round at such a
junction, to get past a forbidden turn, that junction gets its arcs back and the search is done again.
"""

from collections.abc import Sequence

import numpy as np

from scenarios.distances import Floats
from scenarios.streets.costs import ArcCosts
from scenarios.streets.geometry import Ints
from scenarios.streets.joining import Join
from scenarios.streets.router import Router
from scenarios.streets.street_map import StreetMap

CELLS_AT_ONCE = 1_000_000  # Dijkstra returns a row of every vertex for each source
NEAR = 3  # stretches


class LegSearch:
    def __init__(self, street_map: StreetMap, costs: ArcCosts, joins: Sequence[Join]) -> None:
        self._map, self._costs, self._joins = street_map, costs, joins
        self._merged = np.ones(street_map.junctions, dtype=bool)
        self._unmerge(street_map.heads[street_map.banned_turns[:, 0]])

    def costs_from(self, places: Ints) -> Floats:
        """A row for each of these places, with a column for every place."""
        return self._rows(places, backwards=False)

    def costs_to(self, places: Ints) -> Floats:
        """A column for each of these places."""
        return self._rows(places, backwards=True).T

    def _rows(self, places: Ints, backwards: bool) -> Floats:
        from scipy.sparse.csgraph import dijkstra

        everywhere = np.arange(len(self._joins))
        rows, done = np.empty((len(places), len(everywhere))), 0
        while done < len(places):
            router = self._router
            graph = router.graph.T.tocsr() if backwards else router.graph
            starts, ends = (
                (router.reaching, router.leaving) if backwards else (router.leaving, router.reaching)
            )
            batch = places[done : done + CELLS_AT_ONCE // graph.shape[0] + 1]
            costs, trees = dijkstra(graph, indices=starts(batch), return_predecessors=True)
            if len(turning_points := self._turning_points(trees, ends(everywhere))):
                self._unmerge(turning_points)
            else:
                rows[done : done + len(batch)] = costs[:, ends(everywhere)]
                done += len(batch)
        return rows

    def _turning_points(self, trees: Ints, ends: Ints) -> Ints:
        """The junctions that a best way leaves, only to come straight back from a merged one."""
        junction_of = self._map.heads[self._router.own_arcs]
        used = np.zeros(trees.shape, dtype=bool)
        tree, vertex = np.repeat(np.arange(len(trees)), len(ends)), np.tile(ends, len(trees))
        while len(junction_of) and len(tree):  # back along all the ways at once
            used[tree, vertex], vertex = True, trees[tree, vertex]
            goes_on = (vertex >= 0) & ~used[tree, vertex.clip(0)]
            tree, vertex = tree[goes_on], vertex[goes_on]
        tree, vertex = np.nonzero(
            used[:, : len(junction_of)] & (trees[:, : len(junction_of)] >= len(junction_of))
        )
        earlier = trees[tree, trees[tree, vertex]]
        is_arc = (earlier >= 0) & (earlier < len(junction_of))
        now, before = junction_of[vertex[is_arc]], junction_of[earlier[is_arc]]
        return np.unique(now[now == before])

    def _unmerge(self, junctions: Ints) -> None:
        near = np.isin(np.arange(self._map.junctions), junctions)
        for _ in range(NEAR):
            near[self._map.heads[near[self._map.tails]]] = True
        self._merged = self._merged & ~near
        self._router = Router(self._map, self._costs, self._joins, merged=self._merged)
