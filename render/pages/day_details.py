"""Each vehicle's and each customer's day, as data for the page that plays it."""

import math

from assets.words import Words
from render.content.day import Day
from render.content.day_sentences import doing, punctuality
from render.content.names import place_name
from render.content.opening import window_text
from render.pages.frame import Json, time_limit
from scenarios.times import ALWAYS_OPEN
from sim.spans import Span
from sim.state import VehicleState
from solver.timetable import minutes_past


def vehicle_data(words: Words, day: Day, index: int) -> Json:
    totals, scenario = day.record.vehicles[index], day.scenario
    minutes = {name: words.number(getattr(totals, name), 0) for name in ("driving", "waiting", "handling")}
    notes = [words("day.totals", **minutes)]
    if scenario.windows or scenario.shift_ends < math.inf:
        timing = {
            "early": totals.early,
            "late": sum(visit.late for visit in day.visits_by[index]),
            "overtime": minutes_past(totals.finish_time, scenario.shift_ends),
        }
        notes.append(words("opening.totals", **{name: words.minutes(each) for name, each in timing.items()}))
    return {
        "name": totals.name,
        "home": words.clock(totals.finish_time),
        "notes": notes,
        "spans": [_span_data(words, day, totals.name, span) for span in day.record.spans[index]],
    }


def _span_data(words: Words, day: Day, name: str, span: Span) -> Json:
    """A span ends where the next one starts."""
    task = span.task
    return {
        "start": span.start,
        "activity": task.activity,
        "doing": doing(words, day, VehicleState(name, task, span.done_before, span.broken, 0, 0, 0)),
        "route": task.route - 1,
        "leg": task.leg,
        "node": task.node,
        "cargo": task.cargo,
        "delivered": task.delivered,
        "moves": task.moves,
        "done": [span.done_before, span.done_after],
    } | ({"broken": True} if span.broken else {})


def customer_data(words: Words, day: Day, node: int) -> Json:
    scenario, place, window = day.scenario, day.scenario.places[node], day.scenario.window(node)
    name, hours = place_name(scenario, place, words.lang), window_text(words, window)
    demand = words.number(place.demand)
    return {
        "name": f"{place.id} {name}".strip(),
        "title": words("day.named" if name else "day.customer", id=place.id, name=name, demand=demand),
        "notes": [words("opening.hours", window=hours)] if hours else [],
        "window": None if window == ALWAYS_OPEN else [window.opens, time_limit(window.closes)],
        "visits": [
            {
                "route": visit.route,
                "quanta": visit.quanta,
                "arrives": visit.arrives,
                "start": visit.start,
                "end": visit.end,
            }
            | ({"late": punctuality(words, visit)} if visit.late else {})
            for visit in day.visits[node]
        ],
    }
