"""A day's index and its map, kept between frames. Those of a huge day are prepared in the background."""

from collections.abc import Sequence

from pygame import FRect

from assets.theme import Theme
from render.content.day import Day
from render.kit.canvas import Canvas
from render.kit.offscreen import offscreen
from render.map.day_map import DayMap
from render.map.sites import Sites
from render.map.viewport import Viewport
from render.work.background_memo import BackgroundMemo
from render.work.document import Document
from sim.record import Record


class PreparedDay:
    """Until a new one is ready, each method gives the last."""

    def __init__(self, document: Document) -> None:
        self._document = document
        self._day: BackgroundMemo[Day] = BackgroundMemo(document.jobs)
        self._map: BackgroundMemo[DayMap] = BackgroundMemo(document.jobs)

    def day(self, record: Record, theme: Theme) -> Day:
        slow, setting = self._document.is_large, (self._document.history, theme)

        def make() -> Day:
            day = Day(record, theme)
            if slow:  # these are worked out on first use
                _ = day.fleet_table, day.visits_by, day.ends, record.vehicles, day.plan.distance
            return day

        return self._day.get((record, theme), make, slow=slow, setting=setting)

    def map(
        self,
        canvas: Canvas,
        day: Day,
        sites: Sites,
        viewport: Viewport,
        time: float,
        taken: Sequence[FRect] = (),
        risks: Sequence[float] | None = None,
    ) -> DayMap:
        slow = self._document.is_large

        def make() -> DayMap:
            unseen = offscreen(canvas) if slow else canvas
            day_map = DayMap(unseen, day, sites, viewport.rings, taken, risks)
            if slow:
                day_map.draw(unseen, time)  # the first frame paints all that later ones keep
            return day_map

        setting = (self._document.history, viewport.camera, tuple(sites.rect), canvas.style)
        return self._map.get((day, sites, canvas.style, risks), make, slow=slow, setting=setting)
