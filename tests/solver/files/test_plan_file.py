import random
from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from scenarios.errors import InputError
from scenarios.load import load
from solver.files.plan_file import SUFFIXES, check_file, save_plan
from tests.making import plan_of, scenario_of, scenarios, stops_of
from tests.scenarios.damage import damaged

BEST = [[(1, 60), (2, 40)], [(3, 60), (2, 20)]]  # 234 long
LINES = "Route 1: 0 - 1 (60) - 2 (40) - 0\nRoute 2: 0 - 3 (60) - 2 (20) - 0\n"
SHEET = "route,stop,customer,name,quantity\n1,1,1,,60\n1,2,2,,40\n2,1,3,,60\n2,2,2,,20\n"
FORMS = [*((suffix, "en") for suffix in SUFFIXES if suffix != ".geojson"), (".csv", "ru")]


@pytest.fixture
def judged(tmp_path, intro):
    def judged(content, scenario=intro, **options):
        (tmp_path / "plan").write_bytes(content.encode() if isinstance(content, str) else content)
        return check_file(scenario, tmp_path / "plan", **options)

    return judged


def test_format_1_opens_whole(intro):
    plan, violations, warnings = check_file(intro, Path(__file__).with_name("samples") / "format-1.json")
    assert stops_of(plan) == [[(1, 40), (2, 60)], [(1, 20), (3, 60)]]
    assert (plan.distance, violations, warnings) == (245, [], [])


@pytest.mark.parametrize(
    ("scenario", "solution", "length"),
    [
        ("Case0.txt", "solution_Case0.txt", 31),
        ("A-n32-k5.vrp", "A-n32-k5.sol", 784),
        ("X-n101-k25.vrp", "X-n101-k25.sol", 27591),
    ],
)
def test_published_solutions(shared, scenario, solution, length):
    plan, violations, warnings = check_file(load(shared / "files" / scenario), shared / "files" / solution)
    assert (plan.distance, violations, warnings) == (length, [], [])


@pytest.mark.parametrize(
    "text",
    [
        *(LINES.replace(" - ", link) for link in (" - ", "-", " – ", " -> ", "→", " --> ", " ", ", ")),
        LINES.replace("(", "( ").replace(")", ".0 )"),
        LINES.replace(" (", "[").replace(")", "]"),
        LINES.replace("Route ", "Маршрут №").encode("cp1251"),
        LINES.replace("Route ", "Truck "),
        LINES.replace(":", " (load 100):"),
        LINES.replace("Route 1: ", "").replace("Route 2: ", ""),
        LINES.replace(" 0 -", "").replace(" - 0", ""),
        LINES.replace("- 0\n", "- 0 | load 100\n"),
        LINES.replace("- 0\n", "- 0 = 117\n"),
        LINES.replace(")", " kg)"),
        LINES + "Truck 1: full (2 stops)",
        "route,customer,quantity\n1,Depot,\n1,1,60\n1,2,40\n1,0,0\n2,3,60\n2,2,20",
        LINES + "Total cost: 234\nDistance: 117",
        LINES.encode("utf-16"),
        LINES + "234\nIntel Core i7-8700 (3.2 GHz)\n1.25\n",
        "Routes: 2\n"
        + LINES
        + "Total cost: 234.0\nNumber of deliveries: 4\nTrucks loads: 100 80\nTruck 1: 100",
        LINES.replace("0\n", "0\nDistance: 117\n"),
        SHEET,
        SHEET.replace(",,", ".0,,"),
        "Monday\n" + SHEET.replace(",", ";") + "Total;;;;180",
        "Quantity (t),Customer,Stop,Route\n20,2,2,2\n60,1,1,1\n60,3,1,2\n40,2,2,1",
        "route customer quantity\n1 1 60\n1 2 40\n2 3 60\n2 2 20",
    ],
)
def test_one_plan_as_people_write_it(judged, text):
    plan, violations, warnings = judged(text)
    assert (stops_of(plan), violations, warnings) == (BEST, [], [])


@pytest.fixture
def named(intro):
    labels = [("A", "Old Mill"), ("B", "Saint-Denis"), ("C", "Школа 3")]
    customers = tuple(c._replace(id=i, name=n) for c, (i, n) in zip(intro.customers, labels, strict=True))
    return replace(intro, depot=intro.depot._replace(name="Yard"), customers=customers)


