"""The DIMACS challenge's form: customer count and capacity, the demands, then `x y` from the depot on."""

from itertools import islice
from pathlib import Path

from scenarios import limits
from scenarios.drafts.draft import Draft
from scenarios.errors import InputError
from scenarios.options import ReadOptions
from scenarios.quantities import plain, tidy
from scenarios.scenario import Place, Scenario
from scenarios.text.numerals import numerals, worded_lines
from scenarios.writing import write_text


def read(text: str, options: ReadOptions) -> Draft:
    stream = (numerals(line, [word])[0] for line, words in worded_lines(text) for word in words)
    heading = list(islice(stream, 2))
    if len(heading) < 2 or not isinstance(heading[0], int) or heading[0] < 0:
        raise InputError("a DIMACS file starts with the number of customers and the capacity. Add them.")
    count, capacity = heading[0], heading[1]
    limits.refuse_above(limits.CUSTOMERS, count, "customers")
    needed = 3 * count + 4
    numbers = heading + list(islice(stream, needed - 1))
    if len(numbers) != needed:
        cause = f"is cut short at {len(numbers)}" if len(numbers) < needed else "has more"
        raise InputError(
            f"a DIMACS file of {count} customers has {needed} numbers, and this one {cause}. "
            "Give the count and the capacity, each demand, then x y of the depot and of each customer."
        )
    demands, coordinates = [0, *numbers[2 : 2 + count]], numbers[2 + count :]
    places = [Place("", coordinates[2 * n], coordinates[2 * n + 1], d) for n, d in enumerate(demands)]
    return Draft(places, [0], capacity, "rounded", has_ids=False)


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
