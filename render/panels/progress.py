"""Work in progress: a bar, the curve of the best length, and Stop."""

from pygame import FRect

from assets.theme import BODY, CORNER, SMALL, TINY
from render.kit.canvas import Canvas
from render.kit.controls import bar, button
from render.kit.target import Action, Target
from render.work.solving import Solving

CARD = (330, 46)
CURVE_HEIGHT = 64


def draw_card(canvas: Canvas, name: str, rect: FRect, text: str, done: float, stop: Action | None) -> None:
    canvas.box(rect, canvas.theme.paper, CORNER, canvas.theme.rule)
    canvas.targets.append(Target(name, rect))
    room = rect.w - (92 if stop else 20)
    canvas.text(text, (rect.x + 10, rect.y + 16), BODY, room=room)
    bar(canvas, FRect(rect.x + 10, rect.y + 31, room, 5), done, canvas.theme.accent)
    if stop:
        spot = FRect(rect.right - 72, rect.y + 9, 64, 28)
        button(canvas, f"{name}.stop", spot, stop, canvas.words("progress.stop"), font=SMALL)


def draw_solving(
    canvas: Canvas,
    name: str,
    corner: tuple[float, float],
    solving: Solving,
    stop: Action | None,
    curve: bool = True,
) -> float:
    """Returns its height."""
    words, latest = canvas.words, solving.latest
    if latest is None:
        text = words("progress.starting")
    elif solving.compiling:
        text = words("progress.compiling")
    else:
        method = words(f"method.{solving.options.chosen_method}")
        text = words("progress.best", method=method, distance=words.length(latest.plan.distance))
    curved = (
        curve and latest is not None and not latest.compiling and solving.options.chosen_method != "paper"
    )
    rect = FRect(corner, (CARD[0], CARD[1] + CURVE_HEIGHT * curved))
    draw_card(canvas, name, rect, text, latest.done if latest else 0, stop)
    if curved:
        draw_curve(canvas, FRect(rect.x + 10, rect.y + CARD[1], rect.w - 20, CURVE_HEIGHT - 6), solving.curve)
    return rect.h


def draw_curve(canvas: Canvas, rect: FRect, curve: list[tuple[float, float]]) -> None:
    """The best length against the seconds spent."""
    words, theme = canvas.words, canvas.theme
    (_, first), (seconds, last) = curve[0], curve[-1]
    gutter = 6 + canvas.text(words.length(first), (rect.x, rect.y + 7), TINY, theme.soft, room=70)
    if last != first:
        canvas.text(words.length(last), (rect.x, rect.bottom - 18), TINY, theme.ink, room=gutter)
    plot = FRect(rect.x + gutter + 4, rect.y + 7, rect.w - gutter - 8, rect.h - 25)
    canvas.rule(plot.x, plot.bottom + 4, plot.w)
    spent = words("progress.seconds", seconds=words.number(seconds, 0))
    canvas.text(spent, (plot.right, rect.bottom - 5), TINY, theme.soft, "right")
    points = [plot.topleft]
    for when, length in curve:
        x, y = (
            plot.x + plot.w * when / (seconds or 1),
            plot.y + plot.h * (first - length) / (first - last or 1),
        )
        if y != points[-1][1]:
            points += [(x, points[-1][1]), (x, y)]
    canvas.lines([*points, (plot.right, points[-1][1])], theme.accent, 2)
