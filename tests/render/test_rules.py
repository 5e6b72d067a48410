"""Times, rules and prices in the window, and the Results tab."""

from dataclasses import replace
from pathlib import Path

import pygame
import pytest

from render.content.results import result_rows
from render.work.open_plan import OpenPlan
from scenarios.delivery_rules import DeliveryRules
from scenarios.fleet import Fleet
from scenarios.load import load
from scenarios.prices import Prices
from sim.model import simulate
from solver.check import violations
from solver.options import SolveOptions
from splitfleet.cli.main import main
from tests.driving import open_plan_of
from tests.making import plan_of

TIMING = Fleet(speed=60, load_time=10, unload_time=20, stop_time=0)


@pytest.fixture
def timed_day(intro):
    """Worked by hand: it ends at 154, and at 161 with B broken from 20 to 40, when customer 2 is 5 late."""
    scenario = replace(intro, windows={"2": (90, 100), "3": (70, 120)}, fleet=TIMING)
    plan = plan_of(scenario, [(1, 60), (2, 40)], [(3, 60), (2, 20)])
    return OpenPlan.of(simulate(plan), options=SolveOptions(iterations=300))


def test_a_rule_set_in_fleet_brings_the_search_and_undo_brings_the_heuristic_back(drive):
    window = drive("intro")
    window.click("toolbar.fleet")
    assert "Shift" not in window.shown()
    window.click("fleet_page.rules", "rule.max_visits.less")
    window.settle()
    assert (window.document.current.plan.method, window.document.current.plan.distance) == ("search", 304)
    window.click("outside", "view.edit", "edit.undo")
    window.settle()
    assert window.document.current.plan.distance == 245


def test_in_edit_the_heuristic_follows_a_drag_and_the_search_takes_over(drive, timed_day):
    window = drive(timed_day, view="edit")
    x, y = window.place(1)
    window.post(pygame.MOUSEBUTTONDOWN, pos=window.spot((x, y)), button=1)
    window.move((x + 20, y))
    assert window.document.current.plan.method == "paper" and not window.document.busy
    window.post(pygame.MOUSEBUTTONUP, pos=window.spot((x + 20, y)), button=1)
    window.settle()
    plan = window.document.current.plan
    assert (plan.method, violations(plan), plan.scenario.timing) == ("search", [], (60, 10, 20, 0))


def test_the_speed_is_part_of_a_timed_problem_and_a_late_plan_plays(drive, timed_day):
    window = drive(timed_day)
    window.click("toolbar.fleet")
    window.type("45", into="fleet.speed")
    day = window.document.current.record
    assert (day.plan.scenario.timing.speed, day.plan.method) == (45, "file") and day.late_stops
    window.click("outside", "toolbar.method", "method.search")
    window.settle()
    assert violations(window.document.current.plan) == [] and not window.document.current.record.late_stops


def test_saving_keeps_times_rules_and_prices(drive, monkeypatch):
    monkeypatch.setattr("render.work.methods.find_spec", lambda _: None)  # no search: it would only be slow
    window = drive("intro", view="edit")
    window.click(window.place(2))
    assert "edit.opens" not in window.names
    window.click("edit.times")
    for name, text in (("opens", "9.30"), ("closes", "01:15+1"), ("stop_time", "7")):
        window.type(text, into=f"edit.{name}")
    window.type("9:00", into="edit.closes")
    assert "before it opens" in window.ui.notice.text
    window.click("toolbar.fleet", "fleet_page.rules", "dispatch.urgent", "rule.margin.more")
    window.type("25%", into="rule.least_drop")
    window.click("rule.least_drop.more", "fleet_page.prices", "price.vehicle.more", "outside")
    window.click("edit.save", "answer.save")
    saved = load("intro.toml")
    assert (saved.window(2), saved.stop_times[2]) == ((90, 1035), 7)
    assert saved.rules == DeliveryRules(least_drop="30%", margin=5)
    assert saved.fleet == Fleet(dispatch="urgent", prices=Prices(vehicle=10))


def test_with_prices_the_chart_shows_the_cost_of_each_fleet(drive, hand_day):
    window = drive(hand_day)
    window.click("toolbar.fleet", "fleet_page.prices")
    for name, price in (("vehicle", "80"), ("distance", "1.5")):
        window.type(price, into=f"price.{name}")
    window.settle()
    costs = {vehicles: outcome.cost for vehicles, outcome in window.ui.dialog.chart.outcomes.items()}
    assert costs == {1: 80 + 1.5 * 234, 2: 160 + 1.5 * 234} and "431" in window.shown()


def test_a_file_with_times_offers_to_keep_them_in_one_click(drive):
    rows = "name,x,y,demand,opens,closes\ndepot,0,0,0,8:00,18:00\nA,3,4,6,9:00,12:00\n"
    Path("timed.csv").write_text(rows, encoding="utf-8")
    window = drive("intro")
    assert "times.keep" not in window.names
    window.drop("timed.csv")
    window.settle()
    window.type("10")
    window.settle()
    assert not window.document.problem.windows and window.ui.notice is None
    window.click("times.keep")
    window.until(lambda: not window.document.reading.running)
    assert window.document.problem.window(1) == (60, 240) and "times.keep" not in window.names


def test_results_show_before_and_after_a_breakdown(drive, timed_day):
    window = drive(timed_day)
    document = window.document
    assert not any(
        row.before for row in result_rows(window.ui.words, document.current.record, document.before)
    )
    document.set_fleet(replace(document.current.fleet, breakdowns=["B@20+20"]))
    rows = {
        row.caption: row[1:] for row in result_rows(window.ui.words, document.current.record, document.before)
    }
    assert (rows["Finish"], rows["Lateness, min"]) == (("10:34", "10:41", 1), ("0", "5", 1))
    assert "Cost" not in rows


def test_200_days_give_each_customer_s_risk_and_the_worst_of_them_plays(drive, timed_day):
    window = drive(timed_day)
    results = window.view.results
    window.click("track.results", "results.run")
    window.settle()
    days = results.study.days
    again = [simulate(timed_day.plan, Fleet(variability=0.2), day.seed) for day in days]
    late_at_2 = sum(any(stop.customer == "2" for stop in day.late) for day in again) / 200
    assert len(days) == 200 and results.risks[:3] == (0, 0, late_at_2) and 0 < late_at_2 < 1
    assert f"Nobody late on {sum(not day.late for day in again) / 2:g}% of days" in window.shown()
    window.click("results.worst")
    assert window.document.current.record.lateness == max(day.lateness for day in again)
    assert window.playback.playing and results.study.days == days
    window.click("results.back")
    assert window.document.current.record.finish_time == 154
    window.document.set_fleet(replace(window.document.current.fleet, docks=1))
    assert results.risks is None


def test_without_numba_a_scenario_with_rules_opens_on_the_heuristic_s_plan(monkeypatch, capsys):
    opened = []
    monkeypatch.setattr("render.work.methods.find_spec", lambda _: None)
    monkeypatch.setattr(
        "render.window.loop.open_window", lambda open_plan, *_: opened.append(open_plan) or True
    )
    assert main(["intro", "--max-visits", "1"]) == 0
    assert opened[0].plan.method == "paper" and "needs Numba" in capsys.readouterr().err


def test_the_plan_that_the_search_starts_from_is_not_shown_in_place_of_the_heuristics(drive):
    window, routes = drive(open_plan_of("morning", method="paper")), set()
    window.click("toolbar.method", "method.search")
    window.until(lambda: routes.add(len(window.document.planner.plan.routes)) or not window.document.busy)
    assert window.document.planner.plan.method == "search" and max(routes) < 10  # it starts from 15
