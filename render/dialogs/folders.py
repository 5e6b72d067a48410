"""The file system as the file dialog sees it: folders, drives and typed paths."""

import ctypes
import os
import sys
from pathlib import Path
from string import ascii_uppercase
from typing import NamedTuple

QUOTES = ('""', "''", "“”", "«»")


class Listed(NamedTuple):
    is_file: bool
    name: str


def contents(folder: Path) -> list[Listed]:
    """Folders first, and nothing hidden. The top of a drive on Windows also lists the other drives."""
    with os.scandir(folder) as entries:
        found = [Listed(not _is_folder(entry), entry.name) for entry in entries if entry.name[0] != "."]
    found.sort(key=lambda each: (each.is_file, each.name.casefold()))
    others = (
        [drive for drive in drives() if drive != folder.anchor.upper()] if folder.parent == folder else []
    )
    return [*(Listed(False, drive) for drive in others), *found]


def drives() -> list[str]:
    """Asked of Windows, as trying each letter would wait for any network drive that is away."""
    letters = 0
    if sys.platform == "win32":
        letters = ctypes.windll.kernel32.GetLogicalDrives()
    return [f"{letter}:\\" for bit, letter in enumerate(ascii_uppercase) if letters >> bit & 1]


def typed_path(folder: Path, text: str) -> Path:
    """A name or a whole path. Windows' "Copy as path" puts it in quotes."""
    text = text.strip()
    if len(text) > 2 and text[0] + text[-1] in QUOTES:
        text = text[1:-1]
    return folder / Path(text).expanduser()


def _is_folder(entry: os.DirEntry[str]) -> bool:
    try:
        return entry.is_dir()
    except OSError:  # one that may not be looked at must not hide the rest
        return False
