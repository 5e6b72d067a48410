"""Compiling the kernels, once. It is done by another process, because only that can be stopped at once."""

import hashlib
import os
import subprocess
import sys
import tempfile
from collections.abc import Callable, Generator, Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

import numba
import numpy as np
from numba.core import event

from solver.search.kernels import jit
from solver.search.kernels.anneal import anneal
from solver.search.kernels.rules.anneal import anneal_under_rules
from solver.search.kernels.rules.data import NODE_RULES, RuleData
from solver.search.kernels.state import ProblemData, new_search

POLL_SECONDS = 0.2  # between signs of life


class CompiledKernel:
    """A kernel that Python calls. `run` is ready once `prepare` has finished."""

    def __init__(self, function: Callable[..., None], *rules: RuleData) -> None:
        self.name, self._rules = function.__name__, rules
        # Numba's cache notices changes only in the function's own file. Its name can stand for the others.
        function.__qualname__ = f"{self.name}_{_fingerprint()}"
        self.run = numba.njit(nogil=True, **jit.OPTIONS)(function)

    def prepare(self) -> Iterator[None]:
        """Load or compile the kernel. This yields only if it has to compile, then several times a second."""
        if self.run.signatures or (yield from self._through_cache(numba.config.CACHE_DIR)):
            return
        with suppress(OSError), tempfile.TemporaryDirectory(prefix="splitfleet-") as folder:
            if (yield from self._through_cache(folder)):
                return
        yield
        with suppress(OSError):  # the compiled code is ready before Numba fails to save it
            self.run.compile(self._signature())

    def fill_cache(self) -> None:
        """Compile here and now. The other process runs this."""
        self.run.enable_caching()
        self.run.recompile()  # this empties the cache, which may be damaged
        self.run.compile(self._signature())

    def _through_cache(self, folder: str) -> Generator[None, None, bool]:
        """Load the kernel from a cache, which is filled first if need be. False if that fails.

        An empty `folder` leaves the choice to Numba: beside the source, or else in the user's home.
        """
        usual, numba.config.CACHE_DIR = numba.config.CACHE_DIR, folder
        try:
            self.run.enable_caching()
        except RuntimeError:  # nowhere to write
            return False
        finally:
            numba.config.CACHE_DIR = usual
        if not self._load():
            yield from _compile_elsewhere(self.name, folder)
        return self._load()

    def _load(self) -> bool:
        # A damaged cache can raise anything, and is as good as none.
        with suppress(Exception), event.install_listener("numba:compile", _CacheOnly(self.run)):
            self.run.compile(self._signature())
        return bool(self.run.signatures)

    def _signature(self) -> tuple[Any, ...]:
        costs, integers = np.zeros((2, 2), np.float32), np.zeros(2, np.int64)
        problem = ProblemData(costs, costs, np.zeros((2, 2), np.uint32), integers, integers, 1, True, 0.0)
        search = new_search(2, 2, 2, 0)
        return tuple(map(numba.typeof, (problem, *self._rules, search, search.stored, integers, 0, 0.0, 0.0)))


class _CacheOnly(event.Listener):  # type: ignore[misc]
    """A listener that stops Numba from compiling, which it starts only once it has looked in its cache."""

    def __init__(self, dispatcher: object) -> None:
        self._dispatcher = dispatcher

    def on_start(self, started: Any) -> None:
        if started.data["dispatcher"] is self._dispatcher:
            raise LookupError

    def on_end(self, ended: Any) -> None:
        pass


def _compile_elsewhere(name: str, folder: str) -> Iterator[None]:
    yield
    root = Path(__file__).parents[2]
    program = (
        f"import sys; sys.path.insert(0, {str(root)!a}); "
        f"from {__name__} import KERNELS; next(k for k in KERNELS if k.name == {name!a}).fill_cache()"
    )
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


def _fingerprint() -> str:
    files = sorted(Path(jit.__file__).parent.rglob("*.py"))
    return hashlib.sha256(b"".join(file.read_bytes() for file in files)).hexdigest()[:16]


PLAIN = CompiledKernel(anneal)
UNDER_RULES = CompiledKernel(
    anneal_under_rules, RuleData(np.zeros(2, NODE_RULES), np.zeros((2, 2)), 0.0, 0.0, 0.0)
)
KERNELS = (PLAIN, UNDER_RULES)
