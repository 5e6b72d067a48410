"""Writing splitfleet's own scenario file, in the oldest format that holds the scenario."""

import math
import os
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from scenarios import limits
from scenarios.errors import naming
from scenarios.fleet import Fleet
from scenarios.matrix import Matrix
from scenarios.quantities import tidy
from scenarios.readers.native_keys import FLEET_KEYS, FLEET_LISTS, FORMAT, NEWER_KEYS, PLAIN_FORMAT
from scenarios.readers.toml_values import TomlTable
from scenarios.scenario import Scenario
from scenarios.times import DAY_STARTS, MINUTES_A_DAY, clock_text
from scenarios.writing import write_text


def save(scenario: Scenario, path: Path) -> None:
    import tomli_w

    matrices = {} if scenario.streets else _given(matrix=scenario.matrix, travel_times=scenario.travel_times)
    depot, *customers = _places(scenario)
    table = _given(name=scenario.name, about=scenario.about, capacity=scenario.capacity)
    table |= _streets(scenario, path) if scenario.streets else _distances(scenario)
    if scenario.windows or scenario.day_starts != DAY_STARTS:
        table["day_starts"] = _clock(0, scenario.day_starts) or scenario.day_starts
    table |= {key: [] for key in matrices}
    simulate = _fleet(scenario.fleet)
    table |= _given(customers=customers, depot=depot, rules=_given(**vars(scenario.rules)), simulate=simulate)
    is_plain = NEWER_KEYS.isdisjoint([*table, *simulate]) and not scenario.stop_times
    text = tomli_w.dumps({"format": PLAIN_FORMAT if is_plain else FORMAT} | table)
    for key, matrix in matrices.items():
        text = text.replace(f"\n{key} = []\n", f"\n{key} = [\n{_rows(matrix)}]\n", 1)
    with naming(path):  # what could not be opened again is not saved
        limits.refuse_above(limits.FILE_BYTES, len(text.encode(errors="replace")), "bytes")
    write_text(path, text)


def _given(**values: object) -> TomlTable:
    return {key: value for key, value in values.items() if value not in (None, "", {})}


def _distances(scenario: Scenario) -> TomlTable:
    schematic = scenario.schematic if scenario.matrix else None
    return _given(distances=scenario.distance_rule, schematic=schematic, degrees=scenario.degrees or None)


def _streets(scenario: Scenario, path: Path) -> TomlTable:
    assert scenario.streets is not None
    roads = scenario.streets.file.resolve()
    with suppress(ValueError):  # no relative path leads to another drive
        roads = Path(os.path.relpath(roads, path.parent.resolve()))
    return {"distances": "geo", "roads": roads.as_posix(), "prefer": scenario.streets.prefer}


def _places(scenario: Scenario) -> list[TomlTable]:
    time = _time_writer(scenario)
    tables = []
    for node, place in enumerate(scenario.places):
        opens, closes = scenario.window(node)
        extras = _given(
            name=place.name,
            x=place.x,
            y=place.y,
            demand=place.demand if node else None,
            opens=time(opens) if opens or closes < math.inf else None,
            closes=time(closes) if closes < math.inf else None,
            stop_time=scenario.stop_times[node] if scenario.stop_times else None,
        )
        tables.append({"id": place.id} | extras)
    return tables


def _time_writer(scenario: Scenario) -> Callable[[float], float | str | None]:
    """Clock times if they hold every window exactly, and else minutes from the start."""
    minutes = {end for window in scenario.windows for end in window if end < math.inf}
    clocks = {minute: _clock(minute, scenario.day_starts) for minute in {0, *minutes}}
    return clocks.get if all(clocks.values()) else tidy


def _clock(minute: float, day_starts: float) -> str | None:
    on_the_clock = day_starts + minute
    is_exact = on_the_clock % 1 == 0 and 0 <= on_the_clock < MINUTES_A_DAY
    return clock_text(minute, day_starts) if is_exact else None


def _fleet(fleet: Fleet) -> TomlTable:
    settings: TomlTable = {key: getattr(fleet, field) for key, field in FLEET_KEYS.items()}
    settings |= {key: [str(each) for each in settings[key]] or None for key in FLEET_LISTS}
    return _given(**settings | {"prices": fleet.prices and fleet.prices._asdict()})


def _rows(matrix: Matrix) -> str:
    """A row to a line, where tomli_w would give each number one."""
    return "".join(f"    [{', '.join(str(tidy(cell)) for cell in row)}],\n" for row in matrix.cells.tolist())
