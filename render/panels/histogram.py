"""A histogram of when repeated days end."""

from collections.abc import Callable, Sequence
from functools import partial

from pygame import FRect

from assets.theme import TINY, blend
from render.kit.canvas import Canvas
from render.kit.target import Target
from sim.experiments.repeats import RepeatedDay, worst

BAR_MINUTES = (1, 2, 5, 10, 15, 30, 60)
LEAST_BAR_WIDTH, MOST_BARS = 12, 30


def draw_histogram(
    canvas: Canvas, rect: FRect, days: Sequence[RepeatedDay], play: Callable[[RepeatedDay], object]
) -> None:
    """The lower part of a bar is the days on which someone was late. A click plays the bar's worst day."""
    theme, words = canvas.theme, canvas.words
    first, minutes, bars = _sorted_into_bars(days, min(int(rect.w / LEAST_BAR_WIDTH), MOST_BARS))
    plot = FRect(rect.x, rect.y + 16, rect.w, rect.h - 32)
    width, unit, worst_day = plot.w / len(bars), plot.h / max(map(len, bars)), worst(days)
    canvas.text(words("results.finishes"), (rect.x, rect.y + 6), TINY, theme.soft, room=rect.w / 2)
    if any(day.late for day in days):
        left = rect.right - canvas.text(
            words("results.some_late"), (rect.right, rect.y + 6), TINY, theme.soft, "right", rect.w / 2 - 16
        )
        canvas.box(FRect(left - 13, rect.y + 2, 9, 9), theme.danger, 2)
    for index, held in enumerate(bars):
        if not held:
            continue
        name, column = f"results.bar.{index}", FRect(plot.x + index * width, plot.y, width - 1, plot.h)
        late = sum(bool(day.late) for day in held)
        shades = ((len(held), blend(theme.accent, theme.paper, 0.5)), (late, theme.danger))
        for count, colour in shades:
            height = max(count * unit, 2) if count else 0
            shade = blend(colour, theme.ink, 0.25 * (canvas.hovered == name))
            canvas.box(FRect(column.x, plot.bottom - height, column.w, height), shade)
        if worst_day in held:
            canvas.disc((column.centerx, max(plot.bottom - len(held) * unit - 7, plot.y + 5)), 3.5, theme.ink)
        start, end = (words.clock(first + n * minutes) for n in (index, index + 1))
        tip = words("results.bar", start=start, end=end, days=len(held))
        canvas.targets.append(Target(name, column, partial(play, worst(held)), tip=tip))
    canvas.rule(plot.x, plot.bottom, plot.w)
    label = canvas.width(words.clock(first + len(bars) * minutes), TINY)
    for index in range(0, len(bars) + 1, int((1.5 * label + 14) / width) + 1):
        x = min(max(plot.x + index * width, plot.x + label / 2), plot.right - label / 2)
        canvas.rule(plot.x + index * width, plot.bottom, 1, 4)
        canvas.text(words.clock(first + index * minutes), (x, plot.bottom + 11), TINY, theme.soft, "centre")


def _sorted_into_bars(days: Sequence[RepeatedDay], most: int) -> tuple[float, float, list[list[RepeatedDay]]]:
    """The minute at which the first bar starts, a bar's round number of minutes, and each bar's days."""
    earliest, latest = min(day.finish_time for day in days), max(day.finish_time for day in days)
    needed = (latest - earliest) / max(most - 1, 1)
    minutes = next((each for each in BAR_MINUTES if each >= needed), 60 * (needed // 60 + 1))
    first = earliest // minutes * minutes
    bars: list[list[RepeatedDay]] = [[] for _ in range(int((latest - first) // minutes) + 1)]
    for day in days:
        bars[int((day.finish_time - first) // minutes)].append(day)
    return first, minutes, bars
