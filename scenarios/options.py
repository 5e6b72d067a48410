"""What a user can say about how a file is to be read."""

from dataclasses import dataclass
from numbers import Real
from pathlib import Path

from scenarios.errors import InputError

DISTANCE_CHOICES = ("rounded", "exact", "geo", "tenths")
PREFER_CHOICES = ("fastest", "shortest")  # the first is the default
TEXT_OPTIONS = ("depot", "distances", "columns", "sheet", "matrix", "encoding", "travel_times", "day_starts")


@dataclass(frozen=True)
class ReadOptions:
    """The read options of the command line, as typed. None leaves the matter to the file."""

    capacity: float | None = None
    depot: str | None = None
    distances: str | None = None
    columns: str | None = None
    sheet: str | None = None
    matrix: str | None = None  # the file, or the workbook's sheet, that holds the distances
    encoding: str | None = None
    degrees: bool = False  # the coordinates beside a matrix are latitude and longitude
    timed: bool = False  # keep to the file's windows, stop times and depot hours
    travel_times: str | None = None  # like `matrix`, in minutes
    day_starts: str | None = None  # the clock at minute 0, as HH:MM
    roads: Path | None = None  # an OpenStreetMap extract
    prefer: str | None = None  # which way a leg takes along its streets

    def __post_init__(self) -> None:
        """A program may give a number, a pair or a path where a user types text, and a form a blank."""
        for name in TEXT_OPTIONS:
            if (value := getattr(self, name)) is not None:
                object.__setattr__(self, name, str(value).strip() or None)
        if self.roads is not None:
            object.__setattr__(self, "roads", Path(self.roads))
        if self.prefer not in (None, *PREFER_CHOICES):
            raise InputError(f"prefer is {self.prefer!r}. Give {' or '.join(PREFER_CHOICES)}.")
        capacity: object = self.capacity
        if capacity is not None and not isinstance(capacity, Real):
            raise InputError(f"the capacity is {capacity!r}. Give a number.")
