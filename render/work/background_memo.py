"""A value that is slow to make, such as the picture of a huge map, made while the window carries on."""

from collections.abc import Callable
from typing import Generic, NamedTuple, TypeVar

from render.work.document import Document
from render.work.jobs import Job

Value = TypeVar("Value")


class _Made(NamedTuple, Generic[Value]):
    key: object
    setting: object
    value: Value


class BackgroundMemo(Generic[Value]):
    """The last value made, kept until its key changes. For a large scenario, a thread makes the next."""

    def __init__(self, document: Document) -> None:
        self._document = document
        self._job: Job | None = None
        self._made: _Made[Value] | None = None

    def get(self, key: object, make: Callable[[], Value], setting: object = None) -> Value | None:
        """While the thread works, the last value stands in.

        The answer is None if that is of another scenario or another `setting`, such as a size of window.
        """
        setting = (self._document.history, setting)

        def made() -> _Made[Value]:
            return _Made(key, setting, make())

        in_background = self._document.draws_in_background
        if in_background and self._job and self._job.running:
            pass  # large keys are slow to compare, so that waits until the thread is free
        elif self._made and (self._made.key, self._made.setting) == (key, setting):
            self._made = _Made(key, setting, self._made.value)  # the same objects compare at once next time
        elif in_background:
            self._job = self._document.jobs.start_thread(made, self._take)
        else:
            if self._job:
                self._job.cancel()
            self._made = made()
        return self._made.value if self._made and self._made.setting == setting else None

    def get_exact(self, key: object, make: Callable[[], Value]) -> Value | None:
        """As `get`, but no earlier value stands in."""
        return self.get(key, make, setting=key)

    def _take(self, made: list[_Made[Value]]) -> None:
        self._made = made[0]
