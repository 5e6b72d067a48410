"""Anti-aliased drawing in points, at any scale."""

import math
from bisect import bisect_right
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Literal

import numpy as np
import pygame
from pygame import FRect, Rect, Surface

from assets.theme import BODY, LEAST_FONT_SIZE, Colour, Font, Theme
from assets.words import Words
from render.content.roads import Points, clipped, dashes
from render.kit.memo import Memo
from render.kit.stamps import LONGEST_TEXT, Stamps
from render.kit.target import Point, Target

Align = Literal["left", "centre", "right"]
ALIGNMENT = {"left": 0.0, "centre": 0.5, "right": 1.0}
LINE_SPACING = 1.4
DASH = 5
STAMPED_BOX = 8000  # square points; a smaller box is quicker to stamp whole than to draw


class Canvas:
    """One frame being drawn, with the targets that it offers to the mouse."""

    def __init__(self, surface: Surface, scale: float, theme: Theme, words: Words, stamps: Stamps) -> None:
        self.surface, self.scale, self.theme, self.words, self.stamps = surface, scale, theme, words, stamps
        self.rect = FRect(0, 0, surface.width / scale, surface.height / scale)
        self.interactive = True  # False in a picture or a film, which leaves out controls and prompts
        self.targets: list[Target] = []
        self.hovered = ""  # the name of the target under the mouse

    @property
    def style(self) -> object:
        """Whatever is kept between frames depends on this."""
        return self.scale, self.theme, self.words, self.words.day_starts, self.interactive

    def pixels(self, rect: FRect) -> Rect:
        left, top = round(rect.x * self.scale), round(rect.y * self.scale)
        return Rect(left, top, round(rect.right * self.scale) - left, round(rect.bottom * self.scale) - top)

    @contextmanager
    def clipped(self, rect: FRect) -> Iterator[None]:
        before = self.surface.get_clip()
        self.surface.set_clip(self.pixels(rect).clip(before))
        try:
            yield
        finally:
            self.surface.set_clip(before)

    def kept(self, memo: Memo[Surface], key: object, rect: FRect, paint: Callable[[], object]) -> None:
        """Paint `rect` only when `key` changes, and otherwise show what was painted last."""
        area = self.pixels(rect).clip(self.surface.get_rect())

        def painted() -> Surface:
            with self.clipped(rect):
                paint()
            return self.surface.subsurface(area).copy()

        if area:
            self.surface.blit(memo.get((key, tuple(area), self.style), painted), area)

    def placed(self, stamp: Surface, centre: Point) -> tuple[Surface, tuple[int, int]]:
        """A stamp with the pixel that centres it, for `Surface.fblits`."""
        x, y = centre[0] * self.scale - stamp.width / 2, centre[1] * self.scale - stamp.height / 2
        return stamp, (round(x), round(y))

    def stamp(self, stamp: Surface, centre: Point) -> None:
        self.surface.blit(*self.placed(stamp, centre))

    def sprite(self, name: str, centre: Point, size: float, colour: Colour) -> None:
        pixels = round(size * self.scale)
        self.stamp(self.stamps.sprite(name, pixels, colour=colour, paper=self.theme.paper), centre)

    def disc(self, centre: Point, radius: float, colour: Colour, edge: Colour | None = None) -> None:
        self.stamp(self.stamps.disc(max(round(radius * self.scale), 1), colour, edge), centre)

    def circle(self, centre: Point, radius: float, colour: Colour, width: float = 2) -> None:
        if self.rect.inflate(2 * radius, 2 * radius).collidepoint(centre):
            scale = self.scale
            middle = (centre[0] * scale - 0.5, centre[1] * scale - 0.5)
            pygame.draw.aacircle(self.surface, colour, middle, radius * scale, max(round(width * scale), 1))

    def box(self, rect: FRect, colour: Colour, corner: float = 0, border: Colour | None = None) -> None:
        area, radius = self.pixels(rect), round(corner * self.scale)
        line = max(round(self.scale), 1)
        if area.w <= 0 or area.h <= 0:
            return
        if radius and area.w * area.h <= STAMPED_BOX * line * line:
            self.surface.blit(self.stamps.box(area.size, colour, radius, border, line), area)
        else:
            self.stamps.draw_box(self.surface, area, colour, radius, border, line)

    def rule(self, x: float, y: float, width: float = 1, height: float = 1) -> None:
        area = self.pixels(FRect(x, y, width, height))
        self.surface.fill(self.theme.rule, (area.x, area.y, max(area.w, 1), max(area.h, 1)))

    def line(self, start: Point, end: Point, colour: Colour, width: float = 1, dashed: bool = False) -> None:
        # Clipped here, as a line of a zoomed map can be millions of pixels long.
        ends = self.rect.clipline(start, end)
        if not ends:
            return
        (x, y), (dx, dy) = ends[0], (ends[1][0] - ends[0][0], ends[1][1] - ends[0][1])
        pieces = 2 * int(math.hypot(dx, dy) / DASH / 2) + 1 if dashed else 1
        scale, pixels = self.scale, max(round(width * self.scale), 1)
        for piece in range(0, pieces, 2):
            near, far = piece / pieces, (piece + 1) / pieces
            a = ((x + dx * near) * scale - 0.5, (y + dy * near) * scale - 0.5)
            b = ((x + dx * far) * scale - 0.5, (y + dy * far) * scale - 0.5)
            pygame.draw.aaline(self.surface, colour, a, b, pixels)

    def lines(self, points: Sequence[Point], colour: Colour, width: float = 1, arrow: bool = False) -> None:
        for index in range(1, len(points)):
            self.line(points[index - 1], points[index], colour, width)
            if width > 1:  # or the joints would show
                self.disc(points[index], width / 2, colour)
        if arrow:
            self.arrowhead(points[-2], points[-1], colour, 7)

    def path(
        self,
        points: Sequence[complex],
        colour: Colour,
        width: float = 1,
        dashed: bool = False,
        round_joints: bool = False,
    ) -> None:
        """A line through points that are given as x + y * 1j."""
        for point in points if round_joints else ():
            self.disc((point.real, point.imag), width / 2, colour)
        if len(points) == 2:
            self.line(
                (points[0].real, points[0].imag), (points[1].real, points[1].imag), colour, width, dashed
            )
            return
        self.segments(np.array(points[:-1]), np.array(points[1:]), colour, width, dashed)

    def segments(self, starts: Points, stops: Points, colour: Colour, width: float, dashed: bool) -> None:
        """Many straight lines at once."""
        ends = clipped(starts, stops, (0, 0, *self.rect.size))
        starts, stops = (
            each * self.scale - (0.5 + 0.5j) for each in (dashes(*ends, DASH) if dashed else ends)
        )
        pixels = max(round(width * self.scale), 1)
        for x, y, to_x, to_y in np.column_stack([starts, stops]).view(float).tolist():
            pygame.draw.aaline(self.surface, colour, (x, y), (to_x, to_y), pixels)

    def polygon(self, points: Sequence[Point], colour: Colour) -> None:
        corners = [(x * self.scale - 0.5, y * self.scale - 0.5) for x, y in points]
        pygame.draw.polygon(self.surface, colour, [(round(x), round(y)) for x, y in corners])

    def arrowhead(self, start: Point, tip: Point, colour: Colour, size: float = 9) -> None:
        if self.rect.collidepoint(tip):
            angle = math.atan2(tip[1] - start[1], tip[0] - start[0])
            pixels, degrees = round(3 * size * self.scale), 3 * round(math.degrees(angle) / 3)
            self.stamp(self.stamps.sprite("arrowhead", pixels, colour=colour, angle=degrees), tip)

    def width(self, text: str, font: Font = BODY) -> float:
        return self.stamps.width(text, round(font.size * self.scale), font.bold) / self.scale

    def lettering(self, text: str, font: Font, colour: Colour) -> Surface:
        return self.stamps.text(text, round(font.size * self.scale), font.bold, colour)

    def shrunk(self, text: str, font: Font, room: float, least: float = LEAST_FONT_SIZE) -> Font:
        """The font, made smaller until the text fits in `room`, but no smaller than `least`."""
        while font.size - 0.5 >= least and self.width(text, font) > room:
            font = Font(font.size - 0.5, font.bold)
        return font

    def text(
        self,
        text: str,
        at: Point,
        font: Font = BODY,
        colour: Colour | None = None,
        align: Align = "left",
        room: float | None = None,
    ) -> float:
        """One line, centred on `at` from top to bottom. It shrinks a little to fit `room`, and then is cut.

        Returns its width.
        """
        if room is not None and self.width(text, font) > room:
            font = self.shrunk(text, font, room, least=max(0.75 * font.size, min(font.size, 9)))
            text = self.shortened(text, font, room)
        stamp = self.lettering(text, font, colour or self.theme.ink)
        width = stamp.width / self.scale
        self.stamp(stamp, (at[0] + width * (0.5 - ALIGNMENT[align]), at[1]))
        return width

    def shortened(self, text: str, font: Font, room: float) -> str:
        if self.width(text, font) <= room:
            return text
        lengths = range(1, min(len(text), LONGEST_TEXT))
        return text[: bisect_right(lengths, room, key=lambda n: self.width(text[:n] + "…", font))] + "…"

    def wrapped(self, text: str, font: Font, room: float) -> list[str]:
        lines = [""]
        for word in text.split(" "):
            joined = f"{lines[-1]} {word}".lstrip()
            if lines[-1] and self.width(joined, font) > room:
                lines.append(word)
            else:
                lines[-1] = joined
        return lines

    def paragraph(
        self, text: str, rect: FRect, font: Font = BODY, colour: Colour | None = None, align: Align = "left"
    ) -> float:
        """Wrapped from the top of `rect`, in a smaller font if it would not fit. Returns its height."""
        while True:
            lines, pitch = self.wrapped(text, font, rect.w), font.size * LINE_SPACING
            if len(lines) * pitch <= rect.h or font.size <= 10:
                break
            font = Font(font.size - 1, font.bold)
        rows = max(int(rect.h / pitch), 1)
        lines = [*lines[: rows - 1], " ".join(lines[rows - 1 :])] if len(lines) > rows else lines
        for row, line in enumerate(lines):
            at = (rect.x + rect.w * ALIGNMENT[align], rect.y + (row + 0.5) * pitch)
            self.text(line, at, font, colour, align, rect.w)
        return len(lines) * pitch
