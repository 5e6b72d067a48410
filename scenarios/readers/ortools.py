"""The data model of OR-Tools' routing guide: lists with an entry for each place, which counts from 0."""

import math

from scenarios import limits
from scenarios.distances import MATRIX
from scenarios.drafts.draft import TIME_WINDOWS, Draft
from scenarios.drafts.positions import lay_out_places, take_latitude_first
from scenarios.errors import InputError, has_pickups
from scenarios.options import ReadOptions
from scenarios.place import Place
from scenarios.readers.benchmark_times import take_benchmark_times
from scenarios.readers.json_values import (
    Fields,
    as_index,
    as_list,
    as_matrix,
    as_numbers,
    one_capacity,
)

PLACE_KEYS = {"distance_matrix", "time_matrix", "locations", "demands"}
CAPACITY_KEYS = ("vehicle_capacities", "vehicle_capacity", "capacities", "capacity")
SERVICE_KEYS = ("service_times", "service_time")
NAME_KEYS = ("names", "location_names", "addresses")
UNUSED_KEYS = {"num_vehicles", "num_locations", "API_key", "name"}  # these say nothing about the problem
READ_KEYS = {*PLACE_KEYS, *CAPACITY_KEYS, *SERVICE_KEYS, *NAME_KEYS}
READ_KEYS |= {"depot", "starts", "ends", "time_windows", "pickups_deliveries"}
# The guide's other keys, which get a warning.
KEYS = READ_KEYS | {"vehicle_load_time", "vehicle_unload_time", "depot_capacity", "time_per_demand_unit"}
KEYS |= {"vehicle_speed", "vehicle_max_distance", "vehicle_max_time", "initial_routes", "breaks"}


def is_data_model(fields: Fields) -> bool:
    """It has the guide's keys, and does not keep its places in objects or under keys of its own."""
    own = [value for key, value in fields.items() if key in PLACE_KEYS]
    if not own or any(isinstance(each, dict) for value in own for each in _first_of(value)):
        return False
    complete = "demands" in fields and len(own) > 1
    return complete or not any(isinstance(fields[key], list | dict) for key in fields.keys() - KEYS)


def _first_of(value: object) -> list[object]:
    return value[:1] if isinstance(value, list) else [value]


def read(fields: Fields, options: ReadOptions) -> Draft:
    if fields.get("pickups_deliveries"):
        raise has_pickups("pickups_deliveries")
    demands = as_numbers(fields.get("demands", []), "demands")
    limits.refuse_above(limits.CUSTOMERS, len(demands) - 1, "customers")
    if not demands:
        raise InputError("this data model for OR-Tools has no 'demands'. Add them, one for each place.")
    names = next((as_list(fields[key], key, len(demands)) for key in NAME_KEYS if key in fields), None)
    places = [Place(str(n), 0, 0, demand, str(names[n]) if names else "") for n, demand in enumerate(demands)]
    draft = Draft(places, _depots(fields, len(places)), _capacity(fields, options), "exact")
    draft.name = fields["name"] if isinstance(fields.get("name"), str) else ""
    _take_distances(draft, fields, options)
    _take_times(draft, fields, options)
    draft.ignored += [key[:40] for key in fields if key not in READ_KEYS | UNUSED_KEYS][:8]
    return draft


def _depots(fields: Fields, size: int) -> list[int]:
    ends = [(key, each) for key in ("starts", "ends") for each in as_list(fields.get(key, []), key)]
    given = ends or [("depot", fields.get("depot", 0))]
    return sorted({as_index(each, key, size) for key, each in given})


def _capacity(fields: Fields, options: ReadOptions) -> float | None:
    key = _first_key(fields, CAPACITY_KEYS)
    return one_capacity(as_numbers(_listed(fields[key]), key), options) if key else None


def _first_key(fields: Fields, keys: tuple[str, ...]) -> str | None:
    return next((key for key in keys if key in fields), None)


def _listed(value: object) -> list[object]:
    return list(value) if isinstance(value, list | tuple) else [value]


def _pairs(fields: Fields, key: str, size: int) -> list[list[float]]:
    return [as_numbers(each, key, 2) for each in as_list(fields[key], key, size)]


def _take_distances(draft: Draft, fields: Fields, options: ReadOptions) -> None:
    size = len(draft.places)
    key = _first_key(fields, ("distance_matrix", "time_matrix"))
    if key and len(as_list(fields[key], key)) == size + 1 and all(place.demand for place in draft.places):
        raise InputError(f"'{key}' has one place more than 'demands'. Give the depot a demand of 0.")
    if key:
        draft.matrix, draft.rule = as_matrix(fields[key], key, size), MATRIX
    if key == "time_matrix":
        draft.notes.append(f"'{key}' serves as the distances")
    if "locations" in fields:
        points = _pairs(fields, "locations", size)
        draft.places = [place._replace(x=x, y=y) for place, (x, y) in zip(draft.places, points, strict=True)]
        take_latitude_first(draft, options)
    elif key or options.matrix:
        lay_out_places(draft)
    else:
        raise InputError("this data model for OR-Tools has no 'distance_matrix' and no 'locations'. Add one.")


def _take_times(draft: Draft, fields: Fields, options: ReadOptions) -> None:
    """The model has no unit of time, so its times are taken for minutes."""
    size = len(draft.places)
    service_times: list[float] = []
    for key in [key for key in SERVICE_KEYS if key in fields]:
        given = _listed(fields[key])
        service_times = as_numbers(given * size if len(given) == 1 else given, key, size)
    has_travel_times = "time_matrix" in fields and "distance_matrix" in fields
    if has_travel_times and options.timed:
        draft.travel_times = as_matrix(fields["time_matrix"], "time_matrix", size)
    windows = {}
    if "time_windows" in fields and options.timed:
        windows = _windows(draft, _pairs(fields, "time_windows", size))
    elif "time_windows" in fields:
        draft.unused_times.append(TIME_WINDOWS)
    if has_travel_times and not options.timed:
        draft.unused_times.append("travel times")
    take_benchmark_times(draft, options, windows, dict(enumerate(service_times)))


def _windows(draft: Draft, pairs: list[list[float]]) -> dict[int, tuple[float, float]]:
    windows = {n: (opens, closes) for n, (opens, closes) in enumerate(pairs)}
    opens, closes = windows[draft.depots[0]]
    if closes < max(opens for opens, _ in pairs):
        # The guide holds only a vehicle's start to the depot's window.
        windows[draft.depots[0]] = opens, math.inf
        draft.notes.append("the depot's window ends before a customer's opens, so it limits no return")
    return windows
