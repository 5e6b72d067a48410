"""A day's map with no window round it."""

from itertools import pairwise

import pygame
from pygame import FRect

from assets.theme import THEMES
from assets.words import Words
from render.content.day import Day
from render.kit.canvas import Canvas
from render.kit.stamps import Stamps
from render.map.day_map import DayMap
from render.map.rings import Rings
from render.map.viewport import Viewport

THEME, STAMPS, RINGS, WORDS = THEMES["light"], Stamps(), Rings(), Words("en")


def map_of(record, size=(960, 584)):
    """The canvas and the map."""
    scenario, rect = record.plan.scenario, FRect((0, 0), size)
    canvas = Canvas(pygame.Surface(size, depth=32), 1, THEME, WORDS, STAMPS)
    sites = Viewport().sites(scenario, rect)
    return canvas, DayMap(canvas, Day(record, THEME), sites, RINGS)


def gap_to(point, points):
    """From a point to a line through `points`; all are complex numbers."""
    gaps = []
    for start, end in pairwise(points):
        share = min(max(((point - start) / (end - start)).real, 0), 1) if end != start else 0
        gaps.append(abs(start + share * (end - start) - point))
    return min(gaps)
