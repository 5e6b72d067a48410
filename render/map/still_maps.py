"""Maps on which nothing moves: a whole plan, and one route being ordered."""

from collections.abc import Sequence

from assets.theme import Colour
from render.content.label_text import Label, split_label
from render.content.shares import shares_of
from render.kit.canvas import Canvas
from render.map.lines import Line, line_width, lines_of
from render.map.painter import MapPainter
from render.map.rings import Rings, Slice
from render.map.sites import Sites
from solver.ordering.branch_and_bound import Branch
from solver.ordering.little import ReducedMatrix
from solver.plan import Route


def draw_plan_map(
    canvas: Canvas, sites: Sites, rings: Rings, routes: Sequence[Route], colours: Sequence[Colour]
) -> None:
    shares, width = shares_of(routes), min(line_width(sites, len(routes)), 3 if sites.streets else 2)
    MapPainter(canvas, sites, rings).still(
        [line for index, route in enumerate(routes) for line in lines_of(route.path, colours[index], width)],
        lambda node: tuple(Slice(colours[share.route], share.quanta, 1) for share in shares[node]),
        lambda node: (
            split_label(canvas.words, sites.scenario, shares[node])
            if shares[node]
            else _demand(canvas, sites, node)
        ),
    )


def draw_order_map(
    canvas: Canvas, sites: Sites, rings: Rings, colour: Colour, lines: Sequence[Line], banned: Sequence[Line]
) -> None:
    painter = MapPainter(canvas, sites, rings)
    roads = painter.still([*banned, *lines], lambda _: (Slice(colour, 1, 1),), lambda _: Label(""))
    for line, road in zip(banned, roads, strict=False):
        at = (spot := road.at(0.34 * road.length)).real, spot.imag
        if sites.node_at(at) is None:
            canvas.sprite("close", at, 15, line.colour)


def branch_lines(
    canvas: Canvas, branch: Branch, places: Sequence[int], colour: Colour
) -> tuple[list[Line], list[Line]]:
    """The best tour so far, the fixed arcs and the chosen one; and then the banned arcs."""
    theme, directed = canvas.theme, isinstance(branch.working, ReducedMatrix)
    best = [places[place] for place in (*branch.best, *branch.best[:1])]
    if branch.outcome == "tour":
        return lines_of(best, colour, 3), []
    lines = [line._replace(arrow=False) for line in lines_of(best, theme.pale(colour, 0.72), 4)]
    lines += [Line(places[a], places[b], theme.ink, 3, directed) for a, b in branch.fixed]
    if branch.arc:
        lines.append(
            Line(places[branch.arc[0]], places[branch.arc[1]], theme.accent, 3, directed, dashed=True)
        )
    return lines, [
        Line(places[a], places[b], theme.danger, 1, directed, dashed=True) for a, b in branch.banned
    ]


def _demand(canvas: Canvas, sites: Sites, node: int) -> Label:
    return Label(canvas.words.number(sites.scenario.places[node].demand))
