"""A map of a scenario or a plan alone, as the bytes of a PNG."""

import io
from collections.abc import Sequence

import pygame

from assets.theme import THEMES
from assets.words import Words, system_language
from render.content.colours import route_colours
from render.kit.canvas import Canvas
from render.kit.stamps import Stamps
from render.map.still_maps import draw_plan_map
from render.map.viewport import Viewport
from scenarios.scenario import Scenario
from solver.plan import Route

STILL_SIZE = (760, 520)  # points
SHARPNESS = 2  # pixels to a point


def map_png(scenario: Scenario, routes: Sequence[Route] = ()) -> bytes:
    theme, words = THEMES["light"], Words(system_language(), scenario.day_starts)
    surface = pygame.Surface([SHARPNESS * side for side in STILL_SIZE], depth=32)
    canvas, viewport = Canvas(surface, SHARPNESS, theme, words, Stamps()), Viewport()
    canvas.interactive = False
    sites = viewport.sites(scenario, canvas.rect)
    draw_plan_map(canvas, sites, viewport.rings, routes, route_colours(scenario, routes, theme.routes))
    viewport.controls(canvas, sites)
    png = io.BytesIO()
    pygame.image.save(surface, png, "png")
    return png.getvalue()
