"""The street map under a page's routes, as SVG paths and the way to paint them at each zoom."""

from itertools import pairwise

import numpy as np

from assets.ground_theme import GROUND_COLOURS
from assets.theme import Theme, hex_of
from render.content.ground import fills, strokes
from render.pages.frame import Json
from render.pages.layouts import ZOOMS
from render.pages.projection import Projection
from scenarios.streets.geometry import Box, Polylines
from scenarios.streets.street_map import StreetMap

FINEST_GRID = 20  # steps to a unit of the map; and no step is much under a metre


def ground_data(street_map: StreetMap, box: Box, projection: Projection, theme: Theme) -> Json:
    assert projection.metres
    colours = GROUND_COLOURS[theme]
    grid = min(max(round(projection.metres), 4), FINEST_GRID)
    paths: list[str] = []
    numbers: dict[bytes, int] = {}

    def number_of(lines: Polylines) -> int:
        """The same streets are painted at many zooms, and are written once."""
        if (key := lines.points.tobytes()) not in numbers:
            numbers[key] = len(paths)
            paths.append("".join(_paths(lines, projection, grid)))
        return numbers[key]

    outlines, inks = fills(street_map, box, colours)
    zooms = [
        {
            "zoom": zoom,
            "strokes": [
                [number_of(lines), hex_of(colour), round(width, 1)]
                for lines, colour, width in strokes(street_map, box, colours, projection.metres / zoom)
                if len(lines)
            ],
        }
        for zoom in ZOOMS
    ]
    return {
        "grid": grid,
        "land": hex_of(colours.land),
        "fills": list(zip(_paths(outlines, projection, grid), map(hex_of, inks), strict=True)),
        "paths": paths,
        "zooms": zooms,
    }


def _paths(lines: Polylines, projection: Projection, grid: int) -> list[str]:
    """Each line as whole steps from point to point, which is the shortest way to write it."""
    points = projection.of(lines.points) * grid
    cells = np.column_stack([points.real, points.imag]).round().astype(int)
    steps = [f"{x} {y}" for x, y in np.diff(cells, axis=0).tolist()]
    return [
        f"M{cells[first, 0]} {cells[first, 1]}l{' '.join(steps[first : end - 1])}".replace(" -", "-")
        for first, end in pairwise(lines.starts.tolist())
    ]
