"""One small problem, in the shapes that students and small firms give it."""

import datetime
import json
import random
import shutil
from pathlib import Path

import pytest

from scenarios.errors import InputError
from scenarios.load import load
from scenarios.save import save_scenario
from solver.files.plan_file import check_file
from tests.scenarios.damage import damaged
from tests.scenarios.tables.books import csv, xlsx

NAMES, DEMANDS = ["Depot", "Bakery", "Market", "Farm"], [0, 4, 7, 5]
POINTS = [[20, 20], [5, 28], [35, 29], [12, 6]]
KM = [[0, 17, 15, 21], [18, 0, 25, 23], [16, 26, 0, 31], [22, 24, 32, 0]]
ORDER = [2, 0, 3, 1]
WANTS = csv([["name", "demand"], *zip(NAMES[1:], DEMANDS[1:], strict=True)])
SQUARE = csv([["", *NAMES], *([name, *row] for name, row in zip(NAMES, KM, strict=True))])
TABLE = [["name", "x", "y", "demand"], *([NAMES[n], *POINTS[n], DEMANDS[n]] for n in range(4))]
RECORDS = [dict(zip(TABLE[0], row, strict=True)) for row in TABLE[1:]]
LEGS = [(a, b) for a in range(4) for b in range(4) if a != b]
HOURS = [(8, 18), (9, 12), (8, 11), (13, 15)]


def km_of(scenario):
    assert [place.demand for place in scenario.places] == DEMANDS
    return scenario.distances.among(range(4)).tolist()


@pytest.mark.parametrize(
    "matrix",
    [
        csv([*(KM[a][b] for b in ORDER), NAMES[a]] for a in ORDER),
        csv([[*NAMES, "name"], *([*KM[a], NAMES[a]] for a in ORDER)]),
        csv([*([KM[a][b] for b in ORDER] for a in ORDER), [NAMES[b] for b in ORDER]]),
        "Distances\nin km\n" + csv([*(KM[a][b] for b in ORDER), NAMES[a], ""] for a in ORDER),
        f"dist = np.array({KM})",
        "d = [" + ";\n".join(" ".join(map(str, row)) for row in KM) + "];",
        str(KM).replace("[", "{").replace("]", "}"),
        json.dumps({"code": "Ok", "durations": [[60 * km for km in row] for row in KM], "distances": KM}),
        json.dumps({NAMES[a]: {NAMES[b]: KM[a][b] for b in ORDER} for a in ORDER}),
        "from,to,entry_cost,total_cost\n" + csv([NAMES[a], NAMES[b], 1, KM[a][b]] for a, b in LEGS),
        "from,to,km\n" + csv([NAMES[a] * (n % 3 == 0), NAMES[b], KM[a][b]] for n, (a, b) in enumerate(LEGS)),
        json.dumps({"names": [NAMES[a] for a in ORDER], "km": [[KM[a][b] for b in ORDER] for a in ORDER]}),
        SQUARE.replace("Bakery", "1. Bakery").replace("Market", "2. Market").replace("Farm", "3. Farm"),
    ],
    ids=range(13),
)
def test_matrices(opened, saved, matrix):
    scenario = opened(WANTS, capacity=10, matrix=saved(matrix))
    assert (km_of(scenario), scenario.warnings) == (KM, ())


def test_a_second_column_of_distances_is_not_passed_over_in_silence(opened, saved):
    legs = "from,to,road km,air km\n" + csv([NAMES[a], NAMES[b], KM[a][b], 1] for a, b in LEGS)
    scenario = opened(WANTS, capacity=10, matrix=saved(legs))
    assert km_of(scenario) == KM
    assert "the first is used" in scenario.warnings[0]


def test_shuffled_ids_beside_a_matrix_with_no_labels_get_advice_that_works(opened, saved):
    shuffled, in_order = (
        opened("id,demand\n" + csv([n, DEMANDS[n]] for n in order), capacity=10, matrix=saved(csv(KM)))
        for order in (ORDER, range(4))
    )
    assert "put the rows in its order" in shuffled.warnings[0]
    assert (km_of(in_order), in_order.warnings) == (KM, ())


