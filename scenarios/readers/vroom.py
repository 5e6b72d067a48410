"""VROOM's input: `jobs`, `vehicles` and perhaps `matrices`. Positions are [lon, lat], and times seconds."""

import numpy as np

from scenarios import limits
from scenarios.distances import MATRIX, Floats
from scenarios.drafts.draft import Draft
from scenarios.drafts.positions import lay_out_places
from scenarios.errors import InputError, has_pickups, naming
from scenarios.options import ReadOptions
from scenarios.place import Place
from scenarios.readers.json_values import (
    Fields,
    as_index,
    as_matrix,
    as_number,
    as_numbers,
    as_objects,
    one_capacity,
)
from scenarios.readers.vroom_times import take_vroom_times

# A place's position and its row in the matrices, as the file gives them. Either may be None.
Location = tuple[object, object]

NOT_MODELLED = ["skills", "priority", "breaks", "max_tasks", "max_travel_time", "max_distance", "steps"]
NOT_MODELLED += ["service_per_type", "setup_per_type"]


def read(fields: Fields, options: ReadOptions) -> Draft:
    if fields.get("shipments"):
        raise has_pickups("shipments")
    jobs = as_objects(fields.get("jobs"), "jobs")
    vehicles = as_objects(fields.get("vehicles", []), "vehicles")
    limits.refuse_above(limits.CUSTOMERS, len(jobs), "customers")
    if not any("delivery" in job or "amount" in job or "pickup" in job for job in jobs):
        raise InputError("no job in this input for VROOM has a 'delivery'. Give each its demand, as [4].")
    kind = _kind_of_goods(jobs)
    customers = [_customer(job, kind) for job in jobs]
    starts = _depot_locations(vehicles)
    ids = ["0"] if len(starts) == 1 and all(each.id != "0" for each in customers) else []
    depots = [Place(name, 0, 0) for name in ids or (f"D{n + 1}" for n in range(len(starts)))]
    sizes = [_amount(vehicle, "capacity", kind) for vehicle in vehicles if vehicle.get("capacity")]
    draft = Draft([*depots, *customers], list(range(len(depots))), one_capacity(sizes, options), "geo")
    locations = [*starts, *((job.get("location"), job.get("location_index")) for job in jobs)]
    durations = _take_distances(draft, locations, _matrices(fields, vehicles))
    take_vroom_times(draft, options, jobs, vehicles, durations)
    if any(_location(each, "start") != _location(each, "end") for each in vehicles):
        draft.ignored.append("routes that do not start and end at the depot")
    draft.ignored += [key for key in NOT_MODELLED if any(each.get(key) for each in jobs + vehicles)]
    return draft


def _kind_of_goods(jobs: list[Fields]) -> int:
    """Amounts are lists, with an entry for each kind of goods. Only one kind may be in use."""
    kinds: set[int] = set()
    for job in jobs:
        with naming(f"customer {str(job.get('id'))[:40]}"):
            if any(as_numbers(job.get("pickup") or [], "pickup")):
                raise has_pickups("pickup")
            key = _demand_key(job)
            kinds |= {n for n, amount in enumerate(as_numbers(job.get(key, []), key)) if amount}
    if len(kinds) > 1:
        raise InputError(
            "the jobs have several kinds of amount, and one kind of goods is modelled. Keep one."
        )
    return min(kinds, default=0)


def _demand_key(job: Fields) -> str:
    return "delivery" if "delivery" in job else "amount"  # its name in older versions


def _amount(fields: Fields, key: str, kind: int) -> float:
    amounts = as_numbers(fields.get(key, []), key)
    return amounts[kind] if kind < len(amounts) else 0


def _customer(job: Fields, kind: int) -> Place:
    number = job["id"] if isinstance(job.get("id"), str) else str(as_number(job.get("id"), "id"))
    name = job["description"] if isinstance(job.get("description"), str) else ""
    return Place(number, 0, 0, _amount(job, _demand_key(job), kind), name)


def _location(vehicle: Fields, end: str) -> Location:
    return vehicle.get(end), vehicle.get(f"{end}_index")


def _depot_locations(vehicles: list[Fields]) -> list[Location]:
    """Where the vehicles start, or else end, with each place once."""
    for end in ("start", "end"):
        found = {
            repr(each): each for vehicle in vehicles if (each := _location(vehicle, end)) != (None, None)
        }
        if found:
            return list(found.values())
    return []


def _matrices(fields: Fields, vehicles: list[Fields]) -> Fields:
    """Those of the vehicles' profile. `matrix` is the durations in older versions."""
    if not fields.get("matrices"):
        return {"durations": fields["matrix"]} if fields.get("matrix") else {}
    (by_profile,) = as_objects([fields["matrices"]], "matrices")
    profiles = {str(vehicle.get("profile", "car")) for vehicle in vehicles} or set(by_profile)
    if len(profiles) > 1:
        raise InputError("the vehicles have several profiles, and splitfleet plans for one. Keep one.")
    profile = profiles.pop()
    return as_objects([by_profile.get(profile)], f"matrices.{profile[:40]}")[0]


def _take_distances(draft: Draft, locations: list[Location], matrices: Fields) -> Floats | None:
    """Gives the durations, in the order of the places."""
    key = next((key for key in ("distances", "costs", "durations") if matrices.get(key)), None)
    has_positions = key is None or all(position is not None for position, _ in locations)
    for n, (position, _) in enumerate(locations if has_positions else ()):
        is_depot = n in draft.depots
        with naming("the depot" if is_depot else f"customer {draft.places[n].id}"):
            x, y = as_numbers(position, "start" if is_depot else "location", 2)
        draft.places[n] = draft.places[n]._replace(x=x, y=y)
    if key is None:
        return None
    limits.refuse_large_matrix(len(locations) - 1)
    whole = as_matrix(matrices[key], key)
    rows = [
        as_index(row, "start_index" if n in draft.depots else "location_index", len(whole))
        for n, (_, row) in enumerate(locations)
    ]
    np.fill_diagonal(whole, 0)  # jobs may share a row
    draft.matrix, draft.rule = whole[np.ix_(rows, rows)], MATRIX
    draft.degrees = has_positions and all(abs(p.x) <= 180 and abs(p.y) <= 90 for p in draft.places)
    if not has_positions:
        lay_out_places(draft)
    if key != "distances":
        draft.notes.append(f"'{key}' serves as the distances")
    if key == "durations":
        return draft.matrix
    if not matrices.get("durations"):
        return None
    durations: Floats = as_matrix(matrices["durations"], "durations", len(whole))[np.ix_(rows, rows)]
    return durations
