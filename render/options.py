"""What a user can say about how things are shown. Nothing heavy is imported, so `--help` can use it."""

from dataclasses import dataclass
from typing import NamedTuple

from assets.words import LANGUAGES
from scenarios.errors import InputError
from scenarios.extras import require
from scenarios.quantities import native

# The first of each is the default.
VIEWS = ("deliveries", "build", "order", "compare", "edit", "plan")
WORKING_VIEWS = ("edit", "plan")  # there the user works, and there is no picture or film to export
THEMES = ("light", "dark")

DEFAULT_SIZE = (1280, 800)
LEAST_PICTURE, MOST_PICTURE = 16, 16_384
MOST_SECONDS = 3600
MOST_GIF_PIXELS = 10**9  # in all its frames


class Film(NamedTuple):
    """A kind of film's defaults."""

    seconds: float
    fps: int


FILMS = {".gif": Film(15, 10), ".mp4": Film(45, 30)}
PAGE = ".html"
PAGE_VIEWS = ("deliveries", "plan")  # those that have a web page
SUFFIXES = (".png", *FILMS, PAGE)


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
    map_only: bool = False
    lower_height: float | None = None  # of the lower panel, in points, once it has been dragged

    def __post_init__(self) -> None:
        for name in ("at", "route"):  # a program may give NumPy's numbers
            object.__setattr__(self, name, native(getattr(self, name)))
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


def check_export(suffix: str, show: ShowOptions, seconds: float | None, fps: int | None) -> None:
    """Refuse what cannot be exported, before any work is spent on it."""
    if suffix not in SUFFIXES:
        raise InputError(f"the name does not say what to write. End it with {', '.join(SUFFIXES)}.")
    if suffix != PAGE and show.view in WORKING_VIEWS:
        raise InputError(f"the view {show.view} cannot be exported as {suffix}. Choose another --view.")
    if suffix == PAGE and show.view not in PAGE_VIEWS:
        raise InputError(f"the view {show.view} has no web page. Choose from {', '.join(PAGE_VIEWS)}.")
    if seconds is not None and not 0 < seconds <= MOST_SECONDS:
        raise InputError(f"--seconds is {seconds}. Give a number above 0, up to {MOST_SECONDS}.")
    if fps is not None and not 1 <= fps <= (most := 50 if suffix == ".gif" else 120):
        raise InputError(f"--fps is {fps}. Give a whole number from 1 to {most}.")
    if suffix == ".mp4":
        require("imageio_ffmpeg", "video")
    if suffix == ".gif":
        film, (width, height) = FILMS[suffix], show.size or DEFAULT_SIZE
        if width * height * (seconds or film.seconds) * (fps or film.fps) > MOST_GIF_PIXELS:
            raise InputError(
                "that GIF is too large to hold in memory. Make it smaller or shorter, or write .mp4."
            )
