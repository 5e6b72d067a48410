"""The proof runs in a process of its own, because HiGHS can go many seconds without heeding a stop.

It is not one of `multiprocessing`, which would run a user's script again and which a daemon may not start.
"""

import os
import pickle
import signal
import subprocess
import sys
from collections.abc import Generator
from contextlib import suppress
from dataclasses import replace
from queue import Empty, SimpleQueue
from threading import Thread
from typing import IO, Any

from solver.plan import Plan

REPORT_EVERY = 0.1  # seconds


def proving(plan: Plan, pass_through: bool) -> Generator[Plan, None, None]:
    """The best plan with its bound, again and again until it is optimal. Closing this ends the process."""
    worker = subprocess.Popen(
        [sys.executable, "-P", "-c", f"from {__name__} import serve; serve()"],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        env=os.environ | {"PYTHONPATH": os.pathsep.join(map(str, sys.path))},
    )
    assert worker.stdin and worker.stdout and worker.stderr
    news: SimpleQueue[dict[str, Any] | None] = SimpleQueue()
    try:
        Thread(target=_listen, args=(worker.stdout, news), daemon=True).start()
        _send((plan, pass_through), worker.stdin)
        while not plan.optimal:
            with suppress(Empty):
                changes = news.get(timeout=REPORT_EVERY)
                if changes is None:
                    cause = worker.stderr.read().decode(errors="replace")
                    raise RuntimeError(f"the process that runs HiGHS ended early.\n{cause}")
                plan = replace(plan, **changes)
            yield plan
    finally:
        worker.kill()
        worker.wait()
        worker.stdin.close()
        worker.stderr.close()


def serve() -> None:
    """The other process's side."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent to act on
    channel = os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)  # whatever HiGHS prints must not get into the reports
    from solver.exact.proof import prove

    start, pass_through = pickle.load(sys.stdin.buffer)
    Thread(target=_end_with_parent, daemon=True).start()

    def report(plan: Plan) -> None:
        _send({"routes": plan.routes, "bound": plan.bound, "optimal": plan.optimal}, channel)

    prove(start, pass_through, report)


def _send(message: object, pipe: IO[bytes]) -> None:
    pickle.dump(message, pipe)
    pipe.flush()


def _listen(pipe: IO[bytes], news: SimpleQueue[dict[str, Any] | None]) -> None:
    with pipe, suppress(EOFError, pickle.UnpicklingError):
        while True:
            news.put(pickle.load(pipe))
    news.put(None)


def _end_with_parent() -> None:
    """The pipe closes when the parent ends, even if it was killed."""
    os.read(sys.stdin.fileno(), 1)
    os._exit(0)
