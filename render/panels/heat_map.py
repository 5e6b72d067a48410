"""The 72 variants as a heat map: start rules down the side, threshold and next-customer rules across."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import product

from pygame import FRect

from assets.theme import TINY, TINY_BOLD, Font, blend
from render.kit.canvas import Canvas
from render.kit.target import Target
from solver.options import NEXT_RULES, START_RULES, THRESHOLD_RULES, Variant
from solver.plan import Ranked

MOST_LABEL_WIDTH, HEADER_HEIGHT, GROUP_GAP = 76, 32, 4


def draw_heat_map(
    canvas: Canvas,
    rect: FRect,
    ranking: Sequence[Ranked],
    shown: Sequence[Variant | None],
    load: Callable[[Variant], object],
) -> None:
    """Each cell says by how many percent its plan is longer than the best. The `shown` ones are outlined."""
    words, theme = canvas.words, canvas.theme
    distances = {ranked.variant: ranked.distance for ranked in ranking}
    best, worst = min(distances.values(), default=0), max(distances.values(), default=0)
    longest = max(canvas.width(words(f"start.{start}"), TINY) for start in START_RULES)
    label_width = min(longest + 6, MOST_LABEL_WIDTH)
    width = (rect.w - label_width - 2 * GROUP_GAP) / 9
    height = min((rect.h - HEADER_HEIGHT) / len(START_RULES), 26)
    for row, start in enumerate(START_RULES):
        y = rect.y + HEADER_HEIGHT + (row + 0.5) * height
        canvas.text(words(f"start.{start}"), (rect.x, y), TINY, theme.soft, room=label_width - 2)
    for column, (threshold, next_rule) in enumerate(product(THRESHOLD_RULES, NEXT_RULES)):
        x = rect.x + label_width + column * width + column // 3 * GROUP_GAP
        if column % 3 == 1:
            at = (x + width / 2, rect.y + 7)
            canvas.text(words(f"threshold.{threshold}"), at, TINY_BOLD, theme.soft, "centre", 3 * width)
        brief = words(f"next_brief.{next_rule}")
        small = canvas.shrunk(brief, Font(10), width - 1, least=8)
        canvas.text(brief, (x + width / 2, rect.y + 22), small, theme.soft, "centre")
        for row, start in enumerate(START_RULES):
            variant = Variant(start, threshold, next_rule)
            cell = FRect(x, rect.y + HEADER_HEIGHT + row * height, width - 1, height - 1)
            name = f"variant.{variant}"
            if variant not in distances:
                canvas.box(cell, theme.ground, 2)
                continue
            distance = distances[variant]
            heat = 1 - (distance - best) / (worst - best) if worst > best else 1
            if variant in shown or canvas.hovered == name:
                canvas.box(cell.inflate(2, 2), theme.ink, 3)
                cell.inflate_ip(-2, -2)
            canvas.box(cell, blend(theme.ground, theme.accent, heat**2), 2)
            text = words.number(100 * (distance - best) / (best or 1), 0)
            font, ink = TINY_BOLD if distance == best else TINY, theme.paper if heat > 0.78 else theme.ink
            canvas.text(text, cell.center, font, ink, "centre", cell.w)
            tip = f"{variant_name(canvas, variant)}: {words.length(distance)}"
            canvas.targets.append(Target(name, cell, partial(load, variant), tip=tip))


def variant_name(canvas: Canvas, variant: Variant) -> str:
    return " / ".join(canvas.words(f"{control}.{rule}") for control, rule in variant._asdict().items())
