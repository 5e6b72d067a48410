"""A day's index and its map, kept between frames. Those of a huge day are prepared in the background."""

from collections.abc import Sequence

from pygame import FRect

from assets.theme import Theme
from render.content.day import Day
from render.kit.canvas import Canvas
from render.kit.kept_picture import offscreen
from render.map.day_map import DayMap, Selection
from render.map.rings import Rings
from render.map.sites import Sites
from render.map.standing_in import draw_blank, slide
from render.work.background_memo import BackgroundMemo
from render.work.document import Document
from sim.record import Record


class PreparedDay:
    """Until a new one is ready, the last stands in. Before the first is, each method returns None."""

    def __init__(self, document: Document, rings: Rings) -> None:
        self._document, self._rings = document, rings
        self._day: BackgroundMemo[Day] = BackgroundMemo(document)
        self._map: BackgroundMemo[DayMap] = BackgroundMemo(document)

    def day(self, record: Record, theme: Theme) -> Day | None:
        in_background = self._document.draws_in_background

        def make() -> Day:
            day = Day(record, theme)
            if in_background:  # these are worked out on first use
                _ = day.fleet_table, day.visits_by, day.ends
            return day

        return self._day.get((record, theme), make)

    def draw_map(
        self,
        canvas: Canvas,
        day: Day,
        sites: Sites,
        time: float,
        selected: Selection | None = None,
        taken: Sequence[FRect] = (),
        risks: Sequence[float] | None = None,
    ) -> DayMap | None:
        """Returns the map that it shows, if that is of this very day."""
        in_background = self._document.draws_in_background

        def make() -> DayMap:
            if not in_background:
                return DayMap(canvas, day, sites, self._rings, taken, risks)
            unseen = offscreen(canvas)
            day_map = DayMap(unseen, day, sites, self._rings, taken, risks)
            for moment in (day.record.finish_time, time):  # these frames paint all that later ones keep
                day_map.draw(unseen, moment)
            return day_map

        day_map = self._map.get((day, sites, risks), make, (tuple(sites.rect), canvas.style))
        if day_map is None:
            draw_blank(canvas, sites.rect)
            return None
        day_map.draw(canvas, time, selected if day_map.day is day else None)
        slide(canvas, day_map.sites, sites.camera)
        return day_map if day_map.day is day else None
