"""Translating an error or a warning, which the other packages raise in English.

The files in `text/messages/LANG/` map English to that language. In a key, {#} stands for a whole number, {}
for any value, and {...} for a part that is translated in its turn. The translation counts them from {0}.
The longest key that fits is used. With none, a message is taken apart into places, sentences and the items of
a list, so that a remedy which many errors share needs one key. What still has none stays in English.
"""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from assets.words import FOLDER, catalogues

# A value never reaches past the colon that ends the name of a file or a row, unless it is in quotes.
BLANKS = {"{#}": r"(\d[\d,]*)", "{}": r"((?<=').*?(?=')|(?:(?!: ).)*?)", "{...}": "(.*?)"}
BLANK = re.compile(r"(\{(?:#|\.\.\.)?\})")
JOINTS = (": ", ". ", "; ", ", ")  # from the loosest to the tightest
LONGEST = 1000


class Phrase(NamedTuple):
    """An entry of the catalogue."""

    pieces: list[str]  # the key's words, with its blanks between them
    longest_words: str  # looked for first, so that few patterns are ever compiled
    translation: str

    def values_in(self, message: str) -> tuple[str, ...] | None:
        if self.longest_words not in message:
            return None
        patterns = [BLANKS.get(piece) or re.escape(piece) for piece in self.pieces]
        if self.pieces[:2] == ["", "{...}"]:  # or it would take a file's name in, ahead of a better key
            patterns[1] = BLANKS["{}"]
        if self.pieces[-2:] == ["{}", ""] and f"{{{len(self.pieces) // 2 - 1}}}" not in self.translation:
            patterns[-2] = "(.*)"  # the rest of the message, which the translation says in its own way
        return match.groups() if (match := re.fullmatch("".join(patterns), message, re.DOTALL)) else None


@cache
def translations(lang: str) -> dict[str, str]:
    return {key: text for each in catalogues(FOLDER / "messages" / lang) for key, text in each.items()}


@lru_cache(maxsize=256)
def translated(message: str, lang: str) -> str:
    if not (phrases := _phrases(lang)):
        return message
    message = message[:LONGEST]
    for phrase in phrases:
        if (values := phrase.values_in(message)) is not None:
            around = zip(phrase.pieces[::2], phrase.pieces[1::2], values, strict=False)
            return phrase.translation.format(*(_value(*each, lang) for each in around))
    for joint in JOINTS:
        first, found, rest = message.partition(joint)
        if found:
            end = "." if joint == ". " else ""  # a sentence's key has its full stop
            return translated(first + end, lang) + joint.removeprefix(end) + translated(rest, lang)
    return translated(message[:-1], lang) + "." if re.search(r"\w\.\Z", message) else message


@cache
def _phrases(lang: str) -> list[Phrase]:
    """With the most words first."""
    split = ((BLANK.split(english), text) for english, text in translations(lang).items())
    phrases = [Phrase(pieces, max(pieces[::2], key=len), text) for pieces, text in split]
    return sorted(phrases, key=lambda phrase: -len("".join(phrase.pieces[::2])))


def _value(words_before: str, blank: str, text: str, lang: str) -> str:
    if words_before.endswith("'") and blank != "{...}":  # the user's own text
        return text
    if re.fullmatch(r"-?\d{1,3}(,\d{3})+", text):  # other languages would read a decimal comma
        return text.replace(",", "\N{NO-BREAK SPACE}")
    if blank == "{...}" or (" " in text and text in translations(lang)):
        return translated(text, lang)
    if cut := re.search(r" (and [\d,]+ more)\Z", text):  # how every long list ends
        return f"{text[: cut.start()]} {translated(cut[1], lang)}"
    return text
