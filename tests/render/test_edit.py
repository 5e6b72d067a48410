from pathlib import Path

import pygame

from scenarios.fleet import Fleet
from scenarios.generate import generate
from scenarios.load import load
from scenarios.scenario import Matrix
from solver.solve import solve
from tests.driving import open_plan_of
from tests.making import scenario_of


def test_a_scenario_is_made_from_blank_saved_and_opened(drive):
    window = drive()
    window.click("toolbar.scenario", "file.new")
    assert (window.ui.show.view, window.document.current.scenario.customers) == ("edit", ())
    window.click((480 + 138, 340 - 184))  # 4.6 points to the unit, from the middle of the map
    window.type("150,5", into="edit.demand")
    window.type("Кафе", into="edit.name")
    window.type("80", into="edit.capacity")
    plan = window.document.current.plan
    assert plan.scenario.customers == (("1", 30, 40, 150.5, "Кафе"),)
    assert (plan.distance, len(plan.routes)) == (200, 2)
    window.click("edit.save")
    window.type("mine")
    plan = window.document.current.plan
    assert load("mine.toml") == plan.scenario and plan.scenario.name == "mine"
    assert not window.document.history.unsaved

    window.click("edit.new", "edit.open", "file:mine.toml", "answer.open")
    window.settle()
    reopened = window.document.current
    assert (reopened.plan.routes, reopened.scenario.name, reopened.record.speed) == (plan.routes, "mine", 60)


def test_routes_follow_a_drag_which_is_one_edit(drive, intro):
    window = drive("intro", view="edit")
    x, y = window.place(2)
    window.post(pygame.MOUSEBUTTONDOWN, pos=window.spot((x, y)), button=1)
    for down in (100, 200):
        window.move((x, y + down))
        assert window.document.current.plan == solve(window.document.history.present)
    window.post(pygame.MOUSEBUTTONUP, pos=window.spot((x, y + 200)), button=1)
    moved = window.document.current.scenario
    assert moved.customers[1][1:3] == (0, 29)
    window.press(pygame.K_z, pygame.KMOD_LCTRL)
    assert window.document.current.scenario == intro and not window.document.history.unsaved
    window.click("edit.redo")
    assert window.document.current.scenario == moved


def test_the_transport_steps_through_the_edits(drive):
    window = drive("intro", view="edit")
    window.click("edit.add", window.place(1))
    window.press(pygame.K_DELETE)
    window.drag(window.place(0), (100, 500))
    seen = []
    for name in ("back", "back", "start", "end"):
        window.click(f"transport.{name}")
        seen.append("".join(place.id for place in window.document.current.scenario.customers))
    assert seen == ["234", "1234", "123", "234"]
    assert window.document.current.scenario.depot.x < 0


def test_a_bad_value_changes_nothing(drive, intro):
    window = drive("intro", view="edit")
    for text, cause in (
        ("lots", "not a number"),
        ("0", "too small"),
        ("1,000", "two ways"),
        ("0.0001", "past the limit"),
    ):
        window.type(text, into="edit.capacity")
        assert cause in window.ui.notice.text
        assert window.document.history.versions == [intro]


def test_unsaved_work_is_never_lost_without_a_question(drive):
    window = drive("intro", view="edit")
    window.click("edit.add")
    edited = window.document.history.present
    Path("other.txt").write_text("1 10\n5\n0 0\n3 4\n", encoding="utf-8")
    for leave in (
        lambda: window.post(pygame.QUIT),
        lambda: window.click("edit.new"),
        lambda: window.click("toolbar.scenario", "scenario.town"),
        lambda: window.post(pygame.DROPFILE, file="other.txt"),
    ):
        leave()
        window.click("answer.cancel")
        assert window.document.current.scenario is edited and not window.ui.quitting
    window.post(pygame.QUIT)
    window.click("answer.save")
    window.type("missing/kept")
    assert "cannot be written" in window.ui.notice.text and not window.ui.quitting
    window.post(pygame.QUIT)
    window.click("answer.save", "answer.save")
    assert load("intro.toml") == edited and window.ui.quitting


def test_places_of_a_matrix_stay_put_but_can_be_deleted(drive):
    matrix = Matrix([[0, 1, 2], [3, 0, 4], [5, 6, 0]])
    scenario = scenario_of(10, [(1, 0, 4), (0, 1, 4)], "matrix", matrix=matrix, schematic=True)
    window = drive(scenario, view="edit")
    window.drag(window.place(1), (400, 300))
    window.click((20, 300), "edit.add")
    assert window.document.history.versions == [scenario]
    window.click(window.place(1), "edit.delete")
    assert window.document.current.plan.distance == 2 + 5


def test_a_large_scenario_catches_up_in_a_worker(drive):
    window = drive(generate("random", 400), view="edit")
    window.click("edit.add")
    window.settle()
    assert len(window.document.current.scenario.customers) == 401
    assert window.document.current.plan == solve(window.document.history.present)


def test_a_file_that_the_window_did_not_write_is_replaced_only_after_a_question(drive):
    text = (
        "format = 1  # mine\ncapacity = 9\ndepot = {x = 0, y = 0}\ncustomers = [{x = 3, y = 4, demand = 5}]\n"
    )
    Path("own.toml").write_text(text, encoding="utf-8")
    window = drive(view="edit")
    window.post(pygame.DROPFILE, file="own.toml")
    window.settle()
    window.click("edit.add")
    window.post(pygame.DROPFILE, file="own.toml")
    window.click("answer.save", "answer.save")
    assert Path("own.toml").read_text(encoding="utf-8") == text
    window.click("answer.replace")
    window.settle()
    assert len(window.document.current.scenario.customers) == len(load("own.toml").customers) == 2


def test_a_chosen_plan_outlasts_a_new_name_and_comes_back_with_undo(drive, hand_day):
    window = drive(hand_day, view="edit")
    window.click("toolbar.method", "method.variants")
    window.settle()
    window.type("renamed", into="edit.title")
    assert (window.document.current.scenario.name, window.document.current.plan.distance) == (
        "renamed",
        234,
    )
    window.click("edit.add")
    assert window.document.current.plan.method == "paper"
    window.click("edit.undo")
    assert (window.document.current.plan.method, window.document.current.plan.distance) == (
        "variants",
        234,
    )


def test_neither_space_nor_leaving_a_field_is_an_edit(drive):
    window = drive("intro", view="edit")
    window.click("toolbar.scenario", "scenario.intro", window.place(1))
    assert window.view.selected == 1
    window.click("edit.add", "edit.title", (40, 300))
    window.press(pygame.K_SPACE)
    window.window.step(1)
    assert len(window.document.current.scenario.customers) == 4


def test_what_is_saved_opens_though_a_broken_vehicle_has_left_the_fleet(drive):
    window = drive(open_plan_of("town", Fleet(breakdowns=["E@30+45"])))
    window.click("toolbar.fleet")
    window.type("2", into="fleet.vehicles")
    window.click("outside", "toolbar.scenario", "file.save_as", "answer.save")
    assert load("town.toml").fleet == Fleet(vehicles=2)
