import json
import random
import re
from dataclasses import replace

import pytest

from assets.words import Words
from render.content.faults import faults_of
from render.options import ShowOptions
from render.pages.homework_page import homework_page
from render.pages.page_map import PageMap
from render.pages.projection import flat
from scenarios.delivery_rules import DeliveryRules
from scenarios.errors import InputError
from scenarios.fleet import Fleet
from scenarios.generate import generate
from scenarios.load import load
from solver.check import violations
from solver.files.plan_file import check_file
from solver.plan import Plan, Route, Stop
from splitfleet.cli.main import main
from tests.pages.browsing import PHONE, middle_of

BEST = (1, 2, 0, 3, 2, 0)
BEST_ANSWER = "Route 1: 0 - 1 (60) - 2 (40) - 0\nRoute 2: 0 - 3 (60) - 2 (20) - 0\nTotal cost: 234\n"
# The way in which another tab of the same page hands over its plan. It gives what the page then shows.
HAND_OVER = """(plans) => plans.map((routes) => {
  const { key } = JSON.parse(document.getElementById("data").textContent);
  const newValue = JSON.stringify({ routes, openRoute: -1 });
  localStorage.setItem(key, newValue);
  dispatchEvent(new StorageEvent("storage", { key, newValue }));
  const texts = (selector) => [...document.querySelectorAll(selector)].map((each) => each.textContent);
  return [texts("#distance")[0], texts("#faults span"), document.getElementById("answer").value];
})"""


@pytest.fixture
def written(tmp_path):
    def written(scenario, max_routes=None, lang="en"):
        path = tmp_path / f"{len(list(tmp_path.iterdir()))}.html"
        path.write_text(homework_page(scenario, ShowOptions("plan", lang), max_routes), encoding="utf-8")
        return path

    return written


def click_places(page, *nodes):
    for node in nodes:
        page.mouse.click(*middle_of(page, node))


def answer_of(page):
    return page.input_value("#answer")


def data_of(path):
    return json.loads(re.search(r'id="data">(.*?)</script>', path.read_text(encoding="utf-8"))[1])


def test_intro_solved_by_clicks_is_marked_feasible_at_234(visit, tmp_path, capsys):
    assert main(["export", "intro", "--view", "plan", "--lang", "en", "-o", str(tmp_path / "h.html")]) == 0
    page = visit(tmp_path / "h.html")
    assert not page.is_visible("#feasible")
    click_places(page, *BEST)
    assert "245 Yours is 4.5% shorter" in page.text_content("#to-beat") and page.is_visible("#feasible")
    page.fill("#student", "Анна/K")
    with page.expect_download() as download:
        page.click("#save")
    download.value.save_as(tmp_path / "answers" / download.value.suggested_filename)
    capsys.readouterr()
    assert main(["mark", "intro", str(tmp_path / "answers"), "--best", "234", "--json"]) == 0
    [answer] = json.loads(capsys.readouterr().out)["answers"]
    assert [answer[key] for key in ("file", "feasible", "distance", "gap")] == ["Анна-K.txt", True, 234, 0]


def test_by_touch_on_a_phone_and_through_a_reload(visit, written, intro):
    page = visit(written(intro), **PHONE)
    for node in BEST:
        page.touchscreen.tap(*middle_of(page, node))
        if node == 3:
            page.reload()
    assert answer_of(page) == BEST_ANSWER
    page.tap("#stop-0-0")
    page.fill("#quantity", "70")
    page.keyboard.press("Enter")
    assert page.text_content("#gap") == "Yours is 4.5% shorter, but infeasible"
    page.fill("#quantity", "50")
    page.tap("#stop-1-1")
    page.select_option("#to-route", label="Route 1")
    assert answer_of(page).startswith("Route 1: 0 - 1 (50) - 2 (60) - 0\nRoute 2: 0 - 3 (60) - 0")
    assert page.evaluate("document.documentElement.scrollWidth") == 375


def test_no_customer_is_under_the_map_s_buttons(visit, written, intro):
    corners = [(0, 100), (100, 100), (100, 0)]
    customers = [place._replace(x=x, y=y) for place, (x, y) in zip(intro.customers, corners, strict=True)]
    page = visit(written(replace(intro, customers=customers)), **PHONE)
    page.touchscreen.tap(*middle_of(page, 3))
    assert answer_of(page).startswith("Route 1: 0 - 3 (60) - 0")


def test_the_page_states_the_rules_that_apply(written, intro):
    assert data_of(written(intro))["rules"] == "A truck holds 100."
    strict = replace(intro, rules=DeliveryRules(shift=300, max_visits=2, least_drop="12.5%"))
    assert data_of(written(strict, 3))["rules"] == (
        "A truck holds 100. The limit on routes is 3. The shift ends at 13:00. "
        "The limit on visits to a customer is 2. The least drop is 12.5% of the demand."
    )
    least = replace(intro, rules=DeliveryRules(least_drop=15))
    assert data_of(written(least, lang="ru"))["rules"].endswith("Наименьшая партия — 15.")


