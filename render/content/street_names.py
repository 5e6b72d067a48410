"""The names of streets. Those of our invented town are translated; a real map's stay as they are."""

from functools import cache
from typing import TYPE_CHECKING

from assets import words

if TYPE_CHECKING:
    from scenarios.streets.street_map import StreetMap


def street_name(street_map: "StreetMap", stretch: int, lang: str) -> str:
    name = street_map.name_of(stretch)
    return name if street_map.credit else _translations(lang).get(name, name)


@cache
def _translations(lang: str) -> dict[str, str]:
    files = words.catalogues(words.FOLDER / "names" / lang)
    return {name: translation for file in files for name, translation in file.get("streets", {}).items()}
