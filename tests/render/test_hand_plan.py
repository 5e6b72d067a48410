import random
from dataclasses import replace

from assets.words import Words
from render.content.faults import faults_of, gap_sentence
from render.work import edits
from render.work.hand_history import HandHistory
from render.work.hand_plan import HandPlan, StopAt
from scenarios.delivery_rules import DeliveryRules
from scenarios.fleet import Fleet
from scenarios.load import load
from solver.check import violations
from tests.making import plan_of

WEST, MIDDLE, EAST = 1, 2, 3


def clicked(scenario, *nodes):
    hand = HandPlan(scenario)
    for node in nodes:
        hand = hand.with_stop(node) if node else hand.with_open_route(None)
    return hand


def stops(hand):
    return [[tuple(stop) for stop in route.stops] for route in hand.routes]


def test_a_customer_gets_what_it_wants_or_what_fits_so_a_split_happens_by_itself(intro):
    hand = clicked(intro, WEST, MIDDLE)
    assert (stops(hand), hand.wanted, hand.spare) == ([[(1, 60), (2, 40)]], (0, 0, 20, 60), 0)
    assert hand.with_stop(EAST) is hand
    plan = clicked(intro, WEST, MIDDLE, 0, EAST, MIDDLE, 0).as_plan()
    assert (plan.distance, plan.splits, violations(plan)) == (234, 1, [])


def test_a_second_stop_at_a_customer_joins_the_first(intro):
    hand = clicked(intro, WEST, MIDDLE, 0, EAST, MIDDLE)
    assert stops(hand.with_move(StopAt(1, 1), StopAt(0, 0))) == [[(1, 60), (2, 60)], [(3, 60)]]
    lowered = hand.with_quantity(StopAt(1, 0), 10)
    assert stops(lowered.with_stop(EAST)) == stops(hand)


def test_a_route_that_loses_its_last_stop_goes_and_the_open_one_stays_open(intro):
    hand = clicked(intro, WEST, 0, EAST)
    assert hand.without_stop(StopAt(0, 0)).open_route == 0
    assert hand.without_stop(StopAt(1, 0)).open_route is None
    moved = hand.with_move(StopAt(0, 0), StopAt(2, 0))
    assert (stops(moved), moved.open_route) == ([[(3, 60)], [(1, 60)]], 0)


def test_clicks_and_moves_never_lose_goods_and_clicks_alone_end_feasible():
    town, rng = load("town"), random.Random(1)
    hand = HandPlan(town)
    while any(hand.wanted):
        hand = hand.with_stop(rng.randint(1, 20)) if hand.spare else hand.with_open_route(None)
    assert violations(hand.as_plan()) == []
    for _ in range(300):
        at = rng.choice(hand.stops_at(rng.randint(1, 20)))
        sizes = [*(len(route.stops) for route in hand.routes), 0]
        hand = hand.with_move(at, StopAt(to := rng.randrange(len(sizes)), rng.randint(0, sizes[to])))
        assert {each.kind for each in violations(hand.as_plan())} <= {"over_capacity"}
        assert all(0 < len(route.stops) == len(set(route.path)) - 1 for route in hand.routes)


def test_the_plan_follows_edits_of_the_scenario_and_their_undoing(intro):
    history = HandHistory(HandPlan(intro))
    history.add(clicked(intro, WEST, MIDDLE, 0, EAST))
    assert stops(history.present(edits.without_customer(intro, WEST))) == [[(1, 40)], [(2, 60)]]
    finer = history.present(edits.with_place(intro, EAST, demand=60.5))
    assert (finer.as_plan().loads, finer.wanted) == ([100, 60], (0, 0, 200, 5))
    assert finer.carried_to(intro).as_plan().loads == [100, 60]
    assert stops(history.present(intro)) == [[(1, 60), (2, 40)], [(3, 60)]]


def test_every_kind_of_violation_is_worded_with_names_and_clock_times(intro):
    """Loaded by 12, it reaches West at 62 and leaves at 85; it leaves Middle at 101, 52 from home."""
    scenario = replace(
        intro,
        customers=[
            each._replace(name=name)
            for each, name in zip(intro.customers, ("West", "Middle", "East"), strict=True)
        ],
        windows={"1": (0, 60)},
        rules=DeliveryRules(shift=100, max_visits=1, least_drop=10),
        fleet=Fleet(speed=60, load_time=10, unload_time=20, stop_time=0),
    )
    plan = replace(plan_of(scenario, [(1, 115), (2, 5)], [(2, 10), (3, -1)]), max_routes=1)
    sentences = {fault.kind: fault.sentence for fault in reversed(faults_of(plan, Words("en")))}
    assert sentences == {
        "too_many_routes": "There are 2 routes, and the limit is 1.",
        "over_capacity": "Route 1 carries 120, and a truck holds 100.",
        "negative_quantity": "East (3) gets a negative quantity from route 2: -1.",
        "excess_delivery": "West (1) gets 55 more than the 60 that it wants.",
        "late": "West (1) closes at 09:00, and route 1 arrives at 09:02, 2 min late.",
        "over_shift": "Route 1 is home at 10:33, 53 min after the shift ends at 09:40.",
        "small_drop": "Middle (2) gets only 5 from route 1, and the least drop is 10.",
        "too_many_visits": "Middle (2) gets 2 visits, and the limit is 1.",
        "unmet_demand": "Middle (2) still wants 45 of 60.",
    }
    assert len(faults_of(plan, Words("ru"))) == len(violations(plan))


def test_a_gap_is_never_shown_as_none():
    gaps = [gap_sentence(Words("en"), length, 234) for length in (245, 234, 233.99)]
    assert gaps == ["Yours is 4.7% longer", "Yours is as short", "Yours is 0.1% shorter"]
    assert gap_sentence(Words("en"), 217, 245, feasible=False) == "Yours is 11.4% shorter, but infeasible"
