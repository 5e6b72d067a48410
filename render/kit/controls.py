"""Buttons, switches, sliders, fields and scroll bars. Each is drawn afresh in every frame.

On a canvas that is not interactive they are left out, but for the values that they hold.
"""

import math
import re
from collections.abc import Callable, Sequence
from functools import partial

from pygame import FRect

from assets.theme import BODY, BOLD, CORNER, FIGURE, SMALL, SMALL_BOLD, TINY_BOLD, Colour, Font, blend
from render.kit.canvas import Canvas
from render.kit.target import Action, Point, Target
from scenarios.errors import InputError


def button(
    canvas: Canvas,
    name: str,
    rect: FRect,
    click: Action | None,
    text: str = "",
    *,
    icon: str = "",
    lit: bool = False,
    menu: bool = False,
    font: Font = BODY,
    tip: str = "",
) -> None:
    """With no `click` it is greyed out. A `menu` button carries an arrow."""
    theme = canvas.theme
    if not canvas.interactive:
        if menu:
            canvas.text(text, rect.midleft, font._replace(bold=True), room=rect.w)
        return
    hovered = click is not None and canvas.hovered == name
    if lit and click:
        canvas.box(rect, blend(theme.accent, theme.ink, 0.15 * hovered), CORNER)
    else:
        canvas.box(rect, theme.highlight if hovered else theme.paper, CORNER, theme.rule)
    colour = theme.idle if click is None else theme.paper if lit else theme.ink
    if icon:
        canvas.sprite(icon, rect.center, min(rect.h * 0.56, 20), colour)
    elif menu:
        canvas.text(text, (rect.x + 9, rect.centery), font, colour, room=rect.w - 28)
        canvas.sprite("down", (rect.right - 11, rect.centery), 11, colour)
    else:
        canvas.text(text, rect.center, font, colour, "centre", rect.w - 8)
    canvas.targets.append(Target(name, rect, click, tip=tip))


def row_of(rect: FRect, count: int, gap: float = 6) -> list[FRect]:
    """`rect` cut into equal parts, side by side."""
    width = (rect.w - gap * (count - 1)) / count
    return [FRect(rect.x + index * (width + gap), rect.y, width, rect.h) for index in range(count)]


def choice(
    canvas: Canvas,
    section: str,
    rect: FRect,
    options: Sequence[str],
    chosen: str,
    choose: Callable[[str], object],
) -> None:
    """One button for each option, named `section.option` in the catalogue."""
    for option, part in zip(options, row_of(rect, len(options), 4), strict=True):
        name = f"{section}.{option}"
        button(
            canvas, name, part, partial(choose, option), canvas.words(name), lit=option == chosen, font=SMALL
        )


def switch(canvas: Canvas, name: str, rect: FRect, on: bool, click: Action) -> None:
    if not canvas.interactive:
        return
    theme, track = canvas.theme, FRect(rect.x, rect.centery - 9, 34, 18)
    canvas.box(track, theme.accent if on else theme.idle, 9)
    canvas.disc((track.right - 9 if on else track.x + 9, track.centery), 7, theme.paper)
    canvas.text(canvas.words(name), (track.right + 10, rect.centery), room=rect.w - 44)
    canvas.targets.append(Target(name, rect, click))


def scrubber(canvas: Canvas, name: str, rect: FRect, move: Callable[[float], object]) -> Target:
    """Pressing or dragging in `rect` calls `move` with the share of its width, from 0 to 1."""

    def to(point: Point) -> None:
        move(min(max((point[0] - rect.x) / rect.w, 0), 1))

    canvas.targets.append(Target(name, rect.inflate(12, 0), press=to, drag=lambda _, point: to(point)))
    return canvas.targets[-1]


def slider(canvas: Canvas, name: str, rect: FRect, share: float, move: Callable[[float], object]) -> Target:
    canvas.box(FRect(rect.x, rect.centery - 2, rect.w, 4), canvas.theme.rule, 2)
    canvas.disc((rect.x + share * rect.w, rect.centery), 7, canvas.theme.accent)
    return scrubber(canvas, name, rect, move)


def bar(canvas: Canvas, rect: FRect, share: float, colour: Colour) -> None:
    canvas.box(rect, blend(colour, canvas.theme.paper, 0.78), rect.h / 2)
    canvas.box(FRect(rect.x, rect.y, rect.w * share, rect.h), colour, rect.h / 2)


