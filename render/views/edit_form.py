"""Edit's form: the fields of the scenario, and those of the selected place."""

import math
import re
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from pygame import FRect

from assets.theme import BODY, SMALL
from render.content.names import place_name
from render.kit.canvas import Canvas
from render.kit.controls import button, field, heading, row_of, typed_number
from render.work import edits
from render.work.document import Document
from render.work.titles import title_of
from scenarios.scenario import Scenario
from scenarios.times import ALWAYS_OPEN, MINUTES_A_DAY, clock_minutes, clock_text

FIELD_HEIGHT, GAP, LABEL_WIDTH = 28, 5, 104

Enter = Callable[[str], object]
FormField = tuple[str, str, Enter | None, str]  # its key, its text, what takes a new text, and its hint


class EditForm:
    def __init__(self, document: Document) -> None:
        self._document = document
        self._wants_times = False  # a plain scenario shows their fields only when asked

    @property
    def _scenario(self) -> Scenario:
        return self._document.history.present

    def draw(self, canvas: Canvas, rect: FRect, node: int | None) -> None:
        words, scenario = canvas.words, self._scenario

        def set_title(text: str) -> None:
            self._document.edit(replace(self._scenario, name=text.strip() or edits.UNTITLED))

        def set_capacity(text: str) -> None:
            self._document.edit(replace(self._scenario, capacity=typed_number(canvas, text, least=0.000001)))

        rect = _draw_line(canvas, rect, "title", [("title", title_of(scenario, words), set_title, "")])
        rect = _draw_line(
            canvas, rect, "capacity", [("capacity", words.number(scenario.capacity), set_capacity, "")]
        )
        canvas.rule(rect.x, rect.y + 4, rect.w)
        rect = rect.move(0, 8)
        if node is None:
            totals = words(
                "edit.totals", count=len(scenario.customers), demand=words.number(scenario.total_demand)
            )
            canvas.paragraph(totals, FRect(rect.x, rect.y + 6, rect.w, 60), BODY, canvas.theme.soft)
            return
        rect = self._draw_place(canvas, rect, node)
        if self._wants_times or scenario.has_times:
            self._draw_times(canvas, rect, node)
        else:
            spot = FRect(rect.x + LABEL_WIDTH, rect.y, rect.w - LABEL_WIDTH, FIELD_HEIGHT)
            show = partial(setattr, self, "_wants_times", True)
            button(canvas, "edit.times", spot, show, words("edit.times"), font=SMALL)

    def _draw_place(self, canvas: Canvas, rect: FRect, node: int) -> FRect:
        words, scenario = canvas.words, self._scenario
        place = scenario.places[node]

        def set_name(text: str) -> None:
            self._document.edit(edits.with_place(self._scenario, node, name=text))

        def set_number(name: str, least: float, text: str) -> None:
            self._document.edit(
                edits.with_place(self._scenario, node, **{name: typed_number(canvas, text, least)})
            )

        def coordinate(key: str, name: str) -> FormField:
            enter = partial(set_number, name, -math.inf) if edits.can_move_places(scenario) else None
            return key, words.number(getattr(place, name)), enter, ""

        rect = heading(canvas, rect, words("edit.customer", id=place.id) if node else words("edit.depot"))
        rect = _draw_line(
            canvas, rect, "name", [("name", place_name(scenario, place, words.lang), set_name, "")]
        )
        if node:
            demand = ("demand", words.number(place.demand), partial(set_number, "demand", 0), "")
            rect = _draw_line(canvas, rect, "demand", [demand])
        if scenario.geographic:
            return _draw_line(canvas, rect, "lat_lon", [coordinate("lat", "y"), coordinate("lon", "x")])
        return _draw_line(canvas, rect, "x_y", [coordinate("x", "x"), coordinate("y", "y")])

    def _draw_times(self, canvas: Canvas, rect: FRect, node: int) -> None:
        """An empty end of a window is no limit, and an empty stop time is the fleet's."""
        words, scenario = canvas.words, self._scenario

        def set_end(end: str, text: str) -> None:
            minute = _typed_minute(text, scenario.day_starts) if text.strip() else getattr(ALWAYS_OPEN, end)
            self._document.edit(edits.with_window(self._scenario, node, **{end: minute}))

        def set_stop_time(text: str) -> None:
            minutes = typed_number(canvas, text, least=0) if text.strip() else None
            self._document.edit(edits.with_stop_time(self._scenario, node, minutes))

        ends: list[FormField] = [
            (
                end,
                "" if minute == none else clock_text(minute, scenario.day_starts),
                partial(set_end, end),
                words(f"edit.{end}"),
            )
            for end, minute, none in zip(ALWAYS_OPEN._fields, scenario.window(node), ALWAYS_OPEN, strict=True)
        ]
        rect = _draw_line(canvas, rect, "window", ends)
        if node:
            own = scenario.stop_times[node] if scenario.stop_times else None
            usual = words.number(self._document.current.record.fleet.stop_time or 0)
            text = "" if own is None else words.number(own)
            _draw_line(canvas, rect, "stop_time", [("stop_time", text, set_stop_time, usual)])


def _draw_line(canvas: Canvas, rect: FRect, label: str, fields: list[FormField]) -> FRect:
    """A label and its fields, at the top of `rect`. Returns the rest."""
    line = FRect(rect.x + LABEL_WIDTH, rect.y, rect.w - LABEL_WIDTH, FIELD_HEIGHT)
    canvas.text(canvas.words(f"edit.{label}"), (rect.x, line.centery), BODY, room=LABEL_WIDTH - 6)
    for (key, text, enter, hint), spot in zip(fields, row_of(line, len(fields), 4), strict=True):
        field(canvas, f"edit.{key}", spot, text, enter, hint)
    return rect.move(0, FIELD_HEIGHT + GAP)


def _typed_minute(text: str, day_starts: float) -> float:
    """From 9, 9:30 or 9.30, or from 01:15+1 for the next day."""
    later = re.fullmatch(r"(.+)([+-]\d{1,4})\s*", text)
    clock, days = (later[1], int(later[2])) if later and re.search(r":\d\d$", later[1]) else (text, 0)
    return clock_minutes(clock.replace(".", ":")) + days * MINUTES_A_DAY - day_starts
