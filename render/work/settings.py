"""The display settings that are remembered from one run to the next: language, theme and text size."""

import json
import os
from contextlib import suppress
from pathlib import Path
from typing import Any

from platformdirs import user_config_path

from assets.words import LANGUAGES
from render.options import THEMES
from scenarios.errors import InputError
from scenarios.writing import write_text

CHOICES = {"lang": LANGUAGES, "theme": THEMES, "large_text": (False, True)}
VARIABLE = "SPLITFLEET_SETTINGS"  # names another file; empty, it turns the remembering off


class Settings:
    """A file that is missing, damaged or cannot be written is no error: the defaults serve."""

    def __init__(self) -> None:
        given = os.environ.get(VARIABLE)
        self.path = Path(given) if given else None
        if given is None:
            with suppress(OSError, RuntimeError):  # a user may have no home folder
                self.path = user_config_path("splitfleet", appauthor=False) / "settings.json"

    def recall(self) -> dict[str, Any]:
        """Fields for `ShowOptions`."""
        try:
            saved = json.loads(self.path.read_bytes()) if self.path else {}
        except (OSError, ValueError, RecursionError):
            return {}
        return _known(saved) if isinstance(saved, dict) else {}

    def remember(self, options: dict[str, Any]) -> None:
        if self.path and (chosen := _known(options)):
            with suppress(OSError, InputError):
                self.path.parent.mkdir(parents=True, exist_ok=True)
                write_text(self.path, json.dumps(self.recall() | chosen) + "\n")


def _known(options: dict[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in options.items() if value in CHOICES.get(name, ())}
