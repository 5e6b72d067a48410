"""Compiling the kernels, once. It is done by another process, because only that can be stopped at once."""

import hashlib
import os
import subprocess
import sys
import tempfile
from collections.abc import Generator, Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

import numba
import numpy as np
from numba.core import event

from solver.search.kernels import anneal as source
from solver.search.kernels.jit import OPTIONS
from solver.search.kernels.state import ProblemData, new_search

POLL_SECONDS = 0.2  # between signs of life

anneal = numba.njit(nogil=True, **OPTIONS)(source.anneal)


def compile_steps() -> Iterator[None]:
    """Make `anneal` ready. This yields only if it has to be compiled, and then several times a second."""
    if anneal.signatures:
        return
    # Numba's cache notices changes only in the function's own file. Its name can stand for the others.
    source.anneal.__qualname__ = f"anneal_{_fingerprint()}"
    if (yield from _through_cache(numba.config.CACHE_DIR)):
        return
    with suppress(OSError), tempfile.TemporaryDirectory(prefix="splitfleet-") as folder:
        if (yield from _through_cache(folder)):
            return
    yield
    with suppress(OSError):  # the compiled code is ready before Numba fails to save it
        anneal.compile(_signature())


def compile_all() -> None:
    for _ in compile_steps():
        pass


def _through_cache(folder: str) -> Generator[None, None, bool]:
    """Load the kernel from a cache, which is filled first if need be. False if that fails.

    An empty `folder` leaves the choice to Numba: beside the source, or else in the user's home.
    """
    usual, numba.config.CACHE_DIR = numba.config.CACHE_DIR, folder
    try:
        anneal.enable_caching()
    except RuntimeError:  # nowhere to write
        return False
    finally:
        numba.config.CACHE_DIR = usual
    if not _load():
        yield from _compile_elsewhere(folder)
    return _load()


class _Refusal(event.Listener):  # type: ignore[misc]
    """A listener that stops Numba from compiling, which it starts only once it has looked in its cache."""

    def on_start(self, started: Any) -> None:
        if started.data["dispatcher"] is anneal:
            raise LookupError

    def on_end(self, ended: Any) -> None:
        pass


def _load() -> bool:
    # A damaged cache can raise anything, and is as good as none.
    with suppress(Exception), event.install_listener("numba:compile", _Refusal()):
        anneal.compile(_signature())
    return bool(anneal.signatures)


def _compile_elsewhere(folder: str) -> Iterator[None]:
    yield
    root = Path(__file__).parents[2]
    program = f"import sys; sys.path.insert(0, {str(root)!a}); import {__name__} as it; it.fill_cache()"
    quiet = subprocess.DEVNULL
    try:
        process = subprocess.Popen(
            [sys.executable, "-P", "-c", program],
            stdin=quiet,
            stdout=quiet,
            stderr=quiet,
            env={**os.environ, "NUMBA_CACHE_DIR": folder},
        )
    except OSError:
        return
    try:
        while process.poll() is None:
            with suppress(subprocess.TimeoutExpired):
                process.wait(POLL_SECONDS)
            yield
    finally:
        process.kill()
        process.wait()


def fill_cache() -> None:
    """What the other process runs."""
    source.anneal.__qualname__ = f"anneal_{_fingerprint()}"
    anneal.enable_caching()
    anneal.recompile()  # this empties the cache, which may be damaged
    anneal.compile(_signature())


def _fingerprint() -> str:
    files = sorted(Path(source.__file__).parent.glob("*.py"))
    return hashlib.sha256(b"".join(file.read_bytes() for file in files)).hexdigest()[:16]


def _signature() -> tuple[Any, ...]:
    costs, integers = np.zeros((2, 2), np.float32), np.zeros(2, np.int64)
    problem = ProblemData(costs, costs, np.zeros((2, 2), np.uint32), integers, integers, 1, True, 0.0)
    search = new_search(2, 2, 2, 0)
    return tuple(map(numba.typeof, (problem, search, search.stored, integers, 0, 0.0, 0.0)))
