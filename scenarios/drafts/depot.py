"""Which place is the depot: the file's own, or the one that `--depot` gives."""

import math
import statistics
from typing import NamedTuple

from scenarios.errors import InputError, MissingOptionError, listing, naming
from scenarios.place import Place
from scenarios.quantities import plain
from scenarios.text.numerals import numeral, pair_in

ASK = "Give --depot with its id or name, or with its position as X,Y or LAT,LON."


class Choice(NamedTuple):
    depot: Place
    customers: tuple[Place, ...]
    depot_index: int | None  # among the file's places; None for one that --depot adds
    customer_indices: list[int]
    warnings: list[str]

    @property
    def order(self) -> list[int]:
        """The indices of the depot, if it has one, and of the customers."""
        return (
            self.customer_indices if self.depot_index is None else [self.depot_index, *self.customer_indices]
        )


def choose_depot(
    places: list[Place],
    marked: list[int],
    wanted: str | None,
    *,
    has_ids: bool,
    geographic: bool,
    movable: bool,
) -> Choice:
    """`marked` are the file's own depots. They never become customers, unless they want something."""
    own = marked_depot(places, marked)
    if not has_ids:
        places = _numbered(places, own)
    if wanted is None and own is None:
        raise _undecided(places, marked)
    index = own if wanted is None else _called(places, wanted)
    warnings: list[str] = []
    if index is not None:
        depot = places[index]
    else:
        x, y = _point(str(wanted), geographic, movable)
        index = _place_to_move(places, marked, x, y, warnings)
        depot = Place("0", x, y) if index is None else places[index]._replace(x=x, y=y)
        warnings += _about_swapping(depot, places) if geographic else []
    if depot.demand:
        warnings.append(
            f"{place_label(depot)} is the depot, so its demand of {plain(depot.demand)} is ignored"
        )
    unused = [n for n in marked if n != index and not places[n].demand]
    if unused:
        labels = listing(place_label(places[n]) for n in unused)
        warnings.append(f"--depot takes the place of the file's own, so {labels} is left out")
    kept = sorted(set(range(len(places))) - {index, *unused})
    customers = [places[n] for n in kept]
    depot = depot._replace(demand=0, id=(has_ids and depot.id) or "0")
    if not has_ids and (index != own or unused):
        customers = _numbered(customers, None)
    return Choice(depot, tuple(customers), index, kept, warnings)


def marked_depot(places: list[Place], marked: list[int]) -> int | None:
    """The one place that is marked as the depot, or else that is taken for it as it wants nothing."""
    if marked:
        return marked[0] if len(marked) == 1 else None
    idle = [n for n, place in enumerate(places) if not place.demand]
    return idle[0] if len(idle) == 1 or 0 in idle else None


def _numbered(places: list[Place], depot: int | None) -> list[Place]:
    """Ids by position from 1, skipping the depot."""
    positions = iter(range(1, len(places) + 1))
    return [Place("0" if n == depot else str(next(positions)), *place[1:]) for n, place in enumerate(places)]


def _undecided(places: list[Place], marked: list[int]) -> InputError:
    if marked:
        depots = listing(place_label(places[n]) for n in marked)
        return MissingOptionError(
            f"there are several depots ({depots}), and splitfleet plans for one. Choose it with --depot.",
            "depot",
        )
    idle = [place_label(place) for place in places if not place.demand]
    cause = f"{listing(idle)} all have no demand" if idle else "every place has a demand"
    return MissingOptionError(f"no depot is marked, and {cause}. {ASK}", "depot")


def _called(places: list[Place], wanted: str) -> int | None:
    """The place with that id, or else with that name."""
    text = " ".join(wanted.split())
    found = [n for n, place in enumerate(places) if place.id == text]
    found = found or [
        n for n, p in enumerate(places) if text.casefold() in (p.name.casefold(), p.id.casefold())
    ]
    if len(found) > 1:
        ids = listing(places[n].id for n in found)
        raise MissingOptionError(f"--depot {text} could be any of {ids}. Give one of those ids.", "depot")
    return found[0] if found else None


def _point(text: str, geographic: bool, movable: bool) -> tuple[float, float]:
    words = pair_in(text)
    if words is None:
        raise MissingOptionError(f"--depot {text[:40]} is no id, name or position here. {ASK}", "depot")
    if not movable:
        raise InputError("the distances are a matrix, so the depot cannot be moved. Give --depot an id.")
    with naming("--depot"):
        first, second = map(numeral, words)
    return (second, first) if geographic else (first, second)


def _place_to_move(
    places: list[Place], marked: list[int], x: float, y: float, warnings: list[str]
) -> int | None:
    """Which of the file's places becomes the depot at x, y. With none, a depot is added."""
    if len(marked) == 1:
        return marked[0]
    for n, place in enumerate(places):
        if (place.x, place.y, place.demand) == (x, y, 0):
            return n
    if marked_depot(places, marked) == 0:
        warnings.append(
            f"{place_label(places[0])} is first and has no demand, so it is the depot that is moved"
        )
        return 0
    warnings += _about_sharing(places, x, y)
    return None


def _about_sharing(places: list[Place], x: float, y: float) -> list[str]:
    """Some files give the depot a demand, such as the capacity, so that its row looks like a customer's."""
    return [
        f"{place_label(place)} stands where the depot is, and stays a customer. "
        f"If it is the depot, give --depot {place.id}"
        for place in places
        if (place.x, place.y) == (x, y)
    ][:1]


def _about_swapping(depot: Place, places: list[Place]) -> list[str]:
    middle = statistics.median(place.x for place in places), statistics.median(place.y for place in places)
    if math.dist((depot.x, depot.y), middle) <= 1 + 5 * math.dist((depot.y, depot.x), middle):
        return []
    return ["the depot is far from the customers. --depot takes the latitude first, then the longitude"]


def place_label(place: Place) -> str:
    """What a message calls a place."""
    return f"'{place.name}'" if place.name else f"place {place.id}"
