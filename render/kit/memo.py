"""Keeping what does not move."""

from collections.abc import Callable
from typing import Generic, TypeVar

Value = TypeVar("Value")


class Memo(Generic[Value]):
    """The last value made, kept until its key changes."""

    def __init__(self) -> None:
        self._kept: tuple[object, Value] | None = None

    def get(self, key: object, make: Callable[[], Value]) -> Value:
        value = self._kept[1] if self._kept and self._kept[0] == key else make()
        # The newest key is kept even when it is equal: the same objects compare at once next time.
        self._kept = key, value
        return value
