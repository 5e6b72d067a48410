"""Past and coming events. Clicking one goes to it."""

from bisect import bisect_right
from functools import partial

from pygame import FRect

from assets.theme import BODY
from render.content.day import Day
from render.content.day_sentences import ALARMING, event_sentence
from render.kit.canvas import Canvas
from render.kit.controls import heading
from render.kit.target import Point, Target
from render.work.playback import Playback

ROW = 23


def draw_events(canvas: Canvas, rect: FRect, day: Day, playback: Playback) -> None:
    words, theme, events = canvas.words, canvas.theme, day.events
    area = heading(canvas, rect, words("day.events"))
    if not events:
        canvas.text(words("day.no_events"), (area.x, area.y + ROW / 2), BODY, theme.soft, room=area.w)
    past, visible = bisect_right(day.times, playback.position), max(int(area.h / ROW), 1)
    first = max(min(past - (visible + 1) // 2, len(events) - visible), 0)
    shown = range(first, min(first + visible, len(events)))
    column = max((canvas.width(words.clock(events[index].time)) for index in shown), default=0) + 12

    def step(_: Point, notches: float) -> None:
        (playback.previous_mark if notches > 0 else playback.next_mark)()

    for row, index in enumerate(shown):
        event, line = events[index], FRect(area.x, area.y + row * ROW, area.w, ROW)
        if index == past - 1:
            canvas.box(line.inflate(10, 0), theme.highlight, 4)
        text = event_sentence(words, day, event)
        canvas.text(words.clock(event.time), (line.x, line.centery), BODY, theme.soft)
        ink = theme.soft if index >= past else theme.danger if event.event in ALARMING else theme.ink
        canvas.text(text, (line.x + column, line.centery), BODY, ink, room=line.w - column)
        canvas.targets.append(
            Target(f"event.{index}", line, partial(playback.pause_at, event.time), wheel=step)
        )
