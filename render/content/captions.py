"""The captions of figures, with their units where a scenario's are known."""

from assets.words import Words
from render.content.names import scenario_title
from scenarios.distances import GEOGRAPHIC
from scenarios.scenario import Scenario


def distance_caption(words: Words, scenario: Scenario) -> str:
    in_km = scenario.distance_rule in GEOGRAPHIC or scenario.streets
    return words("plan.distance") + (f", {words('units.km')}" if in_km else "")


def delivered_caption(words: Words, scenario: Scenario) -> str:
    built_in = scenario_title(scenario, "ru") != scenario.name  # only those have a translated title
    unit = built_in and words.entries.get(f"goods_unit.{scenario.name}")
    return words("day.delivered") + (f", {unit}" if unit else "")
