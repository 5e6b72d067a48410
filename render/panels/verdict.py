"""How a plan made by hand stands: its faults, or else its length against the paper's and the best."""

from pygame import FRect

from assets.theme import BODY, BOLD, SMALL, SMALL_BOLD
from render.content.faults import UNMET, Fault, gap_sentence
from render.kit.canvas import Canvas
from render.kit.controls import Scroll, button
from render.kit.memo import Memo
from render.kit.target import Target
from render.work.yardsticks import Yardsticks
from solver.check import violations
from solver.plan import Plan

LINE, GAPS_HEIGHT = 18, 84


class VerdictPanel:
    def __init__(self) -> None:
        self._scroll = Scroll()
        self._paper_breaks_rules: Memo[bool] = Memo()
        self._best: Memo[float | None] = Memo()

    def draw(
        self, canvas: Canvas, rect: FRect, plan: Plan, faults: list[Fault], yardsticks: Yardsticks | None
    ) -> None:
        """There are `yardsticks` once everyone is served."""
        if yardsticks:
            self._draw_gaps(canvas, rect, plan, not faults, yardsticks)
            rect = FRect(rect.x, rect.y + GAPS_HEIGHT, rect.w, rect.h - GAPS_HEIGHT)
        if faults:
            self._draw_faults(canvas, rect, faults)
        elif plan.routes:
            canvas.sprite("tick", (rect.x + 8, rect.y + 11), 16, canvas.theme.good)
            text, at = canvas.words("hand.feasible"), (rect.x + 22, rect.y + 11)
            canvas.text(text, at, BOLD, canvas.theme.good, room=rect.w - 22)

    def _draw_faults(self, canvas: Canvas, rect: FRect, faults: list[Fault]) -> None:
        theme, visible = canvas.theme, max(int(rect.h // LINE), 1)
        lines = [
            (text, fault.kind == UNMET, row == 0)
            for fault in faults
            for row, text in enumerate(canvas.wrapped(fault.sentence, SMALL, rect.w - 14))
        ]
        canvas.targets.append(Target("faults", rect, wheel=self._scroll.wheel))
        for row, index in enumerate(self._scroll.rows(len(lines), visible)):
            (text, calm, first), y = lines[index], rect.y + (row + 0.5) * LINE
            if first:
                canvas.disc((rect.x + 4, y), 3, theme.idle if calm else theme.danger)
            canvas.text(text, (rect.x + 14, y), SMALL, theme.soft if calm else theme.danger, room=rect.w - 14)
        self._scroll.draw(canvas, "faults.scroll", rect, len(lines), visible)

    def _draw_gaps(
        self, canvas: Canvas, rect: FRect, plan: Plan, feasible: bool, yardsticks: Yardsticks
    ) -> None:
        words, paper, search = canvas.words, yardsticks.paper.plan, yardsticks.search

        def draw_length(y: float, key: str, length: float | None, note: str = "") -> None:
            text = "…" if length is None else words.length(length)
            width = canvas.text(text, (rect.right, y + 9), BOLD, align="right")
            canvas.text(words(key), (rect.x, y + 9), BODY, room=rect.w - width - 8)
            gap = "" if length is None else gap_sentence(words, plan.distance, length, feasible)
            canvas.text(note or gap, (rect.x, y + 27), SMALL_BOLD, canvas.theme.soft, room=rect.w)

        unruly = self._paper_breaks_rules.get(paper, lambda: bool(paper and violations(paper)))
        draw_length(
            rect.y, "hand.paper_unruly" if unruly else "hand.paper", paper.distance if paper else None
        )
        if search is None:
            spot = FRect(rect.x, rect.y + 44, rect.w, 28)
            button(canvas, "hand.show_best", spot, yardsticks.find_best, words("hand.show_best"), font=SMALL)
            return
        best = self._best.get((search.plan, search.busy, paper, plan), lambda: yardsticks.best_length(plan))
        searching = "hand.searching" if search.busy else "" if best is not None else "hand.none_found"
        draw_length(rect.y + 40, "hand.best", best, searching and words(searching))
