"""How a branch got its bound: the reduced matrix with its penalties, or the 1-tree."""

import math
from collections import Counter
from collections.abc import Sequence

import numpy as np
from pygame import FRect

from assets.theme import SMALL, TINY, Font
from render.kit.canvas import Canvas
from render.kit.controls import heading
from render.map.camera import Camera
from scenarios.scenario import Place
from solver.ordering.little import ReducedMatrix
from solver.ordering.one_tree import OneTree
from solver.ordering.tour import Arc

MOST_SHOWN = 11  # rows and columns
CAPTION_HEIGHT = 34


def draw_matrix(
    canvas: Canvas, rect: FRect, matrix: ReducedMatrix, arc: Arc | None, ids: Sequence[str]
) -> None:
    """A larger matrix shows the part round the chosen arc."""
    words, theme = canvas.words, canvas.theme
    rows = _window(matrix.rows, arc[0] if arc else None)
    columns = _window(matrix.columns, arc[1] if arc else None)
    # Large numbers are shown in a larger unit, and small ones with decimals, so that three digits do.
    largest = max((cell for row in matrix.cells for cell in row if cell < math.inf), default=0)
    digits = math.floor(math.log10(largest)) + 1 if largest else 1
    unit, decimals = 10 ** max(digits - (3 if len(rows) > 7 else 4), 0), min(max(3 - digits, 0), 2)
    title = words(
        "order.matrix_part" if len(matrix.rows) > MOST_SHOWN else "order.matrix", size=len(matrix.rows)
    )
    area = _captioned(canvas, rect, title + (f", ×{unit}" if unit > 1 else ""), words("order.matrix_caption"))
    width, height = min(area.w / (len(columns) + 0.7), 60), min(area.h / (len(rows) + 0.7), 46)
    font = Font(min(16, width * 0.42, height * 0.52))
    left, top = area.x + 0.7 * width, area.y + 0.7 * height

    def write(
        text: str, at: tuple[float, float], font: Font, colour: tuple[int, int, int], room: float
    ) -> None:
        canvas.text(text, at, canvas.shrunk(text, font, room), colour, "centre", room)

    for place, c in enumerate(columns):
        at = (left + (place + 0.5) * width, area.y + 0.3 * height)
        write(ids[matrix.columns[c]], at, font._replace(bold=True), theme.soft, width - 2)
    penalties = matrix.penalties if arc else {}
    for line, r in enumerate(rows):
        at = (area.x + 0.3 * width, top + (line + 0.5) * height)
        write(ids[matrix.rows[r]], at, font._replace(bold=True), theme.soft, 0.7 * width)
        for place, c in enumerate(columns):
            cell, own = matrix.cells[r][c], (matrix.rows[r], matrix.columns[c])
            spot = FRect(left + place * width, top + line * height, width - 1, height - 1)
            fill = theme.accent if own == arc else theme.highlight if cell == 0 else theme.ground
            canvas.box(spot, fill, 2)
            ink = theme.paper if own == arc else theme.ink
            if cell == math.inf:
                canvas.sprite("close", spot.center, 11, theme.idle)
            elif own in penalties:
                indent = max(spot.w / 2 - 15, 2)
                zero = canvas.text("0", (spot.x + indent, spot.centery + 2), font._replace(bold=True), ink)
                room, ink = spot.w - zero - 1.5 * indent + 1, ink if own == arc else theme.accent
                at = (spot.right - room / 2, spot.y + 0.32 * height)
                if penalties[own] == math.inf:
                    canvas.sprite("infinity", at, min(room, 14), ink)
                else:
                    text = words.number(
                        penalties[own] / unit, decimals if len(rows) < 7 else max(decimals - 1, 0)
                    )
                    write(text, at, Font(max(0.8 * font.size, 8), True), ink, room)
            else:
                write(words.number(cell / unit, decimals), spot.center, font, ink, spot.w - 1)


def draw_one_tree(
    canvas: Canvas, rect: FRect, tree: OneTree, arc: Arc | None, places: Sequence[Place], geographic: bool
) -> None:
    words, theme = canvas.words, canvas.theme
    area = _captioned(canvas, rect, words("order.one_tree"), words("order.one_tree_caption"))
    canvas.box(area, theme.ground, 6)
    coordinates = np.array([(place.x, place.y) for place in places], dtype=float)
    points = Camera.fitting(places, geographic).to_screen(coordinates, area).tolist()
    for a, b in tree.edges:
        chosen = arc in ((a, b), (b, a))
        canvas.line(points[a], points[b], theme.accent if chosen else theme.soft, 4 if chosen else 2)
    edges = Counter(place for edge in tree.edges for place in edge)
    for place in range(1, len(places)):
        if edges[place] == 2:
            canvas.disc(points[place], 3, theme.ink)
        else:
            canvas.disc(points[place], 6, theme.warning if edges[place] > 2 else theme.paper, theme.warning)
    canvas.sprite("depot", points[0], 16, theme.ink)


def _captioned(canvas: Canvas, rect: FRect, title: str, caption: str) -> FRect:
    area = heading(canvas, rect, title)
    foot = FRect(area.x, area.bottom - CAPTION_HEIGHT + 2, area.w, CAPTION_HEIGHT)
    canvas.paragraph(caption, foot, SMALL if len(caption) < 90 else TINY, canvas.theme.soft)
    return FRect(area.topleft, (area.w, area.h - CAPTION_HEIGHT))


def _window(places: list[int], middle: int | None) -> range:
    centre = 0 if middle is None else places.index(middle)
    first = max(min(centre - MOST_SHOWN // 2, len(places) - MOST_SHOWN), 0)
    return range(first, min(first + MOST_SHOWN, len(places)))
