import pytest

ROWS = "name,x,y,demand\n"
DIMACS = "2 10\n4 5\n0 0\n1 2\n3 4\n"
MATRIX = "DIMENSION: 3\nCAPACITY: 9\nEDGE_WEIGHT_FORMAT: UPPER_ROW\nEDGE_WEIGHT_SECTION\n3 4 5\n"
MATRIX += "DEMAND_SECTION\n1 0\n2 1\n3 1\n"


@pytest.mark.parametrize(
    ("rows", "depot", "customers"),
    [
        ("A,1,1,0\nB,2,2,3\nDEPOT,3,3,0", "DEPOT", "AB"),
        ("A,1,1,0\nB,2,2,3\nГлавный склад,3,3,", "Главный склад", "AB"),
        ("A,1,1,4\nB,2,2,0\nC,3,3,1", "B", "AC"),
        ("A,1,1,0\nB,2,2,0\nC,3,3,1", "A", "BC"),
        ("Home Depot,1,1,4\nB,2,2,0", "B", "Home Depot"),
    ],
)
def test_the_depot_of_a_table(opened, rows, depot, customers):
    scenario = opened(ROWS + rows, capacity=9)
    assert (scenario.depot.name, "".join(c.name for c in scenario.customers)) == (depot, customers)
    assert [place.id for place in scenario.places] == [str(n) for n in range(len(scenario.places))]


@pytest.mark.parametrize(
    ("rows", "option", "cause"),
    [
        ("A,1,1,4\nB,2,2,1", None, "every place has a demand"),
        ("A,1,1,4\nB,2,2,0\nC,3,3,0", None, "'B', 'C' all have no demand"),
        ("Depot 1,1,1,0\nDepot 2,2,2,0\nC,3,3,1", None, "several depots ('Depot 1', 'Depot 2')"),
        ("A,1,1,4\nB,2,2,0", "Z", "--depot Z is no id, name or position"),
        ("A,1,1,4\nA,2,2,1", "A", "could be any of 1, 2"),
    ],
)
def test_a_doubtful_depot_is_asked_for(refusal, rows, option, cause):
    error = refusal(ROWS + rows, capacity=9, depot=option)
    assert (error.option, cause in str(error)) == ("depot", True)


@pytest.mark.parametrize("option", ["-3,5.5", "-3, 5.5", "-3 5,5", "-3;5,5", "(−3, 5.5)", (-3, 5.5)])
@pytest.mark.parametrize("text", [DIMACS, ROWS + "Depot,0,0,0\nA,1,2,4\nB,3,4,5", ROWS + "A,1,2,4\nB,3,4,5"])
def test_a_position_moves_or_adds_the_depot(opened, text, option):
    scenario = opened(text, capacity=9, depot=option)
    assert [place[:4] for place in scenario.places] == [("0", -3, 5.5, 0), ("1", 1, 2, 4), ("2", 3, 4, 5)]


def test_a_customer_made_the_depot_is_not_dropped_silently(opened):
    scenario = opened(DIMACS, depot="1")
    assert [place[:4] for place in scenario.places] == [("0", 1, 2, 0), ("1", 3, 4, 5)]
    assert "demand of 4 is ignored" in scenario.warnings[0]
    assert "place 0 is left out" in scenario.warnings[1]


def test_an_unnamed_depot_is_moved_only_from_the_first_row(opened):
    first = opened(ROWS + "A,1,1,0\nB,2,2,3", capacity=9, depot="5,5")
    assert (first.depot, len(first.customers), len(first.warnings)) == (("0", 5, 5, 0, "A"), 1, 1)
    assert len(opened(ROWS + "B,2,2,3\nA,1,1,0", capacity=9, depot="5,5").customers) == 2


def test_one_position_replaces_several_depots(opened):
    scenario = opened(ROWS + "Depot 1,1,1,0\nDepot 2,2,2,0\nC,3,3,1", capacity=9, depot="5,5")
    assert [place[:4] for place in scenario.places] == [("0", 5, 5, 0), ("1", 3, 3, 1)]


def test_latitude_comes_first(opened):
    text = "lon,lat,demand\n44,56.3,1\n44.2,56.1,1"
    assert opened(text, capacity=9, depot="56.2,44.1").depot[1:3] == (44.1, 56.2)
    assert not opened(text, capacity=9, depot="56.2,44.1").warnings
    assert "latitude first" in opened(text, capacity=9, depot="44.1,56.2").warnings[0]


def test_a_matrix_follows_its_depot_and_cannot_move_it(opened, refusal):
    assert opened(MATRIX, depot="3").matrix.cells.tolist() == [[0, 4, 5], [4, 0, 3], [5, 3, 0]]
    assert "cannot be moved" in str(refusal(MATRIX, depot="1,1"))
    assert "Leave out --distances" in str(refusal(MATRIX, distances="exact"))
