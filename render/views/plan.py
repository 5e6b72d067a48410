"""The Plan view: build the routes by hand, and see at once how long they are and what is wrong."""

from functools import partial

from pygame import FRect, Surface

from assets.theme import BODY, LOWER_HEIGHT, PADDING, SMALL
from render.content.captions import distance_caption
from render.content.faults import Fault, faults_of
from render.dialogs import saving
from render.kit.canvas import Canvas
from render.kit.controls import button, figures, row_of
from render.kit.layout import Layout, lay_out, lay_out_map_only
from render.kit.memo import Memo
from render.kit.target import Action, Point
from render.map.hand_map import customer_targets, draw_hand_map
from render.map.painter import MapPainter
from render.map.sites import Sites
from render.panels.divider import draw_divider
from render.panels.route_rows import ROW, RouteRows
from render.panels.stop_form import StopForm
from render.panels.verdict import VerdictPanel
from render.views.view import View, split_top
from render.work.hand_plan import HandPlan, StopAt
from render.work.ui_state import Notice, UiState
from render.work.yardsticks import Yardsticks
from scenarios import limits
from scenarios.errors import InputError
from solver.check import RULE_KINDS
from solver.plan import Plan

MOST_ROWS = 8  # of routes in sight, until the lower panel is dragged


class PlanView(View):
    def __init__(self, ui: UiState) -> None:
        super().__init__(ui)
        self.selected: StopAt | None = None
        self._selected_in: HandPlan | None = None  # a stop's place means nothing in another version
        self._rows = RouteRows(self._select, self._move, self._go_on_with)
        self._form = StopForm(self._set_quantity, self._move, self._remove)
        self._verdict = VerdictPanel()
        self._yardsticks: Yardsticks | None = None
        self._map: Memo[Surface] = Memo()
        self._checked: Memo[tuple[Plan, list[Fault]]] = Memo()

    @property
    def hand(self) -> HandPlan:
        return self.document.by_hand.present(self.document.problem)

    def follow(self) -> None:
        if self._selected_in is not self.hand:
            self.selected = None
        if self._yardsticks and self._yardsticks.scenario != self.document.problem:
            self._yardsticks.cancel()
            self._yardsticks = None
        caught_up = self.document.current.scenario == self.document.problem
        if not self._yardsticks and caught_up and self.hand.routes and not any(self.hand.wanted):
            self._yardsticks = Yardsticks(self.document, self.ui.fail)

    def key(self, name: str) -> None:
        if name == "escape":
            self.selected = None
        elif name == "enter":
            self._go_on_with(None)
        elif name == "delete":
            self._remove()
        elif name == "ctrl+z":
            self.document.by_hand.undo()
        elif name in ("ctrl+y", "ctrl+shift+z"):
            self.document.by_hand.redo()

    def draw(self, canvas: Canvas) -> None:
        """The routes take the whole lower panel, as there is no clock to run."""
        problem = self.document.problem
        if len(problem.customers) > limits.HAND_CUSTOMERS:
            text = canvas.words("hand.too_many", most=limits.HAND_CUSTOMERS, count=len(problem.customers))
            area = FRect(0, 0, 520, 80).move_to(center=canvas.rect.center)
            canvas.paragraph(text, area, BODY, canvas.theme.soft, "centre")
            return
        if self.ui.show.map_only:
            self.paint(canvas, lay_out_map_only(canvas.rect, self.side_width)._replace(map=canvas.rect))
            return
        usual = max(ROW * min(problem.fewest_routes + 1, MOST_ROWS) + 14, LOWER_HEIGHT)
        layout = lay_out(canvas.rect, self.side_width, self.ui.show.lower_height or usual)
        self.paint(canvas, layout)
        canvas.rule(layout.map.right, layout.map.y, 1, layout.side.h + 20)
        canvas.rule(0, layout.map.bottom, layout.lower_width)
        draw_divider(canvas, layout, lambda height: self.ui.change(lower_height=height))

    def paint(self, canvas: Canvas, layout: Layout) -> None:
        hand, words = self.hand, canvas.words
        plan, faults = self._checked.get((hand, canvas.style), partial(self._check, canvas))
        sites, rings = self.viewport.sites(hand.scenario, layout.map), self.viewport.rings
        canvas.kept(
            self._map, (sites, hand), layout.map, partial(draw_hand_map, canvas, sites, rings, hand, faults)
        )
        if self.selected:
            with canvas.clipped(layout.map):
                MapPainter(canvas, sites, rings).mark(hand.stop(self.selected).node, canvas.theme.ink)
        ground = self.viewport.target(canvas, layout.map)
        ground.tap = partial(self._tap, sites)
        canvas.targets += customer_targets(canvas, sites, hand, ground)
        self.viewport.controls(canvas, sites)
        rows = FRect(PADDING, layout.track.y + 1, layout.track.right - PADDING, layout.track.h)
        self._rows.draw(canvas, rows, hand, plan, faults, self.selected)

        headline, rest = split_top(layout.side, 46, 6)
        wanted = words.number(hand.scenario.quantum.amount(sum(hand.wanted)))
        length = (distance_caption(words, hand.scenario), words.length(plan.distance))
        counts = [(words("hand.wanted"), wanted), (words("plan.routes"), str(len(plan.routes)))]
        figures(canvas, headline, [length, *counts])
        prompt, rest = split_top(rest, 52, 2)
        canvas.paragraph(self._prompt(bool(faults)), prompt, SMALL, canvas.theme.soft)
        form, rest = split_top(rest, 60, 12)
        self._form.draw(canvas, form, hand, self.selected)
        canvas.rule(rest.x, rest.y - 6, rest.w)
        verdict, buttons = split_top(rest, rest.h - 70, 6)
        served = bool(hand.routes) and not any(hand.wanted)
        self._verdict.draw(canvas, verdict, plan, faults, self._yardsticks if served else None)
        self._paint_buttons(canvas, buttons, plan, faults)

    def _check(self, canvas: Canvas) -> tuple[Plan, list[Fault]]:
        plan = self.hand.as_plan(self.document.given.max_routes)
        return plan, faults_of(plan, canvas.words)

    def _prompt(self, has_faults: bool = False) -> str:
        hand, words = self.hand, self.ui.words
        if not any(hand.wanted):
            return words("hand.mend" if has_faults else "hand.improve" if hand.routes else "hand.nobody")
        if hand.open_route is None:
            return words("hand.start", route=len(hand.routes) + 1)
        spare = words.number(hand.scenario.quantum.amount(hand.spare))
        return words("hand.go" if hand.spare else "hand.full", route=hand.open_route + 1, spare=spare)

    def _paint_buttons(self, canvas: Canvas, rect: FRect, plan: Plan, faults: list[Fault]) -> None:
        history, hand, open_plan = self.document.by_hand, self.hand, self.document.current.plan
        drivable = plan.routes and all(fault.kind in RULE_KINDS for fault in faults)
        rows: list[dict[str, Action | None]] = [
            {
                "undo": history.undo if history.can_undo else None,
                "redo": history.redo if history.can_redo else None,
                "clear": partial(self._change, HandPlan(self.document.problem)) if hand.routes else None,
                "copy": lambda: self._change(HandPlan.of(open_plan)),
            },
            {
                "play": partial(self._show_in, "deliveries", plan) if drivable else None,
                "compare": partial(self._show_in, "compare", plan) if drivable else None,
                "save": partial(saving.save_hand_plan, self.ui) if hand.routes else None,
            },
        ]
        for row, actions in enumerate(rows):
            line = FRect(rect.x, rect.y + 35 * row, rect.w, 29)
            for (key, click), spot in zip(actions.items(), row_of(line, len(actions), 4), strict=True):
                name, lit = f"hand.{key}", key == "save" and history.unsaved
                tip = canvas.words.entries.get(f"{name}_tip", "")
                button(canvas, name, spot, click, canvas.words(name), lit=lit, font=SMALL, tip=tip)

    def _tap(self, sites: Sites, point: Point) -> None:
        """A customer gets a stop. If it can get nothing, its stops are selected in turn."""
        node, hand = sites.node_at(point), self.hand
        if node is None or sites.scenario != hand.scenario:
            self.selected = None
        elif node == 0:
            self._go_on_with(None)
        elif (longer := hand.with_stop(node)) is not hand:
            self._change(longer, next(at for at in longer.stops_at(node) if at.route == longer.open_route))
        else:
            stops = hand.stops_at(node)
            turn = stops.index(self.selected) + 1 if self.selected in stops else 0
            self._select(stops[turn % len(stops)] if stops else None)
            if hand.wanted[node]:
                self.ui.notice = Notice(self._prompt())

    def _select(self, at: StopAt | None) -> None:
        self.selected, self._selected_in = at, self.hand

    def _go_on_with(self, route: int | None) -> None:
        self._change(self.hand.with_open_route(route), self.selected)

    def _move(self, at: StopAt, to: StopAt) -> None:
        hand = self.hand
        if hand is not self._selected_in:  # it changed while the stop was being dragged
            return
        moved = hand.with_move(at, to)
        emptied = at.route < to.route and len(hand.routes[at.route].stops) == 1
        found = (each for each in moved.stops_at(hand.stop(at).node) if each.route == to.route - emptied)
        self._change(moved, next(found))

    def _set_quantity(self, at: StopAt, quanta: int) -> None:
        if self.selected == at:
            self._change(self.hand.with_quantity(at, quanta), at)

    def _remove(self) -> None:
        if self.selected:
            self._change(self.hand.without_stop(self.selected))

    def _change(self, hand: HandPlan, selected: StopAt | None = None) -> None:
        if self.document.reading and self.document.reading.running:  # what is read would replace this
            raise InputError(self.ui.words("hand.reading"))
        if hand != self.hand:
            self.document.by_hand.add(hand)
            self.ui.changed()
        self._select(selected)

    def _show_in(self, view: str, plan: Plan) -> None:
        """The plan becomes the open one, which every other view shows."""
        self.document.use(plan)
        self.ui.change(view=view)
        self.ui.play_from_start = view == "deliveries"
