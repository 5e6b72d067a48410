"""Numbers as the benchmark formats write them: a decimal point, and no thousands separators."""

import math
import re
from collections.abc import Iterator

from scenarios.errors import InputError
from scenarios.quantities import tidy
from scenarios.text.decoding import numbered_lines

MINUS_SIGNS = str.maketrans("−–—‒‑‐", "------")
NUMERAL = re.compile(r"[-+]?(\d+(\.\d*)?|\.\d+)([eE][-+]?\d+)?")
MOST_WORDS = 100_000  # more than any line of a scenario within the limits has


def is_numeral(word: str) -> bool:
    return NUMERAL.fullmatch(word.translate(MINUS_SIGNS)) is not None


def numeral(word: str) -> float:
    if is_numeral(word) and math.isfinite(number := float(word.translate(MINUS_SIGNS))):
        return tidy(number)
    raise not_a_number(word)


def pair_in(text: str) -> tuple[str, str] | None:
    """The two numerals of a position such as `3,4`, `POINT (3 4)` or `56,33 44,01`, with decimal points."""
    bare = text.translate(MINUS_SIGNS).upper().removeprefix("POINT").strip("()[] ")
    for separator in (";", r",\s+", r"\s+", ","):  # all but the last leave room for decimal commas
        words = [word.strip(" °").replace(",", ".") for word in re.split(separator, bare, maxsplit=2)]
        if len(words) == 2 and all(map(is_numeral, words)):
            return words[0], words[1]
    return None


def not_a_number(word: str) -> InputError:
    bare = word.translate(MINUS_SIGNS).lstrip("+-").lower()
    if bare == "nan":
        return InputError(f"'{word}' is NaN, which marks a missing number. Put the number in its place.")
    if bare in ("inf", "infinity", "∞") or (is_numeral(bare) and math.isinf(float(bare))):
        return InputError(f"'{word[:40]}' is infinite. Give a finite number.")
    return InputError(f"'{word[:40]}' is not a number. Write it in digits alone, such as 12.5.")


def worded_lines(text: str, first: int = 1) -> Iterator[tuple[int, list[str]]]:
    """Each line's number and words. A `#` starts a comment."""
    for number, line in numbered_lines(text, first):
        if words := line.partition("#")[0].split(maxsplit=MOST_WORDS):
            yield number, words


def numerals(line: int, words: list[str]) -> list[float]:
    try:
        return [numeral(word) for word in words]
    except InputError as error:
        raise InputError(f"line {line}: {error}") from None
