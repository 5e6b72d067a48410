"""Order stops: branch and bound on one route, a reduction or a node of its search tree a step."""

import math
from bisect import bisect_right
from collections.abc import Iterator
from functools import partial
from itertools import islice

from pygame import FRect, Surface

from assets.theme import BODY, SMALL, TINY, Colour, Theme
from render.content.colours import route_colours
from render.content.order_result import is_ordered_in_time, result_sentences, route_length
from render.content.order_steps import OrderStep, step_sentences, steps_of
from render.kit.canvas import Canvas
from render.kit.controls import badge, button, figures
from render.kit.layout import Layout
from render.kit.memo import Memo
from render.map.lines import Line, lines_of
from render.map.still_maps import branch_lines, draw_order_map
from render.panels.bounds import draw_one_tree
from render.panels.little_matrix import draw_matrix
from render.panels.steps import draw_steps
from render.panels.tree import Tree
from render.views.view import View, split_top
from render.work.background_memo import BackgroundMemo
from render.work.jobs import Job
from render.work.ui_state import UiState
from scenarios.scenario import Scenario
from solver.ordering.branch_and_bound import LITTLE_STOPS, MOST_STOPS, Branch
from solver.ordering.little import ReducedMatrix
from solver.ordering.order import Orderer, branches_of, places_of
from solver.ordering.timed import TimedOrderer
from solver.plan import Plan, Route

MOST_BRANCHES = 1500  # kept to be shown; a longer search is finished out of sight


def searching(scenario: Scenario, route: Route, by_length_alone: bool) -> Iterator[Branch | Route]:
    """The branches, and then the route as ordered."""
    if 1 <= len(route.stops) <= MOST_STOPS:
        yield from islice(branches_of(route, scenario.distances), MOST_BRANCHES)
    yield (Orderer(scenario.distances) if by_length_alone else TimedOrderer(scenario))(route)


