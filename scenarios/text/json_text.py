"""Parsing JSON within the limits."""

import json
import re

from scenarios import limits
from scenarios.errors import InputError, LimitError

# No scenario within the limits has more of these marks, and parsing more would take seconds and gigabytes.
MOST_MARKS = {"{": 20 * limits.CUSTOMERS, "[": 50 * limits.CUSTOMERS, '"': 300 * limits.CUSTOMERS}


def parsed_json(text: str) -> object:
    """A file with an object on each line gives the list of them."""
    _refuse_large(text)
    if re.match(r"\s*\{.*\}[ \t]*\n\{", text):
        text = "[" + re.sub(r"\}(?=[ \t]*\n\{)", "},", text) + "]"
    return json_value(text)


def json_value(text: str) -> object:
    try:
        return json.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(f"this is not valid JSON: {error}. Correct that place.") from error


def _refuse_large(text: str) -> None:
    # Only matrices hold millions of numbers, and they have few rows.
    long_and_many = text.count(",") > 2_000_000 and text.count("[") > 10 * limits.MATRIX_CUSTOMERS
    if long_and_many or any(text.count(mark) > most for mark, most in MOST_MARKS.items()):
        raise LimitError(
            f"this JSON has more entries than {limits.CUSTOMERS:,} customers need, so it is past the limit. "
            "Use a smaller problem."
        )
    # A flat list has an entry for each place, and one that opens another list is a matrix's first row.
    for match in re.finditer(rf"(\[\s*+)?\[[^\[\]{{}}]{{{2 * limits.MATRIX_CUSTOMERS},}}+", text):
        others = text.count(",", *match.span())
        if match[1]:
            limits.refuse_large_matrix(others)
        limits.refuse_above(limits.CUSTOMERS, others, "customers")
