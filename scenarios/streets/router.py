"""Best ways between places, by SciPy's Dijkstra on a graph that knows the turns.

A vertex is the end of an arc, and an edge is a turn onto the next arc, so a forbidden turn is just a missing
edge. Each place adds a vertex to leave it from, one for each side that it is entered from, and one behind
those to reach it at.
"""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from scenarios.streets.costs import ArcCosts, Piece
from scenarios.streets.geometry import Bools, Ints
from scenarios.streets.joining import Join
from scenarios.streets.street_map import StreetMap
from scenarios.streets.turns import turns_of

Way = tuple[Piece, ...]
LEAST_WEIGHT = 1e-9  # SciPy may take a weight of 0 for no edge


class Router:
    """`closed` stretches cannot be entered, though a truck that has stopped on one may leave it.

    At a junction that is `merged`, all arcs end in one vertex, so that any turn is allowed there. That makes
    the graph smaller, and `leg_costs.py` says when it is safe. Only a router with none can give a way.
    """

    def __init__(
        self,
        street_map: StreetMap,
        costs: ArcCosts,
        joins: Sequence[Join],
        closed: Collection[int] = (),
        merged: Bools | None = None,
    ) -> None:
        self._map, self._costs, self._closed, self._places = street_map, costs, closed, len(joins)
        self._merged = np.zeros(street_map.junctions, dtype=bool) if merged is None else merged
        own = ~self._merged[street_map.heads]
        self.own_arcs = np.flatnonzero(own)  # the first vertices are their ends; merged junctions come next
        self._junction_vertex = len(self.own_arcs) + np.cumsum(self._merged) - 1
        self._vertex_after = np.where(own, np.cumsum(own) - 1, self._junction_vertex[street_map.heads])
        self._first_place = len(self.own_arcs) + int(self._merged.sum())
        self._first_entry = self._first_place + 2 * len(joins)
        sides = [_sides(street_map, join) for join in joins]
        self._exits = [
            {arc: at for arc, at in each if street_map.speeds[arc] and (at or arc // 2 not in closed)}
            for each in sides
        ]
        self._entries = [
            (place, arc ^ 1, 1 - at)
            for place, each in enumerate(sides)
            for arc, at in each
            if street_map.speeds[arc ^ 1]
        ]

    def leaving(self, place: Any) -> Any:
        return self._first_place + place

    def reaching(self, place: Any) -> Any:
        return self._first_place + self._places + place

    def tree(self, root: Any, limit: float = np.inf) -> Ints:
        """For every vertex, the one before it on the best way from `root`, as far as `limit` reaches."""
        from scipy.sparse.csgraph import dijkstra

        before: Ints = dijkstra(self.graph, indices=root, return_predecessors=True, limit=limit)[1]
        return before

    def way_in(self, tree: Ints, destination: int) -> Way | None:
        """From the root of a tree to a place. None if the tree does not reach it."""
        vertices = [int(self.reaching(destination))]
        while tree[vertices[-1]] >= 0:
            vertices.append(int(tree[vertices[-1]]))
        if len(vertices) == 1:
            return None
        root, *arcs, entry, _ = reversed(vertices)
        _, last_arc, end = self._entries[entry - self._first_entry]
        arcs.append(last_arc)
        start = self._exits[root - self._first_place][arcs[0]] if root >= self._first_place else 0
        return self._costs.pieces(arcs, start, end)

    @cached_property
    def graph(self) -> Any:
        from scipy.sparse import csr_array

        befores, arcs = turns_of(self._map, self._closed)
        kept = ~self._merged[self._map.heads[befores]]
        free = np.flatnonzero(self._map.drivable & self._merged[self._map.tails])
        befores = np.append(self._vertex_after[befores[kept]], self._junction_vertex[self._map.tails[free]])
        arcs = np.append(arcs[kept], free)
        extra = np.array(list(self._place_edges(befores, arcs))).reshape(-1, 4)
        tails, heads, extra_arcs = extra[:, :3].astype(np.intp).T
        tails, heads = np.append(befores, tails), np.append(self._vertex_after[arcs], heads)
        weights = np.append(self._costs.of(arcs), self._costs.of(extra_arcs, extra[:, 3])).clip(LEAST_WEIGHT)
        size = self._first_entry + len(self._entries)
        # SciPy would add parallel edges together, so only the cheapest of each is given.
        cells = tails * size + heads
        order = np.argsort(cells, kind="stable")
        firsts = np.flatnonzero(np.diff(cells[order], prepend=-1))
        ends = tails[order[firsts]].astype(np.int32), heads[order[firsts]].astype(np.int32)
        return csr_array((np.minimum.reduceat(weights[order], firsts), ends), shape=(size, size))

    def _place_edges(self, befores: Ints, arcs: Ints) -> Iterator[tuple[int, int, int, float]]:
        """Each edge's two vertices, its arc, and the share of that arc which is driven."""
        entered: dict[int, list[tuple[int, float]]] = defaultdict(list)
        for vertex, (place, arc, end) in enumerate(self._entries, self._first_entry):
            entered[arc].append((vertex, end))
            yield vertex, self.reaching(place), arc, 0
        leads_in = np.isin(arcs, list(entered))
        for before, arc in zip(befores[leads_in].tolist(), arcs[leads_in].tolist(), strict=True):
            yield from ((before, vertex, arc, end) for vertex, end in entered[arc])
        for place, exits in enumerate(self._exits):
            for arc, start in exits.items():
                yield self.leaving(place), self._vertex_after[arc], arc, 1 - start
                ahead = ((vertex, end) for vertex, end in entered[arc] if end >= start)
                yield from ((self.leaving(place), vertex, arc, end - start) for vertex, end in ahead)


def _sides(street_map: StreetMap, join: Join) -> list[tuple[int, float]]:
    """The arcs that lead away from a place, each with the share of it at which the place lies."""
    if (junction := join.junction_on(street_map)) is None:
        return [(2 * join.stretch, join.share), (2 * join.stretch + 1, 1 - join.share)]
    return [(arc, 0.0) for arc in np.flatnonzero(street_map.tails == junction).tolist()]
