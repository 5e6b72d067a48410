import math
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from scenarios.delivery_rules import DeliveryRules
from scenarios.errors import InputError
from scenarios.fleet import Fleet
from scenarios.load import load
from scenarios.options import ReadOptions
from solver.check import blocking, violations
from solver.files.plan_file import check_file
from solver.plan import Route
from solver.servable import refuse_unservable
from solver.timetable import Timetable
from tests.making import plan_of, scenario_of, scenarios

A, B = [(1, 60), (2, 40)], [(3, 60), (2, 20)]
INSTANT_STOPS = Fleet(speed=60, load_time=0, unload_time=0, stop_time=0)


@pytest.fixture
def timed(intro):
    windows = ((0, 240), (0, 120), (90, 100), (70, 120))
    return replace(intro, windows=windows, fleet=Fleet(speed=60, load_time=10, unload_time=20, stop_time=0))


def faults(scenario, *routes):
    return [violation[:3] for violation in violations(plan_of(scenario, *routes))]


def test_the_timetable_by_hand(timed):
    assert plan_of(timed, A, B).times == (
        (10, ((60, 60, 72, 0), (87, 90, 98, 0)), 150, 0),
        (8, ((58, 70, 82, 0), (97, 97, 101, 0)), 153, 0),
    )
    assert faults(timed, A, B) == []


def test_the_depots_hours_own_stop_times_and_travel_times(timed):
    minutes = [[0, 20, 0, 0], [0, 0, 3, 0], [9, 0, 0, 0], [0, 0, 0, 0]]
    scenario = replace(timed, windows={"0": (30, 100)}, stop_times={"2": 11}, travel_times=minutes)
    assert Timetable(scenario).of(A) == (40, ((60, 60, 72, 0), (75, 75, 94, 0)), 103, 3)


def test_driving_through_is_never_late_and_is_no_visit(timed):
    scenario = timed.under(DeliveryRules(max_visits=1, least_drop=60))
    assert faults(scenario, [(1, 60)], [(2, 60)], [(3, 60), (1, 0), (2, 0)]) == []


def test_a_late_vehicle_still_unloads(timed):
    plan = plan_of(timed, A[::-1], B)
    assert plan.times[0].stops[1] == (113, 113, 125, 0)
    (late,) = violations(plan_of(timed, A, [(2, 20), (1, 0), (3, 60)]))
    assert late == (
        "late",
        2,
        "3",
        "route 2 reaches customer 3 at minute 137, after its window closes at 120",
    )
    assert blocking([late]) == []


@pytest.mark.parametrize(
    ("rules", "found"),
    [
        (DeliveryRules(shift=153 - 9e-7), []),
        (DeliveryRules(shift=153 - 2e-6), [("over_shift", 2, None)]),
        (DeliveryRules(max_visits=2, least_drop=20, margin=50), []),
        (DeliveryRules(max_visits=1), [("too_many_visits", None, "2")]),
        (DeliveryRules(least_drop=20.1), [("small_drop", 2, "2")]),
        (DeliveryRules(least_drop="33.3%"), []),
        (DeliveryRules(least_drop="33.4%"), [("small_drop", 2, "2")]),
    ],
)
def test_each_rule_at_its_edge(timed, rules, found):
    assert faults(timed.under(rules), A, B) == found


def test_a_large_demand_may_have_its_visits_and_a_small_one_comes_whole():
    scenario = scenario_of(10, [(1, 0, 25), (2, 0, 2)], rules=DeliveryRules(max_visits=1, least_drop=5))
    assert faults(scenario, [(1, 10)], [(1, 10)], [(1, 5), (2, 2)]) == []


def test_a_margin_goes_only_as_far_as_a_vehicle_can_come(timed):
    # Loading 60 takes 6 minutes, and Middle is 52 away.
    assert Timetable(timed.under(DeliveryRules(margin=45)), margin=True).deadlines[1:] == [75, 58, 75]


