"""One side of the comparison: its figures, and its day on a map."""

from pygame import FRect

from assets.theme import SMALL, TITLE, Colour
from render.content.captions import distance_caption
from render.content.day import Day
from render.kit.canvas import Canvas
from render.kit.controls import bar, button, figures
from render.kit.memo import Memo
from render.kit.target import Action
from render.map.prepared_day import PreparedDay
from render.map.sites import Sites
from render.map.standing_in import draw_blank
from render.map.viewport import Viewport
from render.work.broken_rules import BrokenRules
from render.work.document import Document
from render.work.solving import Solving
from render.work.titles import proof_of
from solver.plan import Plan

HEADER_HEIGHT, NOTE_HEIGHT = 92, 16


class CompareSide:
    def __init__(self, document: Document, viewport: Viewport) -> None:
        self._viewport = viewport
        self.prepared = PreparedDay(document, viewport.rings)
        self.broken_rules = BrokenRules(document)
        self._sites: Memo[Sites] = Memo()

    def note(self, canvas: Canvas, plan: Plan | None) -> tuple[str, Colour] | None:
        """The conditions that the plan's length comes with: broken rules, a proof, or a limit on routes."""
        words, theme = canvas.words, canvas.theme
        if plan is None:
            return None
        if count := self.broken_rules.count(plan):
            return words("compare.breaks_rules", count=count), theme.danger
        if plan.optimal:
            return proof_of(words, plan), theme.good
        if plan.max_routes is not None and plan.variant is None:
            return words("proof.most", count=plan.max_routes), theme.soft
        return None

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
        spot = FRect(area.x + 11, area.y, min(canvas.width(title) + 32, area.w - 11), 28)
        button(canvas, name, spot, choose, title, menu=True)
        if day:
            plan = day.plan
            pairs = [
                (distance_caption(words, plan.scenario), words.length(plan.distance)),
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

    def draw_map(self, canvas: Canvas, name: str, rect: FRect, day: Day | None, time: float) -> None:
        if day is None:
            draw_blank(canvas, rect, "compare.no_plan")
            return
        sites = self._viewport.sites(day.scenario, rect, memo=self._sites)
        self.prepared.draw_map(canvas, day, sites, time)
        self._viewport.target(canvas, rect, name)
        self._viewport.controls(canvas, sites)
