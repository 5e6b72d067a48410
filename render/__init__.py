"""From a `Record` to a picture: the window, its views and export."""

import os

# pygame reads these when it is first imported. Its banner would spoil the output of `--json`.
os.environ.setdefault("PYGAME_HIDE_SUPPORT_PROMPT", "1")
os.environ.setdefault("SDL_VIDEO_X11_WMCLASS", "splitfleet")