@pytest.mark.parametrize(
    ("more", "cause"),
    [
        ({"windows": {"1": (0, 49)}}, r"closes at minute 49 \(08:49\), .* before minute 50 \(08:50\)"),
        ({"windows": {"0": (0, 119), "1": (70, 80)}}, "ends at minute 119 .* home before minute 120"),
        ({"rules": DeliveryRules(least_drop=6)}, "demand of 11 needs 2 visits .* least drop of 6"),
    ],
)
def test_a_customer_whom_no_route_can_serve(more, cause):
    with pytest.raises(InputError, match=f"no route can serve customer 1: .*{cause}"):
        refuse_unservable(scenario_of(10, [(50, 0, 11)], fleet=INSTANT_STOPS, **more))


def test_small_loads_may_be_in_time_where_a_whole_one_is_not():
    fleet = replace(INSTANT_STOPS, load_time=10)
    scenario = scenario_of(10, [(50, 0, 10)], fleet=fleet, windows={"1": (0, 55)})
    refuse_unservable(scenario.under(DeliveryRules(max_visits=2)))
    with pytest.raises(InputError, match="before minute 60"):
        refuse_unservable(scenario, no_split=True)


@given(scenarios(5), st.randoms(use_true_random=False))
def test_no_customer_of_a_playable_plan_is_refused(scenario, chance):
    """The windows and the shift are drawn as tightly as can be round a random plan, short cuts and all."""
    routes, room = [], 0
    for node in chance.sample(range(1, len(scenario.places)), len(scenario.customers)):
        wants = scenario.demand_quanta[node]
        while wants:
            if not room:
                routes.append([])
                room = scenario.capacity_quanta
            routes[-1].append((node, quanta := min(wants, room)))
            wants, room = wants - quanta, room - quanta
    plan, closes = plan_of(scenario, *routes), {}
    for stops, times in zip(routes, plan.times, strict=True):
        for (node, _), stop in zip(stops, times.stops, strict=True):
            closes[str(node)] = max(closes.get(str(node), 0), stop.arrives)
    windows = {customer: (0, minute) for customer, minute in closes.items()}
    tight = replace(
        scenario, windows=windows | {"0": (0, max((t.home for t in plan.times), default=math.inf))}
    )
    assert faults(tight, *routes) == []
    refuse_unservable(tight)


def test_every_best_known_plan_is_feasible_at_its_cost_and_not_with_two_stops_swapped(shared):
    solutions = sorted((shared / "timed").glob("*.sol"))
    assert len(solutions) == 15
    for path in solutions:
        (instance,) = (each for each in path.parent.glob(f"{path.stem}.*") if each != path)
        plan, found, warnings = check_file(load(instance, ReadOptions(timed=True, distances="tenths")), path)
        assert (found, warnings) == ([], []), path.name
        assert plan.distance == pytest.approx(float(path.read_text(encoding="utf-8").split()[-1]))
        swapped = [Route((stops[-1], *stops[1:-1], stops[0])) for stops, _ in plan.routes if len(stops) > 1]
        assert "late" in {each.kind for each in violations(replace(plan, routes=tuple(swapped)))}, path.name


def test_loading_starts_at_minute_0_though_the_depot_opened_earlier(timed):
    assert Timetable(replace(timed, windows={"0": (-60, 240)})).of(A).departs == 10


def test_a_stop_time_of_0_is_the_customers_own(timed):
    scenario = replace(timed, stop_times={"1": 0}).under(fleet=Fleet(stop_time=7))
    assert [stop.leaves - stop.starts for stop in Timetable(scenario).of(A).stops] == [12, 7 + 8]


def test_a_margin_counts_the_loading_of_one_vehicle_however_large_the_demand():
    more = {
        "windows": {"1": (0, 70)},
        "fleet": Fleet(speed=60, load_time=10),
        "rules": DeliveryRules(margin=60),
    }
    assert Timetable(scenario_of(10, [(0, 30, 25)], **more), margin=True).deadlines[1] == 10 + 30


def test_a_route_with_no_stops_is_never_over_the_shift(timed):
    scenario = replace(timed, windows={"0": (30, 240)}, rules=DeliveryRules(shift=20))
    assert Timetable(scenario).of([]).on_time


@pytest.mark.parametrize(("closes", "found"), [(97 - 0.9e-6, []), (97 - 1.1e-6, [("late", 2, "2")])])
def test_late_is_by_more_than_a_millionth_of_a_minute(timed, closes, found):
    assert faults(replace(timed, windows={"2": (90, closes), "3": (70, 120)}), A, B) == found
