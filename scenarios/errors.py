"""The errors that a user can mend."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager


class InputError(ValueError):
    """Bad input. The message names the place, the cause and the remedy."""


class LimitError(InputError):
    """Input that is too large, whatever else may be right or wrong with it."""


class MissingOptionError(InputError):
    """A file that can be read once one more read option is given, so that the window can ask for it."""

    def __init__(self, message: str, option: str) -> None:
        super().__init__(message)
        self.option = option

    def __reduce__(self) -> tuple[type, tuple[str, str]]:
        return type(self), (str(self), self.option)


@contextmanager
def naming(place: object) -> Iterator[None]:
    """Put `place`, such as a file or a line, in front of any `InputError` raised inside."""
    try:
        yield
    except InputError as error:
        error.args = (f"{place}: {error}",)
        raise


def listing(items: Iterable[object], most: int = 8) -> str:
    """The first few of `items`, for a message."""
    words = [str(item)[:40] for item in items]
    return ", ".join(words[:most]) + (f" and {len(words) - most:,} more" if len(words) > most else "")


def check_format(version: object, known: int, remedy: str) -> None:
    """Every file of ours carries the number of its format."""
    if type(version) is int and version > known:
        raise InputError(
            f"format {version} is newer than this splitfleet reads ({known}). Upgrade splitfleet."
        )
    if version != known:
        raise InputError(f"the format number is missing or wrong. {remedy}")


def has_pickups(key: str) -> InputError:
    return InputError(f"this file has pickups ({key}), which are not modelled. Give deliveries alone.")
