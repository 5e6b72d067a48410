"""The times of VROOM's input. They are seconds: from the start, from midnight or since 1970."""

from scenarios.distances import Floats
from scenarios.drafts.draft import TIME_WINDOWS, Draft
from scenarios.errors import naming
from scenarios.fleet import Fleet
from scenarios.options import ReadOptions
from scenarios.quantities import tidy
from scenarios.readers.json_values import Fields, as_list, as_number, as_numbers
from scenarios.times import TimeWindow

DAY_SECONDS = 86_400
DAWN_SECONDS = 4 * 3_600  # if no window opens before this, they count from midnight


def take_vroom_times(
    draft: Draft, options: ReadOptions, jobs: list[Fields], vehicles: list[Fields], durations: Floats | None
) -> None:
    """The jobs are the last of `draft.places`, and `durations` is in the order of those."""
    stop_times, windows = {}, {}
    for n, job in enumerate(jobs, len(draft.depots)):
        with naming(f"customer {draft.places[n].id}"):
            stop_times[n] = tidy(sum(as_number(job.get(key) or 0, key) for key in ("setup", "service")) / 60)
            if options.timed and job.get("time_windows"):
                pairs = as_list(job["time_windows"], "time_windows")
                windows[n] = [as_numbers(pair, "time_windows", 2) for pair in pairs]
    if not options.timed:
        if any(each.get("time_windows") or each.get("time_window") for each in jobs + vehicles):
            draft.unused_times.append(TIME_WINDOWS)
        if durations is not None:
            draft.unused_times.append("travel times")
        draft.take_service_times(stop_times.values())
        return
    draft.fleet = Fleet(load_time=0, unload_time=0, stop_time=0)  # VROOM counts no handling but the service
    draft.stop_times = {n: minutes for n, minutes in stop_times.items() if minutes}
    factors = {as_number(vehicle.get("speed_factor") or 1, "speed_factor") for vehicle in vehicles}
    if durations is not None:
        draft.travel_times = durations / 60 / min(factors, default=1)
    if len(factors) > 1:
        draft.ignored.append("speeds that differ between vehicles")
    _take_windows(draft, windows, vehicles)


def _take_windows(draft: Draft, windows: dict[int, list[list[float]]], vehicles: list[Fields]) -> None:
    if any(len(pairs) > 1 for pairs in windows.values()):
        draft.ignored.append("all but the longest of a customer's windows")
    seconds = {n: max(pairs, key=lambda pair: pair[1] - pair[0]) for n, pairs in windows.items()}
    shifts = [
        as_numbers(each["time_window"], "time_window", 2) for each in vehicles if each.get("time_window")
    ]
    if any(shift != shifts[0] for shift in shifts) or 0 < len(shifts) < len(vehicles):
        draft.ignored.append("hours that differ between vehicles")
    earliest = min((opens for opens, _ in seconds.values()), default=0)
    start = earliest - earliest % DAY_SECONDS
    if shifts and len(shifts) == len(vehicles):
        start = min(opens for opens, _ in shifts)
        seconds |= {depot: [start, max(closes for _, closes in shifts)] for depot in draft.depots}
    if start or earliest >= DAWN_SECONDS:
        draft.day_starts = tidy(start % DAY_SECONDS / 60)
    for n, (opens, closes) in seconds.items():
        draft.windows[n] = TimeWindow(tidy(max(opens - start, 0) / 60), tidy((closes - start) / 60))
