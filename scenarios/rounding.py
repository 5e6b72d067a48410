"""Rounding a capacity and demands to a millionth, without ever costing a vehicle."""

import math
from collections.abc import Iterable
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Decimal
from fractions import Fraction

from scenarios.quantities import FINEST_DECIMALS, plain

ROUNDING_WARNING = "quantities finer than a millionth are rounded"
LARGEST_DENOMINATOR = 10_000  # of a demand that counts as a simple share of a vehicle


def is_too_fine(amount: float) -> bool:
    """Whether `amount` is finer than a millionth. The noise in 3.3000000000000003 does not count."""
    if isinstance(amount, int) or not math.isfinite(amount):
        return False
    return not math.isclose(amount, round(amount, FINEST_DECIMALS), rel_tol=1e-14, abs_tol=1e-10)


def rounded_amounts(capacity: float, demands: Iterable[float]) -> list[float]:
    """The capacity and then the demands, each to the nearest millionth.

    Where demands could fill a vehicle exactly, as six of 1/6 do, they go down and the capacity goes up.
    Whatever fitted in a vehicle then still fits.
    """
    amounts = [capacity, *demands]
    if not any(map(is_too_fine, amounts)):
        return amounts
    nearest = [_rounded(amount, ROUND_HALF_UP) for amount in amounts]
    if not (nearest[0] > 0 and all(0 <= amount < 1e100 for amount in amounts)):
        return nearest  # the scenario refuses these
    if _vehicles(nearest) <= _vehicles(amounts) and not _has_simple_share(amounts):
        return nearest
    return [_rounded(capacity, ROUND_CEILING), *(_rounded(demand, ROUND_FLOOR) for demand in amounts[1:])]


def rounding_warnings(capacity: float, demands: Iterable[float]) -> list[str]:
    """One warning if `rounded_amounts` changes anything, and else none."""
    amounts = [capacity, *demands]
    for index, amount in enumerate(amounts):
        if is_too_fine(amount):
            rounded = rounded_amounts(capacity, amounts[1:])[index]
            return [f"{ROUNDING_WARNING}: {amount} is taken as {plain(rounded)}"]
    return []


def _rounded(amount: float, direction: str) -> float:
    if not is_too_fine(amount):
        return amount
    return float(Decimal(str(amount)).quantize(Decimal(10) ** -FINEST_DECIMALS, direction))


def _vehicles(amounts: list[float]) -> int:
    return math.ceil(math.fsum(amounts[1:]) / amounts[0] * (1 - 1e-15))  # less the floats' own error


def _has_simple_share(amounts: list[float]) -> bool:
    capacity = amounts[0]
    shares = {demand / capacity for demand in amounts[1:] if is_too_fine(demand) or is_too_fine(capacity)}
    return any(
        math.isclose(share, Fraction(share).limit_denominator(LARGEST_DENOMINATOR), rel_tol=1e-14)
        for share in shares - {0}
    )
