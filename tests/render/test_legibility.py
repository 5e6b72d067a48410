"""No text overlaps other text, is cut short, or leaves the frame."""

import itertools

import pygame
import pytest

from render.options import VIEWS
from tests.driving import open_plan_of, texts_drawn

LOOKS = [((1024, 640), False), ((1024, 640), True), ((1920, 1080), False)]
DIALOGS = ["scenario", "method", "fleet", "export", "display", "help"]


def faults(texts, surface):
    found = [f"cut: {text.text}" for text in texts if text.cut]
    found += [f"outside: {text.text}" for text in texts if not surface.get_rect().contains(text.area)]
    # The timeline writes a number again, on the same spot, where the playhead has crossed it.
    pairs = itertools.combinations({(text.text, tuple(text.area)): text for text in texts}.values(), 2)
    return found + [f"overlap: {a.text} / {b.text}" for a, b in pairs if a.area.colliderect(b.area)]


@pytest.mark.parametrize("name", ["intro", "town", "region", "S101D5"])
def test_every_view(drive, request, name):
    source = request.getfixturevalue("shared") / "benchmarks" / "S101D5.sd" if name == "S101D5" else name
    window, found = drive(open_plan_of(source, iterations=20)), []
    for view in VIEWS:
        window.click(f"view.{view}")
        window.settle()
        if view == "deliveries":
            window.click("vehicle.0")
        if view == "edit":
            window.click(window.place(1))
        for share, (lang, (size, large)) in zip(
            (0.15, 0.45, 1, 1, 0.15, 0.45), itertools.product(("en", "ru"), LOOKS), strict=True
        ):
            window.ui.change(lang=lang, large_text=large)  # new words, so nothing kept is used again
            window.playback.seek(round(share * window.playback.end))
            with texts_drawn() as texts:
                canvas = window.screen.draw(pygame.Surface(size))
            found += [(view, share, lang, size, large, fault) for fault in faults(texts, canvas.surface)]
        window.ui.change(large_text=False)
        window.post(pygame.WINDOWEXPOSED)
    assert found == []


@pytest.mark.parametrize("lang", ["en", "ru"])
def test_every_dialog(drive, lang):
    window = drive(lang=lang, size=(1024, 640), large_text=True)
    for name in DIALOGS:
        window.click(f"toolbar.{name}")
        window.settle()
        with texts_drawn() as texts:
            window.ui.dialog(window.window.canvas)
        assert texts and faults(texts, window.window.canvas.surface) == []
        window.press(pygame.K_ESCAPE)