def test_labels_keep_off_the_ways_to_the_depot(written, intro):
    """The depot of `intro` is below its customers."""
    layouts = [layout for layout in data_of(written(intro))["map"]["layouts"] if layout["zoom"] >= 0.5]
    assert {down < 0 for layout in layouts for *_, down in layout["labels"]} == {True}


def test_by_keyboard_alone(visit, written, intro):
    page = visit(written(intro))

    def press(name, key="Enter"):
        for _ in range(40):
            if page.evaluate("document.activeElement.id") == name:
                return page.keyboard.press(key)
            page.keyboard.press("Tab")
        pytest.fail(f"Tab never reaches {name}")

    press("customer-1")
    page.keyboard.press("Enter")  # the focus has gone on to customer 2,
    page.keyboard.press("Enter")  # and then, with the truck full, to the depot
    press("customer-3")
    press("customer-2")
    assert answer_of(page) == BEST_ANSWER
    press("earlier")
    press("quantity", "7")
    page.keyboard.press("Enter")
    assert "Route 2: 0 - 2 (7) - 3 (60) - 0" in answer_of(page)
    press("stop-0-0")
    page.keyboard.press("Delete")
    assert "Route 1: 0 - 2 (40) - 0" in answer_of(page)
    for _ in range(3):
        page.keyboard.press("Control+z")
    assert answer_of(page) == BEST_ANSWER


def test_a_mouse_drags_stops_and_a_typed_quantity_goes_to_its_own_stop(visit, written, intro):
    page = visit(written(intro))
    click_places(page, 1)
    for wrong in ("1.5", "-1", "1,000", "x", "", "1" * 17):
        page.fill("#quantity", wrong)
        page.keyboard.press("Enter")
        assert "multiple of 1" in page.text_content("#quantity-error")
    page.fill("#quantity", "30")
    click_places(page, 2)
    page.fill("#quantity", "50,0")
    page.click("#customer-3")
    assert answer_of(page).startswith("Route 1: 0 - 1 (30) - 2 (50) - 3 (20) - 0")
    page.drag_and_drop("#stop-0-2", "#route-0")
    page.drag_and_drop("#stop-0-1", "#new-route")
    assert answer_of(page).startswith("Route 1: 0 - 3 (20) - 2 (50) - 0\nRoute 2: 0 - 1 (30) - 0")


def test_it_works_with_no_storage_and_no_clipboard(visit, written, intro):
    page = visit(written(intro))
    page.add_init_script("""for (const [owner, name] of [[window, "localStorage"], [navigator, "clipboard"]])
        Object.defineProperty(owner, name, { get() { throw new Error("denied"); } })""")
    page.reload()
    click_places(page, *BEST)
    page.click("#copy")
    assert page.is_visible("#not-kept") and page.is_visible("#answer") and answer_of(page) == BEST_ANSWER
    assert not page.is_visible("#infeasible")
    page.click("#remove")
    page.click("#copy")
    assert page.is_visible("#infeasible")


def test_damaged_work_and_that_of_another_problem_are_ignored(visit, written, intro):
    path, other = written(intro), written(replace(intro, capacity=90))
    assert data_of(path)["key"] == data_of(written(intro, lang="ru"))["key"] != data_of(other)["key"]
    page = visit(path)
    damaged = [None, [7], [[None]], [[{"node": 4, "quanta": 1}]], [[{"node": 1, "quanta": "1"}]]]
    assert [shown[::2] for shown in page.evaluate(HAND_OVER, damaged)] == [["0", ""]] * 5


def rows_of(*routes):
    return [[{"node": node, "quanta": quanta} for node, quanta in route] for route in routes]


@pytest.mark.parametrize(("too_soon", "kinds"), [(1e-6, []), (2e-6, ["late", "over_shift"])])
def test_a_millionth_of_a_minute_is_not_late(visit, written, intro, too_soon, kinds):
    """The depot opens at 5. Route 1 loads until 15, is at customer 1 at 65, at 2 at 92, and home at 152."""
    windows = {"0": (5, 152 - too_soon), "1": (0, 65 - too_soon)}
    fleet = Fleet(speed=60, load_time=10, unload_time=20, stop_time=0)
    page = visit(written(replace(intro, windows=windows, fleet=fleet)))
    [(_, sentences, _)] = page.evaluate(HAND_OVER, [rows_of([(1, 60), (2, 40)], [(3, 60), (2, 20)])])
    expected = {
        "late": "Customer 1 closes at 09:05, and route 1 arrives at 09:05, 0.1 min late.",
        "over_shift": "Route 1 is home at 10:32, 0.1 min after the shift ends at 10:32.",
    }
    assert sentences == [expected[kind] for kind in kinds]


def test_the_least_overload_counts_and_leaves_no_room(visit, written, intro):
    page = visit(
        written(replace(intro, customers=[*intro.customers[:2], intro.customers[2]._replace(demand=0.25)]))
    )
    click_places(page, 1, 2)
    page.fill("#quantity", "40.1")
    page.keyboard.press("Enter")
    assert "Route 1: 0 - 1 (60) - 2 (40.1) - 0" in answer_of(page)
    page.fill("#quantity", "40.01")
    click_places(page, 3)
    assert page.locator("#faults span").all_text_contents() == [
        "Route 1 carries 100.01, and a truck holds 100.",
        "Customer 2 still wants 19.99 of 60.",
        "Customer 3 still wants 0.25 of 0.25.",
    ]


