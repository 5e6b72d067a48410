"""What a reader found in a file, and the one way from there to a `Scenario`."""

from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal

import numpy as np

from scenarios.delivery_rules import DeliveryRules
from scenarios.distances import GEOGRAPHIC, Floats
from scenarios.drafts import doubts
from scenarios.drafts.depot import Choice, choose_depot, marked_depot, place_label
from scenarios.errors import InputError, MissingOptionError, listing
from scenarios.fleet import Fleet
from scenarios.matrix import Matrix
from scenarios.options import ReadOptions
from scenarios.place import Place
from scenarios.quantities import tidy
from scenarios.rounding import rounding_warnings
from scenarios.scenario import Scenario
from scenarios.times import ALWAYS_OPEN, DAY_STARTS, TimeWindow

TIME_WINDOWS = "time windows"


@dataclass
class Draft:
    """A file's contents, before the read options are applied.

    All the times that a draft holds apply. Without --timed, a reader only names them in `unused_times`.
    """

    places: list[Place]  # in file order, the depot among them
    depots: list[int]  # the places that the file marks as depots
    capacity: float | None
    rule: str
    has_ids: bool = True  # if not, the customers are numbered once the depot is known
    name: str = ""
    about: str = ""
    matrix: Floats | None = None  # in the order of `places`
    schematic: bool = False
    degrees: bool = False  # beside a matrix, x is longitude and y is latitude
    rows: list[int] = field(default_factory=list)  # each place's row in the file, if it has rows
    roads: str | None = None  # a map file, relative to the scenario's own
    prefer: str | None = None

    fleet: Fleet = field(default_factory=Fleet)
    windows: dict[int, TimeWindow] = field(default_factory=dict)  # by index in `places`
    stop_times: dict[int, float] = field(default_factory=dict)  # likewise
    rules: DeliveryRules = field(default_factory=DeliveryRules)
    travel_times: Floats | None = None  # minutes, in the order of `places`
    day_starts: float | None = None  # minutes after midnight
    from_tables: bool = False  # then the matrices that the read options name have been joined already

    ignored: list[str] = field(default_factory=list)  # what the file holds and splitfleet does not model
    unused_times: list[str] = field(default_factory=list)  # what it holds and --timed would keep to
    warnings: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)  # what came from where, with no doubt about it

    @property
    def depot(self) -> int | None:
        """The file's own, before `--depot` has its say. Of several, one that comes first is likeliest."""
        return 0 if 0 in self.depots else marked_depot(self.places, self.depots)

    def rearrange(self, order: list[int]) -> None:
        """Keep the places in `order` alone, with all that is known of each."""
        new = {old: n for n, old in enumerate(order)}
        self.places = [self.places[old] for old in order]
        self.rows = [self.rows[old] for old in order] if self.rows else []
        self.depots = [new[old] for old in self.depots if old in new]
        self.windows = {new[old]: window for old, window in self.windows.items() if old in new}
        self.stop_times = {new[old]: minutes for old, minutes in self.stop_times.items() if old in new}
        self.matrix, self.travel_times = _reordered(self.matrix, order), _reordered(self.travel_times, order)

    def add_demand(self, index: int, demand: float) -> None:
        """In decimals, so that 0.1 and 0.2 make 0.3."""
        place = self.places[index]
        self.places[index] = place._replace(
            demand=tidy(float(Decimal(str(place.demand)) + Decimal(str(demand))))
        )

    def add_up(self, keys: Mapping[int, Hashable]) -> dict[int, int]:
        """Add each place's demand to the first place with the same key, and give that first for each."""
        first_with: dict[Hashable, int] = {}
        firsts = {n: first_with.setdefault(key, n) for n, key in keys.items()}
        for n, first in firsts.items():
            if first != n:
                self.add_demand(first, self.places[n].demand)
        return firsts

    def take_service_times(self, minutes: Iterable[float]) -> None:
        """Without --timed, one time for every customer is the stop time. A time of 0 means none."""
        times = set(minutes) - {0}
        if len(times) > 1:
            self.unused_times.append("service times that differ between customers")
        elif times:
            self.fleet = Fleet(stop_time=times.pop())


