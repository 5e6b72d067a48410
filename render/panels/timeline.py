"""The timeline: one row for each vehicle."""

from collections.abc import Callable
from functools import partial

from pygame import FRect, Surface

from assets.theme import SMALL_BOLD, TINY_BOLD, Colour, blend
from render.content.day import Day
from render.kit.canvas import Canvas
from render.kit.controls import Scroll
from render.kit.memo import Memo
from render.kit.target import Target
from render.panels.time_axis import GUTTER, TimeAxis
from render.work.playback import Playback
from sim.spans import QUEUED, Activity, Span

LEAST_ROW, MOST_ROW = 13.5, 30  # rows share the panel's height, within these
Number = tuple[FRect, str, Colour]


class Timeline:
    def __init__(self) -> None:
        self.scroll = Scroll()
        self._numbers: list[Number] = []
        self._kept: Memo[Surface] = Memo()

    def draw(
        self,
        canvas: Canvas,
        track: FRect,
        day: Day,
        playback: Playback,
        selected: int | None,
        select: Callable[[int], object],
    ) -> None:
        axis, count = TimeAxis(track, playback.end), len(day.record.names)
        row = min(max(axis.plot.h / max(count, 1), LEAST_ROW), MOST_ROW)
        visible = int(axis.plot.h / row + 0.01)
        rows = self.scroll.rows(count, visible)
        tops = {index: axis.plot.y + (index - rows.start) * row for index in rows}

        def paint() -> None:
            axis.draw(canvas)
            self._numbers = []
            for index, top in tops.items():
                self._numbers += _draw_row(canvas, axis, day, index, top + row / 2, row, index == selected)

        canvas.kept(self._kept, (day, rows, selected), track, paint)
        axis.playhead(canvas, playback).wheel = self.scroll.wheel
        x = axis.x(playback.position)
        for rect, text, colour in self._numbers:
            if rect.left - 1 < x < rect.right + 1:  # the playhead passes behind it
                canvas.box(rect, colour)
                canvas.text(text, rect.center, TINY_BOLD, canvas.theme.paper, "centre")
        for index, top in tops.items():
            letter = FRect(track.x, top, GUTTER - 7, row)
            canvas.targets.append(
                Target(f"row.{index}", letter, partial(select, index), wheel=self.scroll.wheel)
            )
        self.scroll.draw(canvas, "timeline.scroll", axis.plot, count, visible)


def _draw_row(
    canvas: Canvas, axis: TimeAxis, day: Day, index: int, y: float, row: float, selected: bool
) -> list[Number]:
    """Returns the customers' numbers that it has written."""
    theme, spans, tall = canvas.theme, day.record.spans[index], max(0.74 * row, 12)
    if selected:
        canvas.box(FRect(axis.track.x, y - row / 2, axis.track.w, row), theme.highlight, 4)
    name, colour = day.record.names[index], day.colour(spans[0].task.route)
    canvas.text(name, (axis.track.x + GUTTER / 2 - 2, y), SMALL_BOLD, colour, "centre", GUTTER - 6)
    drawn_to, numbers = -1.0, []
    for span in _joined(spans[:-1]):
        left, right = axis.x(span.start), axis.x(span.end)
        if right - drawn_to < 0.5:  # on a very long day, most spans are thinner than a pixel
            continue
        drawn_to, activity, colour = right, span.task.activity, day.colour(span.task.route)
        height, text = tall, ""
        if span.broken:
            colour = theme.danger
        elif activity is Activity.DRIVING:
            height, colour = 0.36 * tall, blend(colour, theme.paper, 0.55)
        elif activity in QUEUED:
            height, colour = 2, theme.ink
        elif activity is Activity.LOADING:
            colour = theme.idle
        else:
            text = day.ids[span.task.node]
        block = FRect(left, y - height / 2, max(right - left, 1), height)
        canvas.box(block, colour, 3 if height == tall and block.w > 6 else 0)
        if span.broken:
            with canvas.clipped(block):
                for x in range(int(left - tall), int(right), 7):
                    canvas.line((x, block.bottom), (x + tall, block.top), theme.paper, 2)
        elif text and canvas.width(text, TINY_BOLD) + 3 <= block.w:
            width = canvas.text(text, block.center, TINY_BOLD, theme.paper, "centre")
            numbers.append((FRect(0, 0, width + 2, 10).move_to(center=block.center), text, colour))
    return numbers


def _joined(spans: tuple[Span, ...]) -> list[Span]:
    """The stop time and the unloading that follows it make one block."""
    joined: list[Span] = []
    for span in spans:
        follows = joined and joined[-1].task.activity is Activity.STOPPING and not joined[-1].broken
        if follows and span.task.activity is Activity.UNLOADING and not span.broken:
            span = span._replace(start=joined.pop().start)  # noqa: PLW2901
        joined.append(span)
    return joined
