"""A target: where a control was drawn, and what it does."""

from collections.abc import Callable
from dataclasses import dataclass

from pygame import FRect

Point = tuple[float, float]
Action = Callable[[], object]


@dataclass
class Target:
    """A part of the frame that answers the mouse. Of two at one point, the one drawn later answers."""

    name: str
    rect: FRect
    click: Action | None = None
    tap: Callable[[Point], object] | None = None  # a click, for a target that cares where
    press: Callable[[Point], object] | None = None
    drag: Callable[[Point, Point], object] | None = None  # from, to
    release: Action | None = None
    wheel: Callable[[Point, float], object] | None = None  # positive is up
    enter: Callable[[str], object] | None = None  # makes it a text field
    submit: Action | None = None  # what Enter then does in that field
    text: str = ""  # what that field holds
    tip: str = ""
    default: bool = False  # Enter clicks it, in a dialog
