"""What Windows, macOS and trackpads do, played to the window as their documents describe it."""

import os
import sys
from pathlib import Path
from types import SimpleNamespace

import pygame
import pytest

from render.dialogs import folders
from render.window import display, loop
from tests.driving import texts_drawn

RUSSIAN_V = {"key": ord("м"), "scancode": pygame.KSCAN_V}


class DenseWindow:
    """A window whose size is in points, and whose surface has more pixels than that."""

    def __init__(self, size, density):
        self.size, self.title = size, ""
        self._surface = pygame.Surface((size[0] * density, size[1] * density))

    def get_surface(self):
        return self._surface

    def flip(self):
        pass

    destroy = flip


@pytest.fixture
def clipboard(monkeypatch):
    held = [""]
    monkeypatch.setattr(pygame, "scrap", SimpleNamespace(get_text=lambda: held[-1], put_text=held.append))
    return held


def test_windows_is_asked_for_sizes_in_points(monkeypatch):
    monkeypatch.setattr(os, "environ", dict(os.environ))
    display.start_display()
    assert os.environ["SDL_WINDOWS_DPI_SCALING"] == "1"


@pytest.mark.parametrize(("desktop", "size"), [((1280, 720), (1280, 640)), ((960, 540), (960, 460))])
def test_the_first_window_fits_a_scaled_desktop(monkeypatch, desktop, size):
    monkeypatch.setattr(pygame.display, "get_desktop_sizes", lambda: [desktop])
    assert display.first_size() == size


@pytest.mark.parametrize("density", [1.5, 2])
def test_on_a_dense_screen_clicks_land_and_typed_text_is_as_large_as_the_rest(drive, density):
    window = drive("intro", view="edit")
    window.window.native.destroy()
    window.window.native = DenseWindow((1280, 640), density)
    window.post(pygame.WINDOWSHOWN)
    assert window.window.canvas.scale >= 0.9 * density
    pos = tuple(part / density for part in window.spot("edit.capacity"))
    with texts_drawn() as texts:
        window.post(pygame.MOUSEBUTTONDOWN, pos=pos, button=1)
    assert window.window.input.entry.target.name == "edit.capacity"
    at_rest, typed = [text.area.size for text in texts if text.text == "100"][-2:]
    assert typed == at_rest


def test_a_trackpad_zooms_by_whole_notches_and_sideways_does_nothing(drive):
    window = drive("intro")
    window.move("map")
    for _ in range(5):  # of ten steps of 0.1, only the one that completes a notch arrives
        window.post(pygame.MOUSEWHEEL, x=0, y=1, precise_x=0, precise_y=0.1)
    assert window.view.viewport.camera.zoom == pytest.approx(1.25**5)
    window.move("transport.speed")
    window.post(pygame.MOUSEWHEEL, x=1, y=0, precise_x=1, precise_y=0)
    assert window.playback.chosen_speed is None


@pytest.mark.parametrize(
    ("pasted", "keys", "capacity"),
    [
        ("120\r\n", {"key": pygame.K_v, "mod": pygame.KMOD_LCTRL}, 120),
        ("1\u00a0200", {"key": pygame.K_v, "mod": pygame.KMOD_LGUI}, 1200),
        ("130", RUSSIAN_V | {"mod": pygame.KMOD_LCTRL}, 130),
        ("140", {"key": pygame.K_INSERT, "mod": pygame.KMOD_LSHIFT}, 140),
    ],
)
def test_pasting(drive, clipboard, pasted, keys, capacity):
    window = drive("intro", view="edit")
    clipboard.append(pasted)
    window.click("edit.capacity")
    window.press(**keys)
    if keys["key"] != pygame.K_INSERT:
        window.post(pygame.TEXTINPUT, text=chr(keys["key"]))
    window.press(pygame.K_RETURN)
    assert window.document.current.scenario.capacity == capacity


def test_cmd_v_pastes_when_only_its_letter_arrives(drive, clipboard, monkeypatch):
    window = drive("intro", view="edit")
    clipboard.append("150")
    window.click("edit.capacity")
    monkeypatch.setattr(pygame.key, "get_mods", lambda: pygame.KMOD_LGUI)
    window.post(pygame.TEXTINPUT, text="v")
    assert window.window.input.entry.text == "150"


def test_editing_in_a_field(drive, clipboard):
    window = drive("intro", view="edit")
    window.click("edit.title")
    window.press(pygame.K_LEFT)
    for _ in range(2):
        window.press(pygame.K_RIGHT, pygame.KMOD_LSHIFT)
    window.press(pygame.K_x, pygame.KMOD_LCTRL)
    window.press(pygame.K_DELETE)
    window.click("edit.title", share=0.95)
    window.press(pygame.K_z, pygame.KMOD_LCTRL | pygame.KMOD_RALT)  # AltGr on Windows
    window.post(pygame.TEXTINPUT, text="ż")
    window.press(**RUSSIAN_V, mod=pygame.KMOD_LCTRL)
    window.press(pygame.K_BACKSPACE)
    assert (window.window.input.entry.text, clipboard[-1]) == ("rożi", "in")


def test_a_stall_skips_no_part_of_the_day(drive, monkeypatch):
    window, now = drive("town", paused=False), [0.0]

    def stall(_):
        window.ui.quitting = now[0] > 0
        now[0] += 10

    monkeypatch.setattr(loop, "time", SimpleNamespace(perf_counter=lambda: now[0], sleep=stall))
    window.window.run()
    assert 0 < window.playback.position < 2


def test_a_minimised_window_neither_draws_nor_plays(drive):
    window = drive("town", paused=False)
    window.post(pygame.WINDOWMINIMIZED)
    assert not window.window.step(1) and window.playback.position == 0
    window.post(pygame.WINDOWRESTORED)
    assert window.window.step(1) and window.playback.position > 0


def test_the_top_of_a_drive_lists_the_other_drives(monkeypatch, tmp_path):
    windll = SimpleNamespace(kernel32=SimpleNamespace(GetLogicalDrives=lambda: 1 << 23 | 1 << 25))
    monkeypatch.setattr(folders, "ctypes", SimpleNamespace(windll=windll))
    monkeypatch.setattr(folders, "sys", SimpleNamespace(platform="win32"))
    assert folders.contents(Path(tmp_path.anchor))[:2] == [(False, "X:\\"), (False, "Z:\\")]
    assert folders.contents(tmp_path) == []


def test_a_path_in_quotes_opens(drive, tmp_path):
    (tmp_path / "my own.txt").write_text("1 10\n5\n0 0\n3 4\n", encoding="utf-8")
    window = drive("intro")
    window.press(pygame.K_o, pygame.KMOD_LGUI)
    window.type(f'"{tmp_path / "my own.txt"}"')
    window.settle()
    assert window.document.current.scenario.name == "my own"


def test_arguments_that_arrive_again_as_drops_are_ignored(drive, monkeypatch, tmp_path):
    monkeypatch.setattr(sys, "argv", ["splitfleet", "orders.csv", "--capacity", "100"])
    monkeypatch.setattr("render.window.drops.LAUNCH", 600)
    window = drive("intro")
    window.drop(tmp_path / "orders.csv", "100")
    assert window.document.reading is None
    monkeypatch.setattr("render.window.drops.LAUNCH", 0)
    window.drop(tmp_path / "orders.csv")
    assert window.document.reading
