"""What stands for the timeline in the views that go step by step: a sentence, and a track to drag."""

from collections.abc import Callable

from pygame import FRect

from assets.theme import BODY, LEAD, Colour, blend
from render.kit.canvas import Canvas
from render.kit.controls import scrubber
from render.work.playback import Playback

MOST_SEGMENTS = 160


def draw_steps(
    canvas: Canvas,
    track: FRect,
    playback: Playback,
    sentence: str,
    aside: str,
    colour_of: Callable[[int], Colour],
) -> None:
    """`colour_of(step)` colours the segment that leads to each step, from 1."""
    theme, area = canvas.theme, FRect(track.x + 20, track.y + 12, track.w - 20, track.h - 16)
    height = canvas.paragraph(sentence, FRect(area.topleft, (area.w, max(78, area.h / 2))), LEAD)
    canvas.paragraph(
        aside, FRect(area.x, area.y + height + 4, area.w, area.h - height - 32), BODY, theme.soft
    )
    bar, steps = FRect(area.x, area.bottom - 19, area.w, 10), int(playback.end)
    if not steps:
        return
    count = min(steps, MOST_SEGMENTS)
    for index in range(count):
        step = index * steps // count + 1
        colour = colour_of(step) if step <= playback.position else blend(theme.idle, theme.paper, 0.6)
        canvas.box(FRect(bar.x + bar.w * index / count, bar.y, bar.w / count - (count < 100), bar.h), colour)
    if canvas.interactive:
        canvas.disc((bar.x + bar.w * playback.position / steps, bar.centery), 8, theme.paper, theme.ink)
    scrubber(canvas, "steps", bar.inflate(0, 20), lambda share: playback.pause_at(round(share * steps)))
