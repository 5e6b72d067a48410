"""Finding the answers among the files and folders given to `mark`."""

import os
from collections.abc import Iterator, Sequence
from pathlib import Path

from scenarios.errors import InputError

SYSTEM_FILES = ("thumbs.db", "desktop.ini", "__macosx")


def find_answers(sources: Sequence[str], others: Sequence[Path]) -> dict[str, Path]:
    """Each file by its name within the folder that they all share.

    A file that is named always counts. In a folder, `others` do not: they are the scenario and the marks.
    """
    skipped = {os.path.realpath(path) for path in others}
    files: dict[str, Path] = {}
    folders = []
    for source in map(Path, sources):
        is_folder = os.path.isdir(source)  # noqa: PTH112 (Path.is_dir raises for a name that is too long)
        folders.append(os.path.abspath(source if is_folder else source.parent))  # noqa: PTH100 (keeps links)
        for path in _files_in(source) if is_folder else [source]:
            if not (is_folder and os.path.realpath(path) in skipped):
                files.setdefault(os.path.abspath(path), path)  # noqa: PTH100
    if not files:
        raise InputError("there is no answer to mark. Give plan files, or a folder that holds some.")
    try:
        shared = os.path.commonpath(folders)
    except ValueError:  # on several drives
        return {str(path): path for path in files.values()}
    return {Path(whole).relative_to(shared).as_posix(): path for whole, path in files.items()}


def _files_in(folder: Path) -> Iterator[Path]:
    """Subfolders count, as course sites give each student one. One that will not open is an answer."""
    try:
        paths = sorted(folder.iterdir(), key=lambda path: (path.name.casefold(), path.name))
        visible = [
            p for p in paths if not p.name.startswith((".", "~$")) and p.name.lower() not in SYSTEM_FILES
        ]
        for path in visible:
            if path.is_file():
                yield path
            elif path.is_dir() and not path.is_symlink():
                yield from _files_in(path)
    except OSError:
        yield folder
