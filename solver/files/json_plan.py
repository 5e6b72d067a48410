"""splitfleet's own plan file, which is also what `solve --json` prints."""

import math
from collections.abc import Sequence
from typing import Any

from scenarios import limits
from scenarios.errors import InputError, check_format, naming
from scenarios.quantities import tidy
from scenarios.text.json_text import json_value
from solver.check import Violation, violations
from solver.claims import proof_of
from solver.files.stated import StatedPlan, StatedStop
from solver.plan import Plan

FORMAT = 1


def document(plan: Plan) -> dict[str, Any]:
    fields: dict[str, Any] = {
        "format": FORMAT,
        "scenario": plan.scenario.name,
        "method": plan.method,
        "distance": plan.distance,
        "optimal": plan.optimal,
        "max_routes": plan.max_routes,
        "splits": plan.splits,
    }
    if plan.variant:
        fields["variant"] = plan.variant._asdict()
    if plan.bound is not None:
        fields["bound"] = plan.bound
        fields["gap"] = (plan.distance - plan.bound) / plan.distance if plan.distance else 0
    if proof := proof_of(plan):
        fields |= {"proof": proof, "pass_through": plan.pass_through}
    if plan.scenario.has_rules:
        fields |= findings(violations(plan))
    fields["routes"] = [_route(plan, index) for index in range(len(plan.routes))]
    if plan.ranking:
        fields["variants"] = [
            {**variant._asdict(), "distance": distance, "routes": routes, "splits": splits}
            for variant, distance, routes, splits in plan.ranking
        ]
    return fields


def findings(found: Sequence[Violation]) -> dict[str, Any]:
    return {"feasible": not found, "violations": [violation._asdict() for violation in found]}


def _route(plan: Plan, index: int) -> dict[str, Any]:
    scenario, route, legs = plan.scenario, plan.routes[index], plan.legs[index]
    fields: dict[str, Any] = {
        "distance": tidy(math.fsum(legs)),
        "load": route.load_in(scenario),
        "proved": route.proved,
    }
    stops: list[dict[str, Any]] = [
        {"customer": stop.customer_in(scenario).id, "quantity": stop.quantity_in(scenario), "leg": tidy(leg)}
        for stop, leg in zip(route.stops, legs[:-1], strict=True)
    ]
    if scenario.has_times:
        times = plan.times[index]
        fields |= _minutes(departs=times.departs, home=times.home)
        for stop, at in zip(stops, times.stops, strict=True):
            stop.update(_minutes(arrives=at.arrives, starts=at.starts, leaves=at.leaves))
    return fields | {"stops": stops}


def _minutes(**times: float) -> dict[str, float]:
    return {name: tidy(round(minute, 9)) for name, minute in times.items()}  # without the floats' noise


def read(text: str) -> StatedPlan:
    limits.refuse_above(limits.ROUTES, text.count('"stops":'), "routes")  # before memory is spent on them
    fields = json_value(text)
    if isinstance(fields, dict) and fields.get("type") == "FeatureCollection":
        raise InputError(
            "this is GeoJSON, which is for maps and is not read as a plan. Give .json, .csv or .txt."
        )
    if not isinstance(fields, dict) or not ("format" in fields or '"customer"' in text):
        raise InputError(
            "this is not splitfleet's JSON. "
            "Write the routes as lines such as 'Route 1: 0 - 3 (6) - 1 (4) - 0'."
        )
    check_format(fields.get("format"), FORMAT, f'Add "format": {FORMAT}.')
    routes = []
    for number, route in enumerate(_list(fields, "routes"), 1):
        with naming(f"route {number}"):
            routes.append([_stop(stop) for stop in _list(route, "stops")])
    return StatedPlan(routes, None if fields.get("distance") is None else _number(fields, "distance"))


def _list(fields: object, key: str) -> list[Any]:
    value = fields.get(key) if isinstance(fields, dict) else None
    if not isinstance(value, list):
        raise InputError(f'"{key}" is missing or is not a list. Add it as "{key}": [...].')
    return value


def _number(fields: dict[str, Any], key: str) -> float:
    value: float = fields.get(key, 0)
    if type(value) not in (int, float) or not abs(value) <= limits.QUANTA * limits.ROUTES:
        raise InputError(f'"{key}" is {str(value)[:40]!r}. Make it an ordinary number.')
    return value


def _stop(fields: object) -> StatedStop:
    if not isinstance(fields, dict) or type(fields.get("customer")) not in (str, int):
        raise InputError('a stop names no customer. Write it as {"customer": "2", "quantity": 60}.')
    return StatedStop(str(fields["customer"]), _number(fields, "quantity"))
