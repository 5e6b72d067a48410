import numpy as np
import pytest
import vrplib

from scenarios.load import load

FLAT = """NAME : small
TYPE : CVRP
DIMENSION : 3
EDGE_WEIGHT_TYPE : EUC_2D
CAPACITY : 10
NODE_COORD_SECTION
1 10 10 Old Town
2 0 0
3 30 10
DEMAND_SECTION
1 4
2 0
3 5
DEPOT_SECTION
2
-1
EOF
"""
FULL = [[0, 1, 2, 3], [1, 0, 4, 5], [2, 4, 0, 6], [3, 5, 6, 0]]
LAYOUTS = {
    "FULL_MATRIX": "9999 1 2 3 1\n9999 4 5 2 4\n1e9 6 3 5 6\ninf",
    "UPPER_ROW": "1 2 3 4\n5 6",
    "LOWER_ROW": "1 2 4 3\n5 6",
    "UPPER_COL": "1 2 4 3\n5 6",
    "LOWER_COL": "1 2 3 4\n5 6",
    "UPPER_DIAG_ROW": "0 1 2 3 0 4 5 0 6 0",
    "LOWER_DIAG_ROW": "0 1 0 2 4 0 3 5 6 0",
    "UPPER_DIAG_COL": "0 1 0 2 4 0 3 5 6 0",
    "LOWER_DIAG_COL": "0 1 2 3 0 4 5 0 6 0",
}


def explicit(layout, numbers, more="DEMAND_SECTION\n1 0\n2 1\n3 1\n4 1"):
    heading = "DIMENSION: 4\nCAPACITY: 9\nEDGE_WEIGHT_TYPE: EXPLICIT"
    return f"{heading}\nEDGE_WEIGHT_FORMAT: {layout}\nEDGE_WEIGHT_SECTION\n{numbers}\n{more}"


@pytest.mark.parametrize(
    "text",
    [FLAT, FLAT.replace("-1\nEOF\n", ""), FLAT.replace(" : ", " "), FLAT.replace("_SECTION", "_section :")],
)
def test_ids_names_and_a_depot_in_the_middle(opened, text):
    scenario = opened(text)
    assert scenario.places == (("2", 0, 0, 0, ""), ("1", 10, 10, 4, "Old Town"), ("3", 30, 10, 5, ""))
    assert (scenario.name, scenario.capacity, scenario.warnings) == ("small", 10, ())


@pytest.mark.parametrize(
    ("kind", "length"), [("EUC_2D", 14), ("EXACT_2D", 200**0.5), ("CEIL_2D", 15), ("ATT", 5)]
)
def test_declared_distances(opened, kind, length):
    assert opened(FLAT.replace("EUC_2D", kind)).distances.leg(0, 1) == length


def test_geo_is_degrees_and_minutes_with_latitude_first(opened):
    text = FLAT.replace("EUC_2D", "GEO").replace("2 0 0", "2 16.47 96.10").replace("1 10 10", "1 16.47 94.44")
    assert opened(text).distances.leg(0, 1) == 153  # the first leg of TSPLIB's burma14
    assert opened(text.replace("96.10", "-96.30")).depot.x == pytest.approx(-96.5)
    assert "--distances geo" in opened(text.replace("96.10", "96.75")).warnings[0]
    assert opened(text, distances="geo").depot[1:3] == (96.1, 16.47)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_matrix_layout(opened, layout):
    scenario = opened(explicit(layout, LAYOUTS[layout]))
    assert (scenario.matrix.cells.tolist(), scenario.schematic) == (FULL, True)


def test_one_way_distances_follow_the_node_numbers(opened):
    more = "DEMAND_SECTION\n4 1\n3 0\n2 1\n1 1\nDISPLAY_DATA_SECTION\n2 5 6\n1 0 0\n3 7 8\n4 0 0"
    scenario = opened(explicit("FULL_MATRIX", "0 12 13 14 21 0 23 24 31 32 0 34 41 42 43 0", more))
    assert ([place.id for place in scenario.places], scenario.schematic) == (["3", "2", "1", "4"], False)
    assert scenario.matrix.cells[:2].tolist() == [[0, 32, 31, 34], [23, 0, 21, 24]]


