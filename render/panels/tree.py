"""The search tree of branch and bound. A branch that fixes an arc goes down; one that bans it goes right."""

import math
from collections.abc import Callable, Sequence
from functools import partial

from pygame import FRect, Surface, Vector2

from assets.theme import SMALL, TINY, Font
from render.kit.canvas import Canvas
from render.kit.memo import Memo
from render.kit.target import Point, Target
from solver.ordering.branch_and_bound import Branch

NODE = (60, 34)
PITCH = (67, 48)
LEAST_ZOOM, MOST_ZOOM = 0.9, 1.4
MARGIN = 14
LEGEND_HEIGHT = 26


class Tree:
    """A node keeps its place as the tree grows. The view follows the newest node, unless it is dragged.

    A tree too large for its room also gets an overview: the whole of it in small, between its root and its
    best tour.
    """

    def __init__(self) -> None:
        self._cells: list[tuple[int, int]] = []  # the column and depth of each branch
        self._last = (0, 0)  # the last column and depth
        self._dragged, self._focus = (0.0, 0.0), -1
        self._outline: Memo[Surface] = Memo()

    def draw(
        self,
        canvas: Canvas,
        rect: FRect,
        whole: Sequence[Branch],
        current: int | None,
        ids: Sequence[str],
        go_to: Callable[[int], object],
        bound: float | None = None,
    ) -> None:
        """The branches up to number `current`, as large as the `whole` search allows.

        Past the last branch, the view goes to the best tour. A `bound` is that of the current branch, while
        it is still being worked out. `ids` name the places.
        """
        canvas.box(rect, canvas.theme.paper)
        area = FRect(rect.topleft, (rect.w, rect.h - LEGEND_HEIGHT))
        _draw_legend(canvas, FRect(area.bottomleft, (rect.w, LEGEND_HEIGHT)))
        if current is None or not whole:
            return
        self._place(whole)
        branches = whole[: current + 1]
        settled = branches if bound is None else branches[:-1]
        best = max((branch.number for branch in settled if branch.outcome == "tour"), default=None)
        focus = current if current < len(whole) else best or 0

        def draw_node(number: int, spot: FRect, name: str) -> None:
            if number == current:
                canvas.box(spot.inflate(6, 6), canvas.theme.accent, 9)
            _draw_node(canvas, spot, whole[number], ids, number == best, bound if number == current else None)
            click = partial(go_to, number)
            canvas.targets.append(Target(name, spot, click, drag=self._drag, wheel=self._wheel))

        canvas.targets.append(Target("tree", area, drag=self._drag, wheel=self._wheel))
        if self._zoom(area) < LEAST_ZOOM:
            height = max(area.h / 4, NODE[1] + 2 * MARGIN)
            strip = FRect(area.topleft, (area.w, height)).inflate(-2 * MARGIN, -2 * MARGIN)
            area = FRect(area.x, area.y + height, area.w, area.h - height)
            canvas.rule(area.x, area.y, area.w)
            between = strip.inflate(-2 * (NODE[0] + 12), 0)
            paint = partial(self._draw_outline, canvas, between, branches, focus, best)
            canvas.kept(self._outline, (len(whole), current, best), between.inflate(12, 12), paint)
            draw_node(0, FRect(strip.topleft, NODE), "tree.root")
            if best is not None:
                draw_node(best, FRect((0, 0), NODE).move_to(bottomright=strip.bottomright), "tree.best")
        spots = self._spots(area, len(branches), focus)
        with canvas.clipped(area):
            for branch, spot in zip(branches, spots, strict=True):
                if branch.parent is not None and area.colliderect(spot.union(above := spots[branch.parent])):
                    elbow = (
                        [above.midbottom] if branch.fixes else [above.midright, (spot.centerx, above.centery)]
                    )
                    canvas.lines([*elbow, spot.midtop], canvas.theme.idle)
        for number, spot in enumerate(spots):
            if area.contains(spot):
                draw_node(number, spot, f"branch.{number}")

    def _place(self, whole: Sequence[Branch]) -> None:
        for branch in whole[len(self._cells) :]:
            column = self._last[0] + (branch.parent is not None and not branch.fixes)
            depth = 0 if branch.parent is None else self._cells[branch.parent][1] + 1
            self._cells.append((column, depth))
            self._last = (column, max(depth, self._last[1]))

    def _zoom(self, area: FRect) -> float:
        """At which the whole tree just fits."""
        return min((area.size[a] - 2 * MARGIN) / (self._last[a] * PITCH[a] + NODE[a]) for a in (0, 1))

    def _spots(self, area: FRect, count: int, focus: int) -> list[FRect]:
        if focus != self._focus:
            self._dragged, self._focus = (0, 0), focus
        room = Vector2(area.inflate(-2 * MARGIN, -2 * MARGIN).size)
        zoom = min(self._zoom(area), MOST_ZOOM) if self._zoom(area) >= LEAST_ZOOM else 1
        node, pitch = Vector2(NODE) * zoom, Vector2(PITCH) * zoom
        origin = Vector2(area.move(self._dragged).move(MARGIN, MARGIN).topleft)
        for axis, cell in enumerate(self._cells[focus]):
            origin[axis] -= max(cell - int((room[axis] - node[axis]) / pitch[axis] + 0.01), 0) * pitch[axis]
        return [FRect(origin + pitch.elementwise() * Vector2(cell), node) for cell in self._cells[:count]]

    def _draw_outline(
        self, canvas: Canvas, rect: FRect, branches: Sequence[Branch], focus: int, best: int | None
    ) -> None:
        theme, (columns, depths) = canvas.theme, (max(last, 1) for last in self._last)
        points = [(rect.x + rect.w * x / columns, rect.y + rect.h * y / depths) for x, y in self._cells]
        for branch, (x, y) in zip(branches, points, strict=False):
            if branch.parent is not None:
                above = points[branch.parent]
                canvas.lines([above, (x, above[1]), (x, y)], theme.idle)
        canvas.disc(points[0], 3, theme.ink)
        canvas.disc(points[focus], 5, theme.accent)
        if best is not None:
            canvas.disc(points[best], 4, theme.good)

    def _drag(self, start: Point, end: Point) -> None:
        self._dragged = (self._dragged[0] + end[0] - start[0], self._dragged[1] + end[1] - start[1])

    def _wheel(self, _: Point, notches: float) -> None:
        self._drag((0, 0), (notches * PITCH[0], 0))


