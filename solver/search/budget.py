"""How long a search goes on."""

from time import perf_counter
from typing import NamedTuple


class Budget(NamedTuple):
    """It ends at the first of its two limits. Either may be infinite."""

    began: float  # by `perf_counter`
    seconds: float
    iterations: float

    def spent(self, iterations: int) -> float:
        """From 0 to 1. With only iterations to go by, it does not depend on the clock."""
        if not self.seconds or not self.iterations:
            return 1.0
        return min(1.0, max((perf_counter() - self.began) / self.seconds, iterations / self.iterations))