def test_a_depot_given_by_its_coordinates(opened):
    scenario = opened(FLAT.replace("DIMENSION : 3", "DIMENSION : 4").replace("\n2\n-1", "\n1 3\n-1"))
    assert (scenario.depot[:3], len(scenario.customers)) == (("0", 1, 3), 3)


def test_what_is_not_used_is_named(opened):
    more = "TIME_WINDOW_SECTION\n1 0 9\nPRIZE_SECTION\n1 5\n"
    more += "SERVICE_TIME_SECTION\n1 7\n2 0\n3 7\nDISTANCE: 50\nEOF"
    scenario = opened(FLAT.replace("EOF", more))
    never, untimed = scenario.warnings
    assert never.endswith("does not model them: PRIZE_SECTION")
    assert "without --timed: time windows, the limit on a route's length" in untimed
    assert scenario.fleet.stop_time == 7


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("\n2\n-1", "\n2\n3\n-1", "several depots"),
        ("\n2\n-1", "\n7\n-1", "the depot 7 is not a node"),
        ("CVRP", "VRPSPD", "pickups (VRPSPD)"),
        ("EOF", "BACKHAUL_SECTION\n1 1", "pickups (BACKHAUL_SECTION)"),
        ("3 5", "3 -5", "pickups are not modelled"),
        ("3 5", "3 5 6", "node 3 has several demands"),
        ("3 5\n", "", "DEMAND_SECTION lacks the nodes 3"),
        ("3 30 10", "1 30 10", "line 9: NODE_COORD_SECTION has the id 1 twice"),
        ("3 30 10", "3 30", "line 9: a number is missing"),
        ("3 30 10", "3 30 10 4", "a third coordinate"),
        ("DIMENSION : 3", "DIMENSION : 5", "DIMENSION is 5, and 3 nodes"),
        ("EUC_2D", "MAN_2D", "'MAN_2D' is not supported"),
        ("CAPACITY : 10", "", "Give --capacity"),
        ("CAPACITY : 10", "CAPACITY : 10 000", "line 5: CAPACITY: '10 000' is not a number"),
        ("DEMAND_SECTION", "DEMANDS", "line 11: this is in no section"),
    ],
)
def test_refusals(refusal, old, new, cause):
    assert cause in str(refusal(FLAT.replace(old, new)))


@pytest.mark.parametrize("name", ["A-n32-k5.vrp", "X-n101-k25.vrp", "E-n13-k4.vrp", "CMT6.vrp"])
def test_another_reader_agrees(shared, name):
    ours, theirs = load(shared / "files" / name), vrplib.read_instance(shared / "files" / name)
    assert [place.demand for place in ours.places] == theirs["demand"].tolist()
    if ours.matrix is None:
        assert np.array_equal([place[1:3] for place in ours.places], theirs["node_coord"])
    else:
        assert np.array_equal(ours.matrix.cells, theirs["edge_weight"])


def test_a_long_matrix_is_not_cut_inside_a_number(opened):
    padded = " " * 499_995 + "123456789 2 3 4 5 6"  # the first number lies across the end of a piece
    assert opened(explicit("UPPER_ROW", padded)).matrix.cells[0, 1] == 123456789


@pytest.mark.parametrize("numbers", ["1 2 3\n4 5\n6", "1\n2 4\n3 5 6", "0\n1 0\n2 4 0\n3 5 6 0"])
def test_with_no_format_the_lines_show_the_triangle(opened, refusal, numbers):
    assert opened(explicit("", numbers)).matrix.cells.tolist() == FULL
    assert "EDGE_WEIGHT_FORMAT is missing" in str(refusal(explicit("", numbers.replace("\n", " "))))


def test_two_kinds_of_goods_are_no_window(refusal):
    assert "several demands" in str(refusal(FLAT.replace("1 4\n2 0\n3 5", "2 0 0 0\n1 4 1 2\n3 5 1 2")))
