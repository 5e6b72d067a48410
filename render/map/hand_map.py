"""The map of a plan made by hand: its routes so far, what is still wanted, and where a rule is broken."""

from collections.abc import Sequence
from dataclasses import replace

from pygame import FRect

from assets.theme import Colour
from render.content.faults import UNMET, Fault, customer_title
from render.content.label_text import Label, split_label
from render.content.opening import LATE, window_text
from render.content.shares import shares_of
from render.kit.canvas import Canvas
from render.kit.target import Target
from render.map.lines import Line, line_width, lines_of
from render.map.painter import MapPainter
from render.map.rings import Ring, Rings, Slice
from render.map.sites import Sites
from render.map.window_signs import window_sign
from render.work.hand_plan import HandPlan


def colour_of(canvas: Canvas, route: int) -> Colour:
    """By its number alone, so that no route changes colour while another is built."""
    return canvas.theme.routes[route % len(canvas.theme.routes)]


def draw_hand_map(
    canvas: Canvas, sites: Sites, rings: Rings, hand: HandPlan, faults: Sequence[Fault]
) -> None:
    theme, words, shares = canvas.theme, canvas.words, shares_of(hand.routes)
    broken = [fault for fault in faults if fault.kind != UNMET]
    at_fault = {fault.node for fault in broken if fault.node}

    def ring_of(node: int) -> Ring:
        served = tuple(
            Slice(colour_of(canvas, share.route), share.quanta, 1)
            for share in shares[node]
            if share.quanta > 0
        )
        return (*served, Slice(theme.idle, hand.wanted[node], 0)) if hand.wanted[node] else served

    def label_of(node: int) -> Label:
        if not hand.wanted[node]:
            served = split_label(words, hand.scenario, shares[node])
            return served._replace(strong=False, alarming=node in at_fault)
        amount = words.number(hand.scenario.quantum.amount(hand.wanted[node]))
        return Label(words("hand.wants", amount=amount), amount, strong=True, alarming=node in at_fault)

    painter = MapPainter(canvas, sites, rings)
    faulty_routes = {fault.route for fault in broken if fault.node is None}
    painter.still(_lines(canvas, sites, hand, faulty_routes), ring_of, label_of)
    for node in at_fault:
        painter.mark(node, theme.danger)
    late = {fault.node for fault in broken if fault.kind == "late" and fault.node}
    canvas.surface.fblits([window_sign(canvas, sites, node, LATE) for node in late])


def customer_targets(canvas: Canvas, sites: Sites, hand: HandPlan, ground: Target) -> list[Target]:
    """They act as the `ground` does. Their tips say what a crowded map has no room to write."""
    scenario, words, targets = hand.scenario, canvas.words, []
    for node in sites.customers:
        wants = words("hand.wants", amount=words.number(scenario.quantum.amount(hand.wanted[node])))
        facts = (customer_title(scenario, node, words), wants, window_text(words, scenario.window(node)))
        rect = FRect(sites.points[node], (0, 0)).inflate(*[2 * sites.radii[node]] * 2).clip(sites.rect)
        targets.append(
            replace(ground, name=f"customer.{node}", rect=rect, tip=" · ".join(filter(None, facts)))
        )
    return targets


def _lines(canvas: Canvas, sites: Sites, hand: HandPlan, faulty_routes: set[int | None]) -> list[Line]:
    """The way home of the open route is dashed. A route that breaks a rule is all dashes, in red."""
    strong, lines = line_width(sites, 1), []
    for index, route in enumerate(hand.routes):
        is_open, faulty = index == hand.open_route, index in faulty_routes
        colour = canvas.theme.danger if faulty else colour_of(canvas, index)
        legs = lines_of(route.path, colour, strong if is_open or faulty else max(0.7 * strong, 1), faulty)
        lines += [*legs[:-1], legs[-1]._replace(dashed=True, width=max(strong / 2, 1))] if is_open else legs
    return lines
