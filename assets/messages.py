"""Translating an error or a warning, which the other packages raise in English."""

import re
import tomllib

from assets.words import FOLDER

# A value never reaches past the colon that ends the name of a file or a row.
BLANKS = {"{#}": r"(\d+)", "{}": "((?:(?!: ).)*?)", "{...}": "(.*?)"}
BLANK = re.compile(r"(\{(?:#|\.\.\.)?\})")
LONGEST = 1000


def translated(message: str, lang: str) -> str:
    path = FOLDER / f"messages.{lang}.toml"
    if not path.exists():
        return message
    return _translated(message[:LONGEST], tomllib.loads(path.read_text(encoding="utf-8")))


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
