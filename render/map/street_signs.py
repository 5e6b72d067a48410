"""Street names and one-way arrows, on a map that is zoomed in far enough to have room for them."""

import math
from collections.abc import Iterable, Iterator

import numpy as np
import pygame
from pygame import FRect

from assets.ground_theme import ARROWS_WITHIN, GROUND_COLOURS, NAMES_WITHIN
from assets.theme import Font
from render.content.street_names import street_name
from render.kit.canvas import Canvas
from render.map.camera import Camera
from render.map.ground import metres_to_a_point
from scenarios.distances import Floats
from scenarios.streets.geometry import Box, Ints
from scenarios.streets.street_map import StreetMap

NAME_FONT = Font(10.5)
CELL = 6  # points
MOST_SIGNS = 400
LEAST_ARROW_ROOM = 26


class TakenCells:
    """A coarse grid over the map, which notes where something is drawn."""

    def __init__(self, rect: FRect) -> None:
        self._rect = rect
        self._cells = np.ones((int(rect.w / CELL) + 2, int(rect.h / CELL) + 2), dtype=bool)
        self._cells[1:-1, 1:-1] = False  # all that is off the map falls on the border

    def take_box(self, box: FRect) -> None:
        (left, right), (top, bottom) = self._index(np.array([box.topleft, box.bottomright]))
        self._cells[left : right + 1, top : bottom + 1] = True

    def take_line(self, line: Floats) -> None:
        """And a cell's width to each side of it."""
        along = np.append(0, np.cumsum(np.hypot(*np.diff(line, axis=0).T)))
        steps = np.linspace(0, along[-1], min(int(along[-1] / CELL * 1.5) + 2, 20_000))
        x, y = np.interp(steps, along, line[:, 0]), np.interp(steps, along, line[:, 1])
        for dx, dy in ((0, 0), (CELL, 0), (-CELL, 0), (0, CELL), (0, -CELL)):
            self._cells[self._index(np.column_stack([x + dx, y + dy]))] = True

    def take_if_free(self, start: Floats, end: Floats) -> bool:
        points = np.linspace(start, end, int(math.dist(start, end) / CELL * 1.5) + 2)
        if self._cells[self._index(points)].any():
            return False
        self.take_line(points)
        return True

    def _index(self, points: Floats) -> tuple[Ints, Ints]:
        cells = ((points - self._rect.topleft) / CELL + 1).clip(0, np.subtract(self._cells.shape, 1))
        return cells[:, 0].astype(np.intp), cells[:, 1].astype(np.intp)


def draw_street_signs(
    canvas: Canvas,
    rect: FRect,
    camera: Camera,
    street_map: StreetMap,
    lines: Iterable[Floats],
    boxes: Iterable[FRect],
) -> None:
    """The signs keep clear of `lines`, such as routes, and of `boxes`, such as rings and labels."""
    metres, ink = metres_to_a_point(camera, rect) / street_map.openness, GROUND_COLOURS[canvas.theme].name
    if metres > ARROWS_WITHIN:
        return
    taken = TakenCells(rect)
    for line in lines:
        taken.take_line(line)
    for box in boxes:
        taken.take_box(box.inflate(CELL, CELL))
    named: set[str] = set()
    straights = list(_straights(street_map, camera, rect))
    with canvas.clipped(rect):
        for stretch, middle, heading, room in straights if metres <= NAMES_WITHIN else ():
            name = street_name(street_map, stretch, canvas.words.lang)
            reach = heading * (width := canvas.width(name, NAME_FONT)) / 2
            if (
                name
                and name not in named
                and width < room + 30
                and taken.take_if_free(middle - reach, middle + reach)
            ):
                named.add(name)
                upright = (90 - math.degrees(math.atan2(heading[1], heading[0]))) % 180 - 90
                lettering = pygame.transform.rotozoom(canvas.lettering(name, NAME_FONT, ink), upright, 1)
                canvas.stamp(lettering, (middle[0], middle[1]))
        for stretch, middle, heading, _ in straights:
            forward, backward = (street_map.speeds[2 * stretch : 2 * stretch + 2] > 0).tolist()
            reach = heading * 4 * (forward - backward)
            if forward != backward and taken.take_if_free(middle - reach, middle + reach):
                tail, tip = ((x, y) for x, y in (middle - reach, middle + reach))
                canvas.line(tail, tip, canvas.theme.idle)
                canvas.arrowhead(tail, tip, canvas.theme.idle, 4)


def _straights(
    street_map: StreetMap, camera: Camera, rect: FRect
) -> Iterator[tuple[int, Floats, Floats, float]]:
    """A straight part of each stretch in sight, the longest first: its middle, its heading and its length."""
    box = Box.round([camera.to_world(corner, rect) for corner in (rect.topleft, rect.bottomright)])
    near = np.flatnonzero(street_map.stretches.touching(box))
    for stretch in near[np.argsort(-street_map.stretches.lengths[near])][:MOST_SIGNS].tolist():
        line = camera.to_screen(street_map.stretches[stretch], rect)
        length = np.hypot(*np.diff(line, axis=0).T)
        if math.dist(line[0], line[-1]) > 0.995 * length.sum():
            line = line[[0, -1]]
        else:
            line = line[length.argmax() :][:2]
        if (ends := rect.clipline(*line.ravel().tolist())) and (room := math.dist(*ends)) > LEAST_ARROW_ROOM:
            yield stretch, np.mean(ends, axis=0), np.subtract(ends[1], ends[0]) / room, room
