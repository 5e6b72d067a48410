"""The playback clock: where a view is in its day, or in its steps."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Sequence

REAL_TIME = 1 / 60  # minutes a second
WHOLE_IN = 45  # seconds that a day takes to play, by default
SPEED_STEP = 1.5


class Playback:
    """A position from 0 to `end`. `marks` are the positions, in order, that stepping stops at."""

    def __init__(self, slowest: float = REAL_TIME, usual: float | None = None) -> None:
        self.position = self.end = 0.0
        self.marks: Sequence[float] = ()
        self.playing = False
        self.rewinds = True  # to play from the end is to play from the start
        self.expects_more = False  # work is under way that may give it something to play
        self._slowest, self._usual = slowest, usual
        self.chosen_speed: float | None = None

    @property
    def speed(self) -> float:
        """Position gained in a second."""
        usual = max(self._usual or 0, self.end / WHOLE_IN)
        return min(max(self.chosen_speed or _two_digits(usual), self._slowest), self._fastest)

    @property
    def speed_share(self) -> float:
        """The speed as a place on a slider, from 0 to 1."""
        return math.log(self.speed / self._slowest) / math.log(self._fastest / self._slowest)

    @property
    def _fastest(self) -> float:
        return max(_two_digits(self.end / 2), 10)

    def span(self, end: float, marks: Sequence[float]) -> None:
        self.end, self.marks = end, marks
        self.seek(self.position)

    def restart(self) -> None:
        self.position, self.chosen_speed = 0, None

    def advance(self, seconds: float) -> None:
        """Play on by `seconds` of the wall clock. With nothing to play yet, it waits and stays playing."""
        if self.playing and (self.end or not self.expects_more):
            self.seek(self.position + seconds * self.speed)
            self.playing = self.position < self.end

    def seek(self, position: float) -> None:
        self.position = min(max(position, 0), self.end)

    def pause_at(self, position: float) -> None:
        self.playing = False
        self.seek(position)

    def toggle(self) -> None:
        if self.rewinds and not self.playing and self.position >= self.end:
            self.position = 0
        self.playing = not self.playing

    def next_mark(self) -> None:
        index = bisect_right(self.marks, self.position)
        self.pause_at(self.marks[index] if index < len(self.marks) else self.end)

    def previous_mark(self) -> None:
        index = bisect_left(self.marks, self.position)
        self.pause_at(self.marks[index - 1] if index else 0)

    def nudge(self, by: float) -> None:
        self.pause_at(self.position + by)

    def faster(self, steps: int) -> None:
        self.chosen_speed = _two_digits(self.speed * SPEED_STEP**steps)

    def slide_speed(self, share: float) -> None:
        self.chosen_speed = (
            _two_digits(self._slowest * (self._fastest / self._slowest) ** share) if share else self._slowest
        )


def _two_digits(number: float) -> float:
    return float(f"{number:.2g}")
