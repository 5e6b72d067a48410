"""Checking what a program passes in, and warning it."""

import warnings
from collections.abc import Iterable
from typing import Any

from scenarios.quantities import whole_if_possible


def whole_seed(seed: Any) -> int:
    """One seed for 1, 1.0 and NumPy's 1. None is the default, 0, so that a call always repeats."""
    whole: int = 0 if seed is None else whole_if_possible(seed)
    return whole


def expect(value: object, kind: type, source: str) -> None:
    """A stage left out would else fail far inside the next one."""
    if not isinstance(value, kind):
        raise TypeError(f"this takes a {kind.__name__}, not a {type(value).__name__}. Get one from {source}.")


def warn_of(messages: Iterable[str]) -> None:
    """Python warnings, at the line that called the API."""
    for message in messages:
        # A name in a file could hold codes that a terminal obeys.
        warnings.warn("".join(letter if letter.isprintable() else " " for letter in message), stacklevel=3)
