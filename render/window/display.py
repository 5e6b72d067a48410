"""The system's display: whether there is one, and how large a window suits it."""

import os
import sys

import pygame

from render.options import DEFAULT_SIZE

# With no display SDL takes one of these without complaint, and nobody would ever see the window.
INVISIBLE_DRIVERS = ("dummy", "evdev", "offscreen")
LINUX_DISPLAYS = ("DISPLAY", "WAYLAND_DISPLAY", "SDL_VIDEODRIVER")
SDL_SETTINGS = {
    "SDL_NO_SIGNAL_HANDLERS": "1",  # or SIGTERM would become a QUIT event, and could wait on a question
    # Sizes and the mouse are then in the system's points, as on a Mac, and only the surface is in pixels.
    "SDL_WINDOWS_DPI_SCALING": "1",
    "SDL_MOUSE_FOCUS_CLICKTHROUGH": "1",
}
BARS_HEIGHT = 80  # the title bar and the task bar


def start_display() -> bool:
    """False if there is no display that a person could see."""
    if sys.platform == "linux" and not any(map(os.environ.get, LINUX_DISPLAYS)):
        return False  # SDL would print errors of its own while it looked for one
    for name, value in SDL_SETTINGS.items():
        os.environ.setdefault(name, value)
    try:
        pygame.display.init()  # not pygame.init(), which complains at length where there is no sound card
    except pygame.error:
        return False
    return pygame.display.get_driver() not in INVISIBLE_DRIVERS


def first_size() -> tuple[int, int]:
    """The usual size of the window, grown on a large desktop and cut to fit a small one."""
    width, height = pygame.display.get_desktop_sizes()[0]
    scale = max(1, int(2 * min(width / 1920, height / 1080)) / 2)
    usual_width, usual_height = (round(side * scale) for side in DEFAULT_SIZE)
    return min(usual_width, width), min(usual_height, height - BARS_HEIGHT)
