"""Results go to standard output; progress and warnings go to standard error."""

import json
import re
import shutil
import sys
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from typing import Any

# Control characters in a user's text could move the cursor, or reorder what is shown.
UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]")
QUIET_SECONDS = 0.5  # work that ends sooner shows no progress bar


def printable(text: str) -> str:
    return UNPRINTABLE.sub(" ", text)


def say(line: str = "") -> None:
    print(printable(line))


def say_json(document: object) -> None:
    print(json.dumps(document, indent=2))


def say_table(
    header: Sequence[str], rows: Iterable[Sequence[object]], text_columns: Sequence[int] = (0,)
) -> None:
    """Numbers are set to the right, and `text_columns` to the left. Nothing is wrapped or cut."""
    for line in _aligned([header, *rows], text_columns):
        print(line.rstrip())


def say_table_of_lists(header: Sequence[str], rows: Sequence[tuple[Sequence[object], Sequence[str]]]) -> None:
    """Each row has some numbers, and then a list. On a screen, a long list goes on under its first item."""
    from rich.cells import cell_len

    starts = _aligned([header[:-1], *(numbers for numbers, _ in rows)], ())
    screen = shutil.get_terminal_size().columns if sys.stdout.isatty() else None
    for start, items in zip(starts, [header[-1:], *(items for _, items in rows)], strict=True):
        line = f"{start}  {items[0] if items else ''}"
        for item in items[1:]:
            if not screen or cell_len(f"{line}, {item},") <= screen:
                line = f"{line}, {item}"
            else:
                say(f"{line},")
                line = f"{' ' * len(start)}  {item}"
        say(line.rstrip())


def _aligned(rows: Iterable[Sequence[object]], text_columns: Sequence[int]) -> Iterator[str]:
    from rich.cells import cell_len

    cells = [[printable(str(cell)) for cell in row] for row in rows]
    widths = [max(map(cell_len, column)) for column in zip(*cells, strict=True)]
    for row in cells:
        gaps = [" " * (width - cell_len(cell)) for cell, width in zip(row, widths, strict=True)]
        yield "  ".join(cell + gaps[n] if n in text_columns else gaps[n] + cell for n, cell in enumerate(row))


def tell(line: str) -> None:
    print(printable(line), file=sys.stderr, flush=True)


def warn(message: str) -> None:
    tell(f"warning: {message}")


@contextmanager
def progress_bar(title: str) -> Iterator[Callable[[float, str], None]]:
    """Gives `update(done, note)`, with `done` from 0 to 1. The bar appears only if the work is long."""
    began = time.monotonic()
    bar: Any = None

    def update(done: float, note: str) -> None:
        nonlocal bar
        if bar is None:
            if time.monotonic() - began < QUIET_SECONDS or not sys.stderr.isatty():
                return
            bar = stack.enter_context(_rich_progress())
            bar.add_task(title, total=1, note="")
        bar.update(bar.task_ids[0], completed=done, note=printable(note))

    with ExitStack() as stack:
        yield update


def _rich_progress() -> Any:
    from rich import progress
    from rich.console import Console

    return progress.Progress(
        progress.TextColumn("{task.description}", markup=False),
        progress.BarColumn(),
        progress.TaskProgressColumn(),
        progress.TextColumn("{task.fields[note]}", markup=False),
        console=Console(stderr=True),
        transient=True,
        redirect_stdout=False,
    )
