"""Luck: by how much each leg, stop and loading is stretched or shortened."""

import math
from hashlib import blake2b
from statistics import NormalDist


def stretch(variability: float, seed: int, *what: object) -> float:
    """A lognormal factor with a mean of 1, and `variability` as its coefficient of variation.

    It comes from a stream of its own, named by `what`. So a leg has the same luck whoever drives it and
    whenever, and two settings are compared on the same day.
    """
    sigma = math.sqrt(math.log1p(variability**2))
    if not sigma:
        return 1.0
    # A stream is drawn from once, and hashing its name is much quicker than seeding a generator with it.
    bits = int.from_bytes(blake2b(f"{seed} {what}".encode(), digest_size=6).digest())
    return math.exp(NormalDist(-(sigma**2) / 2, sigma).inv_cdf((bits + 0.5) / 2**48))
