"""The names of a built-in scenario and its places, in the window's language.

`assets/text/names/LANG/` has a file for each built-in scenario, with its `title` and its `[places]`.
Names are translated only as they are shown, so a scenario is saved as it was opened.
"""

import tomllib
from functools import cache
from typing import NamedTuple

from assets import words
from scenarios import catalogue
from scenarios.scenario import Place, Scenario


class TranslatedNames(NamedTuple):
    titles: dict[str, str]  # by the English name
    places: dict[tuple[str, str], str]  # by id and English name, so a name that a user typed is left alone


def place_name(scenario: Scenario, place: Place, lang: str) -> str:
    """What to show in place of `place.name`."""
    names = _by_description(lang).get(scenario.about)
    return names.places.get((place.id, place.name), place.name) if names else place.name


def scenario_title(scenario: Scenario, lang: str) -> str:
    """What to show in place of `scenario.name`."""
    names = _by_description(lang).get(scenario.about)
    return names.titles.get(scenario.name, scenario.name) if names else scenario.name


def builtin_title(name: str, lang: str) -> str:
    """What a menu calls the built-in scenario `name`."""
    return next((each.titles[name] for each in _by_description(lang).values() if name in each.titles), name)


@cache
def _by_description(lang: str) -> dict[str, TranslatedNames]:
    """A built-in scenario is known by its `about`: that outlives edits, and a user's `town.csv` lacks it."""
    found = {}
    for path in (words.FOLDER / "names" / lang).glob("*.toml"):
        names = tomllib.loads(path.read_text(encoding="utf-8"))
        builtin = tomllib.loads((catalogue.FOLDER / path.name).read_text(encoding="utf-8"))
        places = {
            (str(place.get("id", node)), place["name"]): names["places"][place["name"]]
            for node, place in enumerate([builtin["depot"], *builtin["customers"]])
            if place.get("name") in names.get("places", ())
        }
        found[builtin["about"]] = TranslatedNames({builtin["name"]: names["title"]}, places)
    return found
