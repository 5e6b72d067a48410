"""The page that plays a day. It gets the record as data, with every sentence already written."""

from itertools import accumulate, pairwise

from assets.theme import THEMES, Theme
from assets.words import Words, system_language
from render.content.captions import delivered_caption, distance_caption
from render.content.day import Day
from render.content.day_sentences import ALARMING, event_sentence
from render.content.detours import changes_of_way
from render.content.label_text import split_label
from render.content.names import scenario_title
from render.content.shares import Share
from render.content.tracing import is_traced
from render.options import ShowOptions
from render.pages.day_details import customer_data, vehicle_data
from render.pages.frame import Json, page_html, time_limit
from render.pages.page_map import PageLeg, PageMap
from render.pages.projection import flat
from scenarios import limits
from scenarios.scenario import Scenario
from sim.record import Record
from sim.spans import Activity

SECTIONS = ("transport", "day")


def check_page_size(scenario: Scenario) -> None:
    count = len(scenario.customers)
    limits.refuse_above(limits.PAGE_CUSTOMERS, count, "customers on a web page", "Export a film instead.")


def day_page(record: Record, show: ShowOptions) -> str:
    scenario, theme = record.plan.scenario, THEMES[show.theme]
    check_page_size(scenario)
    words, day = Words(show.lang or system_language(), scenario.day_starts), Day(record, theme)
    data = {
        "start": min(show.at or 0, record.finish_time),
        "end": record.finish_time,
        "shiftEnds": time_limit(scenario.shift_ends),
        "capacity": scenario.capacity_quanta,
        "decimals": scenario.quantum.decimals,
        "figures": {
            "distanceCaption": distance_caption(words, scenario),
            "distance": words.length(record.plan.distance),
            "deliveredCaption": delivered_caption(words, scenario),
            "demand": words.number(scenario.total_demand),
            "splits": str(record.plan.splits),
        },
        "vehicles": [vehicle_data(words, day, index) for index in range(len(record.names))],
        "customers": [customer_data(words, day, node) for node in range(1, len(scenario.places))],
        "events": [
            {"time": event.time, "text": event_sentence(words, day, event)}
            | ({"alarming": True} if event.event in ALARMING else {})
            for event in day.events
        ],
    }
    title = scenario_title(scenario, words.lang)
    return page_html("day", title, data | _on_the_map(words, theme, day), SECTIONS, words, theme, show)


def _on_the_map(words: Words, theme: Theme, day: Day) -> Json:
    scenario, tracks = day.scenario, day.record.tracks
    legs = [
        PageLeg(origin, destination, tracks.of(route + 1, leg) if tracks else None, day.colours[route])
        for route, path in enumerate(day.paths)
        for leg, (origin, destination) in enumerate(pairwise(path))
    ]
    first_legs = [0, *accumulate(len(path) - 1 for path in day.paths)]
    changes = list(changes_of_way(day.record))
    other_ways = [
        legs[first_legs[change.route] + change.leg]._replace(track=track)
        for change in changes
        for track in (change.before, change.given_up, change.taken)
    ]
    page_map = PageMap(scenario, legs + other_ways)
    roads, others = page_map.roads, iter(page_map.roads[len(legs) :])
    arrivals = {(t.route - 1, t.leg): end for t, end in day.ends.items() if t.activity is Activity.DRIVING}
    shares = ([Share(visit.route, visit.leg, visit.quanta) for visit in visits] for visits in day.visits)
    return {
        "map": page_map.data(words, theme, [split_label(words, scenario, s, day.drivers) for s in shares]),
        "traced": is_traced(day.paths),
        "routes": [
            {
                "colour": theme.routes.index(day.colours[route]),
                "vehicle": day.index_of[day.drivers[route]],
                "roads": roads[first:end],
                "arrivals": [arrivals.get((route, leg), 0) for leg in range(end - first)],
            }
            for route, (first, end) in enumerate(pairwise(first_legs))
        ],
        "detours": [
            {"time": change.time, "route": change.route, "leg": change.leg}
            | {"before": next(others), "givenUp": next(others), "taken": next(others)}
            for change in changes
        ],
        "closures": [
            {
                "start": start,
                "end": end,
                "until": words("closure.until", time=words.clock(day.closed_at(start).get(stretch, end))),
                "points": flat(page_map.projection.of(scenario.streets.map.stretches[stretch])),
            }
            for stretch, start, end in day.record.closed
            if scenario.streets
        ],
    }
