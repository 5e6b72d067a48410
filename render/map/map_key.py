"""The key to a day's map, in its top left corner. A plain day needs none."""

from pygame import FRect

from assets.theme import CORNER, SMALL
from render.content.day import Day
from render.content.opening import LATE, OPEN, OVERDUE, SHUT
from render.kit.canvas import Canvas
from render.map.day_routes import DETOUR_WIDTH, detour_colour
from render.map.window_signs import draw_sign

STANDINGS = tuple(f"opening.{standing}" for standing in (SHUT, OPEN, OVERDUE, LATE))
DETOURS = ("closure.given_up", "closure.detour")
ROW, SAMPLE, GAP = 22, 22, 12


def key_area(canvas: Canvas, rect: FRect, day: Day) -> FRect:
    rows = _rows(day)
    widths = (sum(SAMPLE + canvas.width(canvas.words(entry), SMALL) + GAP for entry in row) for row in rows)
    return FRect(rect.x + 6, rect.y + 6, max(widths, default=0), len(rows) * ROW)


def draw_key(canvas: Canvas, area: FRect, day: Day) -> None:
    theme = canvas.theme
    canvas.box(area, theme.paper, CORNER, theme.rule)
    for index, row in enumerate(_rows(day)):
        x, y = area.x + 5, area.y + (index + 0.5) * ROW
        for entry in row:
            start, end = (x + 1, y), (x + SAMPLE - 5, y)
            if entry in STANDINGS:
                draw_sign(canvas, (x + 9, y), 14, entry.removeprefix("opening."))
            elif entry == "closure.detour":
                canvas.line(start, end, detour_colour(theme), DETOUR_WIDTH)
                canvas.line(start, end, theme.ink, 2)
            else:
                canvas.line(start, end, theme.ink, 2, dashed=True)
            x += SAMPLE + canvas.text(canvas.words(entry), (x + SAMPLE, y), SMALL, theme.soft) + GAP


def _rows(day: Day) -> list[tuple[str, ...]]:
    return [
        row for row, needed in ((STANDINGS, day.scenario.windows), (DETOURS, day.record.detours)) if needed
    ]
