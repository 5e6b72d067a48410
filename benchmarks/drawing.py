"""The window's speed: a frame, a seek, a paused window, and the time from the command to the first frame.

    python benchmarks/drawing.py

Frames are drawn in software at 1280x800. The last two figures need a display; Xvfb will do.
"""

import compileall
import os
import random
import statistics
import subprocess
import sys
import time
from pathlib import Path

import pygame

from render.options import DEFAULT_SIZE, ShowOptions
from render.views.screen import Screen
from render.window.toolbar import draw_toolbar
from render.work.open_plan import OpenPlan
from scenarios.generate import generate
from scenarios.load import load
from scenarios.scenario import Scenario
from sim.model import simulate
from solver.solve import solve

ROOT = Path(__file__).resolve().parents[1]
INSTANCES = ROOT.parent / "shared" / "benchmarks"
FRAMES = 900
BARE = """
import numpy, simpy, pygame
pygame.display.init()
window = pygame.Window("bare", (1280, 800))
window.get_surface()
window.flip()
print("shown", flush=True)
"""
# The real command, with its loop replaced by what is to be measured.
COMMAND = """
import time
from splitfleet.cli.main import main
from render.window.loop import Window
run = Window.run
def measured(window):
    {}
Window.run = measured
main(["--paused", "--size", "1280x800"])
"""
FIRST_FRAME = COMMAND.format('print("shown", flush=True)')
PAUSED = COMMAND.format(
    "import threading; threading.Timer(5, setattr, (window.screen.ui, 'quitting', True)).start(); "
    "cpu = time.process_time(); run(window); print((time.process_time() - cpu) / 5)"
)


def frame_times(scenario: Scenario, seeking: bool) -> list[float]:
    """Milliseconds of processor time for each frame, through the day in order or at random."""
    screen = Screen(OpenPlan.of(simulate(solve(scenario))), ShowOptions(lang="en"), draw_toolbar)
    surface = pygame.Surface(DEFAULT_SIZE, depth=32)
    screen.draw(surface)
    playback = screen.view.playback
    positions = [playback.end * frame / FRAMES for frame in range(FRAMES)]
    if seeking:
        random.Random(0).shuffle(positions)
    times = []
    for position in positions:
        began = time.process_time()
        playback.seek(position)
        screen.draw(surface)
        times.append(1000 * (time.process_time() - began))
    return times


def seconds_until_shown(script: str) -> float:
    began = time.perf_counter()
    with subprocess.Popen([sys.executable, "-c", script], stdout=subprocess.PIPE, text=True) as process:
        assert process.stdout and any(line.strip() == "shown" for line in process.stdout)
        return time.perf_counter() - began


def main() -> None:
    cases = [("town", load("town"), 8), ("1,000 customers", generate("random", 1000, demand=(10, 50)), 16)]
    if INSTANCES.is_dir():
        cases.insert(1, ("S101D5", load(INSTANCES / "S101D5.sd"), 8))
    for name, scenario, target in cases:
        played, sought = frame_times(scenario, False), frame_times(scenario, True)
        print(
            f"{name}: a frame {statistics.mean(played):.1f} ms (target {target}), "
            f"95% within {statistics.quantiles(played, n=20)[-1]:.1f} ms; "
            f"a seek {statistics.mean(sought) / statistics.mean(played):.2f}x a frame"
        )
    if sys.platform == "linux" and not (os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")):
        print("There is no display, so start-up and the paused window are not measured.")
        return
    for marker in ROOT.glob("*/py.typed"):  # as an install leaves it
        compileall.compile_dir(marker.parent, quiet=1)
    pairs = [(seconds_until_shown(BARE), seconds_until_shown(FIRST_FRAME)) for _ in range(9)]
    bare, ours = (statistics.median(times) for times in zip(*pairs, strict=True))
    print(f"first frame: {ours:.2f} s, {ours / bare:.2f}x a bare window's {bare:.2f} s (target 2x)")
    share = subprocess.check_output([sys.executable, "-c", PAUSED], text=True).split()[-1]
    print(f"paused: {float(share):.1%} of one core")


if __name__ == "__main__":
    main()
