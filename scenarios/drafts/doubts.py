"""What looks wrong in a file that can be read, whatever its format. Each doubt is one warning."""

import math
import statistics
from collections.abc import Callable, Sequence

import numpy as np

from scenarios.errors import listing
from scenarios.place import Place
from scenarios.quantities import plain

FAR_RATIO = 8  # how many times farther from the middle than all the others a place is, to be called far
FEWEST_TO_COMPARE = 5
NEAR_ZERO_DEGREES = 3


def about_demands(customers: Sequence[Place]) -> list[str]:
    if not customers or any(customer.demand for customer in customers):
        return []
    return ["every demand is 0, so there is nothing to deliver. Fill in the demands"]


def about_rounding(depot: Place, customers: Sequence[Place]) -> list[str]:
    """Whole-number distances are meaningless on a map a few units wide, such as one in degrees."""
    if all(customer.x % 1 == customer.y % 1 == 0 for customer in customers):
        return []
    usual = statistics.median(math.hypot(c.x - depot.x, c.y - depot.y) for c in customers)
    if not usual < 5:
        return []
    return [
        f"rounding to whole numbers ruins these distances, as half the customers are within "
        f"{plain(usual, 2)} of the depot. Give --distances geo if the coordinates are degrees, "
        "or else --distances exact"
    ]


def about_positions(places: Sequence[Place], label: Callable[[int], str], geographic: bool) -> list[str]:
    """`label` says where the place with an index is to be found in the file."""
    points = np.array([complex(place.x, place.y) for place in places])
    warnings, kept = [], np.arange(len(points))
    others = abs(points[points != 0])
    if geographic and 0 < len(others) < len(points) and others.min() > NEAR_ZERO_DEGREES:
        lost = listing(map(label, np.flatnonzero(points == 0).tolist()), 4)
        warnings.append(
            f"{lost}: latitude 0, longitude 0 is in the ocean, where an address that was not found is put. "
            "Correct the position"
        )
        kept = np.flatnonzero(points)
    if len(far := kept[_far(points[kept], geographic)]):
        warnings.append(
            f"{listing((label(n) for n in far), 4)}: far from all other places. Check the coordinates"
        )
    return warnings


def _far(points: np.ndarray, geographic: bool) -> np.ndarray:
    """Which points lie beyond a wide gap, with at least three quarters of the positions inside it."""
    # A bare np.unique, or np.median, would import numpy.ma, and add a tenth to the time of a small command.
    distinct, firsts = np.unique(points, return_index=True)
    if len(distinct) < FEWEST_TO_COMPARE:
        return np.zeros(len(points), dtype=bool)
    east, north = points.real - np.sort(distinct.real)[len(distinct) // 2], points.imag
    middle = statistics.median(distinct.imag.tolist())
    if geographic:
        east = ((east + 180) % 360 - 180) * math.cos(math.radians(middle))
    radii = np.hypot(east, north - middle)
    rising = np.sort(radii[firsts])[math.ceil(0.75 * len(distinct)) - 1 :]
    gaps = np.flatnonzero(rising[1:] > FAR_RATIO * rising[:-1])
    far: np.ndarray = radii > rising[gaps[0] if len(gaps) else -1]
    return far
