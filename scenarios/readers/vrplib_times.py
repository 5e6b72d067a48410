"""The times of a VRPLIB file: windows, service times and the limit on a route."""

from scenarios.drafts.draft import TIME_WINDOWS, Draft
from scenarios.errors import InputError, listing
from scenarios.options import ReadOptions
from scenarios.readers.benchmark_times import take_benchmark_times
from scenarios.readers.vrplib_parts import Part, Parts

ROUTE_LIMIT_KEYS = ("DISTANCE", "VEHICLES_MAX_DURATION")


def take_vrplib_times(draft: Draft, parts: Parts, options: ReadOptions) -> None:
    """Takes the parts that it reads out of `parts`."""
    windows, service_times, route_limits = {}, {}, []
    if (section := parts.pop("TIME_WINDOW_SECTION", None)) and options.timed:
        rows = _by_index(draft, section, 2, "its ready time and due date", strict=True)
        windows = {n: (ready, due) for n, (ready, due) in rows.items()}
    elif section:
        draft.unused_times.append(TIME_WINDOWS)
    if section := parts.pop("SERVICE_TIME_SECTION", None):
        rows = _by_index(draft, section, 1, "its service time", strict=options.timed)
        service_times = {n: minutes for n, (minutes,) in rows.items()}
    elif "SERVICE_TIME" in parts:
        service_times = dict.fromkeys(range(len(draft.places)), parts.pop("SERVICE_TIME").number())
    for key in ROUTE_LIMIT_KEYS:
        if key in parts and (limit := parts.pop(key).number()):
            route_limits.append(limit)
            if not options.timed:
                draft.unused_times.append(f"the limit on a route's length ({key})")
    take_benchmark_times(draft, options, windows, service_times, min(route_limits, default=None))


def _by_index(draft: Draft, section: Part, width: int, meaning: str, strict: bool) -> dict[int, list[float]]:
    index = {place.id: n for n, place in enumerate(draft.places)}
    rows = section.by_node(width, meaning)
    if strict and (unknown := [node for node in rows if node not in index]):
        raise InputError(f"{section.key} has the ids {listing(unknown)}, which are no nodes. Correct them.")
    return {index[node]: numbers for node, (numbers, _) in rows.items() if node in index}
