"""Seeded scenarios: scattered, in clusters, or on rings."""

import math
import random
from collections.abc import Callable

from scenarios import limits
from scenarios.errors import InputError
from scenarios.quantities import Quantum, plain
from scenarios.scenario import Place, Scenario

Points = list[tuple[int, int]]


def _half_width(count: int) -> float:
    """The map grows with the customers, so that rounded distances still tell neighbours apart."""
    return max(50, 5 * math.sqrt(count))


def _random(count: int, rng: random.Random) -> Points:
    reach = _half_width(count)
    return [(round(rng.uniform(-reach, reach)), round(rng.uniform(-reach, reach))) for _ in range(count)]


def _clusters(count: int, rng: random.Random) -> Points:
    reach = _half_width(count)
    centres = [
        (rng.uniform(-reach, reach), rng.uniform(-reach, reach)) for _ in range(2 + math.isqrt(count) // 3)
    ]
    spread = reach / (3 * math.sqrt(len(centres)))
    chosen = [rng.choice(centres) for _ in range(count)]
    return [(round(rng.gauss(x, spread)), round(rng.gauss(y, spread))) for x, y in chosen]


def _rings(count: int, rng: random.Random) -> Points:
    """Concentric rings round the depot, after Chen, Golden and Wasil."""
    spokes = 4 * max(1, round(math.sqrt(count) / 2.5))
    polar = [(100 * (1 + n // spokes), math.tau * (n % spokes) / spokes) for n in range(count)]
    return [(round(radius * math.cos(angle)), round(radius * math.sin(angle))) for radius, angle in polar]


LAYOUTS: dict[str, Callable[[int, random.Random], Points]] = {
    "random": _random,
    "clusters": _clusters,
    "rings": _rings,
}


def generate(
    layout: str,
    customers: int = 50,
    capacity: float = 100,
    demand: tuple[float, float] | None = None,
    seed: int = 0,
) -> Scenario:
    """Demands are drawn evenly from the band `demand`, as Belenguer, Martinez and Mota draw theirs.

    With no band they are 10% to 50% of the capacity, or on rings 60% and 90% by turns.
    """
    if customers < 1:
        raise InputError(f"--customers is {customers}. Give 1 or more.")
    limits.refuse_above(limits.CUSTOMERS, customers, "customers")
    if not 0 < capacity <= limits.QUANTA:
        raise InputError(f"the capacity is {capacity}. Give a vehicle capacity above 0.")
    rng = random.Random(seed)
    points = LAYOUTS[layout](customers, rng)
    if demand is None and layout == "rings":
        demands = [round(capacity * (0.9 if n % 2 else 0.6), 6) for n in range(customers)]
    else:
        demands = _band(demand or (capacity / 10, capacity / 2), capacity, customers, rng)
    quantum = Quantum.dividing(demands)
    places = (
        Place(str(node), x, y, quantum.amount(quantum.quanta(amount)))
        for node, ((x, y), amount) in enumerate(zip(points, demands, strict=True), 1)
    )
    return Scenario(f"{layout}-{customers}-{seed}", capacity, Place("0", 0, 0), tuple(places), "rounded")


def _band(band: tuple[float, float], capacity: float, count: int, rng: random.Random) -> list[float]:
    low, high = band
    if not 0 <= low <= high <= limits.QUANTA:
        raise InputError(f"--demand {plain(low)}-{plain(high)} is no band. Give LOW-HIGH, such as 10-50.")
    quantum = Quantum.dividing([low, high, capacity])
    return [quantum.amount(rng.randint(quantum.quanta(low), quantum.quanta(high))) for _ in range(count)]
