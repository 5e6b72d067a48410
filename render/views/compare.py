"""The Compare view: two plans side by side on one clock."""

from functools import partial
from typing import Any

from pygame import FRect

from assets.theme import BODY, SMALL, TINY
from render.content.day import Day
from render.dialogs.menu import Item, show_menu
from render.dialogs.menus import way_items
from render.dialogs.opening import choose_plan
from render.kit.canvas import Canvas
from render.kit.controls import button, choice, heading, row_of
from render.kit.kept_picture import KeptPicture
from render.kit.layout import Layout
from render.kit.memo import Memo
from render.panels.charts import draw_delivered
from render.panels.compare_side import HEADER_HEIGHT, NOTE_HEIGHT, CompareSide
from render.panels.heat_map import draw_heat_map, variant_name
from render.panels.progress import draw_curve
from render.panels.time_axis import TimeAxis
from render.views.view import View, split_top
from render.work.methods import obstacle
from render.work.open_plan import undisturbed
from render.work.sides import HANDS, OPEN, Comparison, Ranking, Side
from render.work.titles import plan_name, way_name
from render.work.ui_state import UiState
from solver.options import VARIANT_COUNT
from solver.plan import Plan


class Compare(View):
    timed = True
    side_width = 332

    def __init__(self, ui: UiState) -> None:
        super().__init__(ui)
        self.comparison = Comparison(self.document, ui.fail)
        self._loads_into = HANDS[0]
        self._panels = {hand: CompareSide(self.document, self.viewport) for hand in HANDS}
        self._marks: Memo[list[float]] = Memo()
        self._chart: KeptPicture[object] = KeptPicture(self.document)

    @property
    def sides(self) -> dict[str, Side]:
        return self.comparison.sides

    @property
    def ranking(self) -> Ranking:
        return self.comparison.ranking

    def setup(self) -> dict[str, Any]:
        sides = {hand: (side.kind, side.plan) for hand, side in self.sides.items()}
        return super().setup() | {"sides": sides, "ranked": self.ranking.ranked}

    def restore(self, setup: dict[str, Any]) -> None:
        self.comparison.sides = {hand: Side(self.document, *side) for hand, side in setup["sides"].items()}
        self.comparison.ranking = Ranking(self.document, setup["ranked"])
        self.comparison.scenario = self.document.current.scenario
        super().restore(setup)

    def opened(self) -> None:
        self.comparison.scenario = None

    def follow(self) -> None:
        if self.comparison.scenario != self.document.current.scenario:
            self.viewport.fit()
        self.comparison.follow()
        days = [day for day in self._days().values() if day]
        if len(days) == len(HANDS):  # the clock waits for both, so that they start together
            marks = self._marks.get(days, lambda: sorted(mark for day in days for mark in day.marks))
            self.playback.span(max(day.record.finish_time for day in days), marks)
        elif not self.playback.position:
            self.playback.span(0, ())

    def paint(self, canvas: Canvas, layout: Layout) -> None:
        days, theme = self._days(), canvas.theme
        titles = {hand: self._title(canvas, side) for hand, side in self.sides.items()}
        notes = {hand: self._panels[hand].note(canvas, side.plan) for hand, side in self.sides.items()}
        colours = dict(zip(HANDS, (theme.accent, theme.warning), strict=True))
        for hand, half in zip(HANDS, row_of(layout.map, 2, 1), strict=True):
            side, panel, name = self.sides[hand], self._panels[hand], f"compare.{hand}"
            header, area = split_top(half, HEADER_HEIGHT + NOTE_HEIGHT * any(notes.values()))
            choose = partial(self._choose, hand, FRect(header.x + 23, header.y + 8, 100, 28))
            panel.draw_header(canvas, name, header, titles[hand], colours[hand], days[hand], choose)
            if note := notes[hand]:
                canvas.text(note[0], (header.x + 12, header.bottom - 14), SMALL, note[1], room=header.w - 20)
            if side.solving and side.busy:
                panel.draw_work(canvas, name, header, side.solving, side.solving.stop)
            panel.draw_map(canvas, f"map.{hand}", area, days[hand], self.playback.position)
        canvas.rule(layout.map.centerx - 0.5, layout.map.y, 1, layout.map.h)
        self._paint_side(canvas, layout.side)

        axis = TimeAxis(layout.track, self.playback.end)
        delivered = canvas.words("day.delivered")
        curves = [(day, colours[hand], f"{delivered}: {titles[hand]}") for hand, day in days.items() if day]

        def paint_chart(own: Canvas) -> None:
            axis.draw(own)
            draw_delivered(own, axis, axis.charts(1)[0], curves)

        self._chart.draw(canvas, curves, layout.track, paint_chart)
        axis.playhead(canvas, self.playback, charts=1)

    def _days(self) -> dict[str, Day | None]:
        return {
            hand: self._panels[hand].prepared.day(side.record, self.ui.theme) if side.record else None
            for hand, side in self.sides.items()
        }

    def _title(self, canvas: Canvas, side: Side) -> str:
        if side.kind == OPEN:
            return canvas.words("compare.open_plan", name=plan_name(canvas.words, self.document.current))
        if side.kind == "variant" and side.plan and side.plan.variant:
            return variant_name(canvas, side.plan.variant)
        return way_name(canvas.words, side.kind, side.plan)

    def _verdict(self) -> str:
        words, (left, right) = self.ui.words, (side.plan for side in self.sides.values())
        if any(side.solving and side.solving.compiling for side in self.sides.values()):
            return words("progress.compiling")
        if not (left and right):
            return ""
        gap, longer = abs(left.distance - right.distance), max(left.distance, right.distance)
        if gap < 1e-9:
            return words("compare.same")
        hand, shorter = ("left", left) if left.distance < right.distance else ("right", right)
        breaks_rules = self._panels[hand].broken_rules.count(shorter)
        key = f"compare.{hand}_breaks" if breaks_rules else f"compare.{hand}_shorter"
        return words(key, gap=words.length(gap), percent=words.number(100 * gap / longer, 1))

    def _caveat(self) -> str:
        """What a user who has come from another view might not expect."""
        if obstacle("search", self.document.problem) == "no_numba":
            return self.ui.words("compare.no_search")
        fleet = self.document.current.fleet
        return self.ui.words("compare.undisturbed") if fleet != undisturbed(fleet) else ""

    def _paint_side(self, canvas: Canvas, rect: FRect) -> None:
        words, soft = canvas.words, canvas.theme.soft
        verdict, rest = split_top(rect, 44, 4)
        canvas.paragraph(self._verdict(), verdict, BODY)
        if caveat := self._caveat():
            line, rest = split_top(rest, 16, 4)
            canvas.text(caveat, (line.x, line.y + 4), SMALL, canvas.theme.warning, room=line.w)
        canvas.rule(rest.x, rest.y, rest.w)
        caption, rest = split_top(
            heading(canvas, rest.move(0, 4), words("compare.variants", count=VARIANT_COUNT)), 18, 2
        )
        canvas.text(words("compare.heat_caption"), (caption.x, caption.y + 5), SMALL, soft, room=caption.w)
        grid, rest = split_top(rest, min(rest.h - 112, 240), 8)
        shown = [side.plan.variant for side in self.sides.values() if side.plan]
        draw_heat_map(
            canvas, grid, self.ranking.ranked, shown, partial(self.comparison.load_variant, self._loads_into)
        )
        if not self.ranking.ranked and self.ranking.job is None:
            spot = FRect(0, 0, 160, 30).move_to(center=grid.move(33, 16).center)
            button(
                canvas, "compare.rank", spot, self.ranking.start, words("compare.rank", count=VARIANT_COUNT)
            )
        line, rest = split_top(rest, 26, 6)
        if canvas.interactive:
            canvas.text(words("compare.loads_into"), line.midleft, SMALL, soft, room=line.w - 166)
            spot = FRect(line.right - 160, line.y, 160, line.h)
            choice(canvas, "hand", spot, HANDS, self._loads_into, partial(setattr, self, "_loads_into"))
        curves = [
            (way_name(words, side.kind, side.plan), side.solving.curve)
            for side in self.sides.values()
            if side.solving and side.solving.curve
        ]
        for (name, curve), area in zip(curves, row_of(rest, len(curves) or 1, 12), strict=False):
            title = words("compare.curve", method=name)
            canvas.text(title, (area.x, area.y + 6), TINY, soft, room=area.w)
            draw_curve(canvas, FRect(area.x, area.y + 14, area.w, min(area.h - 16, 90)), curve)

    def _choose(self, hand: str, anchor: FRect) -> None:
        side, put = self.sides[hand], partial(self.comparison.put, hand)

        def use(plan: Plan) -> None:
            put(Side(self.document, "file", plan))

        items = [
            Item("compare.open", lambda: put(Side(self.document, OPEN)), side.kind == OPEN),
            None,
            *way_items(self.ui, side.kind, side.plan, partial(self.comparison.solve, hand)),
            None,
            Item("file.plan", partial(choose_plan, self.ui, use), side.kind == "file"),
        ]
        show_menu(self.ui, anchor, items)
