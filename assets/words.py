"""The words of the window, from the catalogues in `text/`."""

import locale
import os
import sys
import tomllib
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

FOLDER = Path(__file__).with_name("text")
DIGITS = 15  # more than these of a float are noise
DAY_STARTS = 8 * 60


def _russian_plural(count: int) -> str:
    if count % 10 == 1 and count % 100 != 11:
        return "one"
    return "few" if 2 <= count % 10 <= 4 and not 12 <= count % 100 <= 14 else "many"


PLURALS: dict[str, Callable[[int], str]] = {
    "en": lambda count: "one" if count == 1 else "many",
    "ru": _russian_plural,
}
LANGUAGES = tuple(PLURALS)


def system_language() -> str:
    names = [os.environ.get(name) for name in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")]
    if sys.platform == "win32":  # where those variables are seldom set
        with suppress(ValueError):
            names.append(locale.getlocale()[0])
    language = next((name for name in names if name), "en")[:2].lower()
    return language if language in LANGUAGES else "en"


def catalogues(folder: Path) -> list[dict[str, Any]]:
    """The contents of every TOML file in a folder. There is one file for each topic."""
    return [tomllib.loads(path.read_text(encoding="utf-8")) for path in sorted(folder.glob("*.toml"))]


class Words:
    """`words("section.key", name=value)` is that entry of the catalogue, filled in."""

    def __init__(self, lang: str, day_starts: float = DAY_STARTS) -> None:
        self.lang = lang
        self.day_starts = day_starts  # the clock at minute 0, in minutes after midnight
        sections = [each for catalogue in catalogues(FOLDER / lang) for each in catalogue.items()]
        self.entries: dict[str, Any] = {
            f"{section}.{key}": entry for section, table in sections for key, entry in table.items()
        }

    def __call__(self, key: str, /, **values: Any) -> str:
        """An entry with plural forms is chosen by the value `count`."""
        entry = self.entries[key]
        if isinstance(entry, dict):
            entry = entry[PLURALS[self.lang](values["count"])]
        return str(entry).format_map(values)

    def number(self, value: float, decimals: int = 6) -> str:
        """At most `decimals` places, with the language's decimal sign."""
        decimals = max(min(decimals, DIGITS - len(f"{abs(value):.0f}")), 0)
        text = f"{value:z.{decimals}f}"
        return (text.rstrip("0").rstrip(".") if decimals else text).replace(".", self.entries["units.point"])

    def length(self, distance: float) -> str:
        """A distance, with fewer decimals the longer it is."""
        return self.number(distance, 2 if distance < 100 else 1 if distance < 10_000 else 0)

    def minutes(self, minutes: float) -> str:
        """Whole minutes, but a short while is never shown as none."""
        return self.number(minutes, 0) if minutes >= 1 or not minutes else self.number(max(minutes, 0.1), 1)

    def clock(self, minutes: float) -> str:
        """To the nearest minute, as every figure in minutes is rounded. It goes on to `day 2, 01:30`."""
        day, minute = divmod(round(self.day_starts) + round(minutes), 24 * 60)
        time = f"{minute // 60:02}:{minute % 60:02}"
        return self("units.day", day=day + 1, time=time) if day else time
