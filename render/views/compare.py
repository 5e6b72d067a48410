"""Compare: two plans side by side on one clock."""

from dataclasses import replace
from functools import partial
from typing import Any

from pygame import FRect, Surface

from assets.theme import BODY, SMALL, TINY
from render.content.day import Day
from render.dialogs.menu import Item, show_menu
from render.dialogs.menus import NO_SPLIT, WAYS, options_for, plan_name, way_items
from render.dialogs.open_save import choose_plan
from render.kit.canvas import Canvas
from render.kit.controls import button, choice, heading, row_of
from render.kit.layout import Layout
from render.kit.memo import Memo
from render.panels.charts import draw_delivered
from render.panels.compare_side import HEADER_HEIGHT, CompareSide
from render.panels.heat_map import draw_heat_map, variant_name
from render.panels.progress import draw_curve
from render.panels.time_axis import TimeAxis
from render.views.view import View, split_top
from render.work.sides import MOST_RANKED_UNASKED, OPEN, Ranking, Side
from render.work.ui_state import UiState
from scenarios.errors import InputError
from scenarios.scenario import Scenario
from solver.options import SolveOptions, Variant
from solver.plan import Plan

HANDS = ("left", "right")


class Compare(View):
    """It opens on what splitting saves: the search with splits, against the same search without them.

    A plan that was chosen by its method or its file takes the place of the first.
    """

    timed = True
    side_width = 332

    def __init__(self, ui: UiState) -> None:
        super().__init__(ui)
        self.sides: dict[str, Side] = {}
        self.ranking = Ranking(self.document)
        self._loads_into = HANDS[0]
        self._scenario: Scenario | None = None
        self._plan = self.document.current.plan
        self._panels = {hand: CompareSide() for hand in HANDS}
        self._marks: Memo[list[float]] = Memo()
        self._chart: Memo[Surface] = Memo()

    def setup(self) -> dict[str, Any]:
        sides = {hand: (side.kind, side.plan) for hand, side in self.sides.items()}
        return super().setup() | {"sides": sides, "ranked": self.ranking.ranked}

    def restore(self, setup: dict[str, Any]) -> None:
        self.sides = {hand: Side(self.document, *side) for hand, side in setup["sides"].items()}
        self.ranking, self._scenario = (
            Ranking(self.document, setup["ranked"]),
            self.document.current.scenario,
        )
        super().restore(setup)

    def follow(self) -> None:
        scenario = self.document.current.scenario
        if scenario != self._scenario:
            self.viewport.fit()
            for hand in HANDS:
                self._put(hand, Side(self.document, OPEN))
            if len(scenario.customers) <= WAYS[NO_SPLIT]:
                self._solve("right", NO_SPLIT, options_for(NO_SPLIT, self.document.current))
                if self.document.current.plan.method == "paper":
                    self._solve("left", "search", options_for("search", self.document.current))
            self.ranking.cancel()
            self.ranking = Ranking(self.document)
            if len(scenario.customers) <= MOST_RANKED_UNASKED:
                self._rank()
        elif self._plan is not self.document.current.plan and OPEN not in (
            side.kind for side in self.sides.values()
        ):
            self._put("left", Side(self.document, OPEN))  # another plan has been chosen
        self._scenario, self._plan = scenario, self.document.current.plan
        days = [day for day in self._days().values() if day]
        marks = self._marks.get(days, lambda: sorted({mark for day in days for mark in day.marks}))
        self.playback.span(max((day.record.finish_time for day in days), default=0), marks)

    def paint(self, canvas: Canvas, layout: Layout) -> None:
        days, theme = self._days(), canvas.theme
        titles = {hand: self._title(canvas, side) for hand, side in self.sides.items()}
        colours = dict(zip(HANDS, (theme.accent, theme.warning), strict=True))
        for hand, half in zip(HANDS, row_of(layout.map, 2, 1), strict=True):
            side, panel, name = self.sides[hand], self._panels[hand], f"compare.{hand}"
            header, area = split_top(half, HEADER_HEIGHT)
            choose = partial(self._choose, hand, FRect(header.x + 23, header.y + 8, 100, 28))
            panel.draw_header(canvas, name, header, titles[hand], colours[hand], days[hand], choose)
            if side.solving and side.busy:
                panel.draw_work(canvas, name, header, side.solving, side.solving.stop)
            panel.draw_map(canvas, f"map.{hand}", area, self.viewport, days[hand], self.playback.position)
        canvas.rule(layout.map.centerx - 0.5, layout.map.y, 1, layout.map.h)
        self._paint_side(canvas, layout.side)

        axis = TimeAxis(layout.track, self.playback.end)
        delivered = canvas.words("day.delivered")
        curves = [(day, colours[hand], f"{delivered}: {titles[hand]}") for hand, day in days.items() if day]

        def paint_chart() -> None:
            axis.draw(canvas)
            draw_delivered(canvas, axis, axis.charts(1)[0], curves)

        canvas.kept(self._chart, curves, layout.track, paint_chart)
        axis.playhead(canvas, self.playback, charts=1)

    def _days(self) -> dict[str, Day | None]:
        return {
            hand: self._panels[hand].day(side.plan, self.document.current, self.ui.theme)
            if side.plan
            else None
            for hand, side in self.sides.items()
        }

    def _title(self, canvas: Canvas, side: Side) -> str:
        if side.kind == OPEN:
            return canvas.words("compare.open_plan", name=plan_name(canvas.words, self.document.current))
        if side.kind == "variant" and side.plan and side.plan.variant:
            return variant_name(canvas, side.plan.variant)
        return canvas.words(f"method.{side.kind}")

    def _paint_side(self, canvas: Canvas, rect: FRect) -> None:
        words, soft = canvas.words, canvas.theme.soft
        verdict, rest = split_top(rect, 44, 4)
        left, right = (side.plan for side in self.sides.values())
        if any(side.solving and side.solving.compiling for side in self.sides.values()):
            canvas.paragraph(words("progress.compiling"), verdict, BODY)
        elif left and right:
            gap, longer = abs(left.distance - right.distance), max(left.distance, right.distance)
            key = (
                "same"
                if gap < 1e-9
                else "left_shorter"
                if left.distance < right.distance
                else "right_shorter"
            )
            percent = words.number(100 * gap / (longer or 1), 1)
            canvas.paragraph(words(f"compare.{key}", gap=words.length(gap), percent=percent), verdict, BODY)
        canvas.rule(rest.x, rest.y, rest.w)
        caption, rest = split_top(heading(canvas, rest.move(0, 4), words("compare.variants")), 18, 2)
        canvas.text(words("compare.heat_caption"), (caption.x, caption.y + 5), SMALL, soft, room=caption.w)
        grid, rest = split_top(rest, min(rest.h - 112, 240), 8)
        shown = [side.plan.variant for side in self.sides.values() if side.plan]
        draw_heat_map(canvas, grid, self.ranking.ranked, shown, self._load_variant)
        if not self.ranking.ranked and self.ranking.job is None:
            spot = FRect(0, 0, 160, 30).move_to(center=grid.move(33, 16).center)
            button(canvas, "compare.rank", spot, self._rank, words("compare.rank"))
        line, rest = split_top(rest, 26, 6)
        canvas.text(words("compare.loads_into"), line.midleft, SMALL, soft, room=line.w - 166)
        spot = FRect(line.right - 160, line.y, 160, line.h)
        choice(canvas, "hand", spot, HANDS, self._loads_into, partial(setattr, self, "_loads_into"))
        curves = [
            (side.kind, side.solving.curve)
            for side in self.sides.values()
            if side.solving and side.solving.curve
        ]
        for (kind, curve), area in zip(curves, row_of(rest, len(curves) or 1, 12), strict=False):
            title = words("compare.curve", method=words(f"method.{kind}"))
            canvas.text(title, (area.x, area.y + 6), TINY, soft, room=area.w)
            draw_curve(canvas, FRect(area.x, area.y + 14, area.w, min(area.h - 16, 90)), curve)

    def _choose(self, hand: str, anchor: FRect) -> None:
        kind = self.sides[hand].kind

        def use(plan: Plan) -> None:
            self._put(hand, Side(self.document, "file", plan))

        items = [
            Item("compare.open", lambda: self._put(hand, Side(self.document, OPEN)), kind == OPEN),
            None,
            *way_items(self.ui, kind, partial(self._solve, hand)),
            None,
            Item("file.plan", partial(choose_plan, self.ui, use), kind == "file"),
        ]
        show_menu(self.ui, anchor, items)

    def _load_variant(self, variant: Variant) -> None:
        self._solve(
            self._loads_into,
            "variant",
            replace(options_for("paper", self.document.current), **variant._asdict()),
        )

    def _solve(self, hand: str, kind: str, options: SolveOptions) -> None:
        before, side = self.sides[hand], Side(self.document, kind)

        def fail(error: InputError) -> None:
            self.ui.fail(error)
            self._put(hand, before)

        side.solve(options, fail)
        self._put(hand, side)

    def _rank(self) -> None:
        self.ranking.start(self.document.current.scenario, options_for("paper", self.document.current))

    def _put(self, hand: str, side: Side) -> None:
        if hand in self.sides:
            self.sides[hand].cancel()
        self.sides[hand] = side
