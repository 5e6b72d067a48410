"""The two sides of Compare hold all else equal, and a claim carries its conditions."""

import pygame

from scenarios.delivery_rules import DeliveryRules
from scenarios.fleet import Fleet
from tests.driving import open_plan_of


def kinds(window):
    return [side.kind for side in window.view.sides.values()]


def test_the_lesson_is_the_same_after_a_visit_to_another_scenario(drive):
    window = drive("intro", view="compare")
    window.click("view.deliveries", "toolbar.scenario", "scenario.town", "toolbar.scenario", "scenario.intro")
    window.click("view.edit", "edit.add", "edit.undo", "view.compare")
    assert kinds(window) == ["search", "no_split"]


def test_space_at_once_plays_as_soon_as_both_plans_are_there_and_without_the_breakdown(drive):
    window = drive(open_plan_of("intro", Fleet(breakdowns=["A@10+500"])))
    window.press(pygame.K_4)
    window.press(pygame.K_SPACE)
    window.until(lambda: window.playback.end)
    assert window.playback.playing and all(side.record for side in window.view.sides.values())
    assert window.playback.end < 500 and "without breakdowns" in window.shown()


def test_splits_that_cannot_be_avoided_are_called_forced(drive):
    window = drive("oversize", view="compare")
    window.settle()
    assert "only forced splits" in window.shown() and "no splitting" not in window.shown()


def test_a_proof_states_its_limit_on_routes(drive):
    window = drive(open_plan_of("intro", method="exact"), view="compare")
    assert "proved best with at most 2 routes" in window.shown()
    window.click("toolbar.method", "method.exact")
    window.settle()
    assert "proved best with any number of routes" in window.shown()


def test_without_numba_the_window_works_and_says_why_there_is_no_search(drive, monkeypatch):
    monkeypatch.setattr("render.work.methods.find_spec", lambda _: None)
    window = drive("intro", view="compare")
    window.settle()
    assert [side.plan.distance for side in window.view.sides.values()] == [245, 234]
    assert "The search needs Numba" in window.shown() and window.ui.notice is None
    window.click("toolbar.method", "method.search")
    assert "Needs Numba" in window.shown() and not window.document.busy


def test_a_plan_that_is_shorter_by_breaking_a_rule_is_not_said_to_save(drive, intro):
    window = drive(open_plan_of(intro.under(DeliveryRules(max_visits=1)), method="paper"), view="compare")
    window.click("compare.left", "compare.open")
    window.settle()
    assert "The left plan is shorter by 59 (19.4%), but breaks the rules." in window.shown()
