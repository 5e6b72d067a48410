"""A day's record as JSON and as a table of events."""

from pathlib import Path
from typing import Any

from scenarios.writing import write_csv
from sim.record import Event, Record

FORMAT = 1


def summary(record: Record) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "scenario": record.plan.scenario.name,
        "distance": record.plan.distance,
        "delivered": record.delivered,
        "finish_time": record.finish_time,
        "waiting": record.waiting,
        "utilisation": record.utilisation,
        "vehicles": [day._asdict() for day in record.vehicles],
    }


def save_events(record: Record, path: Path, lang: str = "en") -> None:
    write_csv(path, [Event._fields, *record.events], lang)
