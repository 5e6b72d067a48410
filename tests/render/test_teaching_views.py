import itertools

import pygame
import pytest

from assets.words import Words
from render.content.sentences import decision_question, decision_sentence
from render.work.construction import constructing
from scenarios.fleet import Fleet
from scenarios.generate import generate
from scenarios.load import load
from solver.options import NEXT_RULES, START_RULES, THRESHOLD_RULES, SolveOptions, Variant
from solver.ordering.one_tree import OneTree
from solver.ordering.order import Orderer
from solver.solve import solve
from tests.driving import open_plan_of

SENTENCE = "Neither 1 (60) nor 3 (60) fits in 40, so 1 gets 40 and the route closes: step 2e"


def test_build_tells_the_worked_example_forward_and_back(drive):
    window = drive("intro")
    window.press(pygame.K_2)
    assert "needs 2 routes. With m = 2, the spare capacity S is 20" in window.shown()
    window.click("transport.forward", "transport.forward")
    assert SENTENCE in window.shown()
    assert "Room b 0 Threshold A 10 Spare S 20" in window.shown()
    window.click("transport.end")
    assert "already in their shortest order, so the plan's length stays at 245" in window.shown()
    window.click(*["transport.back"] * 3)
    assert SENTENCE in window.shown()


def test_the_switch_hides_the_outcome(drive):
    window = drive("intro", view="build", at=1)
    window.click("build.predict", "transport.forward")
    assert "There is room for 40. The nearest is 1 (60), and then 3 (60)." in window.shown()
    assert "gets 40" not in window.shown() and "Room b 40" in window.shown()
    window.click("transport.forward")
    assert SENTENCE in window.shown()


def test_the_pickers_choose_a_variant(drive):
    window = drive(view="build")
    window.click(
        "build.start", "start.largest", "build.threshold", "threshold.none", "build.next", "next.any"
    )
    expected = solve(load("town"), SolveOptions(start="largest", threshold="none", next="any"))
    assert window.document.current.plan == window.view.construction.plan == expected


def test_every_variant_s_steps_are_told_and_end_in_the_plan_that_solve_gives():
    town, languages = load("town"), [Words("en"), Words("ru")]
    order = Orderer(town.distances)
    for variant in itertools.starmap(Variant, itertools.product(START_RULES, THRESHOLD_RULES, NEXT_RULES)):
        options = SolveOptions("paper", *variant, seed=3)
        (construction,) = constructing(town, options, None)
        assert tuple(map(order, construction.built)) == solve(town, options).routes
        for decision, words in itertools.product(construction.decisions, languages):
            assert decision_sentence(decision, town, variant, words).endswith(decision.step)
            assert decision_question(decision, town, variant, words).endswith("?")


def test_order_shows_the_search_that_ordered_the_route(drive):
    window = drive(view="order", route=1)
    plan = window.document.current.plan
    for number, route in enumerate(plan.routes, 1):
        window.settle()
        assert (window.view.number, window.view.ordered) == (number, route)
        assert window.view.branches[-1].best_length == plan.lengths[number - 1]
        window.click("transport.end")
        assert "proved the shortest" in window.shown()
        window.click("order.forward")
    window.click("transport.end", "branch.0")
    assert window.playback.position == 3


def test_long_routes_show_the_one_tree_or_say_why_not(drive):
    window = drive(generate("random", 30, capacity=1000, demand=(1, 1)), view="order")
    window.settle()
    window.click("transport.forward")
    assert isinstance(window.view.branches[0].working, OneTree) and "1-tree" in window.shown()
    window = drive(generate("random", 70, capacity=1000, demand=(1, 1)), view="order")
    window.settle()
    window.click("transport.end")
    assert "Above 60 stops" in window.shown()


def test_compare_shows_what_splitting_saves(drive):
    window = drive("intro", view="compare")
    window.settle()
    assert [side.plan.distance for side in window.view.sides.values()] == [234, 304]
    assert "The left plan is shorter by 70, which saves 23%." in window.shown()
    assert len(window.view.ranking.ranked) == 72

    window.click("hand.right", "variant.farthest/average/last", "compare.left", "method.exact")
    window.settle()
    left, right = (side.plan for side in window.view.sides.values())
    assert (left.distance, left.optimal, right.distance) == (234, True, 245)
    window.click("compare.left", "compare.open")
    assert "The two plans are equally long." in window.shown()


def test_stop_keeps_the_best_so_far(drive):
    open_plan = open_plan_of("city", iterations=None, time_limit=600)
    window = drive(open_plan)
    window.click("toolbar.method", "method.search")
    window.until(lambda: window.document.current.plan.distance < open_plan.plan.distance)
    lengths = [length for _, length in window.document.solving.curve]
    assert lengths == sorted(lengths, reverse=True)
    window.click("solving.stop")
    assert not window.document.busy
    assert window.document.current.plan.distance < open_plan.plan.distance


@pytest.mark.parametrize("leave", ["another scenario", "closing"])
def test_leaving_in_mid_search_leaves_no_process(drive, leave):
    window = drive(open_plan_of("city", iterations=None, time_limit=600), paused=False)
    window.click("toolbar.method", "method.search", "view.compare")
    window.until(lambda: window.document.solving.latest)
    processes = [job.worker.process for job in window.document.jobs.all]
    assert len(processes) >= 3
    if leave == "closing":
        window.screen.close()
    else:
        window.click("toolbar.scenario", "scenario.intro")
        window.until(lambda: all(process.poll() is not None for process in processes))
        assert window.document.current.plan.distance == 245
    assert all(process.poll() is not None for process in processes)


def test_compare_keeps_a_fleet_that_was_chosen_and_follows_the_method_menu(drive):
    window = drive(open_plan_of("intro", Fleet(vehicles=2)), view="compare")
    window.settle()
    # Two vehicles on three routes: the one that is home first, at 147.4, needs 147.4 more.
    assert window.playback.end == pytest.approx(294.8, abs=0.1)
    window.click("toolbar.method", "method.exact")
    window.settle()
    assert "open plan (exact)" in window.shown() and "proved best" in window.shown()
    window.click("toolbar.method", "method.variants")
    window.settle()
    assert "proved best" not in window.shown()
