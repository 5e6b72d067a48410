"""From a built-in name or a file to a `Scenario`."""

import re
from pathlib import Path

from scenarios.catalogue import builtin_names, source_path
from scenarios.errors import InputError, naming
from scenarios.options import ReadOptions
from scenarios.readers import dimacs, native
from scenarios.scenario import Scenario


def load(source: str | Path, options: ReadOptions | None = None) -> Scenario:
    path = source_path(source)
    with naming(source):
        try:
            text = path.read_text(encoding="utf-8-sig", errors="replace")
        except OSError as error:
            names = ", ".join(builtin_names())
            raise InputError(f"{error.strerror}. Give a file, or one of {names}.") from error
        reader = native if re.search(r"^\s*format\s*=", text, re.MULTILINE) else dimacs
        return reader.read(text, path.stem, options or ReadOptions())
