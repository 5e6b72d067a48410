"""What a user can say about how things are shown. Nothing heavy is imported, so `--help` can use it."""

from dataclasses import dataclass

from assets.words import LANGUAGES
from scenarios.errors import InputError

# The first of each is the default.
VIEWS = ("deliveries", "build", "order", "compare", "edit")
THEMES = ("light", "dark")

DEFAULT_SIZE = (1280, 800)
LEAST_PICTURE, MOST_PICTURE = 16, 16_384


@dataclass(frozen=True)
class ShowOptions:
    """The show options of the command line."""

    view: str = VIEWS[0]
    lang: str | None = None  # default: the system's
    theme: str = THEMES[0]
    size: tuple[int, int] | None = None
    large_text: bool = False
    at: float | None = None  # minutes, or a step in the views that have steps
    paused: bool = False
    route: int | None = None  # the route that the view `order` opens on

    def __post_init__(self) -> None:
        for flag, value, choices in (
            ("--view", self.view, VIEWS),
            ("--lang", self.lang or LANGUAGES[0], LANGUAGES),
            ("--theme", self.theme, THEMES),
        ):
            if value not in choices:
                raise InputError(f"{flag} is '{value}'. Choose from {', '.join(choices)}.")
        if self.size and not all(LEAST_PICTURE <= side <= MOST_PICTURE for side in self.size):
            raise InputError(
                f"--size is out of range. Keep each side from {LEAST_PICTURE} to {MOST_PICTURE}."
            )
        if self.at is not None and not self.at >= 0:
            raise InputError(f"--at is {self.at}. Give a number, 0 or more.")
