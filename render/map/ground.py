"""A street map as the ground of a view. It is painted in tiles, so that panning paints only what is new."""

import math
from itertools import pairwise, product

import numpy as np
import pygame
from pygame import FRect, Surface

from assets.ground_theme import GROUND_COLOURS, GroundColours
from assets.theme import CREDIT_HEIGHT, TINY
from render.content.ground import Stroke, fills, strokes
from render.kit.canvas import Canvas
from render.kit.memo import Memo
from render.map.camera import Camera
from scenarios.distances import Floats
from scenarios.streets.geometry import KM_IN_A_DEGREE, Box
from scenarios.streets.street_map import StreetMap

TILE = 192  # pixels
MOST_TILES = 400
FINER = 2  # a tile is painted this much larger and then shrunk, which smooths its edges
BLEED = 16  # points; a street just outside a tile can reach into it


def metres_to_a_point(camera: Camera, rect: FRect) -> float:
    return 1000 * KM_IN_A_DEGREE / camera.unit(rect)


class Ground:
    def __init__(self) -> None:
        self._tiles: Memo[dict[tuple[int, int], Surface]] = Memo()

    def draw(self, canvas: Canvas, rect: FRect, camera: Camera, street_map: StreetMap) -> None:
        pixels = camera.unit(rect) * canvas.scale * np.array([camera.squeeze, -1])  # to a degree
        tiles = self._tiles.get((street_map.key, tuple(pixels), canvas.style), dict)
        if len(tiles) > MOST_TILES:
            tiles.clear()
        # Tiles are counted from where longitude and latitude are 0, so they stay the same as the camera pans.
        left, top = np.rint(np.multiply(rect.center, canvas.scale) - pixels * (camera.x, camera.y)).tolist()
        area, metres = canvas.pixels(rect), metres_to_a_point(camera, rect)
        columns = range(math.floor((area.left - left) / TILE), math.ceil((area.right - left) / TILE))
        rows = range(math.floor((area.top - top) / TILE), math.ceil((area.bottom - top) / TILE))
        with canvas.clipped(rect):
            for spot in product(columns, rows):
                if (picture := tiles.get(spot)) is None:
                    tile = _Tile(np.multiply(spot, TILE), pixels, canvas.scale)
                    picture = tiles[spot] = tile.painted(street_map, GROUND_COLOURS[canvas.theme], metres)
                canvas.surface.blit(picture, (left + spot[0] * TILE, top + spot[1] * TILE))


def credit_area(canvas: Canvas, rect: FRect, street_map: StreetMap) -> FRect:
    """In the top right corner of the map. It is empty where there is nobody to credit."""
    width = canvas.width(street_map.credit, TINY) + 12 if street_map.credit else 0
    return FRect(rect.right - width, rect.y, width, CREDIT_HEIGHT)


def draw_credit(canvas: Canvas, rect: FRect, street_map: StreetMap) -> None:
    if area := credit_area(canvas, rect, street_map):
        canvas.box(area, canvas.theme.paper)
        canvas.text(street_map.credit, area.center, TINY, canvas.theme.soft, "centre")


class _Tile:
    def __init__(self, corner: Floats, pixels: Floats, scale: float) -> None:
        self._corner, self._pixels, self._scale = corner, pixels, scale
        self._surface = Surface((FINER * TILE, FINER * TILE), depth=32)

    def painted(self, street_map: StreetMap, colours: GroundColours, metres: float) -> Surface:
        bleed = BLEED * self._scale
        box = Box.round(np.array([self._corner - bleed, self._corner + TILE + bleed]) / self._pixels)
        self._surface.fill(colours.land)
        outlines, inks = fills(street_map, box, colours)
        for index, ink in enumerate(inks):
            if len(corners := _clipped(self._placed(outlines[index]))) > 2:
                pygame.draw.polygon(self._surface, ink, corners.tolist())
        for stroke in strokes(street_map, box, colours, metres):
            self._stroke(stroke)
        return pygame.transform.smoothscale(self._surface, (TILE, TILE))

    def _placed(self, points: Floats) -> Floats:
        return FINER * (points * self._pixels - self._corner)

    def _stroke(self, stroke: Stroke) -> None:
        surface, colour, width = self._surface, stroke.colour, round(stroke.width * self._scale * FINER)
        points, starts = self._placed(stroke.lines.points).tolist(), stroke.lines.starts.tolist()
        for first, end in pairwise(starts):
            pygame.draw.lines(surface, colour, False, points[first:end], width)
        if width > 3 * FINER:  # or the joints would show
            for point in points:
                pygame.draw.circle(surface, colour, point, width / 2)


def _clipped(ring: Floats) -> Floats:
    """The part of a polygon that is near the tile, by Sutherland and Hodgman's method."""
    near, far = -8, FINER * TILE + 8
    for axis, edge, side in ((0, near, 1), (0, far, -1), (1, near, 1), (1, far, -1)):
        depth = side * (ring[:, axis] - edge)
        if (depth < 0).any():
            following, next_depth = np.roll(ring, -1, axis=0), np.roll(depth, -1)
            crosses = (depth < 0) != (next_depth < 0)
            shares = depth / np.where(crosses, depth - next_depth, 1)
            both = np.stack([ring, ring + shares[:, None] * (following - ring)], axis=1)
            ring = both[np.column_stack([depth >= 0, crosses])]
    return ring
