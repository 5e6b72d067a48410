"""splitfleet's own plan file, which is also what `solve --json` prints."""

import json
from typing import Any

from scenarios import limits
from scenarios.errors import InputError, check_format, naming
from solver.files.stated import StatedPlan, StatedStop
from solver.plan import Plan

FORMAT = 1


def document(plan: Plan) -> dict[str, Any]:
    places, amount = plan.scenario.places, plan.scenario.quantum.amount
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
    fields["routes"] = [
        {
            "distance": length,
            "load": amount(route.load),
            "proved": route.proved,
            "stops": [{"customer": places[node].id, "quantity": amount(q)} for node, q in route.stops],
        }
        for route, length in zip(plan.routes, plan.lengths, strict=True)
    ]
    if plan.ranking:
        fields["variants"] = [
            {**variant._asdict(), "distance": distance, "routes": routes, "splits": splits}
            for variant, distance, routes, splits in plan.ranking
        ]
    return fields


def read(text: str) -> StatedPlan:
    limits.refuse_above(limits.ROUTES, text.count('"stops":'), "routes")  # before memory is spent on them
    try:
        fields = json.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(f"this is not valid JSON: {error}. Correct that place.") from error
    check_format(
        fields.get("format") if isinstance(fields, dict) else None, FORMAT, f'Add "format": {FORMAT}.'
    )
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