def about_repeats(labels: Iterable[str]) -> str:
    quoted = dict.fromkeys(f"'{label}'" for label in labels)
    return f"several rows add up for {listing(quoted, 4)}"


def finish(draft: Draft, options: ReadOptions, stem: str) -> Scenario:
    if draft.matrix is not None and options.distances:
        if options.distances == "geo" and not draft.schematic:
            raise InputError(
                "the distances are given as a matrix. Give --degrees in place of --distances geo."
            )
        raise InputError("the distances are given as a matrix, so no rule applies. Leave out --distances.")
    rule = options.distances or draft.rule
    choice = choose_depot(
        draft.places,
        draft.depots,
        options.depot,
        has_ids=draft.has_ids,
        geographic=rule in GEOGRAPHIC or draft.rule == "geo",
        movable=draft.matrix is None and draft.travel_times is None,
    )
    capacity = draft.capacity if options.capacity is None else options.capacity
    if capacity is None:
        raise MissingOptionError(
            "the file does not say what a vehicle holds. Give --capacity, in the units of the demands.",
            "capacity",
        )
    scenario = Scenario(
        name=draft.name or stem,
        capacity=capacity,
        depot=choice.depot,
        customers=choice.customers,
        distance_rule=rule,
        matrix=_matrix(draft.matrix, choice),
        schematic=draft.schematic,
        about=draft.about,
        fleet=draft.fleet,
        warnings=tuple(rounding_warnings(capacity, (customer.demand for customer in choice.customers))),
        windows=_windows(draft, choice),
        stop_times=(None, *map(draft.stop_times.get, choice.customer_indices)) if draft.stop_times else (),
        rules=draft.rules,
        travel_times=_matrix(draft.travel_times, choice),
        day_starts=DAY_STARTS if draft.day_starts is None else draft.day_starts,
        has_unused_times=bool(draft.unused_times),
        degrees=draft.degrees or options.degrees,
        notes=tuple(draft.notes),
    )
    warnings = [*draft.warnings, *choice.warnings, *_about_unused(draft, options, scenario)]
    warnings += _doubts(draft, options, scenario, choice)
    return replace(scenario, warnings=(*warnings, *scenario.warnings)) if warnings else scenario


def _reordered(cells: Floats | None, order: list[int]) -> Floats | None:
    return None if cells is None else cells[np.ix_(order, order)]


def _matrix(cells: Floats | None, choice: Choice) -> Matrix | None:
    cells = _reordered(cells, choice.order)
    return None if cells is None else Matrix(cells)


def _windows(draft: Draft, choice: Choice) -> tuple[TimeWindow, ...]:
    """A customer that --depot makes the depot has the hours of the file's own."""
    if not draft.windows:
        return ()
    depot = choice.depot_index
    if draft.depots and depot not in draft.depots:
        depot = draft.depots[0]
    hours = ALWAYS_OPEN if depot is None else draft.windows.get(depot, ALWAYS_OPEN)
    return (hours, *(draft.windows.get(n, ALWAYS_OPEN) for n in choice.customer_indices))


def _about_unused(draft: Draft, options: ReadOptions, scenario: Scenario) -> list[str]:
    warnings = []
    if draft.ignored:
        warnings.append(f"ignored, as splitfleet does not model them: {', '.join(draft.ignored)}")
    if draft.unused_times:
        warnings.append(f"ignored without --timed: {', '.join(draft.unused_times)}")
    if options.timed and not scenario.has_times and draft.fleet == Fleet():
        warnings.append("--timed changes nothing, as no times were found")
    return warnings


def _doubts(draft: Draft, options: ReadOptions, scenario: Scenario, choice: Choice) -> list[str]:
    warnings = doubts.about_demands(scenario.customers)
    if scenario.distance_rule in ("rounded", "ceil", "att") and not options.distances:
        warnings += doubts.about_rounding(scenario.depot, scenario.customers)
    if scenario.matrix is None or scenario.geographic:
        # A depot that the user gave is where the user wants it.
        places = scenario.customers if options.depot else scenario.places
        in_file = choice.customer_indices if options.depot else choice.order

        def label(n: int) -> str:
            return f"row {draft.rows[in_file[n]]}" if draft.rows else place_label(places[n])

        warnings += doubts.about_positions(places, label, scenario.geographic)
    return warnings
