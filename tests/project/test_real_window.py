"""The real window on a real X server, driven from outside."""

import os
import shutil
import subprocess
import time

import pytest
from PIL import ImageChops, ImageGrab

from assets.theme import THEMES
from scenarios.load import load
from tests.running import COMMAND, environment


@pytest.fixture
def display():
    if not (shutil.which("Xvfb") and shutil.which("xdotool")):
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)("needs Xvfb and xdotool")
    command = ["Xvfb", "-displayfd", "1", "-screen", "0", "1280x800x24", "-nolisten", "tcp", "-noreset"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        yield f":{server.stdout.readline().strip()}"
        server.terminate()


def eventually(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline, "the window never got there"
        time.sleep(0.1)


def test_it_plays_answers_keys_and_the_mouse_and_quits(display, tmp_path):
    def xdotool(line):
        subprocess.run(["xdotool", *line.split()], env=environment(DISPLAY=display), check=True, timeout=60)

    def screen():
        return ImageGrab.grab(xdisplay=display)

    command = [*COMMAND, "intro", "--size", "1280x800", "--lang", "en"]
    process = subprocess.Popen(command, cwd=tmp_path, env=environment(DISPLAY=display))
    try:
        xdotool("search --sync --onlyvisible --class splitfleet windowfocus --sync")
        eventually(lambda: screen().getpixel((160, 46)) == THEMES["light"].accent)  # the tab Deliveries
        first = screen()
        eventually(lambda: ImageChops.difference(first, screen()).getbbox())
        xdotool("key 5")
        eventually(lambda: screen().getpixel((565, 46)) == THEMES["light"].accent)  # the tab Edit
        xdotool("mousemove 200 400 click 1 key ctrl+q")
        eventually(lambda: screen().getpixel((2, 2)) != THEMES["light"].paper)  # dimmed for the question
        xdotool("mousemove 815 455 click 1 sleep 1 type kept")
        xdotool("key Return")
        assert process.wait(60) == 0
    finally:
        process.kill()
    assert len(load(tmp_path / "kept.toml").customers) == 4
