"""Writing files whole or not at all, and tables that a spreadsheet opens correctly."""

import csv
import errno
import os
import re
import shutil
import stat
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from scenarios.errors import InputError
from scenarios.quantities import plain

Cell = str | float | None
FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
CONTROLS = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")  # no spreadsheet holds them


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Give a draft to write, with the same suffix. It takes the place of `path` only if all goes well."""
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".splitfleet-{os.urandom(6).hex()}{path.suffix}")
    drafted = False
    try:
        refuse_unwritable(path)
        draft.touch()
        drafted = True
        yield draft
        if target.exists():
            shutil.copymode(target, draft)
        draft.replace(target)
    except OSError as error:
        raise _not_written(path, error, held=drafted and target.exists()) from error
    finally:
        with suppress(OSError):
            draft.unlink()


def refuse_unwritable(path: Path) -> None:
    """Refuse to replace a read-only file. Renaming a draft over it would succeed, so it is asked first."""
    if not path.exists():
        return
    if not path.is_file():
        raise InputError(f"{path}: cannot be written, as it is not an ordinary file. Choose another name.")
    # The mode counts too, as `access` allows an administrator everything.
    if not os.access(path, os.W_OK) or not path.stat().st_mode & (stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH):
        raise InputError(f"{path}: cannot be written, as it is read-only. Choose another name.")


def _not_written(path: Path, error: OSError, *, held: bool) -> InputError:
    """`held`: the folder took a draft and the file may be written, so a refusal means that it is in use."""
    if held and (isinstance(error, PermissionError) or error.errno == errno.EBUSY):
        return InputError(
            f"{path}: cannot be written, as it is open in another program, such as Excel. "
            "Close it there and try again."
        )
    return InputError(
        f"{path}: cannot be written ({error.strerror or error}). Choose another folder or name."
    )


def write_text(path: Path, text: str) -> None:
    with replacing(path) as draft:
        draft.write_text(text, encoding="utf-8", errors="replace", newline="\n")


def write_csv(path: Path, rows: Iterable[Sequence[Cell]], lang: str = "en") -> None:
    """UTF-8 with a byte-order mark, for Excel. In Russian: semicolons and decimal commas."""
    separator, point = (";", ",") if lang == "ru" else (",", ".")
    with (
        replacing(path) as draft,
        draft.open("w", encoding="utf-8-sig", errors="replace", newline="") as file,
    ):
        csv.writer(file, delimiter=separator).writerows([_cell(cell, point) for cell in row] for row in rows)


def write_workbook(path: Path, rows: Iterable[Sequence[Cell]], title: str) -> None:
    """One sheet, whose first row is its header."""
    from openpyxl import Workbook

    book = Workbook()
    sheet = book.active
    sheet.title, sheet.freeze_panes = title, "A2"
    for number, row in enumerate(rows, 1):
        for column, value in enumerate(row, 1):
            cell = sheet.cell(number, column, CONTROLS.sub(" ", value) if isinstance(value, str) else value)
            if isinstance(value, str):
                cell.data_type = "s"  # or openpyxl would save "=1+1" as a formula
                cell.quotePrefix = value.startswith(FORMULA_STARTS)
                width = sheet.column_dimensions[cell.column_letter]
                width.width = max(width.width, min(len(value) + 2, 50))
    with replacing(path) as draft:
        book.save(draft)


def unguarded(text: str) -> str:
    """A CSV cell's text as it was before `write_csv` guarded it."""
    return text[1:] if text.startswith("'") and _looks_like_formula(text) else text


def _looks_like_formula(text: str) -> bool:
    return text.lstrip("' ").startswith(FORMULA_STARTS)


def _cell(cell: Cell, point: str) -> str:
    if cell is None:
        return ""
    if isinstance(cell, str):
        # An apostrophe keeps a spreadsheet from running the text as a formula.
        text = CONTROLS.sub(" ", cell)
        return f"'{text}" if _looks_like_formula(text) else text
    return plain(cell).replace(".", point)
