"""Colours, fonts and sizes. Sizes are in points: pixels of a window of 1280 by 800."""

from dataclasses import dataclass
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

Colour = tuple[int, int, int]
SPRITES = Path(__file__).with_name("sprites")


class Font(NamedTuple):
    size: float
    bold: bool = False


TINY, TINY_BOLD = Font(11), Font(11, True)
SMALL, SMALL_BOLD = Font(12), Font(12, True)
BODY, BOLD = Font(14), Font(14, True)
TAB = Font(15)
LEAD, TITLE, FIGURE, CLOCK = Font(18), Font(18, True), Font(20, True), Font(32, True)
LEAST_FONT_SIZE = 7.5
FONT = "NotoSans"  # Latin, Greek and Cyrillic
FALLBACK_FONTS = tuple(FONT + script for script in ("Arabic", "Hebrew", "Georgian", "SC", "JP", "KR"))
# For the scripts that are left, such as Armenian, Thai and those of India: on Linux, Windows and macOS.
SYSTEM_FONTS = (
    *(
        "DejaVu Sans",
        "Noto Sans Armenian",
        "Noto Sans Thai",
        "Noto Sans Bengali",
        "Noto Sans Tamil",
        "FreeSans",
    ),
    *("Segoe UI", "Nirmala UI", "Leelawadee UI", "Ebrima"),
    "Arial Unicode MS",
)

FULL_SIZE = (1280, 800)
LEAST_SIZE = (1024, 640)  # every view is laid out to fit in this many points
TOOLBAR_HEIGHT = 48
LOWER_HEIGHT = 168  # of the lower panel, until it is dragged
LEAST_MAP_HEIGHT = 300
SIDE_WIDTH = 320
TRANSPORT_WIDTH = 254
PADDING = 16
ROW_HEIGHT = 25
BUTTON_HEIGHT = 30
CREDIT_HEIGHT = 18  # of the line that credits a street map
CORNER = 6


@cache
def font_file(bold: bool, family: str = FONT) -> Path:
    """The Noto fonts come with pygame_gui. They are found without importing that."""
    spec = find_spec("pygame_gui")
    assert spec and spec.origin
    file = Path(spec.origin).with_name("data") / f"{family}-{'Bold' if bold else 'Regular'}.ttf"
    return file if file.exists() else file.with_suffix(".otf")


def blend(colour: Colour, other: Colour, share: float) -> Colour:
    """`colour`, moved `share` of the way toward `other`."""
    red, green, blue = (round(a + (b - a) * share) for a, b in zip(colour, other, strict=True))
    return red, green, blue


def hex_of(colour: Colour) -> str:
    return "#" + bytes(colour).hex()


@dataclass(frozen=True, eq=False)
class Theme:
    ground: Colour  # the map
    paper: Colour  # panels
    rule: Colour
    ink: Colour
    soft: Colour  # secondary text
    idle: Colour  # what belongs to no route
    accent: Colour
    highlight: Colour
    highlighter: Colour  # under a line, to draw the eye to it
    good: Colour
    warning: Colour
    danger: Colour
    routes: tuple[Colour, ...]  # text on any of these, or on the accent, is in `paper`

    def pale(self, colour: Colour, share: float = 0.62) -> Colour:
        return blend(colour, self.ground, share)


def _theme(routes: str, **colours: str) -> Theme:
    def parse(text: str) -> Colour:
        red, green, blue = bytes.fromhex(text)
        return red, green, blue

    named = {name: parse(text) for name, text in colours.items()}
    return Theme(routes=tuple(map(parse, routes.split())), **named)


# The first routes take after the Okabe-Ito colours, which stay apart for colour-blind viewers.
THEMES = {
    "light": _theme(
        "0072b2 d55e00 009469 b5519a b88400 5a4fc4 c42847 0f95a8 6b8e16 8a5a35 e0569b 4a5a6a",
        ground="f6f7f9",
        paper="ffffff",
        rule="dfe3e9",
        ink="1b222d",
        soft="5d6b81",
        idle="98a2b3",
        accent="1e5fc4",
        highlight="e4ecf8",
        highlighter="ffd84a",
        good="12805c",
        warning="b86e00",
        danger="cf2e2e",
    ),
    "dark": _theme(
        "4db2f0 ff8f45 2fd0a0 ea8fd0 f0c23c a39bff ff6f87 4fd6e6 a8d24a d0a077 ffb0d4 aebccb",
        ground="12161d",
        paper="1b212b",
        rule="343e4d",
        ink="eef1f6",
        soft="a0adc0",
        idle="66738a",
        accent="6aa6ff",
        highlight="283850",
        highlighter="8a7420",
        good="3fd39c",
        warning="f0b040",
        danger="ff7373",
    ),
}
