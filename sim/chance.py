"""Luck: by how much each leg, stop and loading is stretched or shortened."""

import math
import random


def stretch(variability: float, seed: int, *what: object) -> float:
    """A lognormal factor with a mean of 1, and `variability` as its coefficient of variation.

    It comes from a stream of its own, named by `what`. So a leg has the same luck whoever drives it and
    whenever, and two settings are compared on the same day.
    """
    if not variability:
        return 1.0
    sigma = math.sqrt(math.log1p(variability**2))
    return math.exp(random.Random(str((seed, *what))).gauss(-(sigma**2) / 2, sigma))
