"""The frame of every web page: its markup, styles, scripts and data, inlined in one file."""

import base64
import hashlib
import html
import json
import math
import re
from collections.abc import Sequence
from dataclasses import fields
from pathlib import Path
from string import Template
from typing import Any

from assets.theme import SPRITES, Theme, hex_of
from assets.words import Words
from render.options import ShowOptions

Json = dict[str, Any]  # the types are in the `types.js` files of `assets/web/`

WEB = SPRITES.with_name("web")
COMMON_STYLES = ("page/page.css", "map/map.css")
COMMON_WORDS = ("units",)
IMPORT = re.compile(r'^import \{[^}]*\} from "(.+)";\n', re.MULTILINE)
EXPORT = re.compile(r"^export ", re.MULTILINE)
SLOT = re.compile(r"\{\{(\w+)(?: ([\w./]+))?\}\}")


def page_html(
    name: str, title: str, data: Json, sections: Sequence[str], words: Words, theme: Theme, show: ShowOptions
) -> str:
    """The page that `NAME/NAME.html`, `NAME/NAME.js` and `NAME/*.css` describe.

    Its script gets `data`, and those `sections` of the catalogue of words. Its markup may hold
    `{{title}}`, `{{words KEY}}`, `{{sprite NAME}}` and `{{include FILE}}`.
    """
    script = "\n".join(_modules(WEB / name / f"{name}.js", {}).values())
    # The sheet of the whole page comes after those of its parts, so that it can fit them to a phone.
    own = sorted((WEB / name).glob("*.css"), key=lambda sheet: (sheet.stem == name, sheet.name))
    sheets = [*(WEB / sheet for sheet in COMMON_STYLES), *own]
    style = "\n".join([_colours(theme, show), *map(_read, sheets)])
    slots = {
        "lang": words.lang,
        "title": html.escape(title),
        "looks": " ".join(["large-text"] * show.large_text + ["map-only"] * show.map_only),
        "policy": f"default-src 'none'; script-src {_hash(script)}; style-src {_hash(style)}; "
        "img-src data:; base-uri 'none'; form-action 'none'",
        "style": style,
        "script": script,
        "data": _as_script(data | {"words": _words_data(words, sections)}),
    }

    def filled(slot: re.Match[str]) -> str:
        """What is put in is not searched again, so braces in a user's text mean nothing."""
        match slot.groups():
            case "words", key:
                return html.escape(words(key))
            case "sprite", sprite:
                return _sprite(sprite, theme)
            case "include", file:
                return SLOT.sub(filled, _read(WEB / file))
            case "body", _:
                return SLOT.sub(filled, _read(WEB / name / f"{name}.html"))
        return slots[slot[1]]

    return SLOT.sub(filled, _read(WEB / "page" / "page.html"))


def time_limit(minute: float) -> float | None:
    """JSON has no infinity, so no limit is written as null."""
    return minute if minute < math.inf else None


def _modules(path: Path, found: dict[Path, str]) -> dict[Path, str]:
    """A module, after those that it imports. They become one, so top-level names have to differ."""
    if path not in found:
        source = _read(path)
        for imported in IMPORT.findall(source):
            _modules((path.parent / imported).resolve(), found)
        found[path] = EXPORT.sub("", IMPORT.sub("", source))
    return found


def _colours(theme: Theme, show: ShowOptions) -> str:
    names = [field.name for field in fields(theme) if field.name != "routes"]
    variables = "".join(f"--{name}: {hex_of(getattr(theme, name))}; " for name in names)
    return f":root {{ {variables}color-scheme: {show.theme}; }}"


def _words_data(words: Words, sections: Sequence[str]) -> Json:
    wanted = {*COMMON_WORDS, *sections}
    entries = {key: entry for key, entry in words.entries.items() if wanted & {key, key.partition(".")[0]}}
    return {"lang": words.lang, "dayStarts": round(words.day_starts), "entries": entries}


def _sprite(name: str, theme: Theme) -> str:
    """One of the window's sprites, in the colour of the text round it. A vehicle is empty, and faces east."""
    drawing = Template(_read(SPRITES / f"{name}.svg")).substitute(
        colour="currentColor", paper=hex_of(theme.paper), ink=hex_of(theme.ink), angle=0, load=0
    )
    return re.sub(r'xmlns="[^"]*"', f'data-sprite="{name}" aria-hidden="true"', drawing.strip())


def _as_script(data: Json) -> str:
    """With no `<`, no text in it can end its element."""
    text = json.dumps(data, ensure_ascii=False, separators=(",", ":"), allow_nan=False)
    return text.replace("<", "\\u003c")


def _hash(source: str) -> str:
    return f"'sha256-{base64.b64encode(hashlib.sha256(source.encode()).digest()).decode()}'"


def _read(path: Path) -> str:
    return path.read_text(encoding="utf-8")
