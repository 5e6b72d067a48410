"""Whole workbooks: orders, places, the depot, vehicles and distances on sheets of their own."""

import io
import random
import re
import shlex
import zipfile

import pytest

from scenarios.errors import InputError
from tests.scenarios.damage import damaged
from tests.scenarios.tables.books import csv, ods, xlsx

WHOLE = [["name", "x", "y", "demand"], ["Depot", 0, 0, 0], ["Inn", 3, 4, 0.3], ["Mill", 6, 8, 7]]
CUSTOMERS = [WHOLE[0], *WHOLE[2:]]
PLACES = [["id", "name", "x", "y"], [0, "Depot", 0, 0], [1, "Inn", 3, 4], [2, "Mill", 6, 8]]
ORDERS = [["order", "place", "demand"], [1, "Mill", 7], [2, "inn", 0.1], [3, "Inn", 0.2]]
VEHICLES = [["id", "capacity"], ["V1", 9], ["V2", 9]]
MATRIX = [["", "Depot", "Inn", "Mill"], ["Depot", 0, 6, 11], ["Inn", 6, 0, 7], ["Mill", 11, 7, 0]]
EXPECTED = [(0, 0, 0), (3, 4, 0.3), (6, 8, 7)]


def numbers(scenario):
    return [place[1:4] for place in scenario.places]


@pytest.mark.parametrize(
    "sheets",
    [
        {"A": ORDERS, "B": PLACES, "C": VEHICLES},
        {"A": [["order id", "customer id", "qty"], [1, 2, 7], [2, 1, 0.3]], "B": PLACES, "Fleet": VEHICLES},
        {
            "A": [["id", "customer", "qty"], [1, 2, 7], [2, 1, 0.3]],
            "B": PLACES,
            "Trucks": [["Max load"], [9]],
        },
        {"Demand": [[0], [0.3], [7]], "B": [row[2:] for row in PLACES], "Data": [["Q", 9], ["K", 2]]},
        {"A": CUSTOMERS, "Start": [["x", "y"], [0, 0]], "Vehicles": [["Quantity", "Capacity"], [3, 9]]},
        {
            "A": CUSTOMERS,
            "Depot": [[*WHOLE[0], "capacity"], [*WHOLE[1], 500]],
            "B": [["Truck capacity: 9 t"]],
        },
        {
            "A": CUSTOMERS,
            "Settings": [["Depot X", 0], ["Depot Y", 0], ["Vehicle capacity", 9], ["Vehicles", 3]],
        },
        {"A": ORDERS, "B": [PLACES[0], *PLACES[2:]], "Warehouse": PLACES[:2], "C": [["Capacity", 9, 9]]},
        {"A": [[*row, size] for row, size in zip(WHOLE, ["vehicle_capacity", 9, "", ""], strict=True)]},
        {"A": [*ORDERS, [], *PLACES, [], ["Vehicle", "Capacity"], [1, 9]]},
        {
            "A": [
                [*order, "", *place]
                for order, place in zip(ORDERS, [["id", "place", "x", "y"], *PLACES[1:]], strict=True)
            ],
            "B": VEHICLES,
        },
        {
            "Zamówienia": [["Klient", "Ilość"], ["Inn", 0.3], ["Mill", 7]],
            "B": PLACES,
            "Pojazdy": [["Ładowność"], [9]],
        },
    ],
)
def test_sheets_are_joined_in_any_order(opened, sheets):
    for titles in (list(sheets), list(sheets)[::-1]):
        scenario = opened(xlsx({title: sheets[title] for title in titles}))
        assert (numbers(scenario), scenario.capacity, scenario.warnings) == (EXPECTED, 9, ())
        assert not any("not used" in note for note in scenario.notes)


def test_an_ods_workbook_says_what_came_from_where(opened):
    scenario = opened(
        ods({"Orders": ORDERS, "Places": PLACES, "Vans": VEHICLES, "Roads": MATRIX, "Hi": [["Hi"]]})
    )
    assert (numbers(scenario), scenario.distances.leg(0, 2), scenario.warnings) == (EXPECTED, 11, ())
    assert scenario.notes == (
        "the capacity of 9 from sheet 'Vans'",
        "demands from sheet 'Orders' and positions from sheet 'Places', joined by column 2 'place'",
        "distances from sheet 'Roads', matched by name",
        "sheets not used: 'Hi'",
    )


def test_rows_columns_and_sheets_in_any_order(opened):
    for seed in range(15):
        rng = random.Random(seed)

        def shuffled(rows, rng=rng):
            order = rng.sample(range(len(rows[0])), len(rows[0]))
            return [[row[n] for n in order] for row in (rows[0], *rng.sample(rows[1:], len(rows) - 1))]

        sheets = [shuffled(rows) for rows in rng.sample([ORDERS, PLACES, VEHICLES], 3)]
        scenario = opened(xlsx(dict(zip("ABC", sheets, strict=True))))
        assert (sorted(numbers(scenario)), scenario.depot.name, scenario.capacity) == (EXPECTED, "Depot", 9)


