"""Long work, done where it keeps no input waiting, and can be cancelled."""

import os
import pickle
import queue
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import Any

from render.work.worker import GRACE, Receiver
from scenarios.errors import InputError

Work = Callable[..., Iterator[Any]]
Message = tuple[str, Any]  # ("result", what was yielded) or ("end", an InputError or None)
SLICE = 0.008  # seconds of light work in each frame


class _Here:
    """Light work, a slice in each frame. It saves the start of a process."""

    def __init__(self, work: Work, arguments: tuple[Any, ...]) -> None:
        self._results = work(*arguments)

    def messages(self) -> Iterator[Message]:
        until = time.perf_counter() + SLICE
        try:
            for result in self._results:
                yield "result", result
                if time.perf_counter() > until:
                    return
            yield "end", None
        except InputError as error:
            yield "end", error

    def stop(self) -> None:
        self._results = iter(())

    def ended(self, wait: bool) -> bool:
        return True


class _Apart:
    """Work in a process of its own. A thread does the talking, so that the window never blocks on a pipe."""

    def __init__(self, work: Work, arguments: tuple[Any, ...]) -> None:
        self._inbox: queue.SimpleQueue[Message] = queue.SimpleQueue()
        self._sent = self._stopped = False
        self.process = subprocess.Popen(
            [sys.executable, "-P", "-m", "render.work.worker"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,  # its errors come as messages
            env=os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)},
            # Ctrl-C in the terminal is for the window, which then stops its workers.
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )
        self._thread = threading.Thread(target=self._talk, args=(work, arguments), daemon=True)
        self._thread.start()

    def messages(self) -> Iterator[Message]:
        while not self._inbox.empty():
            yield self._inbox.get()

    def stop(self) -> None:
        self._stopped = True
        if self._sent and self.process.stdin:
            with suppress(OSError):
                self.process.stdin.close()

    def ended(self, wait: bool) -> bool:
        if wait:
            self._thread.join(GRACE + 0.5)
            self.process.kill()
            self._thread.join()
        return not self._thread.is_alive()

    def _talk(self, work: Work, arguments: tuple[Any, ...]) -> None:
        assert self.process.stdin and self.process.stdout
        with suppress(OSError), self.process:
            try:
                pickle.dump((work, arguments), self.process.stdin, pickle.HIGHEST_PROTOCOL)
                self.process.stdin.flush()
                self._sent, kind = True, "result"
                if self._stopped:
                    return
                while kind != "end":
                    kind, value = Receiver(self.process.stdout, arguments).load()
                    self._inbox.put((kind, value))
            except (EOFError, OSError, pickle.UnpicklingError):
                self._inbox.put(("end", InputError("the worker process ended before its work was done.")))


class Job:
    def __init__(
        self,
        runner: _Here | _Apart,
        take: Callable[[list[Any]], object],
        fail: Callable[[InputError], object],
    ) -> None:
        self.runner, self._take, self._fail = runner, take, fail
        self.running = True

    def poll(self) -> bool:
        """Hand over what has come. True if anything has."""
        messages = list(self.runner.messages()) if self.running else []
        ends = [value for kind, value in messages if kind == "end"]
        self.running = self.running and not ends
        try:
            if results := [value for kind, value in messages if kind == "result"]:
                self._take(results)
        except InputError as error:
            self.cancel()
            ends = [error]
        if ends and ends[0]:
            self._fail(ends[0])
        return bool(messages)

    def cancel(self) -> None:
        self.running = False
        self.runner.stop()


class Jobs:
    def __init__(self, fail: Callable[[InputError], object]) -> None:
        self._fail = fail
        self.all: list[Job] = []

    @property
    def busy(self) -> bool:
        return any(job.running for job in self.all)

    def start(
        self,
        work: Work,
        arguments: tuple[Any, ...],
        take: Callable[[list[Any]], object],
        *,
        light: bool = False,
        fail: Callable[[InputError], object] | None = None,
    ) -> Job:
        """Run the generator `work(*arguments)`. `take` is given what it has yielded since the last frame."""
        self.all.append(Job((_Here if light else _Apart)(work, arguments), take, fail or self._fail))
        return self.all[-1]

    def poll(self) -> bool:
        news = [job.poll() for job in list(self.all)]
        self.all = [job for job in self.all if job.running or not job.runner.ended(wait=False)]
        return any(news)

    def close(self) -> None:
        """Cancel everything, and leave no process behind."""
        for job in self.all:
            job.cancel()
        for job in self.all:
            job.runner.ended(wait=True)
        self.all = []
