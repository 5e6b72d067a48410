"""A map as arrays: the network that trucks drive on, and the scenery round it."""

from dataclasses import dataclass, fields
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from scenarios.distances import Floats
from scenarios.streets.geometry import Bools, Box, Ints, Polylines

CREDIT = "© OpenStreetMap contributors"
CITY_BLOCK_KM = 0.14


@dataclass(frozen=True, eq=False, repr=False)
class StreetMap:
    key: str  # tells the file's content and the part of it that was kept
    credit: str  # what every picture of it has to say; empty for a town of our own invention
    # By stretch:
    stretches: Polylines
    road_classes: Ints
    name_numbers: Ints  # into `names`
    districts: Ints  # a truck can drive between any two stretches of one district; -1 where it cannot stop
    # By arc:
    heads: Ints  # the junction where it ends
    speeds: Floats  # km/h, and 0 against a one-way street
    banned_turns: Ints  # rows of two arcs
    names: NDArray[np.str_]
    # Scenery, each with its `Cover`. Areas run from the largest down, which is the order to paint them in.
    areas: Polylines
    area_covers: Ints
    lines: Polylines
    line_covers: Ints

    def __repr__(self) -> str:
        return f"<StreetMap of {len(self.stretches):,} stretches>"

    @cached_property
    def box(self) -> Box:
        return Box.round(self.stretches.points)

    @cached_property
    def openness(self) -> float:
        """From 1 in a dense city to 3 where blocks are long, and so there is room to draw streets wider."""
        return float(np.clip(self.stretches.lengths.mean() / CITY_BLOCK_KM, 1, 3))

    @cached_property
    def junctions(self) -> int:
        return int(self.heads.max()) + 1

    @cached_property
    def tails(self) -> Ints:
        """By arc, the junction where it starts."""
        return self.heads.reshape(-1, 2)[:, ::-1].ravel()

    @property
    def drivable(self) -> Bools:
        return self.speeds > 0

    def name_of(self, stretch: int) -> str:
        return str(self.names[self.name_numbers[stretch]])

    def arrays(self) -> dict[str, Any]:
        """All of it, flat, for the cache."""
        flat: dict[str, Any] = {}
        for name in (each.name for each in fields(self)):
            value = getattr(self, name)
            is_lines = isinstance(value, Polylines)
            flat |= {name: value.points, f"{name}_starts": value.starts} if is_lines else {name: value}
        return flat

    @classmethod
    def of_arrays(cls, flat: dict[str, Any]) -> "StreetMap":
        values: dict[str, Any] = {
            name: Polylines(flat[name], flat[f"{name}_starts"]) if f"{name}_starts" in flat else flat[name]
            for name in (each.name for each in fields(cls))
        }
        texts: dict[str, Any] = {"key": str(flat["key"]), "credit": str(flat["credit"])}
        return cls(**values | texts)
