"""Long work, done where it keeps no input waiting, and can be cancelled."""

import time
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from functools import partial
from typing import Any

from scenarios.errors import InputError
from splitfleet_workers.worker import GRACE, End, Worker

Work = Callable[..., Iterator[Any]]
Take = Callable[[list[Any]], object]
Fail = Callable[[InputError], object]
SLICE = 0.008  # seconds of light work in each frame


class Job:
    """Work under way. `news` gives what it has found since it was last asked, and at last an `End`."""

    def __init__(
        self, news: Callable[[], Iterable[Any]], take: Take, fail: Fail, worker: Worker | None = None
    ) -> None:
        self._news, self._take, self._fail, self.worker = news, take, fail, worker
        self.running = True

    def poll(self) -> bool:
        """Hand over what has come. True if anything has."""
        if not self.running:
            return False
        results = list(self._news())
        end = results.pop() if results and isinstance(results[-1], End) else None
        self.running = end is None
        try:
            if results:
                self._take(results)
        except InputError as error:
            self.cancel()
            end = End(error)
        if end and end.error:  # even a fault of ours must not take the user's work with it
            self._fail(end.error if isinstance(end.error, InputError) else InputError(str(end.error)))
        return bool(results or end)

    def cancel(self) -> None:
        self.running = False
        if self.worker:
            self.worker.stop()


class Jobs:
    def __init__(self, fail: Fail) -> None:
        self._fail = fail
        self._threads = ThreadPoolExecutor(1)
        self.all: list[Job] = []

    @property
    def busy(self) -> bool:
        return any(job.running for job in self.all)

    def start(
        self,
        work: Work,
        arguments: tuple[Any, ...],
        take: Take,
        *,
        light: bool = False,
        fail: Fail | None = None,
    ) -> Job:
        """Run the generator `work(*arguments)`. `take` is given what it has yielded since the last frame.

        It runs in a process of its own. `light` work, which is not worth one, gets a slice of each frame.
        """
        worker = None if light else Worker(_relay, (work, *arguments))
        news = worker.news if worker else partial(_slice, work(*arguments))
        self.all.append(Job(news, take, fail or self._fail, worker))
        return self.all[-1]

    def start_thread(self, make: Callable[[], object], take: Take) -> Job:
        """For a result that cannot be sent from another process, such as a picture."""
        made = self._threads.submit(make)
        self.all.append(Job(lambda: (made.result(), End(None)) if made.done() else (), take, self._fail))
        return self.all[-1]

    def poll(self) -> bool:
        news = [job.poll() for job in list(self.all)]
        self.all = [job for job in self.all if job.running or (job.worker and job.worker.alive)]
        return any(news)

    def close(self) -> None:
        """Cancel everything, and leave no process behind."""
        for job in self.all:
            job.cancel()
        for job in self.all:
            if job.worker:
                job.worker.kill(after=GRACE + 0.5)
        self.all = []
        self._threads.shutdown(cancel_futures=True)


def _slice(results: Iterator[Any]) -> Iterator[Any]:
    until = time.perf_counter() + SLICE
    try:
        for result in results:
            yield result
            if time.perf_counter() > until:
                return
        yield End(None)
    except InputError as error:
        yield End(error)


def _relay(report: Callable[[object], None], work: Callable[..., Any], *arguments: Any) -> None:
    with closing(work(*arguments)) as results:
        for result in results:
            report(result)
