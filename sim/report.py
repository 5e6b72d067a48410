"""A day's record as JSON and as a table of events."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from scenarios.errors import InputError
from scenarios.writing import Cell, write_csv, write_workbook
from sim.record import Event, Record

FORMAT = 1
EVENT_SUFFIXES = (".csv", ".xlsx")
# CSV under one of these names would not open.
OTHER_FORMATS = (".xls", ".xlsm", ".ods", ".json", ".toml", ".html", ".pdf", ".png", ".gif", ".mp4")


def summary(record: Record) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "scenario": record.plan.scenario.name,
        "distance": record.plan.distance,
        "delivered": record.delivered,
        "finish_time": record.finish_time,
        "waiting": record.waiting,
        "utilisation": record.utilisation,
        "speed": record.speed,
        "driven": record.driven,
        "late_stops": record.late_stops,
        "lateness": record.lateness,
        "overtime": record.overtime,
        "cost": record.cost,
        "vehicles": [day._asdict() | {"early": day.early} for day in record.vehicles],
    }


def save_events(record: Record, path: Path, lang: str = "en") -> None:
    """Write the events as CSV, or as a workbook if the name ends with .xlsx."""
    rows: list[Sequence[Cell]] = [Event._fields, *record.events]
    suffix = path.suffix.lower()
    if suffix == ".xlsx":
        write_workbook(path, rows, "events")
    elif suffix in OTHER_FORMATS:
        raise InputError(f"{path}: a day's events are a table. End the name with .csv or .xlsx.")
    else:
        write_csv(path, rows, lang)
