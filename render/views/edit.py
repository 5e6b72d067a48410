"""Edit: change the scenario, and watch the routes follow. Its steps are the history of the edits."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from pygame import FRect, Surface

from assets.theme import BODY, SMALL
from render.content.colours import route_colours
from render.dialogs import open_save
from render.kit.canvas import Canvas
from render.kit.controls import button, field, figures, heading, row_of, typed_number
from render.kit.layout import Layout
from render.kit.memo import Memo
from render.kit.target import Action, Point
from render.map.camera import Camera
from render.map.painter import MapPainter
from render.map.sites import Sites
from render.map.still_maps import draw_plan_map
from render.panels.steps import draw_steps
from render.views.view import View, split_top
from render.work import edits
from render.work.ui_state import UiState
from scenarios.quantities import tidy
from scenarios.scenario import Scenario

FIELD_HEIGHT, LABEL_WIDTH = 28, 104


class Edit(View):
    def __init__(self, ui: UiState) -> None:
        super().__init__(ui)
        self.selected: int | None = None  # a node
        self._held: int | None = None
        self._version = 0
        self.playback.rewinds = False  # or Space would undo every edit
        self._map: Memo[Surface] = Memo()

    @property
    def scenario(self) -> Scenario:
        """It can be ahead of the plan, while a large one is being solved."""
        return self.document.history.present

    def opened(self) -> None:
        self.selected = self._held = None
        self._version = 0

    def follow(self) -> None:
        history = self.document.history
        if int(self.playback.position) != self._version:  # the transport has moved
            self.document.go_to(int(self.playback.position))
        moved = history.index != int(self.playback.position)
        self.playback.span(len(history.versions) - 1, range(len(history.versions)))
        if moved:
            self.playback.pause_at(history.index)
        self._version = history.index
        if self.selected is not None and self.selected >= len(self.scenario.places):
            self.selected = self._held = None

    def key(self, name: str) -> None:
        if name == "escape":
            self.selected = None
        elif name == "delete":
            self._delete()
        elif name == "ctrl+z":
            self.playback.previous_mark()
        elif name in ("ctrl+y", "ctrl+shift+z"):
            self.playback.next_mark()

    def paint(self, canvas: Canvas, layout: Layout) -> None:
        scenario, plan, words = self.scenario, self.document.current.plan, canvas.words
        routes = plan.routes if len(plan.scenario.places) == len(scenario.places) else ()
        # The plan's own scenario may count in finer quanta.
        sites, rings = (
            self.viewport.sites(plan.scenario if plan.scenario == scenario else scenario, layout.map),
            self.viewport.rings,
        )

        def paint_map() -> None:
            draw_plan_map(canvas, sites, rings, routes, route_colours(scenario, routes, canvas.theme.routes))

        canvas.kept(self._map, (sites, routes), layout.map, paint_map)
        if self.selected is not None:
            with canvas.clipped(layout.map):
                MapPainter(canvas, sites, rings).mark(self.selected, canvas.theme.ink)
        ground = self.viewport.target(canvas, layout.map)
        ground.press, ground.tap = partial(self._press, sites), partial(self._tap, sites)
        ground.drag, ground.release = partial(self._drag, layout.map), self._release
        self.viewport.controls(canvas, sites)

        self._paint_side(canvas, layout.side, layout.map)
        sentence = words("edit.matrix" if scenario.matrix else "edit.how")
        draw_steps(
            canvas,
            layout.track,
            self.playback,
            sentence,
            words("edit.history"),
            lambda _: canvas.theme.accent,
        )

    def _paint_side(self, canvas: Canvas, side: FRect, map_rect: FRect) -> None:
        words, scenario, plan, history = (
            canvas.words,
            self.scenario,
            self.document.current.plan,
            self.document.history,
        )
        headline, rest = split_top(side, 46, 10)
        values = {"distance": words.length(plan.distance), "routes": len(plan.routes), "split": plan.splits}
        figures(canvas, headline, [(words(f"plan.{key}"), str(value)) for key, value in values.items()])

        def add_field(key: str, text: str, enter: Callable[[str], object] | None) -> None:
            nonlocal rest
            line, rest = split_top(rest, FIELD_HEIGHT, 5)
            canvas.text(words(f"edit.{key}"), line.midleft, BODY, room=LABEL_WIDTH - 6)
            field(
                canvas,
                f"edit.{key}",
                FRect(line.x + LABEL_WIDTH, line.y, line.w - LABEL_WIDTH, line.h),
                text,
                enter,
            )

        def set_capacity(text: str) -> None:
            self.document.edit(replace(self.scenario, capacity=typed_number(canvas, text, least=0.000001)))

        add_field(
            "title", scenario.name, lambda text: self.document.edit(replace(self.scenario, name=text.strip()))
        )
        add_field("capacity", words.number(scenario.capacity), set_capacity)
        canvas.rule(rest.x, rest.y + 4, rest.w)
        rest.y += 8
        if self.selected is None:
            totals = words(
                "edit.totals", count=len(scenario.customers), demand=words.number(scenario.total_demand)
            )
            canvas.paragraph(totals, FRect(rest.x, rest.y + 6, rest.w, 60), BODY, canvas.theme.soft)
        else:
            node, place = self.selected, scenario.places[self.selected]

            def set_number(name: str, least: float, text: str) -> None:
                self.document.edit(
                    edits.with_place(self.scenario, node, **{name: typed_number(canvas, text, least)})
                )

            rest = heading(canvas, rest, words("edit.customer", id=place.id) if node else words("edit.depot"))
            add_field(
                "name",
                place.name,
                lambda text: self.document.edit(edits.with_place(self.scenario, node, name=text)),
            )
            if node:
                add_field("demand", words.number(place.demand), partial(set_number, "demand", 0))
            for name, key in zip("xy", ("lon", "lat") if scenario.geographic else "xy", strict=True):
                enter = None if scenario.matrix else partial(set_number, name, -math.inf)
                add_field(key, words.number(getattr(place, name)), enter)

        rows: list[dict[str, Action | None]] = [
            {
                "add": None if scenario.matrix else partial(self._add_in_view, map_rect),
                "delete": self._delete if self.selected else None,
                "undo": self.playback.previous_mark if history.index else None,
                "redo": self.playback.next_mark if history.index < len(history.versions) - 1 else None,
            },
            {
                "new": partial(open_save.start_blank, self.ui),
                "open": partial(open_save.choose_scenario, self.ui),
                "save": partial(open_save.save, self.ui),
            },
        ]
        for row, actions in enumerate(rows):
            line = FRect(side.x, side.bottom - 66 + 35 * row, side.w, 29)
            for (key, click), spot in zip(actions.items(), row_of(line, len(actions), 4), strict=True):
                lit = key == "save" and history.unsaved
                button(canvas, f"edit.{key}", spot, click, words(f"edit.{key}"), lit=lit, font=SMALL)

    def _press(self, sites: Sites, point: Point) -> None:
        self._held = sites.node_at(point) if sites.scenario == self.scenario else None
        if self._held is not None:
            self.selected = self._held

    def _tap(self, sites: Sites, point: Point) -> None:
        if sites.node_at(point) is None:
            if self.scenario.matrix:
                self.selected = None
            else:
                self._add(sites.rect, point)

    def _drag(self, rect: FRect, start: Point, end: Point) -> None:
        if self._held is None or self.scenario.matrix:
            self.viewport.pan(rect, start, end)
            return
        inside = (min(max(end[0], rect.x), rect.right), min(max(end[1], rect.y), rect.bottom))
        x, y = self._coordinates(rect, inside)
        moved = edits.with_place(self.scenario, self._held, x=x, y=y)
        if moved != self.scenario:
            self.document.edit(moved, amend=self.document.dragging)
            self.document.dragging = True

    def _release(self) -> None:
        self._held, self.document.dragging = None, False

    def _add(self, rect: FRect, point: Point) -> None:
        self.document.edit(edits.with_customer_at(self.scenario, *self._coordinates(rect, point)))
        self.selected = len(self.scenario.customers)

    def _add_in_view(self, rect: FRect) -> None:
        """Each at another bearing from the middle, so that they do not pile up."""
        bearing, reach = 2.4 * len(self.scenario.customers), rect.h / 4
        self._add(rect, (rect.centerx + reach * math.cos(bearing), rect.centery + reach * math.sin(bearing)))

    def _delete(self) -> None:
        if self.selected:
            self.document.edit(edits.without_customer(self.scenario, self.selected))
            self.selected = self._held = None

    def _coordinates(self, rect: FRect, point: Point) -> Point:
        """With no more decimals than the mouse can tell apart."""
        camera = self.viewport.camera or Camera.fitting(self.scenario.places, self.scenario.geographic)
        decimals = max(math.ceil(math.log10(camera.unit(rect) / 15)), 0)
        x, y = camera.to_world(point, rect)
        return tidy(round(x, decimals)), tidy(round(y, decimals))
