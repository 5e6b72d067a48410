"""The rules, as the kernels read them."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solver.search.kernels.state import Records, record_type

# `closes` is the last arrival that is on time, and for the depot the end of the shift.
# `largest_drop` is the most that a route to this customer alone has time for, or else the capacity.
NODE_RULES = record_type(integers="least_drop largest_drop most_visits", floats="opens closes stop_time")


class RuleData(NamedTuple):
    """The windows, handling times and limits on splitting. Times are in minutes."""

    nodes: Records  # of NODE_RULES
    minutes: NDArray[np.float64]  # [from, to]; or only the depot's row, where the rest is cost times `pace`
    pace: float
    loading: float  # for each quantum
    unloading: float  # for each quantum
