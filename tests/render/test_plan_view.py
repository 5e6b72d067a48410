import itertools
import json
import random
from dataclasses import replace
from pathlib import Path

import pygame
import pytest

from scenarios.delivery_rules import DeliveryRules
from scenarios.generate import generate
from scenarios.load import load
from solver.files.plan_file import check_file
from splitfleet.cli.main import main
from tests.driving import open_plan_of, texts_drawn
from tests.render.test_legibility import faults

BEST = (1, 2, 0, 3, 2, 0)
OVERLOADED = "Route 1: 0 - 1 (60) - 2 (60) - 7 (5) - 0\n"


def click_places(window, *nodes):
    for node in nodes:
        window.click(window.place(node))


def stops(window):
    return [[tuple(stop) for stop in route.stops] for route in window.view.hand.routes]


def test_a_student_solves_intro_sees_the_gaps_and_plays_it(drive):
    window = drive("intro")
    window.press(pygame.K_6)
    click_places(window, 1, 2, 3)
    assert "is full" in window.ui.notice.text and "Customer 2 still wants 20 of 60." in window.shown()
    click_places(window, 0, 3, 2, 0)
    shown = window.shown()
    assert all(text in shown for text in ("234", "245", "Yours is 4.5% shorter", "The plan is feasible"))
    assert "The best found" not in shown and not window.document.jobs.busy
    window.click("hand.play")
    assert (window.ui.show.view, window.document.current.plan.distance) == ("deliveries", 234)
    assert "by hand" in window.shown() and window.playback.playing


def test_the_best_found_shows_once_it_is_asked_for(drive):
    window = drive("intro", view="plan")
    window.click("hand.copy", "hand.show_best")
    window.settle()
    assert "234 The best found Yours is 4.7% longer" in window.shown()
    window.click("hand.compare")
    assert window.view.comparison.sides["left"].plan.method == "hand"


def test_stops_are_changed_moved_and_removed_and_all_can_be_undone(drive):
    window = drive("intro", view="plan")
    click_places(window, *BEST)
    window.click("stop.0.1")
    window.type("50", into="hand.quantity")
    assert "Route 1 carries 110, and a truck holds 100." in window.shown()
    window.type("0.5", into="hand.quantity")
    assert "multiple of 1" in window.ui.notice.text
    window.press(pygame.K_ESCAPE)
    window.click("hand.earlier")
    assert stops(window) == [[(2, 50), (1, 60)], [(3, 60), (2, 20)]]
    window.drag("stop.0.1", "stop.1.1", "route.1")
    assert stops(window) == [[(2, 50)], [(1, 60), (3, 60), (2, 20)]]
    window.drag("stop.1.1", "route.new")
    window.click("stop.0.0")
    window.press(pygame.K_DELETE)
    assert stops(window) == [[(1, 60), (2, 20)], [(3, 60)]]
    for _ in range(5):
        window.press(pygame.K_z, pygame.KMOD_LCTRL)
    assert window.view.hand.as_plan().distance == 234
    window.click("hand.redo")
    assert stops(window)[0] == [(1, 60), (2, 50)]


def test_the_plan_outlives_an_edit_and_is_not_lost_without_a_question(drive, intro):
    window = drive("intro", view="plan")
    click_places(window, *BEST)
    window.click("view.edit")
    window.click(window.place(1), "edit.delete", "view.plan")
    assert stops(window) == [[(1, 40)], [(2, 60), (1, 20)]]
    window.click("view.edit", "edit.undo", "toolbar.scenario", "scenario.town")
    assert "Save your plan?" in window.shown()
    window.click("answer.cancel")
    window.post(pygame.QUIT)
    assert not window.ui.quitting
    window.click("answer.save")
    window.type("mine.txt")
    verdict = check_file(intro, Path("mine.txt"))
    assert (window.ui.quitting, verdict.feasible, verdict.plan.distance) == (True, True, 234)


