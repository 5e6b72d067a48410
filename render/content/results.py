"""A day's figures, beside those of the day before a change."""

from collections.abc import Callable
from typing import NamedTuple

from assets.words import Words
from render.content.captions import distance_caption
from sim.record import Record


class ResultRow(NamedTuple):
    caption: str
    before: str  # empty if there is nothing to compare with
    now: str
    change: int  # -1 for the better, 1 for the worse, and 0 for neither


def result_rows(words: Words, record: Record, before: Record | None) -> list[ResultRow]:
    """Lateness, overtime and cost appear only where one of the two days can have them."""
    scenarios = [day.plan.scenario for day in (record, before) if day]

    def minutes(value: float) -> str:
        return words.number(value, 1 if value < 10 else 0)

    formats: dict[str, Callable[[float], str]] = {
        "driven": words.length,
        "finish_time": words.clock,
        "waiting": minutes,
        "utilisation": lambda share: f"{words.number(100 * share, 0)}%",
    }
    if any(scenario.windows for scenario in scenarios):
        formats |= {"late_stops": words.number, "lateness": minutes}
    if any(scenario.shift_ends < float("inf") for scenario in scenarios):
        formats["overtime"] = minutes
    if record.cost is not None:
        formats["cost"] = lambda cost: words.number(cost, 1 if cost < 10_000 else 0)
    rows = []
    for name, text_of in formats.items():
        new, old = getattr(record, name), getattr(before, name) if before else None
        now, then = text_of(new), "" if old is None else text_of(old)
        # Busier vehicles are not plainly better or worse.
        change = 0 if old is None or now == then or name == "utilisation" else 1 if new > old else -1
        caption = distance_caption(words, scenarios[0]) if name == "driven" else words(f"results.{name}")
        if name == "waiting" and "lateness" in formats:
            caption = words("results.queueing")  # waiting for a window to open is not counted
        rows.append(ResultRow(caption, then, now, change))
    changed = any(row.before not in ("", row.now) for row in rows)
    return rows if changed else [row._replace(before="") for row in rows]