def _draw_legend(canvas: Canvas, rect: FRect) -> None:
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
    canvas: Canvas, spot: FRect, branch: Branch, ids: Sequence[str], best: bool, so_far: float | None
) -> None:
    theme, words = canvas.theme, canvas.words
    fill, border, ink = {
        "branched": (theme.paper, theme.ink, theme.ink),
        "pruned": (theme.rule, theme.rule, theme.soft),
        "tour": (theme.good, theme.good, theme.paper) if best else (theme.paper, theme.good, theme.good),
    }[branch.outcome if so_far is None else "branched"]
    canvas.box(spot, fill, 6, border)
    if branch.parent is None:
        text = words("order.root")
    else:
        a, b = branch.last_arc
        text = words("order.with" if branch.fixes else "order.without", a=ids[a], b=ids[b])
    zoom, room = spot.h / NODE[1], spot.w - 4
    font = canvas.shrunk(text, Font(TINY.size * zoom), room)
    canvas.text(text, (spot.centerx, spot.y + 10 * zoom), font, ink, "centre", room)
    if so_far is not None:
        bound = f"{words.length(so_far)}+"
    else:
        bound = words.length(branch.working.bound) if branch.working.bound < math.inf else words("order.none")
    canvas.text(bound, (spot.centerx, spot.y + 24 * zoom), Font(SMALL.size * zoom, True), ink, "centre", room)