class Order(View):
    """Step 0 is the route as built, with its distances. The branches follow, and last comes the result."""

    side_width = 372
    carried = ("number",)

    def __init__(self, ui: UiState) -> None:
        super().__init__(ui)
        self.number = ui.show.route  # counted from 1; None chooses an instructive route
        self.branches: list[Branch] = []
        self.steps: list[OrderStep] = []
        self.ordered: Route | None = None
        self._given: Route | None = None
        self._key: object = None
        self._job: Job | None = None
        self._tree = Tree()
        self._colours: BackgroundMemo[list[Colour]] = BackgroundMemo(self.document)
        self._map: Memo[Surface] = Memo()
        self._bound: Memo[Surface] = Memo()

    def opened(self) -> None:
        self.number = None

    def follow(self) -> None:
        plan = self.document.current.plan
        if self.number is None or not 1 <= self.number <= len(plan.routes):
            self.number = _instructive(plan)
        routes: tuple[Route, ...] = plan.routes
        if plan.variant:
            construction = self.document.constructor.of(self.document.current)
            routes = construction.built if construction else ()
        given = routes[self.number - 1] if self.number and routes else None
        key = (plan.scenario, given, bool(plan.variant))
        if key != self._key:
            self._search(plan, given)
        self._key = key
        end = len(self.steps) + bool(self.ordered)
        self.playback.span(end, range(end))

    def paint(self, canvas: Canvas, layout: Layout) -> None:
        words, theme, plan, given = canvas.words, canvas.theme, self.document.current.plan, self._given
        if given is None or self.number is None:
            canvas.box(layout.map, theme.ground)
            text = words("progress.starting" if plan.routes else "order.no_routes")
            canvas.text(text, layout.map.center, BODY, theme.soft, "centre")
            return
        scenario, places, position = plan.scenario, places_of(given), int(self.playback.position)
        step = self.steps[position - 1] if 1 <= position <= len(self.steps) else None
        result = self.ordered if position > len(self.steps) else None
        branch = self._branch_so_far(step) if step else None
        colours = self._colours.get_exact(
            (plan, theme), lambda: route_colours(scenario, plan.routes, theme.routes)
        )
        colour = colours[self.number - 1] if colours else theme.soft

        area = FRect(layout.map.topleft, (round(layout.map.w * 0.47), layout.map.h))
        sites = self.viewport.sites(scenario, area, tuple(dict.fromkeys(places)))
        ids = [sites.ids[node] for node in places]
        lines: tuple[list[Line], list[Line]] = lines_of((result or given).path, colour, 3), []
        if branch:
            lines = branch_lines(canvas, branch, places, colour)
        paint = partial(draw_order_map, canvas, sites, self.viewport.rings, colour, *lines)
        canvas.kept(self._map, (sites, lines, colour), area, paint)
        self.viewport.target(canvas, area)
        self.viewport.controls(canvas, sites)

        tree = FRect(area.topright, (layout.map.w - area.w, area.h))
        current = step.branch.number if step else len(self.branches) if result else None
        self._tree.draw(canvas, tree, self.branches, current, ids, self._go_to, step and step.bound_so_far)
        canvas.rule(tree.x, tree.y, 1, tree.h)

        picker, rest = split_top(layout.side, 28, 8)
        lengths, rest = split_top(rest, 46, 4)
        self._paint_picker(canvas, picker, plan, self.number, colour)
        self._paint_figures(canvas, lengths, plan, given, branch, result)
        if result:
            self._paint_result(canvas, rest, scenario, result)
        elif self.steps:
            shown = step or OrderStep(self.branches[0], "distances")
            paint_bound = partial(self._paint_bound, canvas, rest, shown, places, ids)
            canvas.kept(self._bound, (self._key, position), rest.inflate(0, 6), paint_bound)

        if step:
            sentence, aside = step_sentences(step, ids, words)
        elif result:
            sentence, aside = result_sentences(plan, given, result, self.branches, words)
        else:
            length = words.length(route_length(plan, given))
            sentence = words("order.start", count=len(given.stops), length=length)
            aside = words("order.begin_timed" if is_ordered_in_time(plan) else "order.begin")
        draw_steps(canvas, layout.track, self.playback, sentence, aside, partial(self._step_colour, theme))

    def _branch_so_far(self, step: OrderStep) -> Branch:
        """While its matrix is being reduced, a branch has no outcome yet."""
        branch = step.branch
        if step.stage == "bound":
            return branch
        last = self.branches[max(branch.number - 1, 0)] if branch.outcome == "tour" else branch
        best = () if last is branch and branch.outcome == "tour" else last.best
        return branch._replace(outcome="branched", arc=None, best=best, best_length=last.best_length)

    def _step_colour(self, theme: Theme, position: int) -> Colour:
        if position > len(self.steps):
            return theme.ink
        branch, stage = self.steps[position - 1]
        outcomes = {"branched": theme.accent, "pruned": theme.idle, "tour": theme.good}
        return outcomes[branch.outcome] if stage == "bound" else theme.pale(theme.warning, 0.45)

    def _search(self, plan: Plan, given: Route | None) -> None:
        if self._job:
            self._job.cancel()
        self._given, self.branches, self.steps, self.ordered, self._tree = given, [], [], None, Tree()
        self.viewport.fit()
        if given:
            arguments, light = (plan.scenario, given, bool(plan.variant)), len(given.stops) <= 8
            self._job = self.document.jobs.start(searching, arguments, self._take, light=light)
            self._job.poll()

    def _take(self, found: list[Branch | Route]) -> None:
        branches = [each for each in found if isinstance(each, Branch)]
        self.branches += branches
        self.steps += [step for branch in branches for step in steps_of(branch)]
        self.ordered = found[-1] if isinstance(found[-1], Route) else None

    def _go_to(self, number: int) -> None:
        """To the step that has a branch's bound, which is its last."""
        self.playback.pause_at(bisect_right(self.steps, number, key=lambda step: step.branch.number))

    def _turn_to(self, number: int) -> None:
        self.number = number
        self.playback.pause_at(0)

    def _paint_picker(self, canvas: Canvas, rect: FRect, plan: Plan, number: int, colour: Colour) -> None:
        count, words = len(plan.routes), canvas.words
        badge(canvas, (rect.x + 12, rect.centery), str(number), colour)
        text = words("order.route", number=number, routes=count, count=len(plan.routes[number - 1].stops))
        canvas.text(text, (rect.x + 32, rect.centery), room=rect.w - 104)
        for name, by, x in (("back", -1, rect.right - 64), ("forward", 1, rect.right - 30)):
            turn, spot = partial(self._turn_to, (number - 1 + by) % count + 1), FRect(x, rect.y, 30, rect.h)
            button(canvas, f"order.{name}", spot, turn, icon=name, tip=words(f"order.{name}"))

    def _paint_figures(
        self,
        canvas: Canvas,
        rect: FRect,
        plan: Plan,
        given: Route,
        branch: Branch | None,
        result: Route | None,
    ) -> None:
        words, best, visited = canvas.words, "–", 0
        if result:
            best, visited = words.length(route_length(plan, result)), len(self.branches)
        elif branch:
            best, visited = words.length(branch.best_length) if branch.best else best, branch.number + 1
        first = words("order.as_built" if plan.variant else "order.as_given")
        pairs = [(first, words.length(route_length(plan, given))), (words("order.best"), best)]
        figures(canvas, rect, [*pairs, (words("order.branches"), str(visited))])

    def _paint_bound(
        self, canvas: Canvas, rect: FRect, step: OrderStep, places: tuple[int, ...], ids: list[str]
    ) -> None:
        scenario, working = self.document.current.scenario, step.branch.working
        if isinstance(working, ReducedMatrix):
            stage = step.stage if working.bound < math.inf else "impossible"
            distances = scenario.distances.among(places).tolist()
            draw_matrix(canvas, rect, working, stage, step.branch.arc, distances, ids)
        elif working.bound < math.inf:
            spots, arc = [scenario.places[node] for node in places], step.branch.arc
            draw_one_tree(
                canvas, rect, working, arc if step.stage == "bound" else None, spots, scenario.geographic
            )

    def _paint_result(self, canvas: Canvas, rect: FRect, scenario: Scenario, result: Route) -> None:
        canvas.text(canvas.words("order.stops"), (rect.x, rect.y + 14), SMALL, canvas.theme.soft)
        order = " › ".join(scenario.places[node].id for node in result.path[:400])
        canvas.paragraph(
            order, FRect(rect.x, rect.y + 28, rect.w, rect.h - 28), BODY if len(order) < 900 else TINY
        )


def _instructive(plan: Plan) -> int | None:
    """The longest route whose matrix can be shown, or else the shortest."""
    stops = {number: len(route.stops) for number, route in enumerate(plan.routes, 1) if route.stops}
    short = [number for number in stops if stops[number] <= LITTLE_STOPS - 2]
    return max(short, key=stops.__getitem__) if short else min(stops, key=stops.__getitem__, default=None)
