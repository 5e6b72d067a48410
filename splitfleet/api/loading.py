"""From a file to a scenario."""

import datetime
import os
from collections.abc import Mapping
from pathlib import Path

import scenarios.load
from scenarios.delivery_rules import DeliveryRules
from scenarios.errors import InputError
from scenarios.fleet import Fleet
from scenarios.options import ReadOptions
from scenarios.scenario import Scenario
from splitfleet.api.arguments import warn_of
from splitfleet.idle_options import idle_warnings


def load(
    source: str | Path,
    *,
    capacity: float | None = None,
    depot: str | int | tuple[float, float] | None = None,
    distances: str | None = None,
    columns: str | Mapping[str, str | int] | None = None,
    sheet: str | int | None = None,
    matrix: str | Path | None = None,
    encoding: str | None = None,
    degrees: bool = False,
    timed: bool = False,
    travel_times: str | Path | None = None,
    day_starts: str | datetime.time | None = None,
    roads: str | Path | None = None,
    prefer: str | None = None,
    shift: float | None = None,
    max_visits: int | None = None,
    least_drop: float | str | None = None,
    margin: float | None = None,
    speed: float | None = None,
    load_time: float | None = None,
    unload_time: float | None = None,
    stop_time: float | None = None,
) -> Scenario:
    """Read a scenario. An option that is None leaves the matter to the file, and each doubt is a warning.

    Args:
        source: A file, or the name of a built-in scenario such as "town".
        capacity: What a vehicle holds, in the units of the demands.
        depot: The depot's id or name, or its position as (x, y) or (latitude, longitude).
        distances: The distance rule: "exact", "rounded", "tenths" or "geo".
        columns: Which column of a table is which, such as "x=2,y=3,demand=Tonnes", or that as a mapping.
        sheet: The workbook's sheet that holds the demands, by name or by number from 1.
        matrix: A table of distances: a file, or a sheet of the workbook.
        encoding: A text file's code page, such as "cp1250".
        degrees: The coordinates beside a matrix are latitude and longitude.
        timed: Keep to the file's time windows, stop times, depot hours and route limit.
        travel_times: A table of minutes, in any form that `matrix` takes.
        day_starts: The clock at minute 0, such as "07:30".
        roads: An OpenStreetMap extract, on whose streets the vehicles drive.
        prefer: The way that a leg takes on streets: "fastest" (the default) or "shortest".
        shift: The minute by which every route is home.
        max_visits: The most stops that deliver to one customer.
        least_drop: The smallest delivery: a quantity, or a share of the demand such as "25%".
        margin: How many minutes before a window closes the methods aim to arrive.
        speed: Distance per hour; on streets, a top speed.
        load_time: Minutes to load a full vehicle.
        unload_time: Minutes to unload a full vehicle.
        stop_time: Minutes at each stop, for customers with no stop time of their own.
    """
    options = ReadOptions(
        capacity=capacity,
        depot=_as_typed(depot),
        distances=distances,
        columns=",".join(f"{a}={b}" for a, b in columns.items()) if isinstance(columns, Mapping) else columns,
        sheet=_as_typed(sheet),
        matrix=_table("matrix", matrix),
        encoding=encoding,
        degrees=degrees,
        timed=timed,
        travel_times=_table("travel_times", travel_times),
        day_starts=f"{day_starts:%H:%M}" if isinstance(day_starts, datetime.time) else _as_typed(day_starts),
        roads=None if roads is None else Path(roads),
        prefer=prefer,
    )
    rules = DeliveryRules(shift=shift, max_visits=max_visits, least_drop=least_drop, margin=margin)
    timing = Fleet(speed=speed, load_time=load_time, unload_time=unload_time, stop_time=stop_time)
    scenario = scenarios.load.load(source, options).under(rules, timing)
    warn_of([*scenario.warnings, *idle_warnings([scenario], margin=margin, speed=speed)])
    return scenario


def _table(keyword: str, value: object) -> str | None:
    if not isinstance(value, str | int | os.PathLike | None):
        raise InputError(
            f"here {keyword} names a file or a sheet. Give an array to Scenario(..., {keyword}=)."
        )
    return _as_typed(value)


def _as_typed(value: object) -> str | None:
    return None if value is None else str(value)
