"""A click or a key does what it says the first time, and no work is lost."""

import json
import random
from dataclasses import replace
from pathlib import Path

import pygame
import pytest

from render.options import ShowOptions
from render.work import edits
from render.work.settings import VARIABLE, Settings
from render.work.ui_state import UiState
from scenarios.fleet import Fleet
from scenarios.load import load
from sim.model import simulate
from solver.solve import solve
from splitfleet.cli.main import main
from tests.driving import open_plan_of


def demands(window):
    return [customer.demand for customer in window.document.history.present.customers]


def test_a_demand_typed_without_enter_lands_on_its_own_customer(drive):
    window = drive("intro", view="edit")
    for node, text in ((1, "11"), (3, "33")):
        window.click(window.place(node))
        window.type(text, into="edit.demand", enter=False)
    window.click(window.place(2))
    assert demands(window) == [11, 60, 33]


def test_the_selection_stays_with_its_customer_when_a_deletion_is_undone(drive):
    window = drive("intro", view="edit")
    window.click(window.place(1), "edit.delete")
    window.click(window.place(2), "edit.undo")
    window.type("7", into="edit.demand")
    assert demands(window) == [60, 60, 7]


def test_an_edit_after_home_leaves_the_earlier_edits_within_reach(drive):
    window = drive("intro", view="edit")
    window.click(window.place(1))
    window.type("11", into="edit.demand")
    window.press(pygame.K_HOME)
    window.click((40, 300))
    seen = []
    for _ in range(4):
        seen.append(demands(window))
        window.press(pygame.K_z, pygame.KMOD_LCTRL)
    assert seen == [[60, 60, 60, 30], [60, 60, 60], [11, 60, 60], [60, 60, 60]]


@pytest.mark.parametrize("name", ["intro", "town", "region"])
def test_no_edit_changes_the_speed_of_the_day(name, tmp_path):
    rng, document = random.Random(name), UiState(open_plan_of(name), ShowOptions(lang="en")).document
    speed = document.current.record.fleet.speed
    for _ in range(25):
        scenario = document.history.present
        node, x, y = rng.randrange(len(scenario.places)), rng.uniform(-170, 170), rng.uniform(-80, 80)
        choices = [edits.with_place(scenario, node, x=x, y=y), edits.with_customer_at(scenario, x, y)]
        if node:
            choices += [edits.without_customer(scenario, node), edits.with_place(scenario, node, demand=0)]
        document.edit(rng.choice(choices))
        if rng.random() < 0.2:
            document.go_to(rng.randrange(len(document.history.versions)))
        assert document.current.record.fleet.speed == speed
    document.save(tmp_path / "edited.toml")
    document.jobs.close()
    assert simulate(solve(load(tmp_path / "edited.toml"))).fleet.speed == speed


def test_clearing_a_chosen_speed_goes_back_to_that_of_the_scenario_as_opened(drive):
    window = drive("intro", view="edit")
    speed = window.document.current.record.fleet.speed
    window.click("toolbar.fleet")
    window.type("10", into="fleet.speed")
    window.click("outside", window.place(1))
    window.type("-400", into="edit.x")
    window.click("toolbar.fleet")
    window.type("", into="fleet.speed")
    assert window.document.current.record.fleet.speed == speed


def test_messages_end_when_they_are_no_longer_true(drive):
    window = drive("intro", view="edit")
    window.click("edit.add", "edit.save", "answer.save")
    assert "Saved intro.toml" in window.shown()
    window.click("edit.add")
    assert window.ui.notice is None
    window.click("edit.undo")
    window.ui.warn(["about intro"])
    window.click("toolbar.scenario", "scenario.town")
    assert window.ui.notice is None


def test_many_warnings_are_each_shown_whole(drive):
    window = drive("intro", size=(1024, 640))
    window.ui.warn([f"warning number {n}." for n in range(30)])
    assert "Show 29 more messages" in window.shown()
    read = ""
    for _ in range(4):
        window.click("notice.more")
        read += window.shown()
    assert all(f"warning number {n}." in read for n in range(30))


def test_enter_gives_a_dialog_its_usual_answer_once(drive):
    Path("own.txt").write_text("1 10\n5\n0 0\n3 4\n", encoding="utf-8")
    Path("intro.gif").touch()
    window = drive("intro")
    window.click("toolbar.export", "export.gif")
    window.press(pygame.K_RETURN)
    for _ in range(3):  # held down
        window.post(pygame.KEYDOWN, key=pygame.K_RETURN, mod=0, unicode="", scancode=0)
    window.post(pygame.KEYUP, key=pygame.K_RETURN)
    window.click("answer.cancel", "toolbar.scenario", "file.open", "file:own.txt")
    assert window.ui.export is None
    window.press(pygame.K_RETURN)
    window.settle()
    assert window.document.current.scenario.name == "own"


def test_a_typed_name_outlasts_saving(drive):
    window = drive("intro", view="edit")
    window.type("Lesson 1", into="edit.title")
    window.click("edit.save")
    window.type("mine")
    assert load("mine.toml").name == "Lesson 1"


def test_the_file_dialog_draws_in_a_tiny_window(drive):
    window = drive("intro")
    window.ui.folder = Path("a" * 100, "b" * 100).absolute()
    window.ui.folder.mkdir(parents=True)
    window.press(pygame.K_o, pygame.KMOD_LCTRL)
    canvas = window.screen.draw(pygame.Surface((16, 16)))
    assert "file.name" in [target.name for target in canvas.targets]


def test_display_settings_are_remembered_and_flags_override_them(drive, monkeypatch, tmp_path):
    monkeypatch.setenv(VARIABLE, str(tmp_path / "config" / "settings.json"))
    window = drive("intro")
    window.ui.settings = Settings()
    for item in ("ru", "dark", "large_text"):
        window.click("toolbar.display", f"display.{item}")
    shown = []
    monkeypatch.setattr("render.window.loop.open_window", lambda _, show, __: shown.append(show) or True)
    main(["intro"])
    main(["intro", "--lang", "en", "--theme", "light"])
    looks = [(show.lang, show.theme, show.large_text) for show in shown]
    assert looks == [("ru", "dark", True), ("en", "light", True)]


@pytest.mark.parametrize(
    "text", ["", "[1]", "\x00{", json.dumps({"theme": "pink", "lang": ["ru"], "view": "edit"})]
)
def test_damaged_settings_or_nowhere_to_save_them_is_no_error(monkeypatch, tmp_path, text):
    (tmp_path / "file").write_text(text, encoding="utf-8")
    monkeypatch.setenv(VARIABLE, str(tmp_path / "file"))
    assert Settings().recall() == {}
    monkeypatch.setenv(VARIABLE, str(tmp_path / "file" / "settings.json"))
    Settings().remember({"theme": "dark"})
    assert Settings().recall() == {}


def test_the_file_s_own_speed_is_not_lost_in_an_edit(drive, intro):
    window = drive(replace(intro, fleet=Fleet(speed=30)), view="edit")
    window.drag(window.place(1), (20, 100))
    window.click("edit.save", "answer.save")
    assert load("intro.toml").fleet.speed == 30
