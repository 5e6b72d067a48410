"""The Fleet panel's chart: what more vehicles would buy, in minutes or in money."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from pygame import FRect

from assets.theme import TINY, TINY_BOLD, blend
from render.kit.canvas import Canvas
from render.kit.controls import heading, row_of
from render.kit.target import Target
from render.work.document import Document
from render.work.jobs import Job
from render.work.open_plan import day_of
from render.work.solving import is_light
from scenarios.fleet import Fleet
from solver.plan import Plan

MOST_BARS = 10


class FleetOutcome(NamedTuple):
    finish_time: float
    cost: float | None


def outcomes(plan: Plan, fleet: Fleet, seed: int) -> Iterator[tuple[int, FleetOutcome]]:
    """By the number of vehicles, from one to one for each route."""
    for vehicles in vehicle_counts(plan):
        record = day_of(plan, replace(fleet, vehicles=vehicles), seed)
        yield vehicles, FleetOutcome(record.finish_time, record.cost)


def vehicle_counts(plan: Plan) -> list[int]:
    most = max(len(plan.routes), 1)
    if most <= MOST_BARS:
        return list(range(1, most + 1))
    counts = [1]
    for bar in range(1, MOST_BARS):  # closer together where one more vehicle matters most
        counts.append(max(counts[-1] + 1, round(most ** (bar / (MOST_BARS - 1)))))
    return counts


class FleetChart:
    """A click on a bar takes that many vehicles. With prices it shows the cost, and marks the cheapest."""

    def __init__(self, document: Document) -> None:
        self._document = document
        self._key: object = None
        self._job: Job | None = None
        self.outcomes: dict[int, FleetOutcome] = {}

    def draw(self, canvas: Canvas, rect: FRect) -> None:
        theme, words, open_plan = canvas.theme, canvas.words, self._document.current
        self._follow()
        priced = open_plan.fleet.prices is not None
        rect = heading(canvas, rect, words("fleet.cost_chart" if priced else "fleet.chart"))
        counts = vehicle_counts(open_plan.plan)
        values = {n: (each.cost or 0) if priced else each.finish_time for n, each in self.outcomes.items()}
        cheapest = min(values, key=values.__getitem__) if priced and len(values) == len(counts) else None
        for vehicles, column in zip(counts, row_of(rect, len(counts), 3), strict=True):
            name, present = f"fleet.bar.{vehicles}", vehicles == len(open_plan.record.names)
            ink = theme.ink if present else theme.soft
            canvas.text(
                str(vehicles), (column.centerx, column.bottom - 7), TINY_BOLD, ink, "centre", column.w
            )
            if vehicles not in values:
                continue
            height = (column.h - 34) * values[vehicles] / (max(values.values()) or 1)
            bar = FRect(0, 0, min(column.w, 44), max(height, 1))
            bar.midbottom = (column.centerx, column.bottom - 17)
            colour, font = (theme.good, TINY_BOLD) if vehicles == cheapest else (theme.accent, TINY)
            canvas.box(bar, blend(colour, theme.paper, 0 if present or canvas.hovered == name else 0.6), 3)
            text = words.number(values[vehicles], 0)
            font = canvas.shrunk(text, font, column.w)
            canvas.text(text, (bar.centerx, bar.y - 8), font, theme.ink, "centre", column.w)
            tip = words("fleet.ends", time=words.clock(self.outcomes[vehicles].finish_time))
            canvas.targets.append(Target(name, column, partial(self._take_vehicles, vehicles), tip=tip))

    def _take_vehicles(self, vehicles: int) -> None:
        self._document.set_fleet(replace(self._document.current.fleet, vehicles=vehicles))

    def _follow(self) -> None:
        open_plan = self._document.current
        key = (open_plan.plan, replace(open_plan.fleet, vehicles=None), self._document.seed)
        if key != self._key:
            if self._job:
                self._job.cancel()
            self.outcomes = {}
            light = is_light(open_plan.scenario)
            self._job = self._document.jobs.start(outcomes, key, self.outcomes.update, light=light)
        self._key = key
