"""Checking what a program passes in."""

from typing import Any

from scenarios.quantities import native


def natives(options: dict[str, Any]) -> dict[str, Any]:
    return {name: native(value) for name, value in options.items()}


def expect(value: object, kind: type, source: str) -> None:
    """A stage left out would else fail far inside the next one."""
    if not isinstance(value, kind):
        raise TypeError(f"this takes a {kind.__name__}, not a {type(value).__name__}. Get one from {source}.")
