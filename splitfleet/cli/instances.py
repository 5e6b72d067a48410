"""Finding the instances among the files and folders given to `bench`."""

import re
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from scenarios import limits
from scenarios.catalogue import source_path
from scenarios.errors import InputError
from scenarios.load import load
from scenarios.options import ReadOptions
from splitfleet.bench import Instance

COMPANION_NAME = re.compile(
    r"(readme|licen[cs]e|copying|notice|authors|changelog|makefile)(\W|$)|(thumbs\.db|desktop\.ini)$"
    r"|.*\.(sol|tour|md|rst|tex|bib|html?|pdf|docx?|log|py|sh|ipynb|png|jpe?g|svg|gif|mp4)$",
    re.IGNORECASE,
)
# How a table of instances starts, such as the bench's own, and how a solution does.
COMPANION_START = re.compile(rb'\W*(instance"?[,;\t]|route\b|r\d+ ?\[)', re.IGNORECASE)
# The keys of the JSON that holds a scenario. Plans, results and settings are JSON too.
SCENARIO_KEY = re.compile(rb'"(demands|jobs|features)"\s*:')


class Found(NamedTuple):
    instances: list[Instance]
    errors: list[tuple[str, str]]  # a file, and why it cannot be read
    skipped: list[str]


def find_instances(sources: Iterable[str], options: ReadOptions) -> Found:
    """A file that is named is always read. In a folder, what is plainly no instance is passed over."""
    found = Found([], [], [])
    files: dict[str, str | Path] = {}  # a Path where it was found in a folder
    for source in sources:
        try:
            if not source_path(source).is_dir():
                files[source] = source
                continue
            for path in _files_in(Path(source)):
                if COMPANION_NAME.match(path.name) or _is_other_json(path):
                    found.skipped.append(str(path))
                else:
                    files.setdefault(str(path), path)
        except OSError as error:
            found.errors.append((source, f"{source}: {error.strerror}. Give a path that can be read."))
    for name, file in files.items():
        try:
            found.instances.append(Instance(name, load(file, options)))
        except InputError as error:
            if isinstance(file, Path) and _starts_as_companion(file):
                found.skipped.append(name)
            else:
                found.errors.append((name, str(error)))
    return found


def _files_in(folder: Path) -> list[Path]:
    """In the order that people expect, with SD2 before SD10. Hidden files and Excel's locks are left out."""

    def order(path: Path) -> list[str]:
        return [
            part.zfill(20) if part.isdigit() else part for part in re.split(r"(\d+)", path.name.casefold())
        ]

    files = (path for path in folder.iterdir() if path.is_file() and not path.name.startswith((".", "~$")))
    return sorted(sorted(files), key=order)


def _is_other_json(path: Path) -> bool:
    if path.suffix.lower() != ".json":
        return False
    try:
        with path.open("rb") as file:
            return not SCENARIO_KEY.search(file.read(limits.FILE_BYTES).replace(b"\0", b""))  # UTF-16 too
    except OSError:
        return False


def _starts_as_companion(path: Path) -> bool:
    try:
        with path.open("rb") as file:
            return bool(COMPANION_START.match(file.read(100)))
    except OSError:
        return False
