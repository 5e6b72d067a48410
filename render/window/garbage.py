"""When Python may search all of its objects for garbage."""

import gc

NEVER = 2**31 - 1
PAUSE = 20  # seconds with nothing to draw


class GarbageSchedule:
    """With a large scenario open, a full search can hold the window for a second or two.

    So it is put off until the user pauses, or turns to another window.
    """

    def __init__(self) -> None:
        self._usual = gc.get_threshold()
        self._idle = 0.0
        self._owed = False

    def follow(self, seconds: float, *, large: bool, active: bool, away: bool) -> None:
        young, middle, old = self._usual
        gc.set_threshold(young, middle, NEVER if large else old)
        self._idle = 0 if active else self._idle + seconds
        self._owed = large and (self._owed or active)
        if self._owed and (away or self._idle > PAUSE):
            self._owed = False
            gc.collect()

    def close(self) -> None:
        gc.set_threshold(*self._usual)
