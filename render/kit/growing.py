"""A picture that only gains strokes as time goes on."""

from collections.abc import Callable

from pygame import FRect, Surface

from render.kit.canvas import Canvas
from render.kit.memo import Memo


class GrowingPicture:
    """A base and then the first so many strokes. Going forward, only the new strokes are painted."""

    def __init__(self) -> None:
        self._base: Memo[Surface] = Memo()
        self._latest: Surface | None = None
        self._version = self._count = 0
        self._shown_before = False

    def draw(
        self,
        canvas: Canvas,
        rect: FRect,
        version: int,
        count: int,
        paint_base: Callable[[], object],
        paint_strokes: Callable[[slice], object],
    ) -> None:
        """The base is painted again for another `version` of it."""
        area = canvas.pixels(rect).clip(canvas.surface.get_rect())
        if self._latest is None or count < self._count or version != self._version:
            canvas.kept(self._base, version, rect, paint_base)
            self._latest, self._version, self._count = None, version, 0
        else:
            canvas.surface.blit(self._latest, area)
        if count > self._count:
            with canvas.clipped(rect):
                paint_strokes(slice(self._count, count))
            if self._shown_before:  # a map that is being dragged is shown only once, and needs no copy
                self._latest = self._latest or Surface(area.size, 0, canvas.surface)
                self._latest.blit(canvas.surface, (0, 0), area)
                self._count = count
        self._shown_before = True
