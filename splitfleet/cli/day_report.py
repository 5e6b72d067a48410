"""A day's summary, as people read it in a terminal."""

import math
from collections.abc import Iterator

from scenarios.quantities import plain
from scenarios.times import clock_text
from sim.record import Record
from sim.report import summary
from splitfleet.cli.reports import counted, headline
from splitfleet.cli.terminal import say, say_json, say_table

MOST_LATE_STOPS_NAMED = 5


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
    speed = (
        ""
        if record.speed is None
        else f", {'top ' if scenario.streets else ''}speed {speed_text(record.speed)}"
    )
    say(
        f"Finish time {plain(record.finish_time, 1)} min ({clock}), "
        f"delivered {plain(record.delivered)}, waiting {plain(record.waiting, 1)} min, "
        f"utilisation {record.utilisation:.0%}{speed}."
    )
    for line in _stakes(record):
        say(line)


def speed_text(speed: float) -> str:
    """To six figures, which is enough to see the same day again."""
    return plain(float(f"{speed:.6g}"))


def _stakes(record: Record) -> Iterator[str]:
    scenario = record.plan.scenario
    if record.closed or plain(record.driven, 3) != plain(record.plan.distance, 3):
        yield f"Driven {plain(record.driven, 3)} km, {counted(len(record.detours), 'detour')}."
    if record.late:
        worst = sorted(record.late, key=lambda stop: -stop.minutes)[:MOST_LATE_STOPS_NAMED]
        named = [f"{stop.vehicle} at customer {stop.customer} by {_minutes(stop.minutes)}" for stop in worst]
        who = ", ".join(named) + (", and others" if record.late_stops > len(worst) else "")
        yield f"Late stops {record.late_stops}, lateness {_minutes(record.lateness)}: {who}."
    elif scenario.windows:
        yield "Nobody is late."
    if scenario.shift_ends < math.inf:
        yield f"Overtime {_minutes(record.overtime)}." if record.overtime else "No overtime."
    if record.cost is not None:
        yield f"Cost {plain(record.cost, 2)}."


def _minutes(minutes: float) -> str:
    return f"{plain(minutes, 1)} min" if minutes >= 0.05 else "under 0.1 min"
