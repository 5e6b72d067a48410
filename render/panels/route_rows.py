"""The routes of a plan made by hand, as rows of stops that can be chosen and dragged."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from pygame import FRect

from assets.theme import SMALL, SMALL_BOLD, blend
from render.content.faults import UNMET, Fault, customer_title, stop_names
from render.content.ids import brief_ids
from render.kit.canvas import Canvas
from render.kit.controls import Scroll, badge, bar
from render.kit.target import Point, Target
from render.map.hand_map import colour_of
from render.work.hand_plan import HandPlan, StopAt
from solver.plan import Plan

ROW, HEAD, GAP = 27, 222, 4  # a row's height, the width of a route's figures, and the gap between stops


class StopTile(NamedTuple):
    """One stop in its row. `left` is measured from the first stop's."""

    at: StopAt
    name: str
    detail: str
    left: float
    width: float


class RouteRow(NamedTuple):
    """A long route takes several rows. The last row of all is that of a new route, and has no stops."""

    route: int
    tiles: list[StopTile]


class RouteRows:
    def __init__(
        self,
        select: Callable[[StopAt], object],
        move: Callable[[StopAt, StopAt], object],
        go_on_with: Callable[[int | None], object],
    ) -> None:
        self._select, self._move, self._go_on_with = select, move, go_on_with
        self._scroll = Scroll()
        self._shown: list[tuple[RouteRow, FRect]] = []
        self._dragged: tuple[StopAt, Point] | None = None
        self._followed: object = None

    def draw(
        self,
        canvas: Canvas,
        rect: FRect,
        hand: HandPlan,
        plan: Plan,
        faults: list[Fault],
        selected: StopAt | None,
    ) -> None:
        rows, visible = _rows_of(canvas, plan, rect.w - HEAD), max(int(rect.h // ROW), 1)
        if self._followed != (selected, len(rows)):
            self._followed = selected, len(rows)
            holding = (n for n, row in enumerate(rows) if any(tile.at == selected for tile in row.tiles))
            self._scroll.wanted = next(holding, None)
        canvas.targets.append(Target("routes", rect, wheel=self._scroll.wheel))
        self._shown = [
            (rows[index], FRect(rect.x, rect.y + line * ROW, rect.w, ROW))
            for line, index in enumerate(self._scroll.rows(len(rows), visible))
        ]
        broken = [fault for fault in faults if fault.kind != UNMET]
        for row, line in self._shown:
            if row.route == (len(hand.routes) if hand.open_route is None else hand.open_route):
                canvas.box(line.inflate(12, 0), canvas.theme.highlight, 4)
            if not row.tiles:
                self._draw_new_route(canvas, line)
            elif row.tiles[0].at.position == 0:
                self._draw_head(canvas, line, plan, row.route)
            for tile in row.tiles:
                node = hand.stop(tile.at).node
                faulty = any(fault.node == node and fault.route in (None, row.route) for fault in broken)
                spot = FRect(line.x + HEAD + tile.left, line.y + 2.5, tile.width, ROW - 5)
                target = self._draw_tile(canvas, spot, tile, tile.at == selected, faulty)
                target.tip = customer_title(plan.scenario, node, canvas.words)
        if self._dragged and (drop := self._drop_at(self._dragged[1])):
            canvas.box(FRect(drop[1], (0, 0)).inflate(3, ROW), canvas.theme.ink)
        self._scroll.draw(canvas, "routes.scroll", rect, len(rows), visible)

    def _draw_new_route(self, canvas: Canvas, line: FRect) -> None:
        canvas.sprite("plus", (line.x + 10, line.centery), 13, canvas.theme.soft)
        canvas.text(canvas.words("hand.new_route"), (line.x + 28, line.centery), SMALL, canvas.theme.soft)
        head = FRect(line.topleft, (HEAD - GAP, ROW))
        canvas.targets.append(
            Target("route.new", head, partial(self._go_on_with, None), wheel=self._scroll.wheel)
        )

    def _draw_head(self, canvas: Canvas, line: FRect, plan: Plan, index: int) -> None:
        """The route's number, its load against the capacity, and its length."""
        words, theme, scenario, y = canvas.words, canvas.theme, plan.scenario, line.centery
        share, colour = plan.routes[index].load / scenario.capacity_quanta, colour_of(canvas, index)
        badge(canvas, (line.x + 10, y), str(index + 1), colour)
        bar(canvas, FRect(line.x + 28, y - 4, 48, 8), min(max(share, 0), 1), colour)
        load = f"{words.number(plan.routes[index].load_in(scenario))} / {words.number(scenario.capacity)}"
        canvas.text(load, (line.x + 84, y), SMALL_BOLD, theme.danger if share > 1 else theme.ink, room=76)
        length = words.length(sum(plan.legs[index]))
        canvas.text(length, (line.x + HEAD - 12, y), SMALL, theme.soft, "right", 46)
        tip = words("hand.go_on", route=index + 1)
        if scenario.has_times:
            tip = words("hand.home", time=words.clock(plan.times[index].home)) + " " + tip
        head, click = FRect(line.topleft, (HEAD - GAP, ROW)), partial(self._go_on_with, index)
        canvas.targets.append(Target(f"route.{index}", head, click, wheel=self._scroll.wheel, tip=tip))

    def _draw_tile(self, canvas: Canvas, spot: FRect, tile: StopTile, selected: bool, faulty: bool) -> Target:
        theme, colour = canvas.theme, colour_of(canvas, tile.at.route)
        edge = theme.danger if faulty else colour
        canvas.box(spot, edge if selected else blend(edge, theme.paper, 0.86), 4, edge)
        ink = theme.paper if selected else theme.danger if faulty else theme.ink
        canvas.text(tile.name, (spot.x + 6, spot.centery), SMALL_BOLD, ink)
        canvas.text(tile.detail, (spot.right - 6, spot.centery), SMALL, ink, "right")
        target = Target(f"stop.{tile.at.route}.{tile.at.position}", spot, wheel=self._scroll.wheel)
        target.press = lambda _: self._select(tile.at)
        target.drag = lambda _, point: setattr(self, "_dragged", (tile.at, point))
        target.release = self._drop
        canvas.targets.append(target)
        return target

    def _drop(self) -> None:
        dragged, self._dragged = self._dragged, None
        if dragged and (drop := self._drop_at(dragged[1])):
            self._move(dragged[0], drop[0])

    def _drop_at(self, point: Point) -> tuple[StopAt, Point] | None:
        """The gap between stops that is nearest to a point in a row, and where it is drawn."""
        for (route, tiles), line in self._shown:
            if line.collidepoint(point):
                gaps = {tile.at: tile.left for tile in tiles} or {StopAt(route, 0): 0}
                if tiles:
                    gaps[StopAt(route, tiles[-1].at.position + 1)] = tiles[-1].left + tiles[-1].width + GAP
                at = min(gaps, key=lambda at: abs(line.x + HEAD + gaps[at] - point[0]))
                return at, (line.x + HEAD + gaps[at] - GAP / 2, line.centery)
        return None


def _rows_of(canvas: Canvas, plan: Plan, room: float) -> list[RouteRow]:
    """Customers go by name as long as every route then fits in one row, and else by their ids."""
    rows = _wrapped(canvas, plan, stop_names(plan.scenario, canvas.words), room)
    return (
        rows if len(rows) == len(plan.routes) + 1 else _wrapped(canvas, plan, brief_ids(plan.scenario), room)
    )


def _wrapped(canvas: Canvas, plan: Plan, names: Sequence[str], room: float) -> list[RouteRow]:
    """A stop shows its customer, its quantity and, where times apply, when the truck arrives."""
    words, scenario, rows = canvas.words, plan.scenario, []
    for index, route in enumerate(plan.routes):
        rows.append(RouteRow(index, []))
        left = 0.0
        for position, stop in enumerate(route.stops):
            name, detail = f"{names[stop.node]}:", words.number(stop.quantity_in(scenario))
            if scenario.has_times:
                detail += f" · {words.clock(plan.times[index].stops[position].arrives)}"
            width = canvas.width(name, SMALL_BOLD) + canvas.width(detail, SMALL) + 16
            if left and left + width > room:
                rows.append(RouteRow(index, []))
                left = 0
            rows[-1].tiles.append(StopTile(StopAt(index, position), name, detail, left, width))
            left += width + GAP
    return [*rows, RouteRow(len(plan.routes), [])]
