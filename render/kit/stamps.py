"""Small anti-aliased pictures that are made once and stamped many times: text, sprites and discs."""

import io
from functools import lru_cache
from string import Template

import pygame

from assets.theme import SPRITES, Colour, hex_of
from render.kit.fonts import Fonts

LONGEST_TEXT = 400
OVERSAMPLING = 4


class Stamps:
    """Sizes here are in pixels."""

    def __init__(self) -> None:
        self._fonts = Fonts()
        self._template = lru_cache(None)(self._read_template)
        self.width = lru_cache(8192)(self._measure)
        self.text = lru_cache(4096)(self._make_text)
        self.sprite = lru_cache(4096)(self._make_sprite)
        self.disc = lru_cache(1024)(self._make_disc)
        self.box = lru_cache(1024)(self._make_box)

    def draw_box(
        self,
        surface: pygame.Surface,
        area: pygame.Rect,
        colour: Colour,
        radius: int,
        border: Colour | None,
        line: int,
    ) -> None:
        """pygame's own rounded rectangle has jagged corners, so these are quarters of a disc."""
        if border:
            self.draw_box(surface, area, border, radius, None, line)
            area, radius = area.inflate(-2 * line, -2 * line), radius - line
        r = max(min(radius, area.w // 2, area.h // 2), 0)
        clip = surface.get_clip()  # `fill` shifts a rectangle that starts off the surface
        surface.fill(colour, area.inflate(0, -2 * r).clip(clip))
        for y, top in ((area.y, 0), (area.bottom - r, r)) if r else ():
            surface.fill(colour, pygame.Rect(area.x + r, y, area.w - 2 * r, r).clip(clip))
            surface.blit(self.disc(r, colour), (area.x, y), (0, top, r, r))
            surface.blit(self.disc(r, colour), (area.right - r, y), (r, top, r, r))

    def _make_box(
        self, size: tuple[int, int], colour: Colour, radius: int, border: Colour | None, line: int
    ) -> pygame.Surface:
        box = pygame.Surface(size, pygame.SRCALPHA)
        self.draw_box(box, box.get_rect(), colour, radius, border, line)
        return box

    def _read_template(self, name: str) -> Template:
        return Template((SPRITES / f"{name}.svg").read_text(encoding="utf-8"))

    def _measure(self, text: str, size: int, bold: bool) -> int:
        larger = _enlargement(size)
        return -(-self._fonts.width(_drawable(text), size * larger, bold) // larger)

    def _make_text(self, text: str, size: int, bold: bool, colour: Colour) -> pygame.Surface:
        larger, width = _enlargement(size), self.width(text, size, bold)
        letters = self._fonts.render(_drawable(text) if width else "", size * larger, bold, colour)
        if larger == 1:
            return letters
        stamp = (max(width, 1), -(-letters.height // larger))
        padded = pygame.Surface((stamp[0] * larger, stamp[1] * larger), pygame.SRCALPHA)
        padded.fill((*colour, 0))
        padded.blit(letters, (0, 0), special_flags=pygame.BLEND_RGBA_MAX)
        return pygame.transform.smoothscale(padded, stamp)

    def _make_sprite(self, name: str, size: int, **values: Colour | float) -> pygame.Surface:
        """An SVG of `assets/sprites`, with its `$names` filled in."""
        filled = {key: hex_of(value) if isinstance(value, tuple) else value for key, value in values.items()}
        svg = self._template(name).substitute(filled).encode()
        return for_screen(pygame.image.load_sized_svg(io.BytesIO(svg), (max(size, 2), max(size, 2))))

    def _make_disc(self, radius: int, colour: Colour, edge: Colour | None = None) -> pygame.Surface:
        big = radius * OVERSAMPLING
        disc = pygame.Surface((2 * big, 2 * big), pygame.SRCALPHA)
        disc.fill((*(edge or colour), 0))
        pygame.draw.circle(disc, edge or colour, (big, big), big)
        if edge:
            pygame.draw.circle(disc, colour, (big, big), 0.72 * big)
        return pygame.transform.smoothscale(disc, (2 * radius, 2 * radius))


def for_screen(picture: pygame.Surface) -> pygame.Surface:
    """A copy in the screen's own order of channels, which is blitted several times faster."""
    stamp = pygame.Surface(picture.size, pygame.SRCALPHA)
    stamp.blit(picture, (0, 0), special_flags=pygame.BLEND_RGBA_MAX)
    return stamp


def _drawable(text: str) -> str:
    """A user's text stays one line of text, whatever it holds."""
    text = text[:LONGEST_TEXT]
    return text if text.isprintable() else "".join(c if c.isprintable() else " " for c in text)


def _enlargement(size: int) -> int:
    """Small text is drawn large and shrunk, as whole pixels would space its letters unevenly."""
    return 3 if size < 18 else 1
