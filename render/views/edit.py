"""The Edit view: change the scenario, and watch the routes follow. Its steps are the history of the edits."""

import math
from functools import partial

import numpy as np
from pygame import FRect

from assets.theme import SMALL
from render.content.captions import distance_caption
from render.content.colours import route_colours
from render.dialogs import opening, saving
from render.kit.canvas import Canvas
from render.kit.controls import button, figures, row_of
from render.kit.layout import Layout
from render.kit.target import Action, Point
from render.map.camera import Camera
from render.map.painter import MapPainter
from render.map.sites import Sites
from render.map.standing_in import KeptMap
from render.map.still_maps import draw_plan_map
from render.panels.steps import draw_steps
from render.views.edit_form import EditForm
from render.views.view import View, split_top
from render.work import edits
from render.work.broken_rules import BrokenRules
from render.work.ui_state import UiState
from scenarios.quantities import tidy
from scenarios.scenario import Place, Scenario
from solver.plan import Route

DEPOT = ""  # in place of an id, as a customer may have the same id as the depot


class Edit(View):
    def __init__(self, ui: UiState) -> None:
        super().__init__(ui)
        self._selected_id: str | None = None  # not a node, which undoing a deletion would give to another
        self._holding = False  # the mouse was pressed on the selected place
        self._version = 0
        self.playback.rewinds = False  # or Space would undo every edit
        self._form = EditForm(self.document)
        self._map = KeptMap(self.document)
        self._broken_rules = BrokenRules(self.document)

    @property
    def scenario(self) -> Scenario:
        """It can be ahead of the plan, while a large one is being solved."""
        return self.document.history.present

    @property
    def selected(self) -> int | None:
        """The node of the selected place."""
        if self._selected_id is None:
            return None
        return 0 if self._selected_id == DEPOT else self.scenario.node_of.get(self._selected_id)

    @selected.setter
    def selected(self, node: int | None) -> None:
        self._selected_id = None if node is None else self.scenario.places[node].id if node else DEPOT

    def opened(self) -> None:
        self.selected, self._holding, self._version = None, False, 0
        self._form = EditForm(self.document)

    def follow(self) -> None:
        history = self.document.history
        if int(self.playback.position) != self._version:  # the transport has moved
            self.document.go_to(int(self.playback.position))
        moved = history.index != int(self.playback.position)
        self.playback.span(len(history.versions) - 1, range(len(history.versions)))
        if moved:
            self.playback.pause_at(history.index)
        self._version = history.index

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
        problem, plan, words = self.document.problem, self.document.current.plan, canvas.words
        routes = plan.routes if len(plan.scenario.places) == len(problem.places) else ()
        if self.viewport.camera is None and problem.streets and not problem.customers:
            corners = np.quantile(problem.streets.map.stretches.points, (0.02, 0.98), axis=0).tolist()
            self.viewport.camera = Camera.fitting([Place("", x, y) for x, y in corners], geographic=True)
        # The plan's own scenario may count in finer quanta.
        sites = self.viewport.sites(plan.scenario if plan.scenario == problem else problem, layout.map)
        rings = self.viewport.rings
        self._paint_map(canvas, sites, routes)
        if self.selected is not None:
            with canvas.clipped(layout.map):
                MapPainter(canvas, sites, rings).mark(self.selected, canvas.theme.ink)
        ground = self.viewport.target(canvas, layout.map)
        ground.press, ground.tap = partial(self._press, sites), partial(self._tap, sites)
        ground.drag, ground.release = partial(self._drag, layout.map), self._release
        self.viewport.controls(canvas, sites)

        headline, rest = split_top(layout.side, 46, 10)
        counts = [(words("plan.routes"), str(len(plan.routes))), (words("plan.split"), str(plan.splits))]
        figures(canvas, headline, [(distance_caption(words, problem), words.length(plan.distance)), *counts])
        self._form.draw(canvas, rest, self.selected)
        self._paint_buttons(canvas, layout.side, layout.map)
        how = words("edit.how" if edits.can_move_places(problem) else "edit.matrix")
        draw_steps(canvas, layout.track, self.playback, how, self._aside(), lambda _: canvas.theme.accent)

    def _paint_map(self, canvas: Canvas, sites: Sites, routes: tuple[Route, ...]) -> None:
        def paint(own: Canvas) -> None:
            colours = route_colours(sites.scenario, routes, own.theme.routes)
            draw_plan_map(own, sites, self.viewport.rings, routes, colours)

        self._map.draw(canvas, sites, routes, paint)

    def _aside(self) -> str:
        if not self._broken_rules.count(self.document.current.plan):
            return self.ui.words("edit.history")
        searching = self.document.dragging or self.document.busy
        return self.ui.words("edit.search_follows" if searching else "edit.breaks_rules")

    def _paint_buttons(self, canvas: Canvas, side: FRect, map_rect: FRect) -> None:
        history = self.document.history
        rows: list[dict[str, Action | None]] = [
            {
                "add": partial(self._add_in_view, map_rect) if edits.can_move_places(self.scenario) else None,
                "delete": self._delete if self.selected else None,
                "undo": self.playback.previous_mark if history.index else None,
                "redo": self.playback.next_mark if history.index < len(history.versions) - 1 else None,
            },
            {
                "new": partial(opening.start_blank, self.ui),
                "open": partial(opening.choose_scenario, self.ui),
                "save": partial(saving.save, self.ui),
            },
        ]
        for row, actions in enumerate(rows):
            line = FRect(side.x, side.bottom - 66 + 35 * row, side.w, 29)
            for (key, click), spot in zip(actions.items(), row_of(line, len(actions), 4), strict=True):
                lit = key == "save" and history.unsaved
                button(canvas, f"edit.{key}", spot, click, canvas.words(f"edit.{key}"), lit=lit, font=SMALL)

    def _press(self, sites: Sites, point: Point) -> None:
        """The place is found by its id, in case the scenario has changed since `sites` were drawn."""
        node = sites.node_at(self.viewport.point_on(sites, point))
        self._holding = node is not None
        if node is not None:
            self._selected_id = sites.scenario.places[node].id if node else DEPOT

    def _tap(self, sites: Sites, point: Point) -> None:
        if sites.node_at(self.viewport.point_on(sites, point)) is None:
            if edits.can_move_places(self.scenario):
                self._add(sites.rect, point)
            else:
                self.selected = None

    def _drag(self, rect: FRect, start: Point, end: Point) -> None:
        if not self._holding or self.selected is None or not edits.can_move_places(self.scenario):
            self.viewport.pan(rect, start, end)
            return
        inside = (min(max(end[0], rect.x), rect.right), min(max(end[1], rect.y), rect.bottom))
        x, y = self._coordinates(rect, inside)
        if (x, y) != self.scenario.places[self.selected][1:3]:
            moved = edits.with_place(self.scenario, self.selected, x=x, y=y)
            self.document.edit(moved, amend=self.document.dragging)
            self.document.dragging = True

    def _release(self) -> None:
        self._holding = self.document.dragging = False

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
            self.selected = None

    def _coordinates(self, rect: FRect, point: Point) -> Point:
        """With no more decimals than the mouse can tell apart."""
        camera = self.viewport.camera or Camera.fitting(self.scenario.places, self.scenario.geographic)
        decimals = max(math.ceil(math.log10(camera.unit(rect) / 15)), 0)
        x, y = camera.to_world(point, rect)
        return tidy(round(x, decimals)), tidy(round(y, decimals))
