import re
from pathlib import Path

import pytest

from assets.words import Words
from render.content.order_steps import step_sentences, steps_of
from render.work.open_plan import OpenPlan
from scenarios.fleet import Fleet
from scenarios.generate import generate
from scenarios.load import load
from scenarios.times import TimeWindow
from sim.model import simulate
from solver.ordering.branch_and_bound import branches
from tests.driving import open_plan_of, texts_drawn
from tests.making import plan_of, scenario_of

CORNERS = [(30, 0, 1), (30, 40, 1), (0, 40, 1)]
INSTANT = Fleet(speed=60, load_time=0, unload_time=0, stop_time=0)


def test_a_rectangle_worked_by_hand(drive):
    window = drive(scenario_of(9, CORNERS), view="order")

    def after(control):
        """The matrix is drawn only when the step changes."""
        with texts_drawn() as texts:
            window.click(control)
        return " ".join(text.text for text in texts)

    rows = after("transport.forward")
    assert "0 −30 30 50 40 1 −30 30 40 50" in rows and "The bound becomes 0 + 120 = 120." in rows
    assert "Distances" in (distances := after("transport.back")) and "0 30 50 40 1 30 40 50" in distances
    window.click("transport.forward")
    columns = after("transport.forward")
    assert "0 0 20 10 1 0 10 20" in columns and "every column has a zero already" in columns
    window.click("transport.forward")
    assert "All tours: none is shorter than the bound, 120." in window.shown()
    assert "largest penalty, 20" in window.shown()
    window.click("transport.forward")
    assert "Row 0 and column 1 are gone, and 1 › 0 is crossed out" in window.shown()
    window.click("transport.end")
    assert "in the best order found it is 140" in window.shown()


@pytest.mark.parametrize("seed", range(4))
def test_every_bound_is_its_parents_plus_the_sums_that_are_told(seed):
    scenario = generate("random", 7, seed=seed)
    tree = list(branches(scenario.distances.among(range(8)).round().tolist(), True))
    for branch in tree:
        bound = 0 if branch.parent is None else tree[branch.parent].working.bound
        for step in steps_of(branch):
            assert step_sentences(step, "01234567", Words("ru"))[0]
            if told := re.search(r"(\d+) \+ (\d+) = (\d+)", step_sentences(step, "01234567", Words("en"))[0]):
                assert int(told[1]) == bound and int(told[3]) == bound + int(told[2])
                bound = int(told[3])
        assert branch.working.bound in (bound, float("inf"))


def test_a_large_tree_keeps_its_root_and_best_tour_in_sight(drive):
    window = drive(generate("random", 8, capacity=1000, demand=(1, 1), seed=1), view="order")
    window.settle()
    window.playback.pause_at(window.playback.end - 1)
    window.shown()
    assert len(window.view.branches) > 30 and {"tree.root", "tree.best"} <= set(window.names)
    window.click("tree.best")
    assert "the best so far" in window.shown()


def at_the_end(drive, plan):
    window = drive(OpenPlan.of(simulate(plan)), view="order")
    window.settle()
    window.click("transport.end")
    return window.shown()


def test_a_route_that_was_shortest_is_not_said_to_change(drive):
    shown = at_the_end(drive, plan_of(scenario_of(9, CORNERS), [(1, 1), (2, 1), (3, 1)]))
    assert "the route's length stays at 140" in shown


def test_a_route_that_passes_a_customer_twice_keeps_both_stops(drive):
    scenario = load(Path(__file__).parents[1] / "solver/exact/four-customers.toml")
    shown = at_the_end(drive, plan_of(scenario, [(4, 0), (3, 4), (4, 0)], [(4, 4)], [(1, 3)], [(2, 3)]))
    assert "stays at 35" in shown and "0 › 4 › 3 › 4 › 0" in shown


@pytest.mark.parametrize(
    ("closes", "told"),
    [
        ((50, 80), "The shortest tour, 140, would not be on time. The best order that is on time takes 160."),
        ((70, 40), "It is also on time."),
        ((50, 40), "No order of these stops was found that is on time"),
    ],
)
def test_under_windows_the_result_is_the_shortest_order_on_time(drive, closes, told):
    windows = {"2": TimeWindow(0, closes[0]), "3": TimeWindow(0, closes[1])}
    scenario = scenario_of(9, CORNERS, fleet=INSTANT, windows=windows)
    assert told in at_the_end(drive, plan_of(scenario, [(2, 1), (3, 1), (1, 1)]))


def test_the_papers_order_is_said_to_be_late(drive):
    scenario = scenario_of(9, CORNERS, fleet=INSTANT, windows={"3": TimeWindow(0, 40)})
    assert "knows no times" in at_the_end(drive, open_plan_of(scenario, method="paper").plan)
