"""What headers and labels mean. The words themselves are in `vocabulary.toml`."""

import re
import tomllib
import unicodedata
from collections import defaultdict
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

LANGUAGES = tomllib.loads(Path(__file__).with_name("vocabulary.toml").read_text(encoding="utf-8"))
LOOKALIKES = {"х": "x", "у": "y"}  # a Russian keyboard's letters for the axes
STROKED = str.maketrans("łı", "li")  # Unicode does not take these apart into a letter and an accent
HAN = "\u4e00-\u9fff"


def spelled_in(language: str) -> str:
    """All the words of one language."""
    return " ".join(words for words in LANGUAGES[language].values() if isinstance(words, str))


_CHINESE = "|".join(sorted(spelled_in("chinese").split(), key=len, reverse=True))
WORD = rf"[^\W\d_{HAN}]+|{_CHINESE}|[{HAN}]"  # slow to compile, so only text that is not ASCII needs it


def folded(text: str) -> str:
    """In lower case and without accents."""
    if text.isascii():
        return text.lower()
    letters = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return letters.casefold().translate(STROKED)


def words_of(text: str) -> list[str]:
    """Folded, and parted where the case changes: `XCoord_km` is x, coord, km."""
    parted = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])", " ", text.replace("#", " no "))
    words = re.findall("[a-z]+" if text.isascii() else WORD, folded(parted))
    return [LOOKALIKES.get(word, word) for word in words]


def _merged_lists() -> dict[str, frozenset[str]]:
    """Each list's folded words, in all the languages."""
    merged: dict[str, frozenset[str]] = defaultdict(frozenset)
    for language in LANGUAGES.values():
        for name, words in language.items():
            if isinstance(words, str):
                merged[name] |= set(folded(words).split())
    return dict(merged)


LISTS = _merged_lists()
AXES = {axis: (LISTS[axis], LISTS[f"surely_{axis}"]) for axis in ("x", "y", "lat", "lon")}
OF_A_POINT, PARTIES, KINDS = LISTS["coordinates"], LISTS["places"], LISTS["kinds"]
IDS, SERIALS, NAMES, ADDRESSES = LISTS["ids"], LISTS["serials"], LISTS["names"], LISTS["addresses"]
DEMANDS, MAYBE_DEMANDS, PICKUPS = LISTS["demands"], LISTS["maybe_demands"], LISTS["pickups"]
OF_A_DEMAND = PARTIES | LISTS["of_a_demand"]
NOT_DEMANDS = IDS | NAMES | ADDRESSES | LISTS["not_demands"]
TOTALS, VEHICLES, CAPACITIES = LISTS["totals"], LISTS["vehicles"], LISTS["capacities"]
OF_A_COUNT = SERIALS | PARTIES | LISTS["of_a_count"]
LOADS, RESULTS = LISTS["loads"], LISTS["results"]
DEPOTS = LISTS["depots"]
MAYBE_DEPOTS = DEPOTS | LISTS["maybe_depots"]
DEPOT_SHEETS = MAYBE_DEPOTS | LISTS["depot_sheets"]
DISTANCES, COSTS = LISTS["distances"], LISTS["costs"]
ORIGINS, DESTINATIONS = LISTS["origins"], LISTS["destinations"]
TIMES, OTHER_TIME_UNITS, SERVICES = LISTS["times"], LISTS["other_time_units"], LISTS["services"]
OF_A_LEG = DISTANCES | COSTS | TIMES
STOP_TIMES = SERVICES | LISTS["stop_times"]
DURATIONS = TIMES - {"min"}  # alone, that may be a minimum
OF_A_DURATION = TIMES | OTHER_TIME_UNITS | PARTIES | LISTS["of_a_duration"]
WINDOWS = LISTS["windows"]
WINDOW_ENDS = {end: (LISTS[f"maybe_{end}"], LISTS[end]) for end in ("opens", "closes")}
SURELY_WINDOWS = WINDOWS | LISTS["opens"] | LISTS["closes"]
OF_A_WINDOW = WINDOWS | TIMES | PARTIES | LISTS["of_a_window"]
KNOWN = frozenset[str]().union(*LISTS.values())
MEASURES = {
    word: unit
    for lists in LANGUAGES.values()
    for unit, spellings in lists.get("units", {}).items()
    for word in spellings.split()
}


