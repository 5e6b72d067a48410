import math
import random

import pygame

from render.dialogs.files import FileDialog
from tests.driving import open_plan_of

KEYS = [pygame.K_SPACE, pygame.K_LEFT, pygame.K_RIGHT, pygame.K_HOME, pygame.K_END, pygame.K_ESCAPE]
KEYS += [pygame.K_RETURN, pygame.K_TAB, pygame.K_DELETE, pygame.K_F1, *map(ord, "123456=-fzysoq")]
TEXTS = ["", "0", "1", "3", "-2", "0,5", "40", "1e9", "1e400", "nan", "Кафе", "<b>", "\u200b", "x" * 300]
SIZES = [(1024, 640), (1280, 800), (1111, 777), (1500, 650), (300, 200)]
# These would take the file dialog out of the test's folder, or spend a minute of a worker's time.
AVOIDED = ("file.up", "export.gif", "export.mp4", "method.exact")


def test_random_actions_never_raise_misplace_an_edit_or_lose_one(drive, monkeypatch, tmp_path):
    rng = random.Random(1)
    window = drive(open_plan_of("town", iterations=20), paused=False)
    monkeypatch.setattr("render.dialogs.files.FileDialog._enter", _staying_in(tmp_path))
    seen, history, done, typed = set(), None, [], 0
    for _ in range(700):
        canvas, chance = window.window.canvas, rng.random()
        anywhere = (rng.uniform(0, canvas.rect.w), rng.uniform(0, canvas.rect.h))
        modal = max((n for n, name in enumerate(window.names) if name in ("modal", "outside")), default=0)
        control = rng.choice(window.names[modal:])
        if window.ui.show.view == "edit" and not window.ui.dialog and rng.random() < 0.15:
            typed += _type_for_two_customers(window, rng)
        elif window.window.input.entry and chance < 0.6:
            window.type(rng.choice(TEXTS))
        elif chance < 0.45:
            where = control if chance < 0.35 else anywhere
            window.move(where)
            if window.window.canvas.hovered not in AVOIDED and window.window.canvas.hovered:
                seen.add(window.window.canvas.hovered)
                window.click(window.window.input.pointer.at)
        elif chance < 0.55:
            window.drag(rng.choice([control, anywhere]), (rng.uniform(-99, 1300), rng.uniform(-99, 900)))
        elif chance < 0.62:
            window.wheel(anywhere, rng.randint(-9, 9))
        elif chance < 0.63:
            window.resize(rng.choice(SIZES))
        elif chance < 0.9:
            window.press(rng.choice(KEYS), rng.choice([0, 0, 0, 0, pygame.KMOD_LSHIFT, pygame.KMOD_LCTRL]))
        else:
            window.window.step(rng.expovariate(0.5))
        window.ui.quitting = False
        assert not (window.ui.notice and "Error" in window.ui.notice.text), "a worker raised"
        assert 0 <= window.playback.position <= window.playback.end
        if history is not window.document.history:
            history, done = window.document.history, []
        if not done or done[-1] is not history.present:
            done.append(history.present)
            assert set(map(id, done)) <= set(map(id, history.versions)), "an edit was lost"
            if rng.random() < 0.1:
                _check_undo(window, done)
    assert len(seen) > 60 and typed > 5


def _type_for_two_customers(window, rng):
    """With no Enter: the click on the second customer is what hands over the first demand."""
    window.window.input.entry, window.playback.playing, window.ui.notice = None, False, None
    window.press(pygame.K_f)
    scenario = window.document.history.present
    nodes = [node for node in range(1, len(scenario.places)) if _in_sight(window, node)]
    if len(nodes) < 2 or scenario.capacity < 1:
        return False
    wanted = [place.demand for place in scenario.places]
    for node in rng.sample(nodes, 2):
        window.click(window.place(node))
        if window.view.selected is None:  # a card has come over it
            return False
        assert window.view.selected == node
        wanted[node] = rng.randint(1, 9)
        window.type(str(wanted[node]), into="edit.demand", enter=False)
    window.press(pygame.K_RETURN)
    assert [place.demand for place in window.document.history.present.places] == wanted
    return True


def _in_sight(window, node):
    """Clear of the other places, and of the cards at the top of the map."""
    point, others = window.place(node), range(len(window.document.problem.places))
    pointer = window.window.input.pointer
    pointer.at = point
    target = pointer.over(window.window.canvas.targets)
    alone = all(math.dist(point, window.place(other)) > 30 for other in others if other != node)
    return alone and target is not None and target.name == "map" and point[1] > 250


def _check_undo(window, done):
    document, index, reached = window.document, window.document.history.index, set()
    for version in range(len(document.history.versions)):
        document.go_to(version)
        reached.add(id(document.history.present))
    document.go_to(index)
    assert set(map(id, done)) <= reached


def _staying_in(folder):
    enter = FileDialog._enter
    return lambda dialog, _: enter(dialog, folder)
