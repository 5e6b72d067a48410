"""A plan as GeoJSON (RFC 7946), for QGIS and the like: routes as lines, and stops as points."""

import json
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path
from typing import Any

from scenarios.errors import InputError, naming
from scenarios.scenario import Place, Scenario
from scenarios.times import clock_text
from scenarios.writing import write_text
from solver.plan import Plan

SUFFIX = ".geojson"
DECIMALS = 7  # of a degree: about a centimetre

Feature = dict[str, Any]
Position = tuple[float, float]  # longitude, latitude


def require_degrees(scenario: Scenario) -> None:
    if not scenario.geographic:
        raise InputError(
            "GeoJSON needs latitude and longitude, and this scenario is on x and y. Choose another format, "
            "or give --distances geo if its coordinates are degrees."
        )


def save_geojson(plan: Plan, path: Path) -> None:
    with naming(path):
        require_degrees(plan.scenario)
    depot = plan.scenario.depot
    features = [*_routes(plan), _point(depot, kind="depot", name=depot.name), *_stops(plan)]
    collection = {"type": "FeatureCollection", "name": plan.scenario.name, "features": features}
    if plan.scenario.streets and plan.scenario.streets.map.credit:
        collection["attribution"] = plan.scenario.streets.map.credit
    write_text(path, json.dumps(collection, ensure_ascii=False) + "\n")


def _routes(plan: Plan) -> Iterator[Feature]:
    scenario = plan.scenario
    for number, (route, length) in enumerate(zip(plan.routes, plan.lengths, strict=True), 1):
        legs = [scenario.travel.shape(a, b).tolist() for a, b in pairwise(route.path)]
        points = [legs[0][0], *(point for leg in legs for point in leg[1:])]
        parts = _cut_at_the_date_line([_position(x, y) for x, y in points])
        kind, line = ("LineString", parts[0]) if len(parts) == 1 else ("MultiLineString", parts)
        properties = {"kind": "route", "route": number, "distance": length, "load": route.load_in(scenario)}
        if scenario.has_times:
            times = plan.times[number - 1]
            properties |= _clocks(scenario, departs=times.departs, home=times.home)
        yield _feature(kind, line, properties)


def _stops(plan: Plan) -> Iterator[Feature]:
    scenario = plan.scenario
    for delivery in plan.deliveries:
        properties = delivery._asdict()
        if scenario.has_times:
            times = plan.times[delivery.route - 1].stops[delivery.stop - 1]
            properties |= _clocks(scenario, arrives=times.arrives, starts=times.starts, leaves=times.leaves)
        yield _point(scenario.places[scenario.node_of[delivery.customer]], kind="stop", **properties)


def _clocks(scenario: Scenario, **minutes: float) -> dict[str, str]:
    return {name: clock_text(minute, scenario.day_starts) for name, minute in minutes.items()}


def _point(place: Place, **properties: object) -> Feature:
    return _feature("Point", _position(place.x, place.y), properties)


def _feature(kind: str, coordinates: object, properties: dict[str, Any]) -> Feature:
    return {
        "type": "Feature",
        "geometry": {"type": kind, "coordinates": coordinates},
        "properties": properties,
    }


def _position(longitude: float, latitude: float) -> Position:
    if abs(longitude) > 180:
        longitude = (longitude + 180) % 360 - 180
    return round(longitude, DECIMALS), round(latitude, DECIMALS)


def _cut_at_the_date_line(points: list[Position]) -> list[list[Position]]:
    """A map would else draw a leg across 180 degrees the long way round the world."""
    parts = [[points[0]]]
    for (x1, y1), (x2, y2) in pairwise(points):
        if abs(x2 - x1) > 180:
            edge = 180 if x1 > 0 else -180
            across = x2 + 2 * edge - x1
            y = round(y1 + (y2 - y1) * (edge - x1) / across, DECIMALS) if across else y1
            parts[-1].append((edge, y))
            parts.append([(-edge, y)])
        parts[-1].append((x2, y2))
    return parts