@pytest.mark.parametrize(
    "text",
    [
        "Route 1: 0 - A (60) - B (40) - 0\nRoute 2: 0-c(60)-b(20)-0",
        "Route 1: A (60), Saint-Denis (40)\nRoute 2: 0 - 3 (60) - 2 (20) - 0",
        "Truck A: Yard -> old mill (60) -> Saint-Denis (40) -> Yard\n"
        "Рейс 2: Склад → Школа 3 (60 т) → B (20 т).",
        "route,customer,quantity\n1,Old Mill,60\n1,Saint-Denis,40\n2,школа 3,60\n2,B,20",
    ],
)
def test_customers_by_name(judged, named, text):
    plan, violations, warnings = judged(text, named)
    assert (stops_of(plan), violations, warnings) == (BEST, [], [])


def test_a_name_that_is_wrong_or_shared(judged, named):
    verdict = judged("Route 1: Mil (60) - Yard - B (40) - Yard (5)", named)
    assert [v.customer for v in verdict.violations if v.kind == "unknown_customer"] == ["Mil", "Yard", "Yard"]
    assert verdict.warnings == []
    twins = replace(named, customers=tuple(c._replace(name="Shop") for c in named.customers))
    with pytest.raises(InputError, match="route 1: several customers are called 'Shop'"):
        judged("Route 1: 0 - Shop (60) - 0", twins)


def test_stops_with_no_quantity_and_a_customer_twice(judged):
    verdict = judged(LINES.replace("1 (60)", "1 (59.5) - 3 - 1 (0.5)"))
    assert stops_of(verdict.playable_plan())[0] == [(1, 595), (3, 0), (1, 5), (2, 400)]


def test_every_violation_is_reported(judged):
    verdict = judged("Route 1: 0 - 1 (70) - 2 (40) - 9 (1) - 0\nRoute 2: 0 - 3 (-5) - 0", max_routes=1)
    assert [violation[:3] for violation in verdict.violations] == [
        ("unknown_customer", 1, "9"),
        ("too_many_routes", None, None),
        ("over_capacity", 1, None),
        ("negative_quantity", 2, "3"),
        ("excess_delivery", None, "1"),
        ("unmet_demand", None, "2"),
        ("unmet_demand", None, "3"),
    ]
    with pytest.raises(InputError, match=r"infeasible.*and 6 more"):
        verdict.playable_plan()


@pytest.mark.parametrize(
    "line", ["Total cost: 230", "Cost 230", "230", "Objective = 230.0", "Total distance: 230 km"]
)
def test_a_wrong_cost_is_only_a_warning(judged, line):
    assert judged(LINES + line)[1:] == ([], ["the plan states a cost of 230, but its length is 234"])


def test_a_cost_is_right_to_as_many_decimals_as_it_gives(judged):
    scenario = scenario_of(5, [(1, 1, 5)], "exact")
    warned = [bool(judged(f"Route #1: 1\nCost {cost}", scenario).warnings) for cost in (2.83, 2.828427, 2.84)]
    assert warned == [False, False, True]


def test_route_lines_count_by_position_and_not_by_id(judged, intro):
    shifted = replace(intro, customers=tuple(c._replace(id=str(int(c.id) + 1)) for c in intro.customers))
    assert stops_of(judged(LINES, shifted).playable_plan()) == BEST
    verdict = judged("Route #1: 1\nRoute #2: 2\nRoute #3: 4", shifted)
    assert [violation.kind for violation in verdict.violations] == ["unknown_customer", "unmet_demand"]
    assert "reported by their ids" in verdict.warnings[-1]


