"""The DIMACS challenge's form: customer count and capacity, the demands, then `x y` from the depot on."""

import math
from pathlib import Path

from scenarios import limits
from scenarios.errors import InputError
from scenarios.options import ReadOptions
from scenarios.quantities import plain, tidy
from scenarios.scenario import Place, Scenario
from scenarios.writing import write_text


def read(text: str, name: str, options: ReadOptions) -> Scenario:
    numbers = [
        _number(word, line_number)
        for line_number, line in enumerate(text.splitlines(), 1)
        for word in line.partition("#")[0].split()
    ]
    if len(numbers) < 2 or not isinstance(numbers[0], int) or numbers[0] < 0:
        raise InputError("line 1: a DIMACS file starts with the number of customers and the capacity.")
    count, capacity = numbers[0], numbers[1]
    limits.refuse_above(limits.CUSTOMERS, count, "customers")
    if len(numbers) != 3 * count + 4:
        cause = "the file is cut short" if len(numbers) < 3 * count + 4 else "the file has too many numbers"
        raise InputError(
            f"{cause}: {count} customers need {3 * count + 4} numbers, and it has {len(numbers)}. "
            "Give each demand, then x y of the depot and of each customer."
        )
    demands, coordinates = [0, *numbers[2 : 2 + count]], numbers[2 + count :]
    depot, *customers = (
        Place(str(node), coordinates[2 * node], coordinates[2 * node + 1], demand)
        for node, demand in enumerate(demands)
    )
    capacity = capacity if options.capacity is None else options.capacity
    return Scenario(name, capacity, depot, tuple(customers), options.distances or "rounded")


def _number(word: str, line_number: int) -> float:
    try:
        number = float(word)
    except ValueError:
        number = math.nan
    if not math.isfinite(number):
        raise InputError(f"line {line_number}: '{word[:40]}' is not a number. Correct it.")
    return tidy(number)


def save(scenario: Scenario, path: Path) -> None:
    """Names, ids and simulate options are left out. They do not change the plan; another rule would."""
    if scenario.distance_rule != "rounded":
        raise InputError(
            f"{path}: a DIMACS file has rounded distances, and this scenario has {scenario.distance_rule} "
            "distances. Save it as .toml."
        )
    lines = [
        f"{len(scenario.customers)} {plain(scenario.capacity)}",
        " ".join(map(scenario.quantum.text, scenario.demand_quanta[1:])),
        *(f"{tidy(place.x)} {tidy(place.y)}" for place in scenario.places),
    ]
    write_text(path, "\n".join(lines) + "\n")
