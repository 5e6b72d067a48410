"""From a file to a scenario."""

import warnings
from pathlib import Path

import scenarios.load
from scenarios.delivery_rules import DeliveryRules
from scenarios.options import ReadOptions
from scenarios.scenario import Scenario


def load(
    source: str | Path,
    *,
    capacity: float | None = None,
    depot: str | int | tuple[float, float] | None = None,
    distances: str | None = None,
    columns: str | None = None,
    sheet: str | int | None = None,
    matrix: str | Path | None = None,
    encoding: str | None = None,
    degrees: bool = False,
    timed: bool = False,
    travel_times: str | Path | None = None,
    day_starts: str | None = None,
    roads: str | Path | None = None,
    prefer: str | None = None,
    shift: float | None = None,
    max_visits: int | None = None,
    least_drop: float | str | None = None,
    margin: float | None = None,
) -> Scenario:
    """Read a scenario. An option that is None leaves the matter to the file, and each doubt is a warning.

    Args:
        source: A file, or the name of a built-in scenario such as "town".
        capacity: What a vehicle holds, in the units of the demands.
        depot: The depot's id or name, or its position as (x, y) or (latitude, longitude).
        distances: The distance rule: "exact", "rounded", "tenths" or "geo".
        columns: Which column of a table is which, such as "x=2,y=3,demand=Tonnes".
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
    """
    options = ReadOptions(
        capacity=capacity,
        depot=_as_typed(depot),
        distances=distances,
        columns=columns,
        sheet=_as_typed(sheet),
        matrix=_as_typed(matrix),
        encoding=encoding,
        degrees=degrees,
        timed=timed,
        travel_times=_as_typed(travel_times),
        day_starts=day_starts,
        roads=None if roads is None else Path(roads),
        prefer=prefer,
    )
    rules = DeliveryRules(shift=shift, max_visits=max_visits, least_drop=least_drop, margin=margin)
    scenario = scenarios.load.load(source, options).under(rules)
    for message in scenario.warnings:
        # A name in the file could hold codes that a terminal obeys.
        warnings.warn("".join(letter if letter.isprintable() else " " for letter in message), stacklevel=2)
    return scenario


def _as_typed(value: object) -> str | None:
    return None if value is None else str(value)
