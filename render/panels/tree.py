"""The search tree of branch and bound. A branch that fixes an arc goes down; one that bans it goes right."""

import math
from collections.abc import Callable, Sequence
from functools import partial

from pygame import FRect

from assets.theme import SMALL_BOLD, TINY
from render.kit.canvas import Canvas
from render.kit.target import Point, Target
from solver.ordering.branch_and_bound import Branch

NODE = (60, 34)
PITCH = (67, 48)
MARGIN = 14
LEGEND_HEIGHT = 26


class Tree:
    """A node keeps its place as the tree grows. The view follows the newest node, unless it is dragged."""

    def __init__(self) -> None:
        self._cells: list[tuple[int, int]] = []  # the column and depth of each branch
        self._dragged, self._step = (0.0, 0.0), -1

    def draw(
        self,
        canvas: Canvas,
        rect: FRect,
        branches: Sequence[Branch],
        ids: Sequence[str],
        length: Callable[[float], str],
        go_to: Callable[[int], object],
    ) -> None:
        """`branches` are those visited so far, and `ids` name their places."""
        canvas.box(rect, canvas.theme.paper)
        area = FRect(rect.topleft, (rect.w, rect.h - LEGEND_HEIGHT))
        self._draw_legend(canvas, FRect(area.bottomleft, (rect.w, LEGEND_HEIGHT)))
        canvas.targets.append(Target("tree", area, drag=self._drag, wheel=self._wheel))
        if not branches:
            return
        spots = self._spots(area, branches)
        best = max((branch.number for branch in branches if branch.outcome == "tour"), default=None)
        with canvas.clipped(area):
            for branch, spot in zip(branches, spots, strict=True):
                if branch.parent is not None and area.colliderect(spot.union(above := spots[branch.parent])):
                    elbow = (
                        [above.midbottom] if branch.fixes else [above.midright, (spot.centerx, above.centery)]
                    )
                    canvas.lines([*elbow, spot.midtop], canvas.theme.idle)
        for branch, spot in zip(branches, spots, strict=True):
            if area.contains(spot):
                if branch is branches[-1]:
                    canvas.box(spot.inflate(6, 6), canvas.theme.accent, 9)
                _draw_node(canvas, spot, branch, ids, length(branch.working.bound), branch.number == best)
                click, name = partial(go_to, branch.number), f"branch.{branch.number}"
                canvas.targets.append(Target(name, spot, click, drag=self._drag, wheel=self._wheel))

    def _spots(self, area: FRect, branches: Sequence[Branch]) -> list[FRect]:
        for branch in branches[len(self._cells) :]:
            if branch.parent is None:
                self._cells.append((0, 0))
            else:
                self._cells.append(
                    (self._cells[-1][0] + (not branch.fixes), self._cells[branch.parent][1] + 1)
                )
        if len(branches) != self._step:
            self._dragged, self._step = (0, 0), len(branches)
        origin = []
        for axis, cell in enumerate(self._cells[len(branches) - 1]):
            fits = int((area.size[axis] - 2 * MARGIN - NODE[axis]) / PITCH[axis])
            origin.append(
                area.topleft[axis] + MARGIN - max(cell - fits, 0) * PITCH[axis] + self._dragged[axis]
            )
        cells = self._cells[: len(branches)]
        return [
            FRect((origin[0] + column * PITCH[0], origin[1] + depth * PITCH[1]), NODE)
            for column, depth in cells
        ]

    def _drag(self, start: Point, end: Point) -> None:
        self._dragged = (self._dragged[0] + end[0] - start[0], self._dragged[1] + end[1] - start[1])

    def _wheel(self, _: Point, notches: float) -> None:
        self._drag((0, 0), (notches * PITCH[0], 0))

    def _draw_legend(self, canvas: Canvas, rect: FRect) -> None:
        theme, x = canvas.theme, rect.x + MARGIN
        for key, fill, border in (
            ("branched", theme.paper, theme.ink),
            ("pruned", theme.rule, theme.rule),
            ("best", theme.good, theme.good),
        ):
            canvas.box(FRect(x, rect.centery - 5, 14, 10), fill, 3, border)
            text = canvas.words(f"order.legend_{key}")
            x += 30 + canvas.text(text, (x + 19, rect.centery), TINY, theme.soft, room=rect.w / 3 - 28)


def _draw_node(
    canvas: Canvas, spot: FRect, branch: Branch, ids: Sequence[str], bound: str, best: bool
) -> None:
    theme = canvas.theme
    fill, border, ink = {
        "branched": (theme.paper, theme.ink, theme.ink),
        "pruned": (theme.rule, theme.rule, theme.soft),
        "tour": (theme.good, theme.good, theme.paper) if best else (theme.paper, theme.good, theme.good),
    }[branch.outcome]
    canvas.box(spot, fill, 6, border)
    if branch.parent is None:
        text = canvas.words("order.root")
    else:
        a, b = (branch.fixed if branch.fixes else branch.banned)[-1]
        text = canvas.words("order.with" if branch.fixes else "order.without", a=ids[a], b=ids[b])
    canvas.text(
        text, (spot.centerx, spot.y + 10), canvas.shrunk(text, TINY, spot.w - 4), ink, "centre", spot.w - 4
    )
    bound = bound if math.isfinite(branch.working.bound) else canvas.words("order.none")
    canvas.text(bound, (spot.centerx, spot.y + 24), SMALL_BOLD, ink, "centre", spot.w - 4)
