"""The timeline: a row for each vehicle, and under the selected one a row for each of its time windows."""

from collections.abc import Callable
from functools import partial

from pygame import FRect, Surface

from assets.theme import TINY, TINY_BOLD
from render.content.day import Day, Visit
from render.kit.canvas import Canvas
from render.kit.controls import Scroll
from render.kit.memo import Memo
from render.kit.target import Target
from render.panels.time_axis import GUTTER, TimeAxis
from render.panels.timeline_rows import BlockText, draw_vehicle_row, draw_window_row
from render.work.playback import Playback
from scenarios.times import ALWAYS_OPEN

LEAST_ROW, MOST_ROW = 13.5, 30  # rows share the panel's height, within these


class Timeline:
    def __init__(self) -> None:
        self.scroll = Scroll()
        self.texts: list[BlockText] = []
        self._rows: Memo[list[int | Visit]] = Memo()
        self._kept: Memo[Surface] = Memo()

    def show(self, day: Day, vehicle: int) -> None:
        """Scroll to a vehicle, and to as many of its windows as there is room for."""
        self.scroll.wanted = vehicle
        if day.scenario.windows:
            self.scroll.first = vehicle

    def draw(
        self,
        canvas: Canvas,
        track: FRect,
        day: Day,
        playback: Playback,
        selected: int | None,
        select: Callable[[int], object],
    ) -> None:
        axis, rows = (
            TimeAxis(track, playback.end),
            self._rows.get((day, selected), lambda: _rows(day, selected)),
        )
        height = min(max(axis.plot.h / max(len(rows), 1), LEAST_ROW), MOST_ROW)
        visible = int(axis.plot.h / height + 0.01)
        shown = self.scroll.rows(len(rows), visible)
        lines = [
            (rows[n], FRect(track.x, axis.plot.y + (n - shown.start) * height, track.w, height))
            for n in shown
        ]

        def paint() -> None:
            axis.draw(canvas)
            self.texts = []
            for row, line in lines:
                if row == selected:
                    canvas.box(line, canvas.theme.highlight, 4)
            _draw_closures(canvas, axis, day)
            _draw_shift_end(canvas, axis, day)
            for row, line in lines:
                if isinstance(row, Visit):
                    self.texts += draw_window_row(canvas, axis, day, row, line)
                else:
                    self.texts += draw_vehicle_row(canvas, axis, day, row, line)

        canvas.kept(self._kept, (day, shown, selected), track, paint)
        axis.playhead(canvas, playback).wheel = self.scroll.wheel
        x = axis.x(playback.position)
        for rect, text, ink, ground in self.texts:
            if rect.left - 1 < x < rect.right + 1:  # the playhead passes behind it
                canvas.box(rect, ground)
                canvas.text(text, rect.center, TINY_BOLD, ink, "centre")
        for row, line in lines:
            if not isinstance(row, Visit):
                letter = FRect(line.topleft, (GUTTER - 7, line.h))
                canvas.targets.append(
                    Target(f"row.{row}", letter, partial(select, row), wheel=self.scroll.wheel)
                )
        self.scroll.draw(canvas, "timeline.scroll", axis.plot, len(rows), visible)


def _rows(day: Day, selected: int | None) -> list[int | Visit]:
    rows: list[int | Visit] = list(range(len(day.record.names)))
    if selected is not None and day.scenario.windows:
        visits = [
            visit for visit in day.visits_by[selected] if day.scenario.window(visit.node) != ALWAYS_OPEN
        ]
        rows[selected + 1 : selected + 1] = visits
    return rows


def _draw_closures(canvas: Canvas, axis: TimeAxis, day: Day) -> None:
    """A red band over the rows, for as long as each street is closed."""
    for _, start, end in day.record.closed:
        if start < axis.end:
            left, right = axis.x(start), axis.x(min(end, axis.end))
            canvas.box(FRect(left, axis.plot.y - 6, right - left, 3), canvas.theme.danger)
            canvas.sprite("no_entry", (left, axis.plot.y - 4.5), 11, canvas.theme.danger)


def _draw_shift_end(canvas: Canvas, axis: TimeAxis, day: Day) -> None:
    if day.scenario.shift_ends <= axis.end:
        x, plot, danger = axis.x(day.scenario.shift_ends), axis.plot, canvas.theme.danger
        canvas.line((x, plot.y - 9), (x, plot.bottom), danger, dashed=True)
        text, font = canvas.words("opening.shift"), TINY._replace(size=9)
        plate = FRect(0, 0, canvas.width(text, font) + 6, 9).move_to(midright=(x - 1, plot.y - 5))
        canvas.box(plate, canvas.theme.paper)
        canvas.text(text, plate.center, font, danger, "centre")
