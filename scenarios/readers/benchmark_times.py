"""Times as the literature counts them: a unit of distance takes a minute, and handling takes none."""

from collections.abc import Mapping
from dataclasses import replace

from scenarios.delivery_rules import DeliveryRules
from scenarios.drafts.draft import Draft
from scenarios.fleet import Fleet
from scenarios.options import ReadOptions
from scenarios.times import TimeWindow

LITERATURE_FLEET = Fleet(speed=60, load_time=0, unload_time=0, stop_time=0)


def take_benchmark_times(
    draft: Draft,
    options: ReadOptions,
    windows: Mapping[int, tuple[float, float]],
    service_times: Mapping[int, float],
    route_limit: float | None = None,
) -> None:
    """Windows and service times go by index in `draft.places`. Without --timed, only a stop time is kept."""
    served = {n: minutes for n, minutes in service_times.items() if draft.places[n].demand}
    if not options.timed:
        draft.take_service_times(served.values())
        return
    draft.fleet = LITERATURE_FLEET
    if len(times := set(served.values())) == 1:  # as the fleet's, so that --stop-time overrides it
        draft.fleet = replace(LITERATURE_FLEET, stop_time=times.pop())
    else:
        draft.stop_times = served
    draft.windows = {n: TimeWindow(*window) for n, window in windows.items()}
    if route_limit:
        hours = draft.windows.get(draft.depots[0] if draft.depots else 0)
        draft.rules = DeliveryRules(
            shift=min(hours.opens + route_limit, hours.closes) if hours else route_limit
        )
