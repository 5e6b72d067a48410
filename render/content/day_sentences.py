"""A day in words: what a vehicle is doing, and what has happened."""

from assets.words import Words
from render.content.day import Day, Visit
from render.content.street_names import street_name
from sim.record import Event
from sim.spans import Activity
from sim.state import VehicleState

ALARMING = ("late", "overtime", "breakdown")
AT_THE_DEPOT = {"wait": "wait_dock", "early": "early_depot"}  # events that read otherwise there


def doing(words: Words, day: Day, vehicle: VehicleState) -> str:
    task, scenario = vehicle.task, day.scenario
    if vehicle.broken:
        return words("doing.broken")
    if not task.node and task.activity in (Activity.DRIVING, Activity.EARLY):
        return words("doing.returning" if task.activity is Activity.DRIVING else "doing.early_depot")
    quantity = words.number(scenario.quantum.amount(task.moves))
    return words(f"doing.{task.activity}", customer=scenario.places[task.node].id, quantity=quantity)


def event_sentence(words: Words, day: Day, event: Event) -> str:
    scenario = day.scenario
    if not event.vehicle:
        return words(f"event.{event.event}", street=_streets_of(words, day, event))
    node = 0 if event.customer is None else scenario.node_of[event.customer]
    opens, closes = scenario.window(node)
    minutes = {
        "early": opens - event.time,
        "late": event.time - closes,
        "overtime": event.time - scenario.shift_ends,
    }
    return words(
        f"event.{event.event if node else AT_THE_DEPOT.get(event.event, event.event)}",
        vehicle=event.vehicle,
        customer=event.customer,
        quantity=words.number(event.quantity or 0),
        minutes=words.minutes(minutes.get(event.event, 0)),
    )


def _streets_of(words: Words, day: Day, event: Event) -> str:
    """The names of the streets that close, or open again, at the time of an event."""
    streets, edge = day.scenario.streets, "start" if event.event == "closed" else "end"
    assert streets
    names = [
        street_name(streets.map, each.stretch, words.lang)
        for each in day.record.closed
        if getattr(each, edge) == event.time
    ]
    return ", ".join(dict.fromkeys(name or words("closure.unnamed") for name in names))


def punctuality(words: Words, visit: Visit) -> str:
    """`12 min early` or `5 min late`; empty if it comes within the window."""
    if visit.late:
        return words("opening.late_by", minutes=words.minutes(visit.late))
    return words("opening.early_by", minutes=words.minutes(visit.early)) if visit.early else ""
