"""Putting a scenario on the streets of a map file."""

from dataclasses import replace
from pathlib import Path

import numpy as np

from scenarios.errors import InputError, listing, naming
from scenarios.options import PREFER_CHOICES
from scenarios.scenario import Place, Scenario
from scenarios.streets.joining import FAR_KM
from scenarios.streets.reading import read_map
from scenarios.streets.streets import Streets


def on_streets(scenario: Scenario, file: Path, prefer: str | None = None) -> Scenario:
    """The scenario with its distances and minutes taken from the streets."""
    if prefer not in (None, *PREFER_CHOICES):
        raise InputError(f"--prefer is '{prefer}'. Choose from {', '.join(PREFER_CHOICES)}.")
    if scenario.matrix and not scenario.geographic:
        raise InputError(
            "streets need latitude and longitude, and these places have a table of distances instead. "
            "Add the columns lat and lon, or leave out --roads."
        )
    if not scenario.geographic:
        raise InputError(
            "streets need latitude and longitude, and these places are on x and y. "
            "If x is the longitude and y the latitude, give --distances geo."
        )
    with naming(file):
        street_map = read_map(file, [(place.x, place.y) for place in scenario.places])
        streets = Streets(file.absolute(), street_map, prefer or PREFER_CHOICES[0])
        streets = streets.for_places(scenario.places, scenario.fleet.speed)
    warnings = list(scenario.warnings)
    if not scenario.streets and (scenario.matrix or scenario.travel_times):
        warnings.append(
            "the streets take the place of the table of distances or times. Leave one of them out"
        )
    joins = zip(scenario.places, streets.joins, strict=True)
    if far := [place.name or place.id for place, join in joins if join.km > FAR_KM]:
        warnings.append(
            f"over 200 m from a street that a truck can use, so check the position of {listing(far)}"
        )
    return replace(scenario, streets=streets, warnings=tuple(warnings))


def blank_on_streets(file: Path) -> Scenario:
    """No customers yet, and a depot on a street in the middle of the map."""
    with naming(file):
        street_map = read_map(file, [])
    x, y = np.median(street_map.stretches.points, axis=0).tolist()
    streets = Streets(file.absolute(), street_map, PREFER_CHOICES[0]).joined([(x, y)], None)
    x, y = streets.kerb(0)
    depot = Place("0", round(x, 6), round(y, 6))
    return Scenario(file.name.partition(".")[0], 100, depot, (), "geo", streets=streets)
