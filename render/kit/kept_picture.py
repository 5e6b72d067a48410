"""A part of the frame that is slow to paint for a large scenario, and so may be painted in the background."""

from collections.abc import Callable
from copy import copy
from typing import Generic, TypeVar

from pygame import FRect, Surface

from render.kit.canvas import Canvas
from render.work.background_memo import BackgroundMemo
from render.work.document import Document

Key = TypeVar("Key")


def offscreen(canvas: Canvas) -> Canvas:
    """A canvas like `canvas`, for a thread to draw on. The window's own surface may be gone by then."""
    twin = copy(canvas)
    twin.surface, twin.targets = Surface(canvas.pixels(canvas.rect).size, depth=32), []
    return twin


class KeptPicture(Generic[Key]):
    """As `Canvas.kept`, but the last picture may stand in until the next is ready."""

    def __init__(self, document: Document) -> None:
        self._document = document
        self._memo: BackgroundMemo[tuple[Key, Surface]] = BackgroundMemo(document)

    def draw(self, canvas: Canvas, key: Key, rect: FRect, paint: Callable[[Canvas], object]) -> Key | None:
        """Returns the key of the picture that it shows, or None if it has none yet."""
        area = canvas.pixels(rect).clip(canvas.surface.get_rect())
        in_background = self._document.draws_in_background

        def painted() -> tuple[Key, Surface]:
            own = offscreen(canvas) if in_background else canvas
            with own.clipped(rect):
                paint(own)
            return key, own.surface.subsurface(area).copy()

        kept = self._memo.get(key, painted, (tuple(area), canvas.style)) if area else None
        if kept is None:
            return None
        canvas.surface.blit(kept[1], area)
        return kept[0]