def badge(canvas: Canvas, centre: Point, text: str, colour: Colour) -> None:
    """A vehicle's letter or a route's number, on its colour."""
    rect = FRect(0, 0, 20 if len(text) < 3 else 26, 19).move_to(center=centre)
    canvas.box(rect, colour, 4)
    font = canvas.shrunk(text, SMALL_BOLD if len(text) < 2 else TINY_BOLD, rect.w - 1)
    canvas.text(text, centre, font, canvas.theme.paper, "centre")


def figures(
    canvas: Canvas,
    rect: FRect,
    pairs: Sequence[tuple[str, str]],
    font: Font = FIGURE,
    widest: Sequence[str] = (),
) -> None:
    """Captioned figures side by side, 46 points high. Room for the `widest` values keeps them still."""
    needs = [
        max(canvas.width(caption, SMALL), canvas.width(value, font), canvas.width(most, font))
        for (caption, value), most in zip(pairs, widest or [""] * len(pairs), strict=True)
    ]
    gap = max((rect.w - sum(needs)) / len(pairs), 12)
    squeeze = min((rect.w - gap * (len(pairs) - 1)) / sum(needs), 1)
    x = rect.x
    for (caption, value), need in zip(pairs, needs, strict=True):
        room = need * squeeze + 0.1
        canvas.text(caption, (x, rect.y + 8), SMALL, canvas.theme.soft, room=room)
        canvas.text(value, (x, rect.y + 31), canvas.shrunk(value, font, room, 10), room=room)
        x += room + gap


def heading(canvas: Canvas, rect: FRect, text: str) -> FRect:
    """A section's title. Returns the rest of `rect`."""
    canvas.text(text, (rect.x, rect.y + 13), BOLD, room=rect.w)
    return FRect(rect.x, rect.y + 27, rect.w, rect.h - 27)


def field(
    canvas: Canvas, name: str, rect: FRect, text: str, enter: Callable[[str], object] | None, hint: str = ""
) -> Target:
    """A text field at rest; `entry.Entry` takes over while it is typed in. An empty one shows `hint`."""
    theme = canvas.theme
    canvas.box(rect, theme.ground, 4, theme.accent if enter and canvas.hovered == name else theme.rule)
    colour = theme.ink if text and enter else theme.soft
    canvas.text(text or hint, (rect.x + 8, rect.centery), BODY, colour, room=rect.w - 14)
    canvas.targets.append(Target(name, rect, enter=enter, text=text))
    return canvas.targets[-1]


def typed_number(canvas: Canvas, text: str, least: float = -math.inf, *, whole: bool = False) -> float:
    """The number in a field, with either decimal sign."""
    try:
        number = float(text.replace(",", ".").replace("−", "-").replace(" ", ""))
    except ValueError:
        number = math.nan
    words = canvas.words
    if words("units.point") != "," and re.fullmatch(r"\s*-?[1-9]\d{0,2},\d{3}\s*", text):
        raise InputError(words("error.comma", text=text))
    if not math.isfinite(number) or (whole and not number.is_integer()):
        raise InputError(words("error.whole" if whole else "error.number", text=text))
    if number < least:
        raise InputError(words("error.least", text=text, least=words.number(least)))
    return int(number) if number.is_integer() else number


class Scroll:
    """How far a list is scrolled, in rows."""

    def __init__(self) -> None:
        self.first = 0.0
        self.wanted: int | None = None  # a row to bring into sight

    def rows(self, count: int, visible: int) -> range:
        if self.wanted is not None:
            self.first, self.wanted = max(min(self.first, self.wanted), self.wanted - visible + 1), None
        self.first = max(min(self.first, count - visible), 0)
        return range(int(self.first), min(int(self.first) + visible, count))

    def wheel(self, _: Point, notches: float) -> None:
        self.first -= notches

    def draw(self, canvas: Canvas, name: str, rect: FRect, count: int, visible: int) -> None:
        """The bar, just outside the right edge of the list in `rect`, if the list needs one."""
        if count <= visible or not canvas.interactive:
            return
        track = FRect(rect.right + 6, rect.y, 5, rect.h)
        height = min(max(track.h * visible / count, 18), track.h - 1)
        top = track.y + (track.h - height) * self.first / (count - visible)
        canvas.box(track, canvas.theme.rule, 2)
        canvas.box(FRect(track.x, top, track.w, height), canvas.theme.idle, 2)

        def to(point: Point) -> None:
            self.first = (point[1] - track.y - height / 2) / (track.h - height) * (count - visible) + 0.5

        grip = track.inflate(10, 0)
        canvas.targets.append(Target(name, grip, press=to, drag=lambda _, point: to(point), wheel=self.wheel))
