"""Published figures for the standard instances, which docs/experiments.md credits."""

import csv
import hashlib
from pathlib import Path
from typing import NamedTuple

from scenarios.quantities import plain
from scenarios.scenario import Scenario

FIGURES = Path(__file__).with_name("published.csv")


class Published(NamedTuple):
    best_known: int | None = None  # the best of the 12th DIMACS challenge, with rounded distances
    table1_best: int | None = None  # the two columns of the paper's Table 1, as printed
    table1_obtained: int | None = None


def fingerprint(scenario: Scenario) -> str:
    """Of the capacity, the demands and the coordinates, however the file lays them out."""
    numbers = [scenario.capacity, *(n for place in scenario.places for n in (place.x, place.y, place.demand))]
    return hashlib.sha256(" ".join(map(plain, numbers)).encode()).hexdigest()[:16]


def published(scenario: Scenario) -> Published:
    """The figures of the instance that has this name and this content."""
    key = (scenario.name.casefold(), fingerprint(scenario))
    with FIGURES.open(encoding="utf-8", newline="") as file:
        for name, content, *cells in csv.reader(file):
            if (name.casefold(), content) == key:
                figures = Published(*(int(cell) if cell else None for cell in cells))
                if scenario.distance_rule == "rounded":
                    return figures
                if scenario.distance_rule == "exact":  # the paper does not say whether it rounded
                    return figures._replace(best_known=None)
    return Published()
