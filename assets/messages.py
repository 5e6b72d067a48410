"""Translating an error or a warning, which the other packages raise in English.

The files in `text/messages/LANG/` map English to that language. In a key, {#} stands for a whole number, {}
for any value, and {...} for a part that is translated in its turn. The translation counts them from {0}.
The longest key that fits is used, and with none a message stays in English.
"""

import re

from assets.words import FOLDER, catalogues

# A value never reaches past the colon that ends the name of a file or a row.
BLANKS = {"{#}": r"(\d+)", "{}": "((?:(?!: ).)*?)", "{...}": "(.*?)"}
BLANK = re.compile(r"(\{(?:#|\.\.\.)?\})")
LONGEST = 1000


def translations(lang: str) -> dict[str, str]:
    return {key: text for each in catalogues(FOLDER / "messages" / lang) for key, text in each.items()}


def translated(message: str, lang: str) -> str:
    catalogue = translations(lang)
    return _translated(message[:LONGEST], catalogue) if catalogue else message


def _translated(message: str, catalogue: dict[str, str]) -> str:
    """A message is a chain of places and then a cause, such as `orders.csv: row 5: the demand is ...`."""
    for english in sorted(catalogue, key=len, reverse=True):
        pieces = BLANK.split(english)
        if match := re.fullmatch("".join(BLANKS.get(piece) or re.escape(piece) for piece in pieces), message):
            found = zip(pieces[1::2], match.groups(), strict=True)
            values = [_translated(text, catalogue) if blank == "{...}" else text for blank, text in found]
            return catalogue[english].format(*values)
    place, colon, rest = message.partition(": ")
    return f"{_translated(place, catalogue)}: {_translated(rest, catalogue)}" if colon else message