@pytest.mark.parametrize(
    ("sheets", "option", "cause"),
    [
        ({"A": WHOLE, "B": [*VEHICLES, ["V3", 12]]}, "capacity", "several capacities (9, 12)"),
        (
            {"A": [["x", "y", "Demand, kg"], [0, 0, 0]], "B": [["Capacity (t)", 9]]},
            "capacity",
            "is in t, and",
        ),
        (
            {"A": [["order id", "shop", "qty"], [1, "Mil", 4], [2, "In", 5]], "B": PLACES},
            "matrix",
            "no column here",
        ),
        ({"A": ORDERS, "B": ORDERS, "C": PLACES}, "sheet", "several sheets hold a table: A, B"),
        ({"A": ORDERS, "B": MATRIX, "C": MATRIX, "D": VEHICLES}, "matrix_sheet", "as in --matrix B"),
        (
            {"A": [*ORDERS, [4, "Pub", 1]], "B": PLACES},
            None,
            "sheet 'A': no one place has the id or name 'Pub' (row 5)",
        ),
        ({"A": [*ORDERS, [4, "Inn", -1]], "B": PLACES}, None, "sheet 'A': row 5: the demand is -1"),
        ({"A": ORDERS, "B": [*PLACES, [3, "Pub", "?", 1]]}, None, "sheet 'B': row 5, x: '?' is not a number"),
        ({"A": CUSTOMERS, "Depot": [["lat", "lon"], [1, 2]]}, None, "both have x and y, or both lat and lon"),
        (
            {"A": CUSTOMERS, "Depots": [["name", "x", "y"], ["N", 1, 2], ["S", 0, 0]]},
            "depot",
            "several depots",
        ),
    ],
)
def test_what_is_open_is_asked_for(refusal, sheets, option, cause):
    error = refusal(xlsx(sheets))
    assert (getattr(error, "option", None), cause in str(error)) == (option, True), error


@pytest.mark.parametrize(
    ("other", "changed"),
    [
        ({"Road km": MATRIX}, lambda scenario: scenario.distances.leg(0, 1) == 6),
        ({"Drive time": MATRIX}, lambda scenario: scenario.travel.minutes(0, 1) == 6),
        (
            {"Next week": [["name", "demand"], ["Inn", 5], ["Mill", 5]]},
            lambda scenario: scenario.total_demand == 10,
        ),
    ],
)
def test_a_whole_table_opens_alone_and_the_advice_brings_in_the_rest(opened, other, changed):
    data = xlsx({"A": WHOLE} | other)
    scenario = opened(data, capacity=9)
    assert (numbers(scenario), scenario.matrix, len(scenario.warnings)) == (EXPECTED, None, 1)
    flag, value = shlex.split(re.search("give --(.*)", scenario.warnings[0])[1])
    scenario = opened(data, capacity=9, **{flag.replace("-", "_"): value})
    assert changed(scenario) and scenario.warnings == ()


def test_distances_are_told_from_minutes(opened, saved):
    slow = [[2 * cell if isinstance(cell, int) else cell for cell in row] for row in MATRIX]
    data = xlsx({"Orders": ORDERS, "Time": slow, "Cost": MATRIX})
    for scenario in (
        opened(data, capacity=9, travel_times="time"),
        opened(csv(ORDERS), capacity=9, matrix=saved(data), travel_times=saved(data) + ":Time"),
    ):
        assert (scenario.distances.leg(0, 1), scenario.travel.minutes(0, 1), scenario.warnings) == (
            11,
            22,
            (),
        )


def test_depot_chooses_among_those_on_a_sheet_or_overrides_them(opened):
    data = xlsx({"A": CUSTOMERS, "Depots": [["name", "x", "y"], ["N", 1, 2], ["S", 0, 0]]})
    assert [numbers(opened(data, capacity=9, depot=depot)) for depot in ("S", "0,0")] == [EXPECTED] * 2


def test_a_setting_may_name_the_depot(opened):
    places = [WHOLE[0], ["Pub", 1, 1, 2], *WHOLE[2:]]
    assert opened(xlsx({"A": places, "B": [["Depot", "Inn"], ["Capacity", 9]]})).depot.name == "Inn"


def test_hidden_rows_in_ods(opened):
    data = ods({"A": WHOLE})
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        rows = re.findall("<table:table-row>.*?</table:table-row>", archive.read("content.xml").decode())
    rows[2] = rows[2].replace(">", ' table:visibility="filter">', 1)
    assert "hidden rows are read too: 3." in opened(ods({"A": "".join(rows)}), capacity=9).warnings[0]


def test_a_small_file_that_spans_a_vast_sheet_is_refused(refusal):
    cell = '<table:table-cell table:number-columns-repeated="90" office:value-type="float" office:value="1"/>'
    data = ods({"A": f'<table:table-row table:number-rows-repeated="1000000">{cell}</table:table-row>'})
    assert "past the limit" in str(refusal(data))


def test_a_damaged_workbook_ends_in_a_scenario_or_our_own_error(opened, shared):
    rng, outcomes = random.Random(0), set()
    sheets = {"A": ORDERS, "B": PLACES, "C": VEHICLES, "D": MATRIX}
    files = [damaged((shared / "cases/files/r9-table.xls").read_bytes(), rng) for _ in range(4)]
    for data in [xlsx(sheets)] * 30 + [ods(sheets)] * 4:
        file = io.BytesIO()
        with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(file, "w") as target:
            victim = rng.choice(
                [name for name in source.namelist() if "sheets/" in name or "content" in name]
            )
            for name in source.namelist():
                target.writestr(
                    name, damaged(source.read(name), rng) if name == victim else source.read(name)
                )
        files.append(file.getvalue())
    for data in files:
        try:
            outcomes.add(bool(opened(data, capacity=9).places))
        except InputError:
            outcomes.add("refused")
    assert outcomes == {True, "refused"}
