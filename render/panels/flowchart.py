"""The construction's flow chart, with the steps just taken lit."""

from collections.abc import Collection

from pygame import FRect

from assets.theme import SMALL, SMALL_BOLD, TINY
from render.kit.canvas import Canvas
from render.kit.controls import row_of

CASES = (("2a", "2b"), ("2c", "2d"), ("2e", "2f"))
LANE = 14  # each side, for the arrows that loop back


def draw_flowchart(canvas: Canvas, rect: FRect, lit: Collection[str]) -> None:
    theme = canvas.theme
    unit = min(rect.h / 11.4, 34)
    gap, inner = 0.62 * unit, rect.inflate(-2 * LANE, 0)
    box = {}
    y = rect.y
    for step in ("0", "1", "2"):
        box[step] = FRect(inner.x, y, inner.w, unit)
        y += unit + gap
    cases = FRect(inner.x, y, inner.w, 3 * unit + 16)
    for row, pair in enumerate(CASES):
        spots = row_of(FRect(cases.x + 4, cases.y + 4 + row * (unit + 4), cases.w - 8, unit), 2, 4)
        box.update(zip(pair, spots, strict=True))
    box["3"] = FRect(inner.x, cases.bottom + gap / 2, inner.w, unit)
    box["order"] = box["3"].move(0, unit + gap)

    canvas.box(cases, theme.ground, 8, theme.rule)
    one, test, close = box["1"], box["2"], box["3"]
    near, far = inner.x - LANE + 2, inner.right + LANE - 3
    for path in (
        [box["0"].midbottom, one.midtop],
        [one.midbottom, test.midtop],
        [(test.centerx - 50, test.bottom), (test.centerx - 50, cases.top)],
        [(test.centerx + 50, cases.top), (test.centerx + 50, test.bottom)],
        [test.midright, (far, test.centery), (far, close.centery), close.midright],
        [close.midleft, (near, close.centery), (near, one.centery), one.midleft],
        [close.midbottom, box["order"].midtop],
    ):
        canvas.lines(path, theme.soft, arrow=True)
    for key, at, align in (
        ("yes", (test.centerx - 57, test.bottom + gap / 2), "right"),
        ("no", (far - 4, test.bottom + gap / 2), "right"),
        ("all_served", (close.centerx + 8, close.bottom + gap / 2), "left"),
    ):
        canvas.text(canvas.words(f"flow.{key}"), at, TINY, theme.soft, align)  # type: ignore[arg-type]

    for step, spot in box.items():
        on, corner = step in lit, spot.h / 2 if step == "2" else 5
        canvas.box(spot, theme.accent if on else theme.paper, corner, None if on else theme.idle)
        ink, x = theme.paper if on else theme.ink, spot.x + (12 if step == "2" else 7)
        if step != "order":
            x += canvas.text(step, (x, spot.centery), SMALL_BOLD, ink) + 6
        canvas.text(canvas.words(f"flow.{step}"), (x, spot.centery), SMALL, ink, room=spot.right - x - 4)
