"""Files dropped on the window, gathered so that those dropped together are opened together."""

import sys
import time
from pathlib import Path

import pygame

EVENTS = (pygame.DROPBEGIN, pygame.DROPFILE, pygame.DROPCOMPLETE)
LAUNCH = 3  # seconds


class Drops:
    def __init__(self) -> None:
        self._paths: list[Path] = []
        self._arriving = False
        # macOS may hand a new program its own command-line arguments again, as files to open.
        self._arguments = {Path(argument).absolute() for argument in sys.argv}
        self._launched = time.monotonic()

    def handle(self, event: pygame.Event) -> None:
        if event.type != pygame.DROPFILE:
            self._arriving = event.type == pygame.DROPBEGIN
            return
        path = Path(event.file)
        if not (time.monotonic() < self._launched + LAUNCH and path.absolute() in self._arguments):
            self._paths.append(path)

    def take(self) -> list[Path]:
        """The files of a drop, once all of them have come."""
        if self._arriving:
            return []
        paths, self._paths = self._paths, []
        return paths
