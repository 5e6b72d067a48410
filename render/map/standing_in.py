"""What shows while a slow map is being drawn afresh: the last one, slid into place, or else a blank."""

from collections.abc import Callable

import numpy as np
import pygame
from pygame import FRect

from assets.theme import BODY
from render.content.roads import FAR
from render.kit.canvas import Canvas
from render.kit.kept_picture import KeptPicture
from render.map.camera import Camera
from render.map.sites import Sites
from render.work.document import Document


class KeptMap:
    """A map on which nothing moves."""

    def __init__(self, document: Document) -> None:
        self._picture: KeptPicture[tuple[Sites, object]] = KeptPicture(document)

    def draw(self, canvas: Canvas, sites: Sites, key: object, paint: Callable[[Canvas], object]) -> None:
        """It is painted again when the `sites` or the `key` change."""
        if shown := self._picture.draw(canvas, (sites, key), sites.rect, paint):
            slide(canvas, shown[0], sites.camera)
        else:
            draw_blank(canvas, sites.rect)


def draw_blank(canvas: Canvas, rect: FRect, message: str = "progress.starting") -> None:
    """`message` is the key of its words."""
    canvas.box(rect, canvas.theme.ground)
    canvas.text(canvas.words(message), rect.center, BODY, canvas.theme.soft, "centre", rect.w - 20)


def slide(canvas: Canvas, sites: Sites, camera: Camera) -> None:
    """Move and scale the map that was just drawn on `sites` to where another camera sees it."""
    rect, drawn = sites.rect, sites.camera
    if camera == drawn:
        return

    def carried(area: FRect, seen_by: Camera, to: Camera) -> FRect:
        corners = np.array([seen_by.to_world(corner, rect) for corner in (area.topleft, area.bottomright)])
        (left, top), (right, bottom) = to.to_screen(corners, rect).clip(-FAR, FAR).tolist()
        return FRect(left, top, right - left, bottom - top).clip(rect)

    target = carried(rect, drawn, camera)
    source = canvas.pixels(carried(target, camera, drawn)).clip(canvas.surface.get_rect())
    picture = (
        pygame.transform.scale(canvas.surface.subsurface(source), canvas.pixels(target).size)
        if source
        else None
    )
    if sites.streets and camera.zoom == drawn.zoom:  # its tiles can be had at once, but not at a new zoom
        sites.streets.draw_ground(canvas, camera)
    else:
        canvas.box(rect, canvas.theme.ground)
    if picture:
        canvas.surface.blit(picture, canvas.pixels(target))
