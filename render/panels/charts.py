"""Charts against time: what has been delivered, and what the vehicles are doing."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np
from pygame import FRect

from assets.theme import TINY, Colour, blend
from render.content.day import Day
from render.kit.canvas import Canvas
from render.panels.time_axis import LEGEND_HEIGHT, TimeAxis
from sim.spans import HANDLING, QUEUED, Activity, Span

SAMPLES = 240


def draw_day_charts(canvas: Canvas, axis: TimeAxis, day: Day) -> None:
    axis.draw(canvas)
    upper, lower = axis.charts(2)
    draw_delivered(canvas, axis, upper, [(day, canvas.theme.accent, canvas.words("day.delivered"))])
    _draw_states(canvas, axis, lower, day)


def draw_delivered(
    canvas: Canvas, axis: TimeAxis, plot: FRect, days: Sequence[tuple[Day, Colour, str]]
) -> None:
    _draw_frame(canvas, plot, [(colour, name) for _, colour, name in days], "100%")
    for day, colour, _ in days:
        times = np.linspace(0, day.record.finish_time, SAMPLES)
        shares = day.share_delivered(times)
        bends = [0, *(np.flatnonzero(abs(np.diff(shares, 2)) > 1e-9) + 1), -1]
        points = [(axis.x(times[n]), plot.bottom - shares[n] * plot.h) for n in bends]
        canvas.lines(points, colour, 2)
        canvas.disc((min(points[-1][0], plot.right - 3), points[-1][1]), 3, colour)


def _draw_states(canvas: Canvas, axis: TimeAxis, plot: FRect, day: Day) -> None:
    """Vehicles by state, stacked. What is left above is at home."""
    theme, fleet = canvas.theme, len(day.record.names)
    colours = {
        "driving": blend(theme.accent, theme.paper, 0.55),
        "handling": theme.good,
        "waiting": theme.ink,
        "early": theme.warning,
        "broken": theme.danger,
    }
    if not day.scenario.windows:
        del colours["early"]
    legend = [(colour, canvas.words(f"chart.{state}")) for state, colour in colours.items()]
    _draw_frame(canvas, plot, legend, str(fleet))
    spans: dict[str, list[tuple[float, float]]] = defaultdict(list)
    for own in day.record.spans:
        for span in own:
            spans[_state_of(span)].append((span.start, span.end))
    # One column for each pixel, whatever the scale, so that no seam shows between them.
    area = canvas.pixels(plot)
    times, stacked = (np.arange(area.w) + 0.5) * axis.end / area.w, np.zeros(area.w)
    for state, colour in colours.items():
        starts, ends = np.sort(np.array(spans[state]).reshape(-1, 2), axis=0).T
        counts = starts.searchsorted(times, "right") - ends.searchsorted(times, "right")
        lows, highs = (np.rint(each * area.h / fleet).astype(int) for each in (stacked, stacked + counts))
        stacked += counts
        for column in counts.nonzero()[0]:
            bar = (area.x + column, area.bottom - highs[column], 1, highs[column] - lows[column])
            canvas.surface.fill(colour, bar)


def _state_of(span: Span) -> str:
    activity = span.task.activity
    if span.broken:
        return "broken"
    if activity in (Activity.DRIVING, Activity.EARLY):
        return activity
    return "waiting" if activity in QUEUED else "handling" if activity in HANDLING else "home"


def _draw_frame(canvas: Canvas, plot: FRect, legend: Sequence[tuple[Colour, str]], top: str) -> None:
    """The legend and the scale."""
    band = FRect(plot.x - 1, plot.y - LEGEND_HEIGHT - 2, plot.w + 1, LEGEND_HEIGHT)
    soft, x, y = canvas.theme.soft, plot.x + 6, band.centery
    canvas.box(band, canvas.theme.paper)
    for colour, name in legend:
        canvas.box(FRect(x, y - 4, 9, 9), colour, 2)
        x += 28 + canvas.text(name, (x + 14, y), TINY, soft, room=plot.w / len(legend) - 34)
    canvas.rule(plot.x, plot.bottom, plot.w)
    canvas.text(top, (plot.x - 4, plot.y + 3), TINY, soft, "right", 30)
    canvas.text("0", (plot.x - 4, plot.bottom - 4), TINY, soft, "right")
