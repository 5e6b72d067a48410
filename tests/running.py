"""Running the real command in a process of its own."""

import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
COMMAND = [sys.executable, "-P", "-m", "splitfleet"]


def environment(**more):
    """With no display unless one is given. macOS and Windows always have one, so SDL is told to use none."""
    hidden = ("DISPLAY", "WAYLAND_DISPLAY", "SDL_VIDEODRIVER", "PYTHONPATH")
    blind = {} if sys.platform == "linux" else {"SDL_VIDEODRIVER": "dummy"}
    return {name: value for name, value in os.environ.items() if name not in hidden} | blind | more


def run(command, cwd=None, **more):
    return subprocess.run(
        list(map(str, command)),
        cwd=cwd,
        env=environment(**{"PYTHONUTF8": "1"} | more),
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        timeout=400,
        check=False,
    )
