"""One side of the comparison: its figures, and its day on a map."""

from pygame import FRect

from assets.theme import BODY, SMALL, TITLE, Colour, Theme
from render.content.day import Day
from render.kit.canvas import Canvas
from render.kit.controls import bar, button, figures
from render.kit.memo import Memo
from render.kit.target import Action
from render.map.day_map import DayMap
from render.map.sites import Sites
from render.map.viewport import Viewport, controls_area
from render.work.open_plan import OpenPlan, day_of
from render.work.solving import Solving
from solver.plan import Plan

HEADER_HEIGHT = 92


class CompareSide:
    def __init__(self) -> None:
        self._optimal = False
        self._day: Memo[Day] = Memo()
        self._sites: Memo[Sites] = Memo()
        self._map: Memo[DayMap] = Memo()

    def day(self, plan: Plan, open_plan: OpenPlan, theme: Theme) -> Day:
        """Both sides are simulated with the fleet of the open plan."""
        self._optimal = plan.optimal  # an equal plan can come with a proof or without
        fleet, seed = open_plan.fleet, open_plan.record.seed
        return self._day.get((plan, fleet, seed, theme), lambda: Day(day_of(plan, fleet, seed), theme))

    def draw_header(
        self,
        canvas: Canvas,
        name: str,
        rect: FRect,
        title: str,
        colour: Colour,
        day: Day | None,
        choose: Action,
    ) -> None:
        words, area = canvas.words, rect.inflate(-24, -16)
        canvas.rule(rect.x, rect.bottom - 1, rect.w)
        canvas.box(FRect(area.x, area.y + 4, 5, 20), colour, 2)
        proof = words("compare.optimal") if day and self._optimal else ""
        width = canvas.text(proof, (area.right, area.y + 14), SMALL, canvas.theme.good, "right")
        spot = FRect(area.x + 11, area.y, min(canvas.width(title) + 32, area.w - width - 18), 28)
        button(canvas, name, spot, choose, title, menu=True)
        if day:
            plan = day.plan
            pairs = [
                (words("plan.distance"), words.length(plan.distance)),
                (words("plan.routes"), str(len(plan.routes))),
                (words("plan.split"), str(plan.splits)),
                (words("plan.finish"), words.clock(day.record.finish_time)),
            ]
            figures(canvas, FRect(area.x, area.y + 33, area.w, 46), pairs, TITLE)

    def draw_work(self, canvas: Canvas, name: str, header: FRect, solving: Solving, stop: Action) -> None:
        """Over the header, so that none of the map is hidden."""
        line = FRect(header.x, header.bottom - 4, header.w, 4)
        bar(canvas, line, solving.latest.done if solving.latest else 0, canvas.theme.accent)
        spot = FRect(header.right - 72, header.y + 8, 60, 28)
        button(canvas, f"{name}.stop", spot, stop, canvas.words("progress.stop"), font=SMALL)

    def draw_map(
        self, canvas: Canvas, name: str, rect: FRect, viewport: Viewport, day: Day | None, time: float
    ) -> None:
        if day is None:
            canvas.box(rect, canvas.theme.ground)
            canvas.text(
                canvas.words("compare.no_plan"), rect.center, BODY, canvas.theme.soft, "centre", rect.w - 20
            )
            return
        sites = viewport.sites(day.scenario, rect, memo=self._sites)
        day_map = self._map.get(
            (day, sites, canvas.style),
            lambda: DayMap(canvas, day, sites, viewport.rings, [controls_area(rect)]),
        )
        day_map.draw(canvas, day.record.at(time))
        viewport.target(canvas, rect, name)
        viewport.controls(canvas, sites)
