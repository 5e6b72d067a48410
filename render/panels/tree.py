"""The search tree of branch and bound. A branch that fixes an arc goes down; one that bans it goes right."""

import math
from collections.abc import Callable, Sequence
from functools import partial

from pygame import FRect, Vector2

from assets.theme import SMALL, TINY, Font
from render.kit.canvas import Canvas
from render.kit.target import Point, Target
from solver.ordering.branch_and_bound import Branch

NODE = (60, 34)
PITCH = (67, 48)
MOST_ZOOM = 1.4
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
        whole: Sequence[Branch],
        visited: int,
        ids: Sequence[str],
        length: Callable[[float], str],
        go_to: Callable[[int], object],
    ) -> None:
        """The first `visited` branches, as large as the `whole` search allows. `ids` name the places."""
        canvas.box(rect, canvas.theme.paper)
        area = FRect(rect.topleft, (rect.w, rect.h - LEGEND_HEIGHT))
        self._draw_legend(canvas, FRect(area.bottomleft, (rect.w, LEGEND_HEIGHT)))
        canvas.targets.append(Target("tree", area, drag=self._drag, wheel=self._wheel))
        branches = whole[:visited]
        if not branches:
            return
        spots = self._spots(area, whole, len(branches))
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

    def _spots(self, area: FRect, whole: Sequence[Branch], visited: int) -> list[FRect]:
        for branch in whole[len(self._cells) :]:
            if branch.parent is None:
                self._cells.append((0, 0))
            else:
                self._cells.append(
                    (self._cells[-1][0] + (not branch.fixes), self._cells[branch.parent][1] + 1)
                )
        if visited != self._step:
            self._dragged, self._step = (0, 0), visited
        room = Vector2(area.inflate(-2 * MARGIN, -2 * MARGIN).size)
        last = [max(cells) for cells in zip(*self._cells, strict=True)]
        zoom = max(min(*(room[a] / (last[a] * PITCH[a] + NODE[a]) for a in (0, 1)), MOST_ZOOM), 1)
        node, pitch = Vector2(NODE) * zoom, Vector2(PITCH) * zoom
        origin = Vector2(area.move(self._dragged).move(MARGIN, MARGIN).topleft)
        for axis, cell in enumerate(self._cells[visited - 1]):
            origin[axis] -= max(cell - int((room[axis] - node[axis]) / pitch[axis] + 0.01), 0) * pitch[axis]
        return [FRect(origin + pitch.elementwise() * Vector2(cell), node) for cell in self._cells[:visited]]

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
    zoom, room = spot.h / NODE[1], spot.w - 4
    font = canvas.shrunk(text, Font(TINY.size * zoom), room)
    canvas.text(text, (spot.centerx, spot.y + 10 * zoom), font, ink, "centre", room)
    bound = bound if math.isfinite(branch.working.bound) else canvas.words("order.none")
    canvas.text(bound, (spot.centerx, spot.y + 24 * zoom), Font(SMALL.size * zoom, True), ink, "centre", room)
