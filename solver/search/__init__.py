"""The method `search`: ruin and recreate under simulated annealing. docs/search.md explains it.

This file imports no Numba, which some machines cannot install.
"""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from scenarios.errors import InputError
from scenarios.scenario import Scenario
from solver.options import SolveOptions
from solver.plan import Progress

SHORT_ITERATIONS = 4000  # for each customer

__all__ = ["available", "compile_ahead", "improve", "short_search"]


def available() -> bool:
    """Whether Numba is installed and works."""
    try:
        import numba  # noqa: F401
    except (ImportError, OSError):
        return False
    return True


def improve(scenario: Scenario, options: SolveOptions) -> Iterator[Progress]:
    if not available():
        raise InputError(
            "the search needs Numba, which is not installed or does not load. "
            "Run `pip install numba`, or choose another method."
        )
    from solver.search.method import reports

    yield from reports(scenario, options)


def short_search(scenario: Scenario, options: SolveOptions) -> Iterator[Progress]:
    """A brief search that repeats for a seed. It reports nothing without Numba, or if it finds no plan."""
    iterations = SHORT_ITERATIONS * len(scenario.customers)
    with suppress(InputError):
        yield from improve(
            scenario, replace(options, method="search", time_limit=None, iterations=iterations, workers=1)
        )


def compile_ahead() -> None:
    """Put the compiled kernels in their cache, so that the first search need not wait for them."""
    if available():
        from solver.search.compiling import KERNELS

        for kernel in KERNELS:
            for _ in kernel.prepare():
                pass
