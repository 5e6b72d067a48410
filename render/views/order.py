"""Order stops: branch and bound on one route, one node of its search tree a step."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import islice

from pygame import FRect, Surface

from assets.theme import BODY, SMALL, TINY, Colour
from render.content.colours import route_colours
from render.content.sentences import branch_sentence
from render.kit.canvas import Canvas
from render.kit.controls import badge, button, figures
from render.kit.layout import Layout
from render.kit.memo import Memo
from render.map.lines import Line, lines_of
from render.map.still_maps import branch_lines, draw_order_map
from render.panels.bounds import draw_matrix, draw_one_tree
from render.panels.steps import draw_steps
from render.panels.tree import Tree
from render.views.view import View, split_top
from render.work.jobs import Job
from render.work.ui_state import UiState
from scenarios.scenario import Scenario
from solver.ordering.branch_and_bound import LITTLE_STOPS, MOST_STOPS, Branch
from solver.ordering.little import ReducedMatrix
from solver.ordering.order import Orderer, branches_of, places_of
from solver.plan import Plan, Route

MOST_BRANCHES = 1500  # kept to be shown; a longer search is finished out of sight


def searching(scenario: Scenario, route: Route) -> Iterator[Branch | Route]:
    """The branches, and then the route as ordered."""
    once = Route(tuple({stop.node: stop for stop in route.stops}.values()))
    if 1 <= len(once.stops) <= MOST_STOPS:
        yield from islice(branches_of(once, scenario.distances), MOST_BRANCHES)
    yield Orderer(scenario.distances)(once)


class Order(View):
    """Step 0 is the route as it was built, each branch is a step, and the last step is the result."""

    side_width = 372
    carried = ("number",)

    def __init__(self, ui: UiState) -> None:
        super().__init__(ui)
        self.number = ui.show.route  # counted from 1; None chooses an instructive route
        self.branches: list[Branch] = []
        self.ordered: Route | None = None
        self._given: Route | None = None
        self._key: object = None
        self._job: Job | None = None
        self._tree = Tree()
        self._colours: Memo[list[Colour]] = Memo()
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
        key = (plan.scenario, given)
        if key != self._key:
            self._search(plan.scenario, given)
        self._key = key
        end = len(self.branches) + bool(self.ordered)
        self.playback.span(end, range(end))

    def paint(self, canvas: Canvas, layout: Layout) -> None:
        words, theme, plan, given = canvas.words, canvas.theme, self.document.current.plan, self._given
        if given is None or self.number is None:
            canvas.box(layout.map, theme.ground)
            text = words("progress.starting" if plan.routes else "order.no_routes")
            canvas.text(text, layout.map.center, BODY, theme.soft, "centre")
            return
        scenario, places, step = plan.scenario, places_of(given), int(self.playback.position)
        branch = self.branches[step - 1] if 1 <= step <= len(self.branches) else None
        result = self.ordered if step > len(self.branches) else None
        colours = self._colours.get((plan, theme), lambda: route_colours(scenario, plan.routes, theme.routes))
        colour = colours[self.number - 1]

        area = FRect(layout.map.topleft, (round(layout.map.w * 0.47), layout.map.h))
        sites = self.viewport.sites(scenario, area, places)
        ids = [sites.ids[node] for node in places]
        lines: tuple[list[Line], list[Line]] = lines_of((result or given).path, colour, 3), []
        if branch:
            lines = branch_lines(canvas, branch, places, colour)
        paint = partial(draw_order_map, canvas, sites, self.viewport.rings, colour, *lines)
        canvas.kept(self._map, (sites, lines, colour), area, paint)
        self.viewport.target(canvas, area)
        self.viewport.controls(canvas, sites)
        tree = FRect(area.topright, (layout.map.w - area.w, area.h))
        self._tree.draw(
            canvas, tree, self.branches, step, ids, words.length, lambda n: self.playback.pause_at(n + 1)
        )
        canvas.rule(tree.x, tree.y, 1, tree.h)

        before, after = (words.length(replace(plan, routes=(r,)).distance) for r in (given, result or given))
        picker, rest = split_top(layout.side, 28, 8)
        lengths, rest = split_top(rest, 46, 4)
        self._paint_picker(canvas, picker, plan, self.number, colour)
        best = words.length(branch.best_length) if branch and branch.best else "–"
        first = words("order.as_built" if plan.variant else "order.as_given")
        pairs = [(first, before), (words("order.best"), after if result else best)]
        figures(canvas, lengths, [*pairs, (words("order.branches"), str(min(step, len(self.branches))))])
        shown = branch or (self.branches[0] if self.branches and not result else None)
        if shown and shown.working.bound < float("inf"):
            paint_bound = partial(self._paint_bound, canvas, rest, shown, places, ids, bool(branch))
            canvas.kept(self._bound, (self._key, step), rest.inflate(0, 6), paint_bound)
        elif result:
            self._paint_result(canvas, rest, scenario, result)

        if branch:
            sentence, aside = branch_sentence(branch, ids, words)
        elif result:
            sentence, aside = words("order.result", before=before, after=after), self._proof(canvas, result)
        else:
            sentence, aside = words("order.start", count=len(places) - 1, length=before), words("order.begin")
        outcomes = {"branched": theme.accent, "pruned": theme.idle, "tour": theme.good}

        def colour_of(step: int) -> Colour:
            return outcomes[self.branches[step - 1].outcome] if step <= len(self.branches) else theme.ink

        draw_steps(canvas, layout.track, self.playback, sentence, aside, colour_of)

    def _search(self, scenario: Scenario, given: Route | None) -> None:
        if self._job:
            self._job.cancel()
        self._given, self.branches, self.ordered, self._tree = given, [], None, Tree()
        self.viewport.fit()
        if given:
            light = len(given.stops) <= 8
            self._job = self.document.jobs.start(searching, (scenario, given), self._take, light=light)
            self._job.poll()

    def _take(self, found: list[Branch | Route]) -> None:
        self.branches += [each for each in found if isinstance(each, Branch)]
        self.ordered = found[-1] if isinstance(found[-1], Route) else None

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

    def _paint_bound(
        self,
        canvas: Canvas,
        rect: FRect,
        branch: Branch,
        places: tuple[int, ...],
        ids: list[str],
        choosing: bool,
    ) -> None:
        scenario, arc = self.document.current.scenario, branch.arc if choosing else None
        if isinstance(branch.working, ReducedMatrix):
            draw_matrix(canvas, rect, branch.working, arc, ids)
        else:
            spots = [scenario.places[node] for node in places]
            draw_one_tree(canvas, rect, branch.working, arc, spots, scenario.geographic)

    def _paint_result(self, canvas: Canvas, rect: FRect, scenario: Scenario, result: Route) -> None:
        canvas.text(canvas.words("order.stops"), (rect.x, rect.y + 14), SMALL, canvas.theme.soft)
        order = " › ".join(scenario.places[node].id for node in result.path[:400])
        canvas.paragraph(
            order, FRect(rect.x, rect.y + 28, rect.w, rect.h - 28), BODY if len(order) < 900 else TINY
        )

    def _proof(self, canvas: Canvas, result: Route) -> str:
        if not self.branches and not result.proved:
            return canvas.words("order.too_long", most=MOST_STOPS)
        if self.branches and self.branches[-1].waiting:
            key = "order.proved_later" if result.proved else "order.unproved"
            return canvas.words(key, shown=len(self.branches))
        return canvas.words("order.proved")


def _instructive(plan: Plan) -> int | None:
    """The longest route whose matrix can be shown, or else the shortest."""
    stops = {number: len(route.stops) for number, route in enumerate(plan.routes, 1) if route.stops}
    short = [number for number in stops if stops[number] <= LITTLE_STOPS - 2]
    return max(short, key=stops.__getitem__) if short else min(stops, key=stops.__getitem__, default=None)
