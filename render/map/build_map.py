"""The map of the construction at one step: the routes so far, the candidates, and what is still wanted."""

import math
from collections.abc import Sequence

from pygame import FRect

from assets.theme import SMALL_BOLD, Colour
from render.content.label_text import Label
from render.content.shares import shares_of
from render.kit.canvas import Canvas
from render.kit.target import Point
from render.map.lines import Line, line_width, lines_of
from render.map.painter import MapPainter
from render.map.rings import Ring, Rings, Slice
from render.map.sites import Sites
from render.map.still_maps import draw_plan_map
from render.work.construction import Construction
from solver.construction import routes_of


def draw_build_map(
    canvas: Canvas,
    sites: Sites,
    rings: Rings,
    construction: Construction,
    colours: Sequence[Colour],
    step: int,
    asking: bool,
) -> None:
    """While `asking`, the step's candidates are shown, and its outcome is not."""
    steps, scenario, theme = construction.decisions, sites.scenario, canvas.theme
    if step > len(steps):
        draw_plan_map(canvas, sites, rings, construction.plan.routes, colours)
        return
    decision = steps[step - 1] if step else None
    routes = routes_of(steps[: step - asking])
    shares, width = shares_of(routes), line_width(sites, 1)
    thinner = 0.7 if sites.streets else 0.5  # of the routes that are closed
    lines: list[Line] = []
    for index, route in enumerate(routes):
        if decision and index == decision.route - 1:
            lines += lines_of(
                route.path if decision.closes and not asking else route.path[:-1], colours[index], width
            )
        else:
            lines += lines_of(route.path, theme.pale(colours[index], 0.5), max(width * thinner, 1))

    def wants(node: int) -> int:
        return scenario.demand_quanta[node] - sum(share.quanta for share in shares[node])

    def ring_of(node: int) -> Ring:
        served = tuple(Slice(colours[share.route], share.quanta, 1) for share in shares[node])
        return (*served, Slice(theme.idle, wants(node), 0)) if wants(node) else served

    def label_of(node: int) -> Label:
        text = canvas.words.number(scenario.quantum.amount(wants(node))) if wants(node) else ""
        return Label(text, text, node in marked)

    # Whom step 1 takes is the very thing to predict.
    hidden = decision is None or (asking and decision.step == "1")
    marked = [] if hidden or decision is None else [candidate.node for candidate in decision.candidates]
    tags: dict[str, FRect] = {}
    for letter, node in zip("ij", marked if decision and decision.step != "1" else (), strict=False):
        tags[letter] = _tag_spot(sites, node, [tag.center for tag in tags.values()])
    painter = MapPainter(canvas, sites, rings)
    circles = [FRect(sites.points[node], (0, 0)).inflate(*[2 * sites.radii[node] + 4] * 2) for node in marked]
    painter.still(lines, ring_of, label_of, [*tags.values(), *circles])
    for node in marked:
        painter.mark(node, theme.ink)
    for letter, tag in tags.items():
        canvas.disc(tag.center, 9, theme.ink)
        canvas.text(letter, tag.move(0, -0.5).center, SMALL_BOLD, theme.paper, "centre")


def _tag_spot(sites: Sites, node: int, taken: list[Point]) -> FRect:
    """The first spot by a ring that is clear of the other rings, or else the clearest."""
    (x, y), reach = sites.points[node], sites.radii[node] + 13
    around = [sites.points[other] for other in (0, *sites.customers) if other != node]
    around = [point for point in around + taken if math.dist(point, (x, y)) < 100]

    def clearance(spot: Point) -> float:
        return min([sites.radius + 10, *(math.dist(spot, point) for point in around)])

    turns = [math.radians(225 + 30 * n) for n in range(12)]
    spots = [
        (x + far * math.cos(turn), y + far * math.sin(turn)) for far in (reach, reach + 9) for turn in turns
    ]
    return FRect(0, 0, 18, 18).move_to(center=max(spots, key=clearance))
