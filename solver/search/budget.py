"""How long a search goes on."""

import math
from time import perf_counter
from typing import NamedTuple


class Budget(NamedTuple):
    """The limits of a search, which ends at the first that it reaches. Any of them may be infinite."""

    began: float  # by `perf_counter`
    seconds: float
    iterations: float
    patience: float = math.inf  # the iterations that may pass without a shorter plan

    def spent(self, iterations: int, improved_at: int) -> float:
        """The share used, from 0 to 1. With only iterations to go by, it does not depend on the clock."""
        # A search whose last gain came late gets as long again.
        stalled = iterations - improved_at > max(self.patience, improved_at)
        if stalled or not self.seconds or not self.iterations:
            return 1.0
        return min(1.0, max((perf_counter() - self.began) / self.seconds, iterations / self.iterations))


def patience_for(stops: int) -> int:
    """The iterations without a gain after which a search has plainly stalled, on plans of so many stops."""
    return 20_000 + 400 * stops**2
