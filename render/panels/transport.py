"""The transport bar: the clock, the buttons and the speed."""

from functools import partial

from pygame import FRect

from assets.theme import BODY, CLOCK, SMALL, SMALL_BOLD
from assets.words import Words
from render.kit.canvas import Canvas
from render.kit.controls import button, row_of, slider
from render.kit.target import Action
from render.work.playback import Playback


def draw_transport(canvas: Canvas, rect: FRect, playback: Playback, timed: bool) -> None:
    """A `timed` playback is in minutes; any other is in steps."""
    words, soft = canvas.words, canvas.theme.soft
    now, total = _reading(words, playback, timed)
    if not canvas.interactive:
        canvas.text(now, (rect.x, rect.y + 22), canvas.shrunk(now, CLOCK, rect.w), room=rect.w)
        canvas.text(total, (rect.x, rect.y + 52), BODY, soft, room=rect.w)
        return
    if canvas.width(now, CLOCK) + 12 + canvas.width(total) <= rect.w:
        width = canvas.text(now, (rect.x, rect.y + 22), CLOCK)
        canvas.text(total, (rect.x + width + 12, rect.y + 28), BODY, soft)
    else:
        canvas.text(
            now, (rect.x, rect.y + 14), canvas.shrunk(now, CLOCK._replace(size=24), rect.w), room=rect.w
        )
        canvas.text(total, (rect.x, rect.y + 39), SMALL, soft, room=rect.w)

    buttons: tuple[tuple[str, str, Action], ...] = (
        ("start", "start", partial(playback.pause_at, 0)),
        ("back", "back", playback.previous_mark),
        ("play", "pause" if playback.playing else "play", playback.toggle),
        ("forward", "forward", playback.next_mark),
        ("end", "end", partial(playback.pause_at, playback.end)),
    )
    for (key, icon, click), spot in zip(
        buttons, row_of(FRect(rect.x, rect.y + 52, rect.w, 36), 5), strict=True
    ):
        name = f"transport.{key}"
        button(canvas, name, spot, click, icon=icon, lit=key == "play", tip=words(name))

    y = rect.y + 106
    if timed:
        for minutes, spot in zip((-1, 1), row_of(FRect(rect.x, y - 12, rect.w, 22), 2), strict=True):
            name = "transport.earlier" if minutes < 0 else "transport.later"
            button(canvas, name, spot, partial(playback.nudge, minutes), words(name), font=SMALL)
        y += 28
    track = FRect(rect.x + 4, y - 10, rect.w - 100, 20)
    target = slider(canvas, "transport.speed", track, playback.speed_share, playback.slide_speed)
    target.tip, target.wheel = (
        words("transport.speed"),
        lambda _, notches: playback.faster(1 if notches > 0 else -1),
    )
    canvas.text(_speed(words, playback.speed, timed), (rect.right, y), SMALL_BOLD, soft, "right", 84)


def draw_clock_strip(canvas: Canvas, rect: FRect, playback: Playback, timed: bool) -> None:
    """Only the clock, under a map that is shown alone."""
    now, total = _reading(canvas.words, playback, timed)
    width = canvas.text(now, (rect.x, rect.centery - 2), CLOCK)
    canvas.text(total, (rect.x + width + 12, rect.centery + 4), BODY, canvas.theme.soft)


def _reading(words: Words, playback: Playback, timed: bool) -> tuple[str, str]:
    """Such as `09:42` and `of 11:38`."""
    if timed:
        now, end = words.clock(playback.position), words.clock(playback.end)
    else:
        now, end = words("transport.step", step=int(playback.position)), str(int(playback.end))
    return now, words("transport.of", end=end)


def _speed(words: Words, speed: float, timed: bool) -> str:
    if not timed:
        return words("transport.steps_a_second", speed=words.number(speed, 2))
    if speed < 0.02:
        return words("transport.real_time")
    return words("transport.minutes_a_second", speed=words.number(speed, 2 if speed < 1 else 1))