def test_the_depot_s_distances_beside_the_demands(opened, saved):
    rows = [[NAMES[n], DEMANDS[n], KM[n][0], KM[0][n]] for n in (1, 2, 3)]
    between = csv([["", *NAMES[:0:-1]], *([NAMES[n], *KM[n][:0:-1]] for n in (3, 2, 1))])
    wants = csv([["name", "demand", "km to depot", "km from depot"], *rows])
    scenario = opened(wants, capacity=10, matrix=saved(between))
    assert (km_of(scenario), scenario.warnings) == (KM, ())


def test_numbered_orders_for_one_place_add_up(opened, saved):
    orders = "No,Customer,Qty\n1,Bakery,1\n2,Market,7\n3,Bakery,3\n4,Farm,5\n"
    assert km_of(opened(orders, capacity=10, matrix=saved(SQUARE))) == KM


@pytest.mark.parametrize(
    "content",
    [
        json.dumps({"capacity": 10, "depot": POINTS[0], "customers": RECORDS[1:]}),
        json.dumps({"vehicles": [{"id": 1, "capacity": 10}], "locations": RECORDS}),
        json.dumps({"coordinates": POINTS, "demands": DEMANDS, "capacity": 10}),
        json.dumps({"vehicle": {"capacity": 10}, "nodes": {each["name"]: each for each in RECORDS}}),
        xlsx({"Data": [["Q =", 10], ["Depot x", 20], ["Depot y", 20], [], TABLE[0], *TABLE[2:]]}),
        xlsx({"In": TABLE, "Van": [["Capacity", 10]], "Solution": [["Route", "Load"], [1, 9], [2, 7]]}),
    ],
    ids=range(6),
)
def test_whole_problems_need_no_flag_and_get_no_warning(opened, content):
    scenario = opened(content)
    assert [[place.x, place.y, place.demand] for place in scenario.places] == [row[1:] for row in TABLE[1:]]
    assert (scenario.capacity, scenario.warnings) == (10, ())


def test_json_with_an_object_on_each_line(opened):
    assert opened("\n".join(map(json.dumps, RECORDS)), capacity=10) == opened(csv(TABLE), capacity=10)


def test_degrees_from_a_gis(opened):
    wkt = opened("WKT,demand\nPOINT (16.371 48.2),0\nPOINT (16.4 48.231),4\n", capacity=10)
    plain = "X,Y,demand\n16.371,48.2,0\n16.4,48.231,4\n"
    assert "--distances geo" in opened(plain, capacity=10).warnings[0]
    advised = opened(plain, capacity=10, distances="geo")
    assert (advised, advised.warnings, wkt.warnings) == (wkt, (), ())


def on_the_clock(scenario):
    return [tuple((end + scenario.day_starts) / 60 for end in window) for window in scenario.windows]


@pytest.mark.parametrize(
    ("titles", "cells"),
    [
        (["Ventana"], "de {0}:00 a {1}:00"),
        (["start_time", "end_time"], "2024-05-01T{0:02}:00:00+02:00,2024-05-01T{1:02}:00:00+02:00"),
        (["opens", "closes"], "0 days {0:02}:00:00,0 days {1:02}:00:00"),
    ],
)
def test_clock_times(opened, titles, cells):
    rows = [TABLE[0] + titles, *([*TABLE[n + 1], cells.format(*HOURS[n])] for n in range(4))]
    scenario = opened(csv(rows), capacity=10, timed=True)
    assert (on_the_clock(scenario), scenario.warnings) == (HOURS, ())


@pytest.mark.parametrize("cells", ["9.3,12", "45413.395833,45413.5"])
def test_times_that_a_spreadsheet_made_into_numbers(opened, cells):
    text = f"x,y,demand,opens,closes\n0,0,0,,\n1,1,4,{cells}\n"
    assert on_the_clock(opened(text, capacity=10, timed=True))[1] == (9.5, 12)


