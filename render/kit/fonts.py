"""Setting a line of text in any script: each run in a font that has its letters, and in its direction."""

import re
import unicodedata
from functools import lru_cache
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

import pygame

from assets.theme import FALLBACK_FONTS, FONT, SYSTEM_FONTS, Colour, font_file

# The shaper's name for each script whose letters join or run from right to left, by Unicode's name for it.
SHAPED = {
    "ARABIC": "Arab",
    "HEBREW": "Hebr",
    "DEVANAGARI": "Deva",
    "BENGALI": "Beng",
    "TAMIL": "Taml",
    "THAI": "Thai",
}
RIGHT_TO_LEFT = ("Arab", "Hebr")
NO_LETTER = "\ue000"  # a private-use code: a font draws it as it draws every letter that it lacks
PROBE_SIZE = 200
DIRECTIONS = {"L": "L", "R": "R", "AL": "R", "EN": "1", "AN": "1", "WS": " ", "NSM": "'"}
# In the letters above: right-to-left words with all that is between them, and a house number after them.
BACKWARD = re.compile(r"R(?:[^L]*R)?'*(?: *1+(?![ ]*[L1]))?")


class TextRun(NamedTuple):
    """A piece of a line that one font sets in one go."""

    text: str
    file: Path
    script: str = ""


class Fonts:
    """Sizes here are in pixels."""

    def __init__(self) -> None:
        pygame.font.init()
        self._font = lru_cache(128)(_open)
        self._file_for = lru_cache(8192)(self._find_file)
        self.runs = lru_cache(4096)(self._split)

    def width(self, text: str, size: int, bold: bool) -> int:
        return sum(self._font(run.file, size, run.script).size(run.text)[0] for run in self.runs(text, bold))

    def render(self, text: str, size: int, bold: bool, colour: Colour) -> pygame.Surface:
        """As tall as a line of the main font, with every run on that font's baseline."""
        main, runs = self._font(font_file(bold), size, ""), self.runs(text, bold)
        if runs == [TextRun(text, font_file(bold))]:
            return main.render(text, True, colour)
        line = pygame.Surface((self.width(text, size, bold), main.get_height()), pygame.SRCALPHA)
        line.fill((*colour, 0))
        x = 0
        for run in runs:
            font = self._font(run.file, size, run.script)
            if width := font.size(run.text)[0]:
                corner = (x, main.get_ascent() - font.get_ascent())
                line.blit(font.render(run.text, True, colour), corner, special_flags=pygame.BLEND_RGBA_MAX)
                x += width
        return line

    def _split(self, text: str, bold: bool) -> list[TextRun]:
        """The runs of a line, from left to right."""
        if text.isascii():
            return [TextRun(text, font_file(bold))]
        directions = "".join(DIRECTIONS.get(unicodedata.bidirectional(letter), ".") for letter in text)
        runs, done = [], 0
        for match in BACKWARD.finditer(directions):
            runs += self._by_font(text[done : match.start()], bold, backward=False)
            runs += reversed(self._by_font(text[match.start() : match.end()], bold, backward=True))
            done = match.end()
        return runs + self._by_font(text[done:], bold, backward=False)

    def _by_font(self, text: str, bold: bool, backward: bool) -> list[TextRun]:
        def style(letter: str) -> tuple[Path, str]:
            script = SHAPED.get(unicodedata.name(letter, "").partition(" ")[0], "")
            if letter.isdecimal():  # numbers run from left to right in every script
                script = ""
            elif backward and not script:  # so that brackets are mirrored
                script = RIGHT_TO_LEFT[0]
            return self._file_for(letter, bold), script

        return [TextRun("".join(letters), *key) for key, letters in groupby(text, style)]

    def _find_file(self, letter: str, bold: bool) -> Path:
        """The first font that has a letter. The system's fonts come last, as listing them is slow."""
        for family in (FONT, *FALLBACK_FONTS):
            if self._has(file := font_file(bold, family), letter):
                return file
        for family in SYSTEM_FONTS:
            if (found := pygame.font.match_font(family, bold)) and self._has(Path(found), letter):
                return Path(found)
        return font_file(bold)

    def _has(self, file: Path, letter: str) -> bool:
        try:
            own, missing = self._font(file, PROBE_SIZE, "").metrics(letter + NO_LETTER)
        except (OSError, pygame.error):  # a font that is damaged, or was left out of the install
            return False
        return own is not None and own != missing


def _open(file: Path, size: int, script: str) -> pygame.Font:
    font = pygame.Font(file, max(size, 1))
    if script:
        font.set_script(script)
    if script in RIGHT_TO_LEFT:
        font.set_direction(pygame.DIRECTION_RTL)
    return font
