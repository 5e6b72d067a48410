"""What a user can say about how a file is to be read."""

from dataclasses import dataclass
from numbers import Real

from scenarios.errors import InputError

DISTANCE_CHOICES = ("rounded", "exact", "geo")


@dataclass(frozen=True)
class ReadOptions:
    """The read options of the command line, as typed. None leaves the matter to the file."""

    capacity: float | None = None
    depot: str | None = None
    distances: str | None = None
    columns: str | None = None
    sheet: str | None = None

    def __post_init__(self) -> None:
        """A program may give a number or a pair where a user types text, and a form may give a blank."""
        for name in ("depot", "distances", "columns", "sheet"):
            if (value := getattr(self, name)) is not None:
                object.__setattr__(self, name, str(value).strip() or None)
        capacity: object = self.capacity
        if capacity is not None and not isinstance(capacity, Real):
            raise InputError(f"the capacity is {capacity!r}. Give a number.")