def test_minutes_from_midnight_get_advice_that_works(opened):
    text = csv(
        [[*TABLE[0], "opens", "closes"], *([*TABLE[n + 1], *(60 * h for h in HOURS[n])] for n in range(4))]
    )
    assert "--day-starts 0:00" in opened(text, capacity=10, timed=True).warnings[0]
    advised = opened(text, capacity=10, timed=True, day_starts="0:00")
    assert (on_the_clock(advised), advised.warnings) == (HOURS, ())


def test_windows_on_a_sheet_of_their_own(opened):
    hours = [["name", "opens", "closes"], *([NAMES[n], *map(datetime.time, HOURS[n])] for n in ORDER)]
    book = xlsx({"Customers": TABLE, "Hours": hours})
    assert "ignored without --timed" in opened(book, capacity=10).warnings[0]
    assert on_the_clock(opened(book, capacity=10, timed=True)) == HOURS


def test_unused_stop_times_are_named_beside_unused_windows(opened):
    text = "x,y,demand,opens,closes,stop_time\n0,0,0,8:00,18:00,\n1,1,4,9:00,12:00,10\n"
    assert opened(text, capacity=10).warnings[0].endswith("time windows, stop times")


def test_encoding_outweighs_text_that_is_utf8_by_chance(opened):
    scenario = opened("name,x,y,demand\nDepot,0,0,0\n通,1,1,4\n".encode("gbk"), capacity=10, encoding="gbk")
    assert scenario.customers[0].name == "通"


def test_degrees_beside_a_matrix_are_saved_as_format_2(opened, saved, tmp_path):
    scenario = opened(csv(TABLE), capacity=10, matrix=saved(SQUARE), degrees=True)
    save_scenario(scenario, path := tmp_path / "towns.toml")
    assert path.read_text(encoding="utf-8").startswith("format = 2")
    assert load(path) == scenario


def test_a_copy_of_a_built_in_scenario_finds_its_streets_when_moved(tmp_path):
    save_scenario(scenario := load("riverside"), tmp_path / "r.toml")
    (far := tmp_path / "a" / "b").mkdir(parents=True)
    assert load(shutil.move(tmp_path / "r.toml", far)).matrix == scenario.matrix


def test_a_map_of_a_plan_is_not_taken_for_a_plan(intro, saved):
    with pytest.raises(InputError, match="GeoJSON, which is for maps"):
        check_file(intro, Path(saved('{"type": "FeatureCollection", "features": [{"customer": "1"}]}')))


def test_damaged_json_ends_in_our_own_error(opened):
    rng, refused = random.Random(0), 0
    whole = json.dumps({"capacity": 10, "depot": POINTS[0], "customers": RECORDS[1:], "distances": KM})
    for _ in range(150):
        try:
            opened(damaged(whole.encode(), rng))
        except InputError:
            refused += 1
    assert 0 < refused < 150


def test_a_wide_workbook_gives_the_same_as_its_text(opened, saved):
    places = range(270)
    rows = [["", *places], *([a, *((3 * a + b) % 17 + 0.5 if a != b else 0 for b in places)] for a in places)]
    wants = "id,demand\n" + csv([n, min(n, 1)] for n in places)
    book, text = (opened(wants, capacity=10, matrix=saved(each)) for each in (xlsx({"km": rows}), csv(rows)))
    assert book.matrix == text.matrix
    assert book.distances.leg(269, 2) == 10.5


@pytest.mark.parametrize(("corner", "doubts"), [("to \\ from", 1), ("From/To", 0)])
def test_a_corner_that_may_turn_a_one_way_table_round(opened, saved, corner, doubts):
    scenario = opened(WANTS, capacity=10, matrix=saved(corner + SQUARE))
    assert km_of(scenario) == KM
    assert ["transpose" in warning for warning in scenario.warnings] == [True] * doubts