def test_a_stop_moves_one_place_and_the_paper_s_plan_is_as_short(visit, written, intro):
    page = visit(written(intro))
    page.evaluate(HAND_OVER, [rows_of([(1, 40), (2, 60)], [(3, 60), (1, 20)])])
    assert page.text_content("#gap") == "Yours is as short"
    page.evaluate(HAND_OVER, [rows_of([(1, 10), (2, 20), (3, 30)])])
    page.click("#stop-0-0")
    page.click("#later")
    assert answer_of(page).startswith("Route 1: 0 - 2 (20) - 1 (10) - 3 (30) - 0")


def ruled(name):
    scenario, rng = load(name), random.Random(0)
    pace = 30 if scenario.streets else 100  # minutes
    windows = [
        (0, 500),
        *((opens := rng.randrange(60), opens + rng.randint(pace, 2 * pace)) for _ in range(20)),
    ]
    rules = DeliveryRules(shift=3 * pace, max_visits=2, least_drop="25%")
    return replace(scenario, windows=windows, stop_times=[None, *[1.5, None] * 10], rules=rules)


def random_plan(scenario, rng):
    def stop(node):
        demand = scenario.demand_quanta[node]
        return Stop(node, rng.choice([0, demand, demand, rng.randint(1, demand)]))

    nodes = range(1, len(scenario.places))
    rows = [rng.sample(nodes, rng.randint(1, 9)) for _ in range(rng.randint(1, 8))]
    return Plan(scenario, tuple(Route(tuple(map(stop, row))) for row in rows), max_routes=7)


@pytest.mark.parametrize(
    ("name", "has_rules", "lang", "kinds"),
    [("region", False, "ru", 4), ("town", True, "en", 8), ("riverside", True, "ru", 8)],
)
def test_the_page_and_the_checker_agree(visit, written, tmp_path, name, has_rules, lang, kinds):
    scenario, rng, seen = ruled(name) if has_rules else load(name), random.Random(1), set()
    page, words = visit(written(scenario, 7, lang)), Words(lang, scenario.day_starts)
    plans = [random_plan(scenario, rng) for _ in range(30)]
    routes = [[[stop._asdict() for stop in route.stops] for route in plan.routes] for plan in plans]
    for plan, (length, sentences, answer) in zip(plans, page.evaluate(HAND_OVER, routes), strict=True):
        assert length == words.length(plan.distance)
        assert sorted(sentences) == sorted(fault.sentence for fault in faults_of(plan, words))
        assert float(answer.split()[-1]) == pytest.approx(plan.distance, abs=1e-6)
        (tmp_path / "answer.txt").write_text(answer, encoding="utf-8")
        verdict = check_file(scenario, tmp_path / "answer.txt")
        assert (verdict.plan, verdict.warnings) == (plan, [])
        seen |= {violation.kind for violation in violations(plan)}
    assert len(seen) == kinds


def test_every_way_on_streets_unfolds_to_its_shape(written):
    scenario = load("riverside")
    ways, projection = data_of(written(scenario))["ways"], PageMap(scenario).projection
    for origin, row in enumerate(ways["legs"]):
        for destination, (first, turns) in enumerate(row):
            piece, points, choices = first, [], iter(turns)
            while piece >= 0:
                points += ways["shapes"][piece][2 if points else 0 :]
                after = ways["next"][piece]
                piece = after[ord(next(choices)) - ord("0") if len(after) > 1 else 0]
            shape = flat(projection.of(scenario.travel.shape(origin, destination)))
            assert points == (shape if origin != destination else [])


def test_names_stay_text(visit, written, intro):
    name = "</script><img src=x onerror=alert(1)>{{script}}{route}"
    customers = [each._replace(id=f"<b>{each.id}", name=name) for each in intro.customers]
    page = visit(written(replace(intro, name=name, customers=customers)))
    click_places(page, 1, 2)
    assert page.text_content("h1") == name and page.text_content("#stop-title") == f"{name} (<b>2)"
    assert page.text_content("#customer-3").startswith(name) and page.locator("img").count() == 0


def test_it_holds_the_paper_s_length_whatever_plan_is_open(tmp_path):
    pages = [tmp_path / "paper.html", tmp_path / "variants.html"]
    for path in pages:
        assert main(["export", "intro", "--view", "plan", "--method", path.stem, "-o", str(path)]) == 0
    assert pages[0].read_bytes() == pages[1].read_bytes()
    assert (data_of(pages[0])["paper"]["length"], data_of(pages[0])["mostRoutes"]) == (245, None)


def test_too_large_or_impossible_a_problem_is_refused(written, intro):
    with pytest.raises(InputError, match="limit of 100"):
        written(generate("random", 101))
    with pytest.raises(InputError, match="no route can serve customer 1"):
        written(replace(intro, windows={"1": (0, 5)}))
