"""A day's summary, as people read it in a terminal."""

import math
from collections.abc import Iterable, Iterator

from scenarios.fleet import Closure
from scenarios.quantities import plain
from scenarios.scenario import Scenario
from scenarios.times import clock_text
from sim.record import LateStop, Record
from sim.report import summary
from solver.claims import counted
from solver.servable import called
from splitfleet.cli.reports import headline
from splitfleet.cli.terminal import say, say_json, say_table

MOST_LATE_STOPS_NAMED = 5
NEAR_KM = 0.03  # a point this near to a street plainly means it


def print_day(record: Record, as_json: bool = False) -> None:
    """Each vehicle's totals, and then the day's. What does not apply to this day is left out."""
    if as_json:
        say_json(summary(record))
        return
    say(headline(record.plan))
    scenario = record.plan.scenario
    applies = {"early": bool(scenario.windows), "broken": bool(record.fleet.breakdowns)}
    minutes = [
        name for name in ("driving", "waiting", "early", "handling", "broken") if applies.get(name, True)
    ]
    columns = ["distance", *minutes, "finish_time"]
    rows = [
        (day.name, ", ".join(map(str, day.routes)) or "-", *(f"{getattr(day, name):.1f}" for name in columns))
        for day in record.vehicles
    ]
    say()
    say_table(("vehicle", "routes", *columns[:-1], "home"), rows, (0, 1))
    say()
    clock = clock_text(record.finish_time, scenario.day_starts)
    speed = speed_to_state(record.speed, scenario)
    say(
        f"Finish time {plain(record.finish_time, 1)} min ({clock}), "
        f"delivered {plain(record.delivered)}, waiting {plain(record.waiting, 1)} min, "
        f"utilisation {record.utilisation:.0%}"
        + (f", {'top ' if scenario.streets else ''}speed {speed}." if speed else ".")
    )
    for line in (*_closures(record), *_stakes(record)):
        say(line)


def speed_to_state(speed: float | None, scenario: Scenario) -> str:
    """To six figures, which is enough to see the same day again. It is empty if the speed limits nothing."""
    if speed is None or (scenario.streets and speed >= scenario.streets.map.speeds.max()):
        return ""
    return plain(float(f"{speed:.6g}"))


def closure_lines(scenario: Scenario, closures: Iterable[Closure]) -> Iterator[str]:
    """Which street each closure has hit, as a point that is a little out may mean another one."""
    for closure in closures:
        if scenario.streets and closure.minutes:
            stretch, _, km = scenario.streets.stretch_near((closure.longitude, closure.latitude))
            street_map = scenario.streets.map
            start, end = (
                clock_text(closure.start + later, scenario.day_starts) for later in (0, closure.minutes)
            )
            away = f", {km * 1000:,.0f} m from the point given" if km > NEAR_KM else ""
            yield (
                f"Closed from {start} to {end}: {street_map.stretches.lengths[stretch] * 1000:,.0f} m of "
                f"{street_map.name_of(stretch) or 'a street with no name'}{away}."
            )


def _closures(record: Record) -> Iterator[str]:
    yield from closure_lines(record.plan.scenario, record.fleet.closures)
    driven = f"Driven {plain(record.driven, 3)} km"
    if record.detours:
        yield f"{driven}, with {counted(len(record.detours), 'detour')}."
    elif any(event.event == "blocked" for event in record.events):
        yield f"{driven}: there was no way round, so vehicles waited."
    elif record.closed:
        yield f"{driven}: no vehicle had to change its way."


def _stakes(record: Record) -> Iterator[str]:
    scenario = record.plan.scenario
    if record.late:
        worst = sorted(record.late, key=lambda stop: -stop.minutes)[:MOST_LATE_STOPS_NAMED]
        named = [_late(stop, scenario) for stop in worst]
        who = ", ".join(named) + (", and others" if record.late_stops > len(worst) else "")
        yield f"Late stops {record.late_stops}, lateness {_minutes(record.lateness)}: {who}."
    elif scenario.windows:
        yield "Nobody is late."
    if scenario.shift_ends < math.inf:
        yield f"Overtime {_minutes(record.overtime)}." if record.overtime else "No overtime."
    if record.cost is not None:
        yield f"Cost {plain(record.cost, 2)}."


def _late(stop: LateStop, scenario: Scenario) -> str:
    return (
        f"{stop.vehicle} at {called(scenario, scenario.node_of[stop.customer])} by {_minutes(stop.minutes)}"
    )


def _minutes(minutes: float) -> str:
    return f"{plain(minutes, 1)} min" if minutes >= 0.05 else "under 0.1 min"
