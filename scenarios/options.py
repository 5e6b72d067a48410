"""What a user can say about how a file is to be read."""

from dataclasses import dataclass

DISTANCE_CHOICES = ("rounded", "exact", "geo")


@dataclass(frozen=True)
class ReadOptions:
    """The read options of the command line, as typed. None leaves the matter to the file."""

    capacity: float | None = None
    depot: str | None = None
    distances: str | None = None
    columns: str | None = None
    sheet: str | None = None
