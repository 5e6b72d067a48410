"""The ways between a scenario's places, on the streets of a map."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, fields, replace
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np

from scenarios import limits
from scenarios.distances import Floats
from scenarios.errors import InputError
from scenarios.place import Place
from scenarios.quantities import plain
from scenarios.streets.cache import Arrays, cached, key_of
from scenarios.streets.costs import ArcCosts
from scenarios.streets.geometry import Ints, part_of
from scenarios.streets.joining import TOO_FAR_KM, Join, district_for, nearest_street
from scenarios.streets.leg_costs import LegSearch
from scenarios.streets.reading import far_from_map
from scenarios.streets.router import Router, Way
from scenarios.streets.street_map import StreetMap
from scenarios.streets.tags import TOP_SPEED

MOST_TREE_CELLS = 1_000_000  # up to here, every place's tree of best ways is kept
MOST_ROUTERS = 8


@dataclass(frozen=True, repr=False)
class Streets:
    """A map, with some places joined to it. Places are counted as a scenario's nodes are."""

    file: Path = field(compare=False)
    map: StreetMap = field(compare=False)
    prefer: str
    points: tuple[tuple[float, float], ...] = ()
    top_speed: float = TOP_SPEED
    district: int = field(default=-1, compare=False)
    joins: tuple[Join, ...] = field(default=(), compare=False)
    leg_costs: Floats = field(default_factory=lambda: np.empty((0, 0)), compare=False)
    trees: Ints | None = field(default=None, compare=False)
    map_key: str = field(init=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "map_key", self.map.key)

    def __repr__(self) -> str:
        return f"<Streets of {self.file.name}, {self.prefer}>"

    def __getstate__(self) -> dict[str, Any]:
        """Another process builds its own graphs, if it needs any."""
        return {each.name: getattr(self, each.name) for each in fields(self)}

    def for_places(self, places: Sequence[Place], speed: float | None) -> "Streets":
        """The same map for a scenario's places. One that is too far from any street is bad input."""
        limits.refuse_above(limits.MATRIX_CUSTOMERS, len(places) - 1, "customers on streets")
        streets = self.joined([(float(place.x), float(place.y)) for place in places], speed)
        far = [
            (place, join) for place, join in zip(places, streets.joins, strict=True) if join.km > TOO_FAR_KM
        ]
        if len(far) == len(places) > 1:
            raise far_from_map(streets.points, streets.kerb(0))
        for place, join in far[:1]:
            raise InputError(
                f"{place.name or place.id} is outside the map, {plain(join.km, 1)} km from a street. "
                "Check its latitude and longitude, or give a larger map."
            )
        return streets

    def joined(self, points: Sequence[tuple[float, float]], speed: float | None) -> "Streets":
        """The same map for these places and this top speed. Legs that are known are not searched again."""
        wanted = replace(self, points=tuple(points), top_speed=min(speed or TOP_SPEED, TOP_SPEED))
        if wanted == self:
            return self
        if self.points:
            return wanted._with(wanted._searched(self))
        key = key_of(self.map_key, self.prefer, wanted.points, wanted.top_speed)
        return wanted._with(cached(key, lambda: wanted._searched(self)))

    @cached_property
    def km_and_minutes(self) -> tuple[Floats, Floats]:
        """Two matrices: row = from, column = to."""
        return self._costs.km_and_minutes(self.leg_costs)

    def way(self, origin: int, destination: int) -> Way:
        """The planned way of a leg. It is empty between two places on one spot."""
        cost = self.leg_costs[origin, destination]
        if cost and (origin, destination) not in self._ways:
            tree = self._planned_tree(origin, cost + 1)
            self._ways[origin, destination] = self._router(frozenset()).way_in(tree, destination) or ()
        return self._ways.get((origin, destination), ())

    def ways_from(self, origin: int) -> list[Way]:
        """The planned way to each place, by one search in place of one for each."""
        router, tree = self._router(frozenset()), self._planned_tree(origin)
        costs = self.leg_costs[origin].tolist()
        return [(router.way_in(tree, place) or ()) if cost else () for place, cost in enumerate(costs)]

    def way_round(
        self, origin: int, destination: int, closed: Collection[int], after: int | None = None
    ) -> Way | None:
        """The best way that enters no `closed` stretch, or None if there is none.

        It starts at the end of the arc `after`, which has just been driven, or else at the place `origin`.
        """
        if after is None and not self.leg_costs[origin, destination]:
            return ()
        router = self._router(frozenset(closed))
        return router.way_in(router.tree(router.leaving(origin) if after is None else after), destination)

    def shape(self, way: Way) -> Floats:
        """The points of a way that is not empty."""
        lines = [
            part_of(self.map.stretches[piece.stretch][:: -1 if piece.arc % 2 else 1], piece.start, piece.end)
            for piece in way
        ]
        return np.concatenate([lines[0], *(line[1:] for line in lines[1:])])

    def leg_shape(self, origin: int, destination: int) -> Floats:
        way = self.way(origin, destination)
        return self.shape(way) if way else np.array([self.kerb(origin)] * 2)

    def kerb(self, place: int) -> tuple[float, float]:
        """The point where a place joins its street."""
        stretch, share, _ = self.joins[place]
        x, y = part_of(self.map.stretches[stretch], share, share)[0].tolist()
        return x, y

    def stretch_near(self, point: tuple[float, float]) -> Join:
        """The nearest stretch of any kind, such as the one that a closure means."""
        return nearest_street(self.map, point, np.ones(len(self.map.stretches), dtype=bool))

    @cached_property
    def _costs(self) -> ArcCosts:
        return ArcCosts(self.map, self.prefer, self.top_speed)

    @cached_property
    def _ways(self) -> dict[tuple[int, int], Way]:
        return {}

    @cached_property
    def _routers(self) -> dict[frozenset[int], Router]:
        return {}

    def _router(self, closed: frozenset[int]) -> Router:
        if closed not in self._routers:
            if len(self._routers) >= MOST_ROUTERS:
                self._routers.clear()
            self._routers[closed] = Router(self.map, self._costs, self.joins, closed)
        return self._routers[closed]

    def _planned_tree(self, origin: int, limit: float = np.inf) -> Ints:
        """The best ways from a place with nothing closed: the tree that was kept, or else a new search."""
        router = self._router(frozenset())
        return router.tree(router.leaving(origin), limit) if self.trees is None else self.trees[origin]

    def _searched(self, before: "Streets") -> Arrays:
        """Join the places, and find the cost of each leg that `before` does not know."""
        district = before.district if len(before.points) > 1 else district_for(self.map, list(self.points))
        among = self.map.districts == district
        known = {point: n for n, point in enumerate(before.points)} if district == before.district else {}
        joins = [
            before.joins[known[p]] if p in known else nearest_street(self.map, p, among) for p in self.points
        ]
        olds = np.array([known.get(p, -1) if before.top_speed == self.top_speed else -1 for p in self.points])
        kept, new = np.flatnonzero(olds >= 0), np.flatnonzero(olds < 0)
        search = LegSearch(self.map, self._costs, joins)
        costs = np.empty((len(joins), len(joins)))
        costs[new] = search.costs_from(new)
        if len(kept):
            costs[:, new] = search.costs_to(new)
            costs[np.ix_(kept, kept)] = before.leg_costs[np.ix_(olds[kept], olds[kept])]
        junctions = np.array([-1 if (j := join.junction_on(self.map)) is None else j for join in joins])
        costs[(junctions[:, None] == junctions) & (junctions >= 0)] = 0
        arrays = {"district": district, "joins": np.array(joins), "leg_costs": np.rint(costs)}
        # With the trees in the cache, a small town opens without importing SciPy.
        if not before.points and len(joins) * len(self.map.heads) <= MOST_TREE_CELLS:
            router = Router(self.map, self._costs, joins)
            arrays["trees"] = router.tree(router.leaving(np.arange(len(joins))))
        return arrays

    def _with(self, found: Arrays) -> "Streets":
        joins = tuple(Join(int(stretch), share, km) for stretch, share, km in found["joins"].tolist())
        district, costs, trees = int(found["district"]), found["leg_costs"], found.get("trees")
        return replace(self, district=district, joins=joins, leg_costs=costs, trees=trees)
