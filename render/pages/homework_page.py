"""The page on which a student plans by hand. It holds the problem and the paper's length, and no plan."""

import hashlib
import json
import math
from collections.abc import Callable
from functools import partial

from assets.theme import THEMES
from assets.words import Words, system_language
from render.content.captions import distance_caption
from render.content.faults import customer_title, stop_names
from render.content.label_text import FEW, Label
from render.content.names import scenario_title
from render.content.opening import window_text
from render.options import ShowOptions
from render.pages.frame import Json, page_html, time_limit
from render.pages.page_map import PageLeg, PageMap
from render.pages.ways import ways_data
from render.work.hand_plan import refuse_too_large
from scenarios import limits
from scenarios.quantities import tidy
from scenarios.scenario import Scenario
from scenarios.times import TIME_TOLERANCE
from solver.check import violations
from solver.options import SolveOptions
from solver.servable import refuse_unservable
from solver.solve import solve
from solver.timetable import Timetable

SECTIONS = ("hand", "fault", "homework")
LIKELY_NEIGHBOURS = 2


def homework_page(scenario: Scenario, show: ShowOptions, max_routes: int | None = None) -> str:
    refuse_too_large(scenario)
    refuse_unservable(scenario)
    words, theme = Words(show.lang or system_language(), scenario.day_starts), THEMES[show.theme]
    title, page_map = scenario_title(scenario, words.lang), PageMap(scenario)
    paper = solve(scenario, SolveOptions(method="paper"))
    caption = words("homework.to_beat_unruly" if violations(paper) else "homework.to_beat")
    labels = [_label(words, place.demand) for place in scenario.places]
    data = {
        "key": _storage_key(scenario),
        "title": title,
        "rules": _rules_text(scenario, words, max_routes),
        "map": page_map.data(words, theme, labels, _likely_legs(scenario)),
        "capacity": scenario.capacity_quanta,
        "decimals": scenario.quantum.decimals,
        "mostQuanta": limits.QUANTA,
        "mostRoutes": max_routes,
        "customers": _customers(scenario, words),
        "lengths": _table(scenario, scenario.travel.length),
        "timing": _timing(scenario) if scenario.has_times else None,
        "ways": ways_data(scenario.streets, page_map.projection) if scenario.streets else None,
        "distanceCaption": distance_caption(words, scenario),
        "paper": {"length": paper.distance, "caption": caption},
    }
    return page_html("homework", title, data, SECTIONS, words, theme, show)


def _rules_text(scenario: Scenario, words: Words, max_routes: int | None) -> str:
    """The rules that apply, so that a student need not break one to learn of it. Windows are on the map."""
    rules: dict[str, object] = {"capacity": words.number(scenario.capacity)}
    if max_routes is not None:
        rules["routes"] = max_routes
    if scenario.shift_ends < math.inf:
        rules["shift"] = words.clock(scenario.shift_ends)
    if scenario.rules.max_visits:
        rules["visits"] = scenario.rules.max_visits
    if isinstance(least := scenario.rules.least_drop, str):
        rules["least_share"] = words.number(float(least.removesuffix("%")))
    elif least:
        rules["least_drop"] = words.number(least)
    return " ".join(words(f"homework_rule.{name}", limit=limit) for name, limit in rules.items())


def _likely_legs(scenario: Scenario) -> list[PageLeg]:
    """Labels are placed before there is a route, so they keep off the ways to the depot and to neighbours.

    In a crowd those would leave no room for any label.
    """
    customers = range(1, len(scenario.places))
    if len(customers) > FEW:
        return []
    legs = []
    for node in customers:
        others = (other for other in customers if other != node)
        nearest = sorted(others, key=partial(scenario.travel.length, node))[:LIKELY_NEIGHBOURS]
        legs += [PageLeg(node, other) for other in (0, *nearest)]
    return legs


def _customers(scenario: Scenario, words: Words) -> list[Json]:
    timetable = Timetable(scenario)
    return [
        {
            "title": customer_title(scenario, node, words),
            "name": name,
            "hours": window_text(words, scenario.window(node)),
            "demand": scenario.demand_quanta[node],
            "leastDrop": scenario.least_drop_quanta[node],
            "mostVisits": scenario.most_visits[node],
            "opens": scenario.window(node).opens,
            "closes": time_limit(scenario.window(node).closes),
            "stopMinutes": timetable.stop_minutes(node),
        }
        for node, name in enumerate(stop_names(scenario, words))
    ]


def _timing(scenario: Scenario) -> Json:
    return {
        "minutes": _table(scenario, scenario.travel.minutes),
        "loadingStarts": Timetable(scenario).loading_starts,
        "loadTime": scenario.timing.load_time,
        "unloadTime": scenario.timing.unload_time,
        "shiftEnds": time_limit(scenario.shift_ends),
        "tolerance": TIME_TOLERANCE,
    }


def _table(scenario: Scenario, of_leg: Callable[[int, int], float]) -> list[list[float]]:
    """With every digit, so that the page and the checker agree at the very edge of a window."""
    nodes = range(len(scenario.places))
    return [[tidy(of_leg(origin, destination)) for destination in nodes] for origin in nodes]


def _label(words: Words, demand: float) -> Label:
    amount = words.number(demand)
    return Label(words("hand.wants", amount=amount), amount, strong=True)


def _storage_key(scenario: Scenario) -> str:
    """Pages from one disk share a storage. A page handed out again, in another language, finds its work."""
    places = [(place.id, place.x, place.y) for place in scenario.places]
    rules = repr((scenario.windows, scenario.rules))
    problem = [scenario.name, places, scenario.demand_quanta, scenario.capacity_quanta, rules]
    return "splitfleet:" + hashlib.sha256(json.dumps(problem).encode()).hexdigest()[:20]
