"""Work in a process of its own, which can be stopped at any moment.

It is started as a program, and not by `multiprocessing`, which would run the user's script again.
loky avoids that too, but a task of its cannot report as it goes, nor be told to stop and tidy up.
"""

import _thread
import os
import pickle
import queue
import signal
import subprocess
import sys
import threading
import time
import traceback
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import is_dataclass
from typing import IO, Any, NamedTuple

from scenarios.errors import InputError

GRACE = 1.0  # seconds to tidy up in, once stopped
PICKLING_TRIES = 20


class End(NamedTuple):
    """The last that is heard from a worker."""

    error: Exception | None


class Worker:
    """Runs `work(report, *arguments)`. A thread does the talking, so the caller never blocks on a pipe."""

    def __init__(self, work: Callable[..., object], arguments: tuple[Any, ...]) -> None:
        self._inbox: queue.SimpleQueue[Any] = queue.SimpleQueue()
        self._sent = self._stopped = False
        self.process = subprocess.Popen(
            [sys.executable, "-P", "-c", f"from {__name__} import serve; serve()"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,  # its errors come as messages
            env=os.environ | {"PYTHONPATH": os.pathsep.join(map(str, sys.path))},
            # Ctrl-C in the terminal is for the caller, who then stops its workers.
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )
        self._thread = threading.Thread(target=self._talk, args=(work, arguments), daemon=True)
        self._thread.start()

    @property
    def alive(self) -> bool:
        return self._thread.is_alive()

    def news(self, wait: float = 0) -> Iterator[Any]:
        """What has been reported since the last call, and at last an `End`."""
        with suppress(queue.Empty):
            yield self._inbox.get(timeout=wait)
            while True:
                yield self._inbox.get_nowait()

    def stop(self) -> None:
        """Interrupt the work, so that it can tidy up. This does not wait."""
        self._stopped = True
        if self._sent and self.process.stdin:
            with suppress(OSError):
                self.process.stdin.close()

    def kill(self, after: float = 0) -> None:
        self._thread.join(after)
        self.process.kill()
        self._thread.join()

    def _talk(self, work: Callable[..., object], arguments: tuple[Any, ...]) -> None:
        assert self.process.stdin and self.process.stdout
        with suppress(OSError), self.process:
            try:
                self.process.stdin.writelines(_pickled((work, arguments)))
                self.process.stdin.flush()
                self._sent, message = True, None
                if self._stopped:
                    return
                while not isinstance(message, End):
                    self._inbox.put(message := _Receiver(self.process.stdout, arguments).load())
            except (EOFError, OSError, pickle.UnpicklingError):
                self._inbox.put(End(RuntimeError("a worker process ended before its work was done")))
            except Exception as error:  # with no `End`, the caller would wait for ever
                self._inbox.put(End(error))


class _Chunks(list[bytes]):
    """A file in memory that keeps what it is given, so a large array is not copied."""

    write = list.append


def _pickled(value: object, tries: int = PICKLING_TRIES) -> list[bytes]:
    """The caller's thread may fill a cached property meanwhile. That spoils one try, and not the next."""
    chunks = _Chunks()
    try:
        pickle.dump(value, chunks, pickle.HIGHEST_PROTOCOL)
    except RuntimeError:  # "dictionary changed size during iteration"
        if tries == 1:
            raise
        return _pickled(value, tries - 1)
    return chunks


class _Sender(pickle.Pickler):
    """Leaves out a scenario or a plan that was an argument: the caller has it, and it can be large."""

    def __init__(self, pipe: IO[bytes], arguments: tuple[Any, ...]) -> None:
        super().__init__(pipe, pickle.HIGHEST_PROTOCOL)
        self._shared = {id(each): index for index, each in enumerate(arguments) if is_dataclass(each)}

    def persistent_id(self, value: object) -> int | None:
        return self._shared.get(id(value))


class _Receiver(pickle.Unpickler):
    def __init__(self, pipe: IO[bytes], arguments: tuple[Any, ...]) -> None:
        super().__init__(pipe)
        self._arguments = arguments

    def persistent_load(self, index: int) -> object:
        return self._arguments[index]


def serve() -> None:
    """The other process's side."""
    # The pipes move off the standard streams. What a library prints must not land among the reports, and
    # on Windows a library cannot be loaded while a thread is waiting on standard input.
    orders, reports = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    for stream in (0, 1):
        os.dup2(os.open(os.devnull, os.O_RDWR), stream)
    signal.signal(signal.SIGINT, signal.default_int_handler)
    work, arguments = pickle.load(orders)
    threading.Thread(target=_stop_when_closed, args=(orders,), daemon=True).start()

    def report(message: object) -> None:
        _Sender(reports, arguments).dump(message)
        reports.flush()

    try:
        work(report, *arguments)
        report(End(None))
    except InputError as error:
        report(End(error))
    except Exception as error:
        failure = RuntimeError(traceback.format_exception_only(error)[0].strip())
        failure.add_note(traceback.format_exc())
        report(End(failure))
    finally:
        os._exit(0)


def _stop_when_closed(orders: IO[bytes]) -> None:
    """The caller closes the pipe to stop the work. So does the system, if the caller is killed."""
    orders.read(1)
    _thread.interrupt_main()
    time.sleep(GRACE)
    os._exit(0)
