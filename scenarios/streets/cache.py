"""Arrays kept in the user's cache folder, so that slow work on a map is done once. It never fails a run."""

import hashlib
import os
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any
from zipfile import BadZipFile

import numpy as np

from scenarios.errors import InputError
from scenarios.writing import replacing

VERSION = 1  # raise it when what is kept, or how it is worked out, changes
MOST_CACHE_BYTES = 1_000_000_000
Arrays = dict[str, Any]


def key_of(*parts: object) -> str:
    return hashlib.sha256(repr((VERSION, *parts)).encode()).hexdigest()[:32]


def cached(key: str, make: Callable[[], Arrays]) -> Arrays:
    path = _folder() / f"{key}.npz"
    with (
        suppress(OSError, ValueError, EOFError, BadZipFile),
        path.open("rb") as file,
        np.load(file) as kept,
    ):
        return dict(kept)
    arrays = make()
    with suppress(OSError, InputError):
        path.parent.mkdir(parents=True, exist_ok=True)
        with replacing(path) as draft:
            np.savez(draft, **arrays)
        _forget_the_oldest(path.parent)
    return arrays


def _folder() -> Path:
    from platformdirs import user_cache_path

    return Path(os.environ.get("SPLITFLEET_CACHE") or user_cache_path("splitfleet", False)) / "streets"


def _forget_the_oldest(folder: Path) -> None:
    size = 0
    for path in sorted(folder.glob("*.npz"), key=lambda path: -path.stat().st_mtime):
        if size > MOST_CACHE_BYTES:
            path.unlink()
        else:
            size += path.stat().st_size
