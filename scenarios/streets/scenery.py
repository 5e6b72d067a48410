"""Water and parks as closed outlines. The sea has to be worked out, as a map gives only its coastline."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import ArrayLike

from scenarios.distances import Floats
from scenarios.streets.extract import Extract
from scenarios.streets.geometry import Box, Ints, Polylines
from scenarios.streets.tags import Cover

SEA_MARGIN_KM = 3  # how far the sea is drawn beyond the streets


def areas_of(extract: Extract, stretches: Polylines) -> tuple[Polylines, Ints]:
    """From the largest down, so that an island is painted over its lake."""
    areas = [(cover, ring) for cover, parts in extract.areas for ring in _rings(parts)]
    areas += _sea(extract.coasts, Box.round(stretches.points).grown(SEA_MARGIN_KM))
    areas = sorted((each for each in areas if len(each[1]) > 2), key=lambda each: -abs(_signed_area(each[1])))
    return Polylines.of([ring for _, ring in areas]), np.array([cover for cover, _ in areas], dtype=np.intp)


def _signed_area(ring: Floats) -> float:
    """Above 0 if the ring runs anticlockwise."""
    x, y = (ring - ring[0]).T
    return float(x[:-1] @ y[1:] - x[1:] @ y[:-1]) / 2


def _rings(parts: list[Floats]) -> Iterator[Floats]:
    """Join the parts of an outline, each to the nearest end. A clipped file leaves gaps between them."""
    parts = list(parts)
    while parts:
        ring = parts.pop()
        while parts:
            gaps = np.hypot(*(np.array([part[[0, -1]] for part in parts]) - ring[-1]).reshape(-1, 2).T)
            if np.hypot(*(ring[0] - ring[-1])) <= gaps.min():
                break
            index, backwards = divmod(int(gaps.argmin()), 2)
            ring = np.concatenate([ring, parts.pop(index)[:: -1 if backwards else 1]])
        yield ring


def _chains(coasts: list[Floats]) -> Iterator[Floats]:
    """Join the pieces of coastline end to start."""
    by_start = {tuple(coast[0]): coast for coast in coasts}
    ends = {tuple(coast[-1]) for coast in coasts}
    for start in sorted(by_start, key=lambda point: point in ends):  # open chains from their beginnings
        chain = []
        while start in by_start:
            chain.append(by_start.pop(start))
            start = tuple(chain[-1][-1])  # noqa: PLW2901
        if chain:
            yield np.concatenate(chain)


def _sea(coasts: list[Floats], box: Box) -> Iterator[tuple[Cover, Floats]]:
    """A coastline has the sea on its right. Where it leaves the box, the sea's outline follows the edge."""
    shores: list[Floats] = []
    for chain in _chains(coasts):
        inside, is_ring = box.holds(chain), (chain[0] == chain[-1]).all()
        if is_ring and inside.all():
            yield Cover.LAND if _signed_area(chain) > 0 else Cover.WATER, chain
            continue
        order = np.roll(np.arange(len(chain)), -int(inside.argmin()) if is_ring else 0)
        runs = np.split(order, np.flatnonzero(np.diff(inside[order])) + 1)
        shores += [chain[run] for run in runs if inside[run[0]] and len(run) > 1]
    if coasts and not shores and box.holds(np.concatenate(coasts)).any():
        yield Cover.WATER, np.array([_on_edge(box, corner) for corner in range(5)])  # all land is islands
    while shores:
        outline: list[ArrayLike] = []
        first = shores[0]
        shore: Floats | None = None
        while shore is not first:
            shore = first if shore is None else shore
            leaves = _round_the_edge(box, shore[-1])
            outline += [[_on_edge(box, _round_the_edge(box, shore[0]))], shore, [_on_edge(box, leaves)]]
            ahead = [(_round_the_edge(box, each[0]) - leaves) % 4 for each in shores]
            shore = shores.pop(int(np.argmin(ahead)))
            corners = range(int(leaves) + 1, int(leaves + min(ahead)) + 1)
            outline += [[_on_edge(box, corner)] for corner in corners]
        yield Cover.WATER, np.concatenate(outline)


def _round_the_edge(box: Box, point: Floats) -> float:
    """The nearest spot on the edge, counted clockwise from 0 at the north-west corner to 4."""
    across = (point[0] - box.west) / (box.east - box.west)
    down = (box.north - point[1]) / (box.north - box.south)
    gaps_and_spots = ((down, across), (1 - across, 1 + down), (1 - down, 3 - across), (across, 4 - down))
    return float(min(gaps_and_spots)[1])


def _on_edge(box: Box, spot: float) -> tuple[float, float]:
    west, south, east, north = box
    xs, ys = (west, east, east, west, west), (north, north, south, south, north)
    return float(np.interp(spot % 4, range(5), xs)), float(np.interp(spot % 4, range(5), ys))
