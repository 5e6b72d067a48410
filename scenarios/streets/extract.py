"""Reading an OpenStreetMap file with osmium. This module is imported only when the cache cannot serve."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import osmium
from osmium.filter import EntityFilter, IdFilter, KeyFilter, TagFilter
from osmium.osm import NODE, RELATION, WAY

from scenarios import limits
from scenarios.distances import Floats
from scenarios.errors import InputError
from scenarios.streets.geometry import Box
from scenarios.streets.tags import (
    AREAS,
    HIGHWAYS,
    LINES,
    Cover,
    Road,
    blocks_the_way,
    cover_of,
    restriction_of,
    road_of,
)

WANTED_WAYS = [
    ("natural", "coastline"),
    *(("highway", value) for value in HIGHWAYS),
    *((key, value) for kinds in (AREAS, LINES) for key, values in kinds.items() for value in values),
]
MISSING = (math.nan, math.nan)


class Restriction(NamedTuple):
    """A turn through a node that is forbidden, or that is the only one allowed. All are the file's ids."""

    from_way: int
    via_node: int
    to_way: int
    only: bool


class MappedStreet(NamedTuple):
    way: int
    road: Road
    nodes: list[int]
    points: Floats  # NaN where a clipped file lacks the node


@dataclass
class Extract:
    """What a file holds within a box."""

    generator: str = ""
    streets: list[MappedStreet] = field(default_factory=list)
    any_street: tuple[float, float] | None = None  # a point on one, even outside the box
    barriers: set[int] = field(default_factory=set)  # the nodes that no truck passes
    restrictions: list[Restriction] = field(default_factory=list)
    areas: list[tuple[Cover, list[Floats]]] = field(default_factory=list)  # each outline may be in parts
    lines: list[tuple[Cover, Floats]] = field(default_factory=list)
    coasts: list[Floats] = field(default_factory=list)


def read_extract(path: Path, osm_format: str, box: Box) -> Extract:
    try:
        return _ExtractReader(path, osm_format, box).read()
    except InputError:
        raise
    except (RuntimeError, ValueError, IndexError, osmium.InvalidLocationError) as error:
        cause = re.sub(r"\s+", " ", str(error))[:100].replace(": ", ", ")
        raise InputError(f"the map is cut short or damaged ({cause}). Download it again.") from error


class _ExtractReader:
    """Nodes are read before ways in a pass of their own, as a file may have them in any order."""

    def __init__(self, path: Path, osm_format: str, box: Box) -> None:
        # osmium would fetch a name that looks like a URL, and on Windows it opens only names in ASCII.
        name = str(path.absolute())
        self._file: Any = (
            osmium.io.File(name, osm_format)
            if name.isascii()
            else osmium.io.FileBuffer(path.read_bytes(), osm_format)
        )
        self._box, self._extract, self._segments = box, Extract(), 0
        self._locator = osmium.NodeLocationsForWays(osmium.index.create_map("flex_mem"))
        self._locator.ignore_errors()
        self._drafted: dict[int, tuple[float, float]] | None = None
        self._outlines: list[tuple[Cover, list[int]]] = []

    def read(self) -> Extract:
        self._extract.generator = osmium.FileProcessor(self._file).header.get("generator", "")
        for each in self._objects(NODE | RELATION, KeyFilter("barrier", "type")):
            if each.is_relation():
                self._take_relation(each, dict(each.tags))
            elif blocks_the_way(dict(each.tags)):
                self._extract.barriers.add(each.id)
        for way in self._objects(WAY, TagFilter(*WANTED_WAYS)):
            self._take_way(way)
        if members := {member for _, ways in self._outlines for member in ways if member > 0}:
            parts = {way.id: _known(self._trace(way)[1]) for way in self._objects(WAY, IdFilter(members))}
            for cover, ways in self._outlines:
                self._take_area(cover, [parts[way] for way in ways if way in parts])
        return self._extract

    def _objects(self, kinds: Any, wanted: Any) -> Iterator[Any]:
        filters = (self._locator, wanted) if kinds & NODE else (wanted, self._locator)
        processor = osmium.FileProcessor(self._file, kinds)
        for each in (*filters, EntityFilter(kinds)):
            processor.with_filter(each)
        return iter(processor)

    def _take_relation(self, relation: Any, tags: dict[str, str]) -> None:
        def members(kind: str, *roles: str) -> list[int]:
            return [each.ref for each in relation.members if each.type == kind and each.role in roles]

        if tags.get("type", "").startswith("restriction") and (rule := restriction_of(tags)):
            self._extract.restrictions += [
                Restriction(from_way, via, to_way, rule.startswith("only_"))
                for via in members("n", "via")
                for from_way in members("w", "from")
                for to_way in members("w", "to")
            ]
        elif tags.get("type") == "multipolygon" and (cover := cover_of(tags, AREAS)):
            self._outlines += [(cover, members("w", "outer", "")), (Cover.LAND, members("w", "inner"))]

    def _take_way(self, way: Any) -> None:
        extract, tags = self._extract, dict(way.tags)
        nodes, points = self._trace(way)
        known = _known(points)
        if len(known) < 2:
            return
        if road := road_of(tags):
            extract.any_street = extract.any_street or (known[0, 0], known[0, 1])
            if self._is_near(known):
                extract.streets.append(MappedStreet(way.id, road, nodes, points))
                self._count(len(nodes) - 1)
        elif tags.get("natural") == "coastline":
            extract.coasts.append(known)
        elif (cover := cover_of(tags, AREAS)) and nodes[0] == nodes[-1]:
            self._take_area(cover, [known])
        elif (cover := cover_of(tags, LINES)) and self._is_near(known):
            extract.lines.append((cover, known))

    def _take_area(self, cover: Cover, parts: list[Floats]) -> None:
        parts = [part for part in parts if len(part) > 1]
        if parts and self._is_near(np.concatenate(parts)):
            self._extract.areas.append((cover, parts))

    def _trace(self, way: Any) -> tuple[list[int], Floats]:
        nodes, points = [], []
        for node in way.nodes:
            location = node.location
            nodes.append(node.ref)
            points.append((location.lon, location.lat) if location.valid() else self._unplaced(node.ref))
        return nodes, np.array(points).reshape(-1, 2)

    def _unplaced(self, node: int) -> tuple[float, float]:
        """An editor gives negative ids to what has not been uploaded, and osmium's index leaves those out."""
        if node >= 0:
            return MISSING
        if self._drafted is None:
            every: Iterator[Any] = iter(osmium.FileProcessor(self._file, NODE))
            self._drafted = {n.id: (n.lon, n.lat) for n in every if n.id < 0 and n.location.valid()}
        return self._drafted.get(node, MISSING)

    def _is_near(self, points: Floats) -> bool:
        box, (west, south, east, north) = self._box, Box.round(points)
        return west <= box.east and east >= box.west and south <= box.north and north >= box.south

    def _count(self, segments: int) -> None:
        self._segments += segments
        if self._segments > limits.STREET_SEGMENTS:
            raise InputError(
                f"the map has more than {limits.STREET_SEGMENTS:,} street segments around the places, "
                "which is the limit. Use a smaller extract."
            )


def _known(points: Floats) -> Floats:
    known: Floats = points[~np.isnan(points[:, 0])]
    return known
