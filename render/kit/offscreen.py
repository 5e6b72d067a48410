"""A canvas that nobody sees, for a thread to draw on."""

from copy import copy

from pygame import Surface

from render.kit.canvas import Canvas


def offscreen(canvas: Canvas) -> Canvas:
    """With the size and the style of `canvas`. It leaves the window's surface alone, which may be gone."""
    twin = copy(canvas)
    twin.surface, twin.targets = Surface(canvas.pixels(canvas.rect).size, depth=32), []
    return twin
