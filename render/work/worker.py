"""The worker process: runs one generator, and sends back what it yields.

It is started as a program of its own, and not by `multiprocessing`, which would run the user's script again.
"""

import _thread
import os
import pickle
import signal
import sys
import threading
import time
import traceback
from contextlib import closing, suppress
from typing import IO, Any

from scenarios.errors import InputError
from scenarios.scenario import Scenario

GRACE = 1.0  # seconds to tidy up in, once cancelled


class Sender(pickle.Pickler):
    """Leaves out a scenario that was an argument: the window has it, and it can be large."""

    def __init__(self, pipe: IO[bytes], arguments: tuple[Any, ...]) -> None:
        super().__init__(pipe, pickle.HIGHEST_PROTOCOL)
        self._shared = {id(each): index for index, each in enumerate(arguments) if isinstance(each, Scenario)}

    def persistent_id(self, value: object) -> int | None:
        return self._shared.get(id(value))


class Receiver(pickle.Unpickler):
    def __init__(self, pipe: IO[bytes], arguments: tuple[Any, ...]) -> None:
        super().__init__(pipe)
        self._arguments = arguments

    def persistent_load(self, index: int) -> object:
        return self._arguments[index]


def main() -> None:
    # Whatever a library prints must not land among the results.
    pipe = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    signal.signal(signal.SIGINT, signal.default_int_handler)
    work, arguments = pickle.load(sys.stdin.buffer)
    threading.Thread(target=_stop_when_input_ends, daemon=True).start()

    def send(kind: str, value: object) -> None:
        Sender(pipe, arguments).dump((kind, value))
        pipe.flush()

    try:
        with closing(work(*arguments)) as results:
            for result in results:
                send("result", result)
        send("end", None)
    except InputError as error:
        send("end", error)
    except Exception as error:
        send("end", InputError("".join(traceback.format_exception_only(error)).strip()))


def _stop_when_input_ends() -> None:
    """The window closes the pipe to cancel. So does the system, if the window is killed."""
    if sys.platform == "win32":
        time.sleep(2)  # there, a blocked read of standard input can stall the loading of a library
    os.read(sys.stdin.fileno(), 1)
    _thread.interrupt_main()
    time.sleep(GRACE)
    os._exit(0)


if __name__ == "__main__":
    with suppress(KeyboardInterrupt, EOFError, OSError, pickle.UnpicklingError):
        main()
    os._exit(0)
