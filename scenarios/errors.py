"""The errors that a user can mend."""

from collections.abc import Iterator
from contextlib import contextmanager


class InputError(ValueError):
    """Bad input. The message names the place, the cause and the remedy."""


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
