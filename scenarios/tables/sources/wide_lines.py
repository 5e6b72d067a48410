"""The lines of a large matrix, whose millions of cells would take too much time and memory as text."""

import re
from contextlib import suppress

import numpy as np

from scenarios.tables.cells import GAPS, NOTHING, SPACES, WIDEST, Cell

LABEL_COLUMNS = 16  # how much of a wide line stays text
SURE_DECIMALS = {mark: re.compile(rf"\{mark}(?!\d{{3}}\b)\d") for mark in ".,"}


def split_wide_line(line: str, separator: str) -> tuple[str, list[Cell]] | None:
    """The line's start as text, and the rest as numbers. None if it is narrow or a number is in doubt."""
    between = None if separator in (GAPS, SPACES) else separator
    parts = line[line.rfind('"') + 1 :].split(between, LABEL_COLUMNS)
    tail = parts[-1] if parts else ""
    if tail.count(between or " ") < WIDEST - LABEL_COLUMNS or not re.search(r"\d", tail):
        return None
    head = line[: -len(tail) - 1]
    if separator != "," and "," in tail:
        if "." in tail or not SURE_DECIMALS[","].search(tail):
            return None
        tail = tail.replace(",", ".")
    elif separator != "," and "." in tail and not SURE_DECIMALS["."].search(tail):
        return None
    with suppress(ValueError):
        numbers: list[Cell] = np.loadtxt([tail], delimiter=between, comments=None, ndmin=1).tolist()
        return (head, numbers) if len(numbers) > WIDEST - LABEL_COLUMNS else None
    with suppress(ValueError):
        numbers = [cell if cell in NOTHING else float(cell) for cell in tail.split(between)]
        return (head, numbers) if len(numbers) > WIDEST - LABEL_COLUMNS else None
    return None
