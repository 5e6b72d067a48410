"""The rows of the timeline: a vehicle's day, and one of its visits against the customer's window."""

from typing import NamedTuple

from pygame import FRect

from assets.theme import SMALL_BOLD, TINY, TINY_BOLD, Colour, blend
from render.content.day import Day, Visit
from render.content.day_sentences import punctuality
from render.content.opening import LATE
from render.kit.canvas import Canvas
from render.map.window_signs import draw_sign
from render.panels.time_axis import GUTTER, TimeAxis
from sim.spans import HANDLING, QUEUED, Activity, Span


class BlockText(NamedTuple):
    """Text on a row, which is written again where the playhead crosses it."""

    rect: FRect
    text: str
    ink: Colour
    ground: Colour


def draw_vehicle_row(canvas: Canvas, axis: TimeAxis, day: Day, index: int, line: FRect) -> list[BlockText]:
    theme, spans, y, tall = canvas.theme, day.record.spans[index], line.centery, max(0.74 * line.h, 12)
    name, colour = day.record.names[index], day.colour(spans[0].task.route)
    canvas.text(name, (line.x + GUTTER / 2 - 2, y), SMALL_BOLD, colour, "centre", GUTTER - 6)
    drawn_to, texts = -1.0, []
    for span in _joined(spans[:-1]):
        left, right = axis.x(span.start), axis.x(span.end)
        if right - drawn_to < 0.5:  # on a very long day, most spans are thinner than a pixel
            continue
        drawn_to, activity, colour = right, span.task.activity, day.colour(span.task.route)
        block = FRect(left, y - tall / 2, max(right - left, 1), tall)
        corner = 3 if block.w > 6 else 0
        if span.broken:
            _draw_hatched(canvas, block, theme.danger)
        elif activity is Activity.DRIVING:
            canvas.box(block.inflate(0, -0.64 * tall), blend(colour, theme.paper, 0.55))
        elif activity in QUEUED:
            canvas.box(block.inflate(0, 2 - tall), theme.ink)
        elif activity not in HANDLING:
            canvas.line(block.midleft, block.midright, theme.ink, 2, dashed=True)
        elif activity is Activity.LOADING:
            canvas.box(block, theme.idle, corner)
        else:
            canvas.box(block, colour, corner)
            if canvas.width(text := day.ids[span.task.node], TINY_BOLD) + 3 <= block.w:
                texts.append(_written(canvas, text, block.center, theme.paper, colour))
    for visit in day.visits_by[index] if day.scenario.windows else ():
        if visit.late:
            draw_sign(canvas, (axis.x(visit.arrives) - 5, y), 11, LATE)
    return texts


def draw_window_row(canvas: Canvas, axis: TimeAxis, day: Day, visit: Visit, line: FRect) -> list[BlockText]:
    """The window is a pale bar and the arrival a dot. A line between them is the minutes early or late."""
    theme, y, colour = canvas.theme, line.centery, day.colours[visit.route]
    canvas.text(day.ids[visit.node], (axis.plot.x - 5, y), TINY, theme.soft, "right", GUTTER - 6)
    opens, closes = (axis.x(min(time, axis.end)) for time in day.scenario.window(visit.node))
    height, arrives = min(line.h - 3, 14), axis.x(visit.arrives)
    canvas.box(
        FRect(opens, y - height / 2, max(closes - opens, 2), height),
        blend(colour, theme.paper, 0.75),
        3,
        colour,
    )
    ink = theme.danger if visit.late else theme.ink
    if visit.late or visit.early:
        canvas.line((arrives, y), (closes if visit.late else opens, y), ink, 2, dashed=not visit.late)
    canvas.disc((arrives, y), 4, ink)
    if not (text := punctuality(canvas.words, visit)):
        return []
    # Beyond the dot if there is room, and else on the far side of the window.
    half = canvas.width(text, TINY_BOLD) / 2 + 9
    before, after = min(arrives, opens) - half, max(arrives, closes) + half
    fitting = [
        x
        for x in ((after, before) if visit.late else (before, after))
        if abs(x - axis.plot.centerx) + half < axis.plot.w / 2
    ]
    if fitting:
        return [_written(canvas, text, (fitting[0], y), ink, theme.paper)]
    return [_written(canvas, text, ((opens + closes) / 2, y), ink, blend(colour, theme.paper, 0.75))]


def _written(
    canvas: Canvas, text: str, centre: tuple[float, float], ink: Colour, ground: Colour
) -> BlockText:
    width = canvas.text(text, centre, TINY_BOLD, ink, "centre")
    return BlockText(FRect(0, 0, width + 2, 11).move_to(center=centre), text, ink, ground)


def _draw_hatched(canvas: Canvas, block: FRect, colour: Colour) -> None:
    canvas.box(block, colour)
    with canvas.clipped(block):
        for x in range(int(block.x - block.h), int(block.right), 7):
            canvas.line((x, block.bottom), (x + block.h, block.top), canvas.theme.paper, 2)


def _joined(spans: tuple[Span, ...]) -> list[Span]:
    """The stop time and the unloading that follows it make one block."""
    joined: list[Span] = []
    for span in spans:
        follows = joined and joined[-1].task.activity is Activity.STOPPING and not joined[-1].broken
        if follows and span.task.activity is Activity.UNLOADING and not span.broken:
            span = span._replace(start=joined.pop().start)  # noqa: PLW2901
        joined.append(span)
    return joined