class Meaning(NamedTuple):
    role: str
    plain: bool = True  # or else the header only hints at it


def axes_named(header: str) -> tuple[str, str] | None:
    """The two axes of a header such as `lat, lon` or `(x, y)`, in its order."""
    text = re.sub(r"(?i)\b(lat|x)(lon|long|lng|y)\b", r"\1 \2", header[:200])
    named = [
        axis
        for word in words_of(text)
        for axis, (alone, anywhere) in AXES.items()
        if word in alone | anywhere
    ]
    return (named[0], named[1]) if sorted(named) in (["lat", "lon"], ["x", "y"]) else None


@lru_cache(maxsize=4096)
def meaning(header: str) -> Meaning | None:
    """A column's role, by its header."""
    words, core = _words_and_core(header)
    if not words:
        return None
    for role in ("lat", "lon", "x", "y"):
        alone, anywhere = AXES[role]
        if words & anywhere or (core & alone and core <= alone | OF_A_POINT | PARTIES):
            return Meaning(role)
    if core <= IDS | SERIALS | PARTIES and core & (IDS | SERIALS):
        return Meaning("id", plain=bool(core & (IDS | PARTIES)))
    if words & PICKUPS and not words & (NOT_DEMANDS | SURELY_WINDOWS):
        return Meaning("pickup")
    if not core & NOT_DEMANDS and (
        words & DEMANDS or (core & MAYBE_DEMANDS and core <= MAYBE_DEMANDS | OF_A_DEMAND)
    ):
        return Meaning("demand", plain=bool(words & DEMANDS))
    if (timed := time_meaning(header)) and timed.plain:
        return timed
    if core & KINDS and core <= KINDS | PARTIES:
        return Meaning("kind")
    if core & NAMES or core <= PARTIES | ADDRESSES:
        return Meaning("name", plain=bool(core & NAMES) and core <= NAMES | PARTIES)
    for role in ("x", "y"):
        if core & AXES[role][0]:
            return Meaning(role, plain=False)
    return None


def role_of(header: str) -> str:
    """What `meaning` takes the column for, however plainly; or else an empty text."""
    found = meaning(header)
    return found.role if found else ""


def time_meaning(header: str) -> Meaning | None:
    """Like `meaning`, for the roles opens, closes, window (both in one cell) and stop_time."""
    words, core = _words_and_core(header)
    surely = [end for end, (_, anywhere) in WINDOW_ENDS.items() if words & anywhere]
    perhaps = [
        end
        for end, (alone, _) in WINDOW_ENDS.items()
        if core & alone and core <= alone | OF_A_WINDOW | STOP_TIMES
    ]
    if len(surely) == 1:
        return Meaning(surely[0])
    if perhaps and not surely:
        return Meaning(perhaps[0], plain=bool(words & WINDOWS))
    if words & SURELY_WINDOWS:
        return Meaning("window")
    if core & STOP_TIMES and core <= STOP_TIMES | TIMES | OTHER_TIME_UNITS | PARTIES | OF_A_POINT:
        # "Stop" alone is a place.
        return Meaning("stop_time") if words & TIMES or not core <= PARTIES else None
    return None


def _words_and_core(header: str) -> tuple[set[str], set[str]]:
    """The core leaves out what follows a bracket or a comma, which is a unit or a remark."""
    words = set(words_of(header[:200]))
    return words, set(words_of(re.split(r"[(\[,（，]", header[:200])[0])) or words


def mentions(text: str, words: frozenset[str]) -> bool:
    return not words.isdisjoint(words_of(text[:200]))


def is_about(text: str, words: frozenset[str], beside: frozenset[str] = frozenset()) -> bool:
    """Whether the text has one of `words`, and no others but those that may stand `beside` them."""
    own = set(words_of(text[:200]))
    return bool(own & words) and own <= words | beside


def is_depot(label: str) -> bool:
    """The word alone: "Warehouse 3" may well be a customer."""
    return label.isalpha() and len(label) < 10 and "".join(words_of(label)) in DEPOTS
