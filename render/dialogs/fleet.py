"""The Fleet panel: every simulation setting, applied at once, and what more vehicles would buy."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from pygame import FRect

from assets.theme import BODY, SMALL, TINY, TINY_BOLD, blend
from render.dialogs.frames import popup
from render.kit.canvas import Canvas
from render.kit.controls import button, field, heading, row_of, typed_number
from render.kit.target import Target
from render.work.jobs import Job
from render.work.open_plan import day_of
from render.work.solving import is_light
from render.work.ui_state import UiState
from scenarios.fleet import Fleet
from solver.plan import Plan

# Each setting's least value, and its step. The speed steps by a tenth of itself.
SETTINGS = {
    "vehicles": (1, 1),
    "docks": (1, 1),
    "speed": (0.000001, 0),
    "load_time": (0, 5),
    "unload_time": (0, 5),
    "stop_time": (0, 1),
    "variability": (0, 0.1),
    "seed": (0, 1),
}
WHOLE = ("vehicles", "docks", "seed")
ROW = 34
MOST_BARS = 10


def finish_times(plan: Plan, fleet: Fleet, seed: int) -> Iterator[tuple[int, float]]:
    """For fleets from one vehicle to one for each route."""
    for vehicles in fleet_sizes(plan):
        yield vehicles, day_of(plan, replace(fleet, vehicles=vehicles), seed).finish_time


def fleet_sizes(plan: Plan) -> list[int]:
    most = max(len(plan.routes), 1)
    if most <= MOST_BARS:
        return list(range(1, most + 1))
    sizes = [1]
    for bar in range(1, MOST_BARS):  # closer together where one more vehicle matters most
        sizes.append(max(sizes[-1] + 1, round(most ** (bar / (MOST_BARS - 1)))))
    return sizes


class FleetPanel:
    def __init__(self, ui: UiState, anchor: FRect) -> None:
        self._ui, self._document, self._anchor = ui, ui.document, anchor
        self._key: object = None
        self._job: Job | None = None
        self._finishes: dict[int, float] = {}

    def __call__(self, canvas: Canvas) -> None:
        words, open_plan = canvas.words, self._document.current
        area = popup(canvas, self._ui, self._anchor, (380, 528)).inflate(-32, -24)
        for row, name in enumerate(SETTINGS):
            self._draw_setting(canvas, FRect(area.x, area.y + row * ROW, area.w, 28), name)
        line = FRect(area.x, area.y + len(SETTINGS) * ROW, area.w, 28)
        breakdowns = len(open_plan.record.fleet.breakdowns)
        canvas.text(words("fleet.breakdowns", count=breakdowns), line.midleft, room=line.w - 160)
        clear = partial(self._set, "breakdowns", ()) if open_plan.fleet.breakdowns else None
        spot = FRect(line.right - 152, line.y, 152, 28)
        button(canvas, "fleet.clear", spot, clear, words("fleet.clear"), font=SMALL)
        canvas.rule(area.x, line.bottom + 8, area.w)
        chart = FRect(area.x, line.bottom + 12, area.w, area.bottom - line.bottom - 12)
        self._draw_chart(canvas, heading(canvas, chart, words("fleet.chart")))

    def _draw_setting(self, canvas: Canvas, line: FRect, name: str) -> None:
        """An empty field means the default, which it shows in grey."""
        words, open_plan = canvas.words, self._document.current
        least, step = SETTINGS[name]
        used = open_plan.record.seed if name == "seed" else getattr(open_plan.record.fleet, name)
        chosen = used if name == "seed" else getattr(open_plan.fleet, name)
        canvas.text(words(f"fleet.{name}"), line.midleft, BODY, room=line.w - 160)

        def enter(text: str) -> None:
            self._set(name, typed_number(canvas, text, least, whole=name in WHOLE) if text.strip() else None)

        def nudge(sign: int) -> None:
            most_docks = len(open_plan.record.names)
            value = most_docks if used is None else used
            value = round(value + sign * step, 6) if step else float(f"{value * 1.1**sign:.3g}")
            self._set(name, None if name == "docks" and value >= most_docks else max(value, least))

        less, more = FRect(line.right - 152, line.y, 28, 28), FRect(line.right - 28, line.y, 28, 28)
        button(canvas, f"fleet.{name}.less", less, partial(nudge, -1), icon="minus")
        button(canvas, f"fleet.{name}.more", more, partial(nudge, 1), icon="plus")
        hint = words("fleet.no_limit") if used is None else words.number(used, 1)
        text = "" if chosen is None else words.number(chosen)
        field(canvas, f"fleet.{name}", FRect(less.right + 4, line.y, 88, 28), text, enter, hint)

    def _set(self, name: str, value: object) -> None:
        fleet = self._document.current.fleet
        if name == "seed":
            self._document.set_fleet(fleet, value if isinstance(value, int) else 0)
        else:
            self._document.set_fleet(replace(fleet, **{name: value}))  # type: ignore[arg-type]

    def _draw_chart(self, canvas: Canvas, rect: FRect) -> None:
        """A click on a bar takes that many vehicles."""
        theme, open_plan = canvas.theme, self._document.current
        key = (open_plan.plan, replace(open_plan.fleet, vehicles=None), open_plan.record.seed)
        if key != self._key:
            if self._job:
                self._job.cancel()
            self._finishes = {}
            self._job = self._document.jobs.start(
                finish_times, key, self._finishes.update, light=is_light(open_plan.scenario)
            )
        self._key = key
        sizes, longest = fleet_sizes(open_plan.plan), max(self._finishes.values(), default=0) or 1
        for vehicles, column in zip(sizes, row_of(rect, len(sizes), 3), strict=True):
            name, present = f"fleet.bar.{vehicles}", vehicles == len(open_plan.record.names)
            at = (column.centerx, column.bottom - 7)
            canvas.text(
                str(vehicles), at, TINY_BOLD, theme.ink if present else theme.soft, "centre", column.w
            )
            if vehicles in self._finishes:
                finish = self._finishes[vehicles]
                bar = FRect(0, 0, min(column.w, 44), max((column.h - 34) * finish / longest, 1))
                bar.midbottom = (column.centerx, column.bottom - 17)
                lit = present or canvas.hovered == name
                canvas.box(bar, blend(theme.accent, theme.paper, 0 if lit else 0.6), 3)
                text = canvas.words.number(finish, 0)
                font = canvas.shrunk(text, TINY, column.w)
                canvas.text(text, (bar.centerx, bar.y - 8), font, theme.ink, "centre", column.w)
                click, tip = partial(self._set, "vehicles", vehicles), canvas.words.clock(finish)
                canvas.targets.append(Target(name, column, click, tip=tip))
