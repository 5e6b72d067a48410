"""From the streets of a file to a network of junctions and stretches."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import connected_components

from scenarios.streets.extract import Extract, Restriction
from scenarios.streets.geometry import Bools, Ints, Polylines, ranges
from scenarios.streets.scenery import areas_of
from scenarios.streets.street_map import CREDIT, StreetMap
from scenarios.streets.turns import turns_of

LONGEST_NAME = 60


def street_map_of(extract: Extract, key: str) -> StreetMap | None:
    """None if no two nodes of any street are next to each other."""
    streets = extract.streets
    nodes = np.array([node for street in streets for node in street.nodes], dtype=np.int64)
    ways = Polylines.of([street.points for street in streets])
    street_at = np.repeat(np.arange(len(streets)), np.diff(ways.starts))
    # A segment joins a point to the next. A street is cut where the file lacks a node, and never bridged.
    known = ~np.isnan(ways.points[:, 0])
    is_segment = (street_at[:-1] == street_at[1:]) & known[:-1] & known[1:]
    if not is_segment.any():
        return None
    firsts, lasts = _stretch_ends(nodes, is_segment, np.isin(nodes, list(extract.barriers)))
    counts = lasts - firsts + 1
    end_nodes = np.column_stack([nodes[lasts], nodes[firsts]]).ravel()  # by arc
    roads = [streets[index].road for index in street_at[firsts].tolist()]
    names, name_numbers = np.unique([road.name[:LONGEST_NAME] for road in roads], return_inverse=True)
    stretches = Polylines(ways.points[ranges(firsts, counts)], np.append(0, np.cumsum(counts)))
    speeds = np.array([(road.forward, road.backward) for road in roads], dtype=float).ravel()
    way_ids = np.array([street.way for street in streets])[street_at[firsts]]
    areas, area_covers = areas_of(extract, stretches)
    street_map = StreetMap(
        key=key,
        credit="" if extract.generator.startswith("splitfleet") else CREDIT,
        stretches=stretches,
        road_classes=np.array([road.road_class for road in roads], dtype=np.intp),
        name_numbers=name_numbers,
        districts=np.zeros(len(roads), dtype=np.intp),
        heads=_junctions(end_nodes, extract.barriers),
        speeds=speeds,
        banned_turns=np.array(
            list(_banned_turns(extract.restrictions, way_ids, end_nodes, speeds > 0)), dtype=np.intp
        ).reshape(-1, 2),
        names=names,
        areas=areas,
        area_covers=area_covers,
        lines=Polylines.of([line for _, line in extract.lines]),
        line_covers=np.array([cover for cover, _ in extract.lines], dtype=np.intp),
    )
    can_stop = np.array([road.can_stop for road in roads])
    return replace(street_map, districts=np.where(can_stop, _districts(street_map), -1))


def _stretch_ends(nodes: Ints, is_segment: Bools, is_barrier: Bools) -> tuple[Ints, Ints]:
    """Where each stretch starts and ends, as indices of `nodes`."""
    # A node that is listed twice in a row does not meet another street by that.
    repeated = np.append(False, is_segment & (nodes[:-1] == nodes[1:]))
    distinct, uses = np.unique(nodes[~repeated], return_counts=True)
    leaves, arrives = np.append(is_segment, False), np.append(False, is_segment)
    is_end = np.isin(nodes, distinct[uses > 1]) | is_barrier | (leaves != arrives)
    firsts, lasts = np.flatnonzero(is_end & leaves), np.flatnonzero(is_end & arrives)
    has_length = ~(repeated[lasts] & (lasts == firsts + 1))
    return (firsts[has_length], lasts[has_length]) if has_length.any() else (firsts, lasts)


def _junctions(end_nodes: Ints, barriers: set[int]) -> Ints:
    """Number the junctions from 0. Each side of a shut barrier is a dead end of its own."""
    junctions: Ints = np.unique(end_nodes, return_inverse=True)[1]
    blocked = np.flatnonzero(np.isin(end_nodes, list(barriers)))
    junctions[blocked] = junctions.max() + 1 + np.arange(len(blocked))
    return junctions


def _banned_turns(
    restrictions: list[Restriction], way_ids: Ints, end_nodes: Ints, drivable: Bools
) -> Iterator[tuple[int, int]]:
    arriving: dict[int, list[int]] = defaultdict(list)
    for arc in np.flatnonzero(np.isin(end_nodes, [each.via_node for each in restrictions])).tolist():
        arriving[int(end_nodes[arc])].append(arc)
    for from_way, via, to_way, only in restrictions:
        leaving = [arc ^ 1 for arc in arriving[via] if drivable[arc ^ 1]]
        for arc in (arc for arc in arriving[via] if way_ids[arc // 2] == from_way):
            named = [out for out in leaving if way_ids[out // 2] == to_way]
            if from_way == to_way and not only:  # a ban on turning round does not ban going on
                named = [out for out in named if out == arc ^ 1]
            if named:  # or else the restriction leads off the map, or onto a street that is shut
                yield from ((arc, out) for out in leaving if (out in named) != only)


def _districts(street_map: StreetMap) -> Ints:
    """By stretch: its strongly connected component, numbered from the longest; -1 with no way back."""
    befores, afters = turns_of(street_map)
    arcs = len(street_map.heads)
    graph = csr_array((np.ones(len(befores), dtype=bool), (befores, afters)), shape=(arcs, arcs))
    count, labels = connected_components(graph, connection="strong")
    has_cycle = np.bincount(labels[befores[labels[befores] == labels[afters]]], minlength=count) > 0
    km = np.bincount(labels, np.repeat(street_map.stretches.lengths, 2), count)
    ranks = np.where(has_cycle, np.argsort(np.argsort(-km, kind="stable")), count)
    best = ranks[labels].reshape(-1, 2).min(axis=1)
    return np.where(best < count, best, -1)
