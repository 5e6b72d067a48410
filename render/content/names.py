"""The names of a built-in scenario and its places, in the window's language.

`assets/text/names/LANG/` has a file for each built-in scenario, with its `title` and its `[places]`.
Names are translated only as they are shown, so a scenario is saved as it was opened.
"""

import tomllib
from functools import cache
from typing import Any, NamedTuple

from assets import words
from scenarios import catalogue
from scenarios.scenario import Place, Scenario


class TranslatedNames(NamedTuple):
    title: str
    places: dict[tuple[str, str], str]  # by id and English name, so a name that a user typed is left alone


def place_name(scenario: Scenario, place: Place, lang: str) -> str:
    """What to show in place of `place.name`."""
    names = _translations(lang).get(builtin_name(scenario) or "")
    return names.places.get((place.id, place.name), place.name) if names else place.name


def scenario_title(scenario: Scenario, lang: str) -> str:
    """What to show in place of `scenario.name`."""
    return builtin_title(scenario.name, lang) if builtin_name(scenario) == scenario.name else scenario.name


def builtin_title(name: str, lang: str) -> str:
    """What a menu calls the built-in scenario `name`."""
    names = _translations(lang).get(name)
    return names.title if names else name


def builtin_name(scenario: Scenario) -> str | None:
    """The built-in scenario that this one came from. Its `about` outlives edits; a `town.csv` has none."""
    return next((name for name, table in _builtins().items() if table["about"] == scenario.about), None)


@cache
def _builtins() -> dict[str, dict[str, Any]]:
    paths = catalogue.FOLDER.glob("*.toml")
    return {path.stem: tomllib.loads(path.read_text(encoding="utf-8")) for path in paths}


@cache
def _translations(lang: str) -> dict[str, TranslatedNames]:
    found = {}
    for path in (words.FOLDER / "names" / lang).glob("*.toml"):
        names = tomllib.loads(path.read_text(encoding="utf-8"))
        builtin = _builtins()[path.stem]
        places = {
            (str(place.get("id", node)), place["name"]): names["places"][place["name"]]
            for node, place in enumerate([builtin["depot"], *builtin["customers"]])
            if place.get("name") in names.get("places", ())
        }
        found[path.stem] = TranslatedNames(names["title"], places)
    return found
