"""A customer is a ring, cut into one slice for each delivery, and pale until that is unloaded."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np
import pygame
from numpy.typing import NDArray

from assets.theme import Colour, Theme
from render.kit.stamps import for_screen

STEPS = 240  # round the ring, clockwise from the top
HOLE = 0.62  # of the radius
DASH = 24  # steps, with the gap after it
OUTSIDE, CENTRE = 2 * STEPS, 2 * STEPS + 1


class Slice(NamedTuple):
    colour: Colour
    size: float  # in any unit
    filled: float  # from 0 to 1


Ring = tuple[Slice, ...]


class Rings:
    """Paints rings by colouring a stencil, which is far quicker than drawing arcs."""

    def __init__(self) -> None:
        self._stencil = lru_cache(64)(_stencil)
        self.stamp = lru_cache(4096)(self._paint)

    def _paint(self, ring: Ring, radius: int, theme: Theme, shut: bool = False) -> pygame.Surface:
        """`radius` is in pixels. A pale slice keeps a strong rim, so that pale colours can be told apart.

        The ring of a customer that is still `shut` is broken into dashes.
        """
        body, rim = bytearray(), bytearray()
        total, so_far = sum(piece.size for piece in ring), 0.0
        gap = min(round(30 / radius), 3) if 1 < len(ring) < 16 and radius > 7 else 0
        paper = bytes((*theme.paper, 255))
        for colour, size, filled in ring:
            so_far += size
            steps = round(STEPS * so_far / total) - len(rim) // 4
            cut = gap if steps > 2 * gap else 0
            done, strong = round((steps - cut) * filled), bytes((*colour, 255))
            body += (
                paper * cut + strong * done + bytes((*theme.pale(colour, 0.72), 255)) * (steps - cut - done)
            )
            rim += paper * cut + strong * (steps - cut)
        table = np.frombuffer(body + rim + bytes((*theme.ground, 0)) + paper, dtype=np.uint32)
        if shut:
            table[:OUTSIDE][np.arange(OUTSIDE) % DASH >= 0.6 * DASH] = table[CENTRE]
        stencil = self._stencil(radius)
        large = pygame.image.frombuffer(table.take(stencil).tobytes(), (len(stencil),) * 2, "RGBA")
        return for_screen(pygame.transform.smoothscale(large, (2 * radius, 2 * radius)))


def _stencil(radius: int) -> NDArray[np.intp]:
    """For each pixel of a ring drawn larger than life: which entry of the colour table it takes."""
    size = 2 * radius * (3 if radius < 24 else 2)
    y, x = (np.mgrid[:size, :size] + 0.5) / (size / 2) - 1
    step = (np.arctan2(x, -y) / (2 * np.pi) % 1 * STEPS).astype(np.intp) % STEPS
    reach, rim = np.hypot(x, y), 1 - max(0.1, 1 / radius)
    hole = HOLE if radius > 5 else 0
    return np.select([reach > 1, reach > rim, reach >= hole], [OUTSIDE, STEPS + step, step], CENTRE)
