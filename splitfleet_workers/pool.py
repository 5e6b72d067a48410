"""One `concurrent.futures` executor for many jobs: this process, local processes or a Dask cluster."""

import logging
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterable, Iterator
from concurrent import futures
from contextlib import AbstractContextManager, contextmanager, nullcontext
from itertools import islice
from typing import Any, NamedTuple, TypeVar

from scenarios.errors import InputError
from scenarios.extras import require

Key = TypeVar("Key")
Result = TypeVar("Result")

CONNECT_SECONDS = 8
CLUSTER_JOBS_AHEAD = 500
WINDOWS_WORKERS = 61  # the most that a process pool takes there
WAKE_SECONDS = 0.2  # on Windows, Ctrl-C cannot end a wait that has no timeout


class WorkersLostError(InputError):
    """The workers failed, and not the input. What they finished still holds."""


class Pool(NamedTuple):
    executor: futures.Executor
    ahead: int  # jobs handed over at a time, so that a long experiment needs no more memory than a short one
    connected: Callable[[], bool] = lambda: True

    def finishing(self, jobs: Iterable[tuple[Key, Callable[[], Result]]]) -> Iterator[tuple[Key, Result]]:
        """Each job's key and result, as it finishes. A job carries all that it needs, and reads no file."""
        waiting = iter(jobs)
        running: dict[futures.Future[Result], Key] = {}
        while True:
            for key, job in islice(waiting, self.ahead - len(running)):
                running[self.executor.submit(job)] = key
            if not running:
                return
            if not self.connected():  # a result that was on its way then would never come
                raise ConnectionError("the connection was lost")
            for future in futures.wait(running, WAKE_SECONDS, futures.FIRST_COMPLETED).done:
                yield running.pop(future), future.result()


def open_pool(
    workers: int = 1, scheduler: str | None = None, warn: Callable[[str], None] = lambda message: None
) -> AbstractContextManager[Pool]:
    """Leaving the block ends whatever still runs, at once."""
    if scheduler:
        return _cluster(scheduler, warn)
    return _processes(workers) if workers > 1 else nullcontext(Pool(_Here(), 1))


class _Here(futures.Executor):
    """Runs a job as it is handed over, so that one worker costs no process."""

    def submit(self, fn: Callable[..., Result], /, *args: Any, **kwargs: Any) -> futures.Future[Result]:
        future: futures.Future[Result] = futures.Future()
        future.set_result(fn(*args, **kwargs))
        return future


class _Processes(futures.ProcessPoolExecutor):
    """Ctrl-C reaches every process of a terminal. Only ours should answer it."""

    def submit(self, fn: Callable[..., Result], /, *args: Any, **kwargs: Any) -> futures.Future[Result]:
        if sys.platform == "win32":
            return super().submit(fn, *args, **kwargs)
        # Workers start here and inherit the mask, which covers them until `_settle_in` has run.
        mask = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
        try:
            return super().submit(fn, *args, **kwargs)
        finally:
            signal.pthread_sigmask(signal.SIG_SETMASK, mask)


def _settle_in() -> None:
    """A worker ignores Ctrl-C, and does not outlive its parent even if that is killed."""

    def follow_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=follow_parent, daemon=True).start()


@contextmanager
def _processes(workers: int) -> Iterator[Pool]:
    workers = min(workers, os.cpu_count() or 1, WINDOWS_WORKERS if sys.platform == "win32" else workers)
    others = set(multiprocessing.active_children())
    with _Processes(workers, multiprocessing.get_context("spawn"), _settle_in) as executor:
        try:
            yield Pool(executor, 3 * workers)
        except futures.BrokenExecutor as error:
            raise WorkersLostError(
                "a worker process was ended, perhaps for lack of memory. Try fewer --workers."
            ) from error
        except BaseException:
            for process in set(multiprocessing.active_children()) - others:
                process.terminate()
            raise


@contextmanager
def _cluster(address: str, warn: Callable[[str], None]) -> Iterator[Pool]:
    require("distributed", "cluster")
    from distributed import Client

    _greet(address)
    logging.disable(logging.ERROR)  # Dask would print a traceback for each job that a failure cuts off
    try:
        with Client(address, timeout=CONNECT_SECONDS, set_as_default=False) as client:
            if not client.nthreads():
                warn(f"the cluster has no workers yet, so this waits. Start one with `dask worker {address}`")
            yield Pool(
                client.get_executor(pure=False), CLUSTER_JOBS_AHEAD, lambda: client.status == "running"
            )
    except InputError:
        raise
    except Exception as error:  # Dask reports a lost scheduler or a missing package in many ways
        raise WorkersLostError(
            f"--scheduler {address}: the cluster failed ({str(error)[:200] or type(error).__name__}). "
            "Check that it is running, with this version of splitfleet on the scheduler and every worker."
        ) from error
    finally:
        logging.disable(logging.NOTSET)


def _greet(address: str) -> None:
    """Dask's client waits for ever on a port that is open and silent, so first ask what is there."""
    import asyncio

    from distributed import Security, rpc

    async def is_scheduler() -> bool:
        async with (
            asyncio.timeout(CONNECT_SECONDS),
            rpc(address, connection_args=Security().get_connection_args("client")) as peer,
        ):
            return bool((await peer.identity())["type"] == "Scheduler")

    try:
        answers = asyncio.run(is_scheduler())
    except (ValueError, TypeError, RuntimeError, OverflowError) as error:
        raise InputError(f"--scheduler {address}: {error}. Write it as tcp://HOST:PORT.") from error
    except (OSError, MemoryError):  # another program's greeting is read as the length of a vast message
        answers = False
    if not answers:
        raise InputError(
            f"--scheduler {address}: no Dask scheduler answers there. "
            "Start one with `dask scheduler`, and give the address that it prints."
        )