REFUSED = {
    "is empty": "",
    "no routes here": "3 100\n60 60 60\n0 0\n-14 48\n0 52\n14 48",
    "line 1: 'x \\(60.* is not a stop": LINES.replace("1 (60)", "x (60)"),
    "line 2: '\\(2' is not a stop": LINES[:-7],
    "line 1: 'nan' is NaN": LINES.replace("60", "nan"),
    "'1,200' is ambiguous": LINES.replace("60", "1,200"),
    "returns to the depot on its way": LINES.replace("(60) -", "(60) - 0 -"),
    "line 2: this is part of a route": LINES.replace("(60) ", "(60)\n"),
    "row 3: this route already has a stop 1": SHEET.replace("1,2,2", "1,1,2"),
    "row 3: the route number is missing": SHEET.replace("1,2,2", ",2,2"),
    "row 3: there are too many cells": SHEET.replace("40", "39,5"),
    "not valid JSON": '{"format": 1,',
    "format 2 is newer": '{"format": 2}',
    'route 1: "stops" is missing': '{"format": 1, "routes": [{}]}',
    "\"quantity\" is 'nan'": '{"format": 1, "routes": [{"stops": [{"customer": 1, "quantity": NaN}]}]}',
    "past the limit of 20,000": "Route 1: 1\n" * 20_001,
}


@pytest.mark.parametrize("cause", REFUSED)
def test_refusals(judged, cause):
    with pytest.raises(InputError, match=f"plan: .*{cause}"):
        judged(REFUSED[cause])


def test_what_is_written(tmp_path, intro):
    for name in ("a.txt", "a.csv"):
        save_plan(plan_of(intro, *BEST), tmp_path / name)
    assert (tmp_path / "a.txt").read_bytes() == f"{LINES}Total cost: 234\n".encode()
    assert (tmp_path / "a.csv").read_bytes() == SHEET.replace("\n", "\r\n").encode("utf-8-sig")
    with pytest.raises(InputError, match=r"End it with \.json"):
        save_plan(plan_of(intro, *BEST), tmp_path / "a.pdf")


@st.composite
def plans(draw):
    """Feasible or not, with awkward ids and names, empty routes and three decimals."""
    scenario = draw(scenarios(most_customers=4))
    ids = draw(st.permutations(["007", "=A1", "-1", "'+x", "1,200", 'a "b";  c', "Total", "Я"]))
    names = st.lists(st.sampled_from([*"=@'\",;\t\n\r\0 1Я", "1,2,3", "Route 1: 0"]), max_size=5).map("".join)
    customers = tuple(
        c._replace(id=i, name=draw(names)) for c, i in zip(scenario.customers, ids, strict=False)
    )
    scenario = replace(scenario, customers=customers, least_decimals=3)
    stops = st.tuples(st.integers(1, max(1, len(customers))), st.sampled_from([0, 1125, 60_000]))
    return plan_of(scenario, *draw(st.lists(st.lists(stops, max_size=len(customers)), max_size=3)))


@pytest.mark.parametrize(("suffix", "lang"), FORMS)
@settings(max_examples=40)
@given(plans())
def test_any_plan_that_is_written_is_read_back_the_same(tmp_path_factory, suffix, lang, plan):
    path = tmp_path_factory.getbasetemp() / f"saved{suffix}"
    save_plan(plan, path, lang)
    verdict = check_file(plan.scenario, path)
    assert verdict.plan == plan
    assert not any("states a cost" in warning for warning in verdict.warnings)


@pytest.mark.parametrize(("suffix", "lang"), FORMS)
def test_a_damaged_plan_ends_in_a_verdict_or_our_own_error(judged, tmp_path, intro, suffix, lang):
    save_plan(plan_of(intro, *BEST), tmp_path / f"whole{suffix}", lang)
    content, rng, refused = (tmp_path / f"whole{suffix}").read_bytes(), random.Random(0), 0
    for _ in range(150):
        try:
            plan, violations, _ = judged(damaged(content, rng))
            assert violations or sum(stop.quantity for stop in plan.deliveries) == 180
        except InputError:
            refused += 1
    assert 0 < refused < 150


@pytest.mark.parametrize("gap", [" ", "; ", ""])
def test_routes_that_were_pasted_into_one_line(intro, tmp_path, gap):
    lines = ["Route 1: 0 - 1 (60) - 2 (40) - 0", "Route 2: 0 - 3 (60) - 2 (20) - 0", "Total cost: 234"]
    (tmp_path / "plan").write_text(gap.join(lines), encoding="utf-8")
    plan, violations, warnings = check_file(intro, tmp_path / "plan")
    assert (plan.distance, violations, warnings) == (234, [], [])
