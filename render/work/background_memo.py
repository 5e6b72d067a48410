"""A value that is slow to make, such as the picture of a huge map, made while the window carries on."""

from collections.abc import Callable
from typing import Generic, TypeVar

from render.work.jobs import Job, Jobs

Value = TypeVar("Value")


class BackgroundMemo(Generic[Value]):
    """The last value made, kept until its key changes. It can stand in while a thread makes the next."""

    def __init__(self, jobs: Jobs) -> None:
        self._jobs = jobs
        self._job: Job | None = None
        self._kept: tuple[object, object, Value] | None = None  # its key, its setting, and the value

    def get(self, key: object, make: Callable[[], Value], *, slow: bool, setting: object = None) -> Value:
        """A value from another `setting`, such as another size of window, cannot stand in."""
        if self._kept and self._kept[0] == key:
            self._kept = (key, *self._kept[1:])  # the same objects compare at once next time
        elif not (slow and self._kept and self._kept[1] == setting):
            if self._job:
                self._job.cancel()
            self._kept = key, setting, make()
        elif not (self._job and self._job.running):

            def take(made: list[Value]) -> None:
                self._kept = key, setting, made[0]

            self._job = self._jobs.start_thread(make, take)
        return self._kept[2]
