"""The matrix of Little's bound: the distances, its rows and columns being reduced, and the penalties."""

import math
from collections.abc import Sequence
from statistics import median_low

from pygame import FRect

from assets.theme import Colour, Font, blend
from render.content.order_steps import Stage
from render.kit.canvas import Canvas
from render.panels.bounds import captioned
from solver.ordering.little import ReducedMatrix
from solver.ordering.tour import Arc, Costs

MOST_SHOWN = 11  # rows and columns
LABELS = 0.7  # the room for the places' ids, in cells


def draw_matrix(
    canvas: Canvas,
    rect: FRect,
    matrix: ReducedMatrix,
    stage: Stage,
    arc: Arc | None,
    distances: Costs,
    ids: Sequence[str],
) -> None:
    """`arc` is the one to branch on. A large matrix shows the part round it, or round the last change."""
    words, theme = canvas.words, canvas.theme
    cells = {"columns": matrix.after_rows, "bound": matrix.cells}.get(stage, matrix.unreduced)
    arc = arc if stage == "bound" else None
    middle = arc or matrix.struck or (0, 0)
    rows, columns = _window(matrix.rows, middle[0]), _window(matrix.columns, middle[1])
    unit, decimals = _precision(distances)
    title = words(f"order.matrix_{stage}")
    if len(matrix.rows) > MOST_SHOWN:
        title = words("order.matrix_part", title=title, size=len(matrix.rows))
    caption = words("order.caption_penalties" if arc else f"order.caption_{stage}")
    area = captioned(canvas, rect, title + (f", ×{unit}" if unit > 1 else ""), caption)
    grid = _Grid(canvas, area, (len(columns), len(rows)), unit, decimals)

    for x, c in enumerate(columns):
        grid.label(ids[matrix.columns[c]], x, -1)
        if stage == "columns":
            grid.subtracted(matrix.column_minima[c], x, len(rows))
    for y, r in enumerate(rows):
        grid.label(ids[matrix.rows[r]], -1, y)
        if stage == "rows":
            grid.subtracted(matrix.row_minima[r], len(columns), y)
        for x, c in enumerate(columns):
            cell, own = cells[r][c], (matrix.rows[r], matrix.columns[c])
            least = {"rows": matrix.row_minima[r], "columns": matrix.column_minima[c]}.get(stage)
            fill = theme.highlight if cell == 0 and stage != "distances" else theme.ground
            if cell == least != 0:
                fill = blend(theme.warning, theme.paper, 0.72)
            canvas.box(grid.spot(x, y), theme.accent if own == arc else fill, 2)
            if cell == math.inf:
                new = own == matrix.struck
                canvas.sprite(
                    "close", grid.spot(x, y).center, 17 if new else 11, theme.danger if new else theme.idle
                )
            elif arc and own in matrix.penalties:
                grid.zero(matrix.penalties[own], x, y, chosen=own == arc)
            else:
                grid.write(grid.text(cell), grid.spot(x, y), grid.font, theme.ink)


class _Grid:
    """Cells by column and row, with a spare one of each for what is subtracted. The ids are at -1."""

    def __init__(self, canvas: Canvas, area: FRect, size: tuple[int, int], unit: int, decimals: int) -> None:
        self._canvas, self._area, self._unit, self._decimals = canvas, area, unit, decimals
        self._width = min(area.w / (size[0] + LABELS + 1), 60)
        self._height = min(area.h / (size[1] + LABELS + 1), 46)
        self.font = Font(min(16, self._width * 0.46, self._height * 0.56))

    def spot(self, x: int, y: int) -> FRect:
        left, top = self._area.x + (x + LABELS) * self._width, self._area.y + (y + LABELS) * self._height
        return FRect(left, top, self._width - 1, self._height - 1).clip(self._area)

    def text(self, value: float) -> str:
        """A number far above the rest, such as one that stands for no road, is written as 1e9."""
        value /= self._unit
        if value >= 100_000:
            return self._canvas.words.number(value / 10 ** (power := int(math.log10(value))), 0) + f"e{power}"
        return self._canvas.words.number(value, self._decimals if value < 100 else 0)

    def write(self, text: str, spot: FRect, font: Font, colour: Colour) -> None:
        room = spot.w - 1
        self._canvas.text(text, spot.center, self._canvas.shrunk(text, font, room), colour, "centre", room)

    def label(self, text: str, x: int, y: int) -> None:
        self.write(text, self.spot(x, y), self.font._replace(bold=True), self._canvas.theme.soft)

    def subtracted(self, amount: float, x: int, y: int) -> None:
        if amount:
            self.write(
                f"−{self.text(amount)}",
                self.spot(x, y),
                self.font._replace(bold=True),
                self._canvas.theme.ink,
            )

    def zero(self, penalty: float, x: int, y: int, *, chosen: bool) -> None:
        canvas, spot, theme = self._canvas, self.spot(x, y), self._canvas.theme
        indent, ink = max(spot.w / 2 - 15, 2), theme.paper if chosen else theme.ink
        zero = canvas.text("0", (spot.x + indent, spot.centery + 2), self.font._replace(bold=True), ink)
        room, ink = spot.w - zero - 1.5 * indent + 2, ink if chosen else theme.accent
        corner = FRect(spot.right - room, spot.y, room, 0.64 * spot.h)
        if penalty == math.inf:
            canvas.sprite("infinity", corner.center, min(room, 14), ink)
            return
        text, font = self.text(penalty), Font(max(0.8 * self.font.size, 8), True)
        if canvas.width(text, canvas.shrunk(text, font, room - 1)) > room - 1:
            text = self.text(round(penalty / self._unit) * self._unit)
        self.write(text, corner, font, ink)


def _precision(distances: Costs) -> tuple[int, int]:
    """The unit and the decimals with which a usual distance fits in a cell. They hold for a whole search."""
    usual = median_low([min((c for c in row if 0 < c < math.inf), default=1) for row in distances])
    digits, room = math.floor(math.log10(3 * usual)) + 1, 3 if len(distances) > 6 else 4
    return 10 ** max(digits - room - 1, 0), min(max(room - digits, 0), 2 if digits > 0 else 4)


def _window(places: list[int], middle: int) -> range:
    first = max(min(places.index(middle) - MOST_SHOWN // 2, len(places) - MOST_SHOWN), 0)
    return range(first, min(first + MOST_SHOWN, len(places)))
