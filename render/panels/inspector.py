"""The inspector: a customer's deliveries, or a vehicle's day and its breakdowns."""

import math
from dataclasses import replace

from pygame import FRect

from assets.theme import BODY, ROW_HEIGHT, SMALL
from render.content.day import Day
from render.content.day_sentences import punctuality
from render.content.fleet_table import Moment
from render.content.names import place_name
from render.content.opening import window_text
from render.kit.canvas import Canvas
from render.kit.controls import Scroll, badge, button, field, heading, typed_number
from render.kit.target import Target
from render.map.day_map import Selection
from render.panels import statechart
from render.work.document import Document
from render.work.playback import Playback
from scenarios.fleet import Breakdown
from scenarios.times import ALWAYS_OPEN
from sim.spans import Activity
from sim.state import VehicleState
from solver.timetable import minutes_past

MOST_VISITS = 4
LINE = 17  # of small text


class Inspector:
    def __init__(self, document: Document, playback: Playback) -> None:
        self._document, self._playback = document, playback
        self._scroll = Scroll()
        self._repair = 45.0  # minutes

    def height(self, canvas: Canvas, day: Day, selected: Selection | None) -> float:
        if selected is None:
            return 22 * canvas.interactive
        if selected.kind == "vehicle":
            return 27 + 20 + LINE * _is_timed(day) + statechart.HEIGHT + 36 * canvas.interactive
        hours = day.scenario.window(selected.number) != ALWAYS_OPEN
        return 27 + LINE * hours + ROW_HEIGHT * min(len(day.visits[selected.number]), MOST_VISITS)

    def draw(self, canvas: Canvas, rect: FRect, day: Day, state: Moment, selected: Selection | None) -> None:
        if selected is None:
            canvas.text(canvas.words("day.hint"), rect.midleft, SMALL, canvas.theme.soft, room=rect.w)
        elif selected.kind == "vehicle":
            self._draw_vehicle(canvas, rect, day, state, selected.number)
        else:
            self._draw_customer(canvas, rect, day, state.time, selected.number)

    def _draw_customer(self, canvas: Canvas, rect: FRect, day: Day, time: float, node: int) -> None:
        words, place, visits = canvas.words, day.scenario.places[node], day.visits[node]
        name = canvas.shortened(place_name(day.scenario, place, words.lang), BODY, rect.w / 2)
        title = words(
            "day.named" if name else "day.customer", id=place.id, name=name, demand=words.number(place.demand)
        )
        area = heading(canvas, rect, title)
        if hours := window_text(words, day.scenario.window(node)):
            canvas.text(
                words("opening.hours", window=hours),
                (area.x, area.y + 5),
                SMALL,
                canvas.theme.soft,
                room=area.w,
            )
            area = FRect(area.x, area.y + LINE, area.w, area.h - LINE)
        canvas.targets.append(Target("visits", area, wheel=self._scroll.wheel))
        for row, index in enumerate(self._scroll.rows(len(visits), MOST_VISITS)):
            visit, y = visits[index], area.y + (row + 0.5) * ROW_HEIGHT
            vehicle, quantity = (
                day.drivers[visit.route],
                words.number(day.scenario.quantum.amount(visit.quanta)),
            )
            badge(canvas, (area.x + 10, y), vehicle, day.colours[visit.route])
            when = words("day.done" if time >= visit.end else "day.due", time=words.clock(visit.end))
            ink = canvas.theme.danger if visit.late else canvas.theme.soft
            width = canvas.text(
                punctuality(words, visit) if visit.late else when,
                (area.right, y),
                BODY,
                ink,
                "right",
                area.w / 2,
            )
            text = words("day.share", quantity=quantity, vehicle=vehicle)
            canvas.text(text, (area.x + 29, y), room=area.w - width - 36)
        self._scroll.draw(canvas, "visits.scroll", area, len(visits), MOST_VISITS)

    def _draw_vehicle(self, canvas: Canvas, rect: FRect, day: Day, state: Moment, index: int) -> None:
        words, vehicle, totals = canvas.words, state.vehicle(index), day.record.vehicles[index]
        route = vehicle.task.route
        values = {"name": vehicle.name, "route": route, "time": words.clock(totals.finish_time)}
        area = heading(canvas, rect, words("day.vehicle" if route else "day.spare_vehicle", **values))
        minutes = {
            name: words.number(getattr(totals, name), 0) for name in ("driving", "waiting", "handling")
        }
        canvas.text(
            words("day.totals", **minutes), (area.x, area.y + 5), SMALL, canvas.theme.soft, room=area.w
        )
        if _is_timed(day):
            late = sum(visit.late for visit in day.visits_by[index])
            overtime = minutes_past(totals.finish_time, day.scenario.shift_ends)
            timing = {"early": totals.early, "late": late, "overtime": overtime}
            text = words("opening.totals", **{name: words.minutes(each) for name, each in timing.items()})
            area.y += LINE
            ink = canvas.theme.danger if late or overtime else canvas.theme.soft
            canvas.text(text, (area.x, area.y + 5), SMALL, ink, room=area.w)
        chart = FRect(area.x, area.y + 20, area.w, statechart.HEIGHT)
        statechart.draw_statechart(canvas, chart, vehicle, day)
        if canvas.interactive:
            self._draw_breakdown(canvas, FRect(area.x, chart.bottom + 6, area.w, 26), vehicle)

    def _draw_breakdown(self, canvas: Canvas, area: FRect, vehicle: VehicleState) -> None:
        words, y = canvas.words, area.y
        can_break = vehicle.activity is not Activity.HOME and not vehicle.broken
        click = (lambda: self._break_down(vehicle.name)) if can_break else None
        button(canvas, "day.break", FRect(area.x, y, 112, 26), click, words("day.break"), font=SMALL)

        def set_repair(text: str) -> None:
            self._repair = typed_number(canvas, text, least=1)

        field(canvas, "day.repair", FRect(area.x + 117, y, 48, 26), words.number(self._repair), set_repair)
        canvas.text(words("units.minutes"), (area.x + 170, y + 13), SMALL, canvas.theme.soft)
        own = [each for each in self._document.current.fleet.breakdowns if each.vehicle == vehicle.name]
        undo = (lambda: self._undo(own[-1])) if own else None
        button(canvas, "day.mend", FRect(area.right - 82, y, 82, 26), undo, words("day.mend"), font=SMALL)

    def _break_down(self, name: str) -> None:
        # Rounded up to a hundredth of a minute: it then reads well in a file, and the past stays as it was.
        start, fleet = math.ceil(self._playback.position * 100) / 100, self._document.current.fleet
        self._document.set_fleet(
            replace(fleet, breakdowns=(*fleet.breakdowns, Breakdown(name, start, self._repair)))
        )
        self._playback.seek(start)

    def _undo(self, breakdown: Breakdown) -> None:
        fleet = self._document.current.fleet
        kept = tuple(each for each in fleet.breakdowns if each is not breakdown)
        self._document.set_fleet(replace(fleet, breakdowns=kept))


def _is_timed(day: Day) -> bool:
    return bool(day.scenario.windows) or day.scenario.shift_ends < math.inf