def test_an_infeasible_file_opens_here_with_its_faults(drive):
    window = drive("intro")
    Path("bad.txt").write_text(OVERLOADED, encoding="utf-8")
    window.click("toolbar.method", "file.plan")
    window.type("bad.txt")
    window.settle()
    assert (window.ui.show.view, window.document.current.plan.method) == ("plan", "paper")
    assert "customer 7, who is not in the scenario" in window.ui.notice.text
    assert "Route 1 carries 120" in window.shown() and not window.document.unsaved


@pytest.mark.parametrize(("has_display", "code"), [(True, 0), (False, 2)])
def test_so_it_does_from_the_command_line_if_there_is_a_display(tmp_path, monkeypatch, has_display, code):
    opened, file = [], tmp_path / "bad.txt"
    file.write_text(OVERLOADED, encoding="utf-8")
    monkeypatch.setattr("render.window.loop.open_window", lambda *given: opened.append(given) or has_display)
    assert main(["intro", "--plan", str(file)]) == code
    open_plan, show, _ = opened[0]
    assert (show.view, open_plan.first_by_hand.loads) == ("plan", [120])


def test_more_than_a_hundred_customers_are_refused_by_name(drive, tmp_path, capsys):
    assert "at most 100 customers" in drive(generate("random", 101), view="plan").shown()
    customers = [f"{n},{n},{n % 7},1" for n in range(1, 102)]
    (tmp_path / "many.csv").write_text("\n".join(["id,x,y,demand", "0,0,0,0", *customers]), encoding="utf-8")
    assert main(["many.csv", "--capacity", "9", "--view", "plan"]) == 2
    assert "limit of 100" in capsys.readouterr().err


def ruled_town():
    windows = {str(node): (0, 100 + 10 * node) for node in range(1, 21)}
    return replace(load("town"), windows=windows, rules=DeliveryRules(shift=260, max_visits=1, least_drop=10))


@pytest.mark.parametrize("name", ["ruled", "city", "riverside"])
def test_no_text_overlaps_or_is_cut(drive, name):
    window = drive(open_plan_of(ruled_town() if name == "ruled" else name, method="paper"), view="plan")
    window.click("hand.copy", "stop.1.0", "hand.previous_route")
    window.settle()
    for lang, large in itertools.product(("en", "ru"), (False, True)):
        window.ui.change(lang=lang, large_text=large)
        with texts_drawn() as texts:
            canvas = window.screen.draw(pygame.Surface((1024, 640)))
        assert faults(texts, canvas.surface) == []


def test_random_use_never_raises_and_what_is_saved_is_what_is_shown(drive):
    rng, window = random.Random(1), drive(open_plan_of(ruled_town(), method="paper"), view="plan")
    avoided = ("hand.save", "hand.play", "hand.compare", "hand.show_best")
    for _ in range(120):
        own = [n for n in window.names if n.startswith(("hand.", "stop.", "route.")) and n not in avoided]
        if window.window.input.entry:
            window.type(rng.choice(["0", "7", "120", "1e30", "-1", "x"]))
            window.ui.dismiss()
        elif (chance := rng.random()) < 0.3:
            click_places(window, rng.randrange(21))
        elif chance < 0.7:
            window.click(rng.choice(own))
        elif chance < 0.9:
            window.drag(rng.choice(own), rng.choice(own))
        else:
            window.press(rng.choice([pygame.K_DELETE, pygame.K_RETURN, pygame.K_ESCAPE, pygame.K_SPACE]))
    window.click("hand.copy", "stop.0.0", "hand.next_route", "hand.save")
    window.type("mine.json")
    assert check_file(window.document.problem, Path("mine.json")).plan.routes == window.view.hand.routes
    assert json.loads(Path("mine.json").read_text(encoding="utf-8"))["method"] == "hand"


def test_the_export_menu_offers_the_homework_page(drive):
    window = drive("intro")
    window.click("toolbar.export", "export.plan_page")
    window.type("homework")
    window.settle()
    assert '"paper":{"length":245' in Path("homework.html").read_text(encoding="utf-8")
