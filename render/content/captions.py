"""The captions of figures, with their units where a scenario's are known."""

from assets.words import Words
from render.content.names import builtin_name
from scenarios.distances import GEOGRAPHIC
from scenarios.scenario import Scenario


def distance_caption(words: Words, scenario: Scenario) -> str:
    in_km = scenario.distance_rule in GEOGRAPHIC or scenario.streets
    return words("plan.distance") + (f", {words('units.km')}" if in_km else "")


def delivered_caption(words: Words, scenario: Scenario) -> str:
    unit = words.entries.get(f"goods_unit.{builtin_name(scenario)}")
    return words("day.delivered") + (f", {unit}" if unit else "")
