"""Each search's own random numbers, so that it repeats on any thread and any machine."""

from solver.search.kernels.jit import kernel
from solver.search.kernels.state import Search

# Knuth's linear congruential generator. It wraps round at 64 bits, and only the high ones are used.
MULTIPLIER, INCREMENT = 6364136223846793005, 1442695040888963407


@kernel
def uniform(search: Search) -> float:
    """A random number from 0 up to, but never, 1."""
    status = search.status[0]
    status.random = status.random * MULTIPLIER + INCREMENT
    return float((status.random >> 32) & 0xFFFFFFFF) / 2.0**32


@kernel
def below(search: Search, count: float) -> int:
    return int(uniform(search) * count)
