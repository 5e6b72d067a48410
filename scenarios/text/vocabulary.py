"""What headers and labels mean. The words themselves are in `vocabulary.toml`."""

import re
import tomllib
import unicodedata
from functools import lru_cache
from pathlib import Path

LANGUAGES = tomllib.loads(Path(__file__).with_name("vocabulary.toml").read_text(encoding="utf-8"))
LOOKALIKES = {"х": "x", "у": "y"}  # a Russian keyboard's letters for the axes
STROKED = str.maketrans("łı", "li")  # Unicode does not take these apart into a letter and an accent
HAN = "\u4e00-\u9fff"


def spelled_in(language: str) -> str:
    """All the words of one language."""
    return " ".join(words for words in LANGUAGES[language].values() if isinstance(words, str))


_CHINESE = "|".join(sorted(spelled_in("chinese").split(), key=len, reverse=True))
WORD = re.compile(rf"[^\W\d_{HAN}]+|{_CHINESE}|[{HAN}]")


def folded(text: str) -> str:
    """In lower case and without accents."""
    if text.isascii():
        return text.lower()
    letters = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return letters.casefold().translate(STROKED)


def words_of(text: str) -> list[str]:
    """Folded, and parted where the case changes: `XCoord_km` is x, coord, km."""
    parted = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])", " ", text.replace("#", " no "))
    return [LOOKALIKES.get(word, word) for word in WORD.findall(folded(parted))]


def _set(key: str) -> frozenset[str]:
    return frozenset(folded(" ".join(lists.get(key, "") for lists in LANGUAGES.values())).split())


AXES = {axis: (_set(axis), _set(f"surely_{axis}")) for axis in ("x", "y", "lat", "lon")}
OF_A_POINT, PARTIES, KINDS = _set("coordinates"), _set("places"), _set("kinds")
IDS, SERIALS, NAMES, ADDRESSES = _set("ids"), _set("serials"), _set("names"), _set("addresses")
DEMANDS, MAYBE_DEMANDS, PICKUPS = _set("demands"), _set("maybe_demands"), _set("pickups")
OF_A_DEMAND = PARTIES | _set("of_a_demand")
NOT_DEMANDS = IDS | NAMES | ADDRESSES | _set("not_demands")
TOTALS, VEHICLES, CAPACITIES = _set("totals"), _set("vehicles"), _set("capacities")
OF_A_COUNT = SERIALS | PARTIES | _set("of_a_count")
LOADS, RESULTS = _set("loads"), _set("results")
DEPOTS = _set("depots")
MAYBE_DEPOTS = DEPOTS | _set("maybe_depots")
DEPOT_SHEETS = MAYBE_DEPOTS | _set("depot_sheets")
DISTANCES, COSTS = _set("distances"), _set("costs")
ORIGINS, DESTINATIONS = _set("origins"), _set("destinations")
TIMES, OTHER_TIME_UNITS, SERVICES = _set("times"), _set("other_time_units"), _set("services")
STOP_TIMES = SERVICES | _set("stop_times")
WINDOWS = _set("windows")
WINDOW_ENDS = {end: (_set(f"maybe_{end}"), _set(end)) for end in ("opens", "closes")}
SURELY_WINDOWS = WINDOWS | _set("opens") | _set("closes")
OF_A_WINDOW = WINDOWS | TIMES | PARTIES | _set("of_a_window")
KNOWN = frozenset(folded(" ".join(map(spelled_in, LANGUAGES))).split())
MEASURES = {
    word: unit
    for lists in LANGUAGES.values()
    for unit, spellings in lists.get("units", {}).items()
    for word in spellings.split()
}


def axes_named(header: str) -> tuple[str, str] | None:
    """The two axes of a header such as `lat, lon` or `(x, y)`, in its order."""
    text = re.sub(r"(?i)\b(lat|x)(lon|long|lng|y)\b", r"\1 \2", header[:200])
    named = [axis for word in words_of(text) for axis, (a, b) in AXES.items() if word in a | b]
    return (named[0], named[1]) if sorted(named) in (["lat", "lon"], ["x", "y"]) else None


@lru_cache(maxsize=4096)
def meaning(header: str) -> tuple[str, int] | None:
    """A column's role and how plainly its header says so: 2 for plainly, 1 for perhaps."""
    words, core = _words_and_core(header)
    if not words:
        return None
    for role in ("lat", "lon", "x", "y"):
        alone, anywhere = AXES[role]
        if words & anywhere or (core & alone and core <= alone | OF_A_POINT | PARTIES):
            return role, 2
    if core <= IDS | SERIALS | PARTIES and core & (IDS | SERIALS):
        return "id", 2 if core & (IDS | PARTIES) else 1
    if words & PICKUPS and not words & (NOT_DEMANDS | SURELY_WINDOWS):
        return "pickup", 2
    if not core & NOT_DEMANDS and (
        words & DEMANDS or (core & MAYBE_DEMANDS and core <= MAYBE_DEMANDS | OF_A_DEMAND)
    ):
        return "demand", 2 if words & DEMANDS else 1
    if (timed := time_meaning(header)) and timed[1] == 2:
        return timed
    if core & KINDS and core <= KINDS | PARTIES:
        return "kind", 2
    if core & NAMES or core <= PARTIES | ADDRESSES:
        return "name", 2 if core <= NAMES | PARTIES and core & NAMES else 1
    for role in ("x", "y"):
        if core & AXES[role][0]:
            return role, 1
    return None


def role_of(header: str) -> str:
    """What `meaning` takes the column for, however plainly; or else an empty text."""
    return (meaning(header) or ("", 0))[0]


def time_meaning(header: str) -> tuple[str, int] | None:
    """Like `meaning`, for the roles opens, closes, window (both in one cell) and stop_time."""
    words, core = _words_and_core(header)
    surely = [end for end, (_, anywhere) in WINDOW_ENDS.items() if words & anywhere]
    perhaps = [
        end
        for end, (alone, _) in WINDOW_ENDS.items()
        if core & alone and core <= alone | OF_A_WINDOW | STOP_TIMES
    ]
    if len(surely) == 1:
        return surely[0], 2
    if perhaps and not surely:
        return perhaps[0], 2 if words & WINDOWS else 1
    if words & SURELY_WINDOWS:
        return "window", 2
    if core & STOP_TIMES and core <= STOP_TIMES | TIMES | OTHER_TIME_UNITS | PARTIES | OF_A_POINT:
        # "Stop" alone is a place.
        return ("stop_time", 2) if words & TIMES or not core <= PARTIES else None
    return None


def _words_and_core(header: str) -> tuple[set[str], set[str]]:
    """The core leaves out what follows a bracket or a comma, which is a unit or a remark."""
    words = set(words_of(header[:200]))
    return words, set(words_of(re.split(r"[(\[,（，]", header[:200])[0])) or words


def mentions(text: str, words: frozenset[str]) -> bool:
    return not words.isdisjoint(words_of(text[:200]))


def is_depot(label: str) -> bool:
    """The word alone: "Warehouse 3" may well be a customer."""
    return label.isalpha() and len(label) < 10 and "".join(words_of(label)) in DEPOTS
