"""The samples of files that were refused or misread in use."""

import pytest

from scenarios.errors import InputError
from scenarios.load import load
from scenarios.options import ReadOptions
from solver.options import SolveOptions
from solver.solve import solve
from splitfleet.cli.main import main


@pytest.fixture
def case(shared, monkeypatch):
    monkeypatch.chdir(shared / "cases" / "files")
    return lambda name, capacity=10, **options: load(name, ReadOptions(capacity=capacity, **options))


@pytest.mark.parametrize(
    ("name", "options", "length"),
    [
        ("r1-demands.csv", {"matrix": "r1-matrix.csv"}, 171),
        ("r1-demands.csv", {"matrix": "r1-matrix-no-corner.txt"}, 171),
        ("r1-from-to-list.xlsx", {}, 171),
        ("r1-matrix-and-demand-sheets.xlsx", {}, 171),
        ("r2-depot-and-vehicle-sheets.xlsx", {"capacity": None}, 52.051),
        ("r2-orders-and-places.xlsx", {}, 146.741),
        ("r3-false-sideways.csv", {}, 52.051),
        ("r4-chinese-headers.csv", {}, 52.051),
        ("r7-padded-columns.dat", {"columns": "id=1,x=2,y=3,demand=7"}, 146.741),
        ("r9-table.xls", {}, 146.741),
        ("r9-table.ods", {}, 146.741),
        ("s8-matrix-sheet-ignored.xlsx", {"matrix": "Distances"}, 171),
    ],
)
def test_read_right(case, name, options, length):
    scenario = case(name, **options)
    assert (round(solve(scenario, SolveOptions()).distance, 3), scenario.warnings) == (length, ())


def test_a_strict_workbook(case):
    assert [place.demand for place in case("r9-strict.xlsx").places] == [0, 5, 6, 7, 8]


@pytest.mark.parametrize(
    ("name", "second", "warning"),
    [
        ("s5-cp1250-names.csv", "Księgarnia", "cp1250"),
        ("s5-gbk-names.csv", "花店", "gb18030"),
        ("s5-mac-cyrillic.csv", "Рынок", "mac-cyrillic"),
        ("s6-all-demands-zero.csv", "Florist", "every demand is 0"),
        ("s7-readytime-not-warned.csv", "Florist", "--timed"),
        ("s7-windows-not-warned.csv", "Florist", "--timed"),
        ("s8-matrix-sheet-ignored.xlsx", "Florist", "--matrix Distances"),
        ("s9-filtered-rows.xlsx", "B", "hidden rows are read too: 4, 5"),
    ],
)
def test_one_warning(case, name, second, warning):
    scenario = case(name)
    assert (scenario.customers[1].name, [warning in each for each in scenario.warnings]) == (second, [True])


@pytest.mark.parametrize("name", ["r3-xy-only.csv", "r3-xy-only-no-header.txt"])
def test_no_demand_column(case, name):
    with pytest.raises(InputError, match="there is no demand column"):
        case(name)


def test_control_characters_never_reach_the_terminal(saved, capsys):
    odd = "In\x1b[2Jn\x9b"
    demands = saved(f"name,demand\n{odd},4\nPub,1", "d.csv")
    for label in ("Pub", "Bar\x1b"):
        matrix = f",Depot,{odd},{label},\x1bZ\nDepot,0,1,1,1\n{odd},1,0,,1\n{label},1,1,0,1\n\x1bZ,1,1,1,0"
        main(["solve", demands, "--capacity", "9", "--matrix", saved(matrix)])
    text = "".join(capsys.readouterr())
    assert "[2Jn" in text and not {"\x1b", "\x9b"} & set(text)


def test_places_called_x_y_and_q_do_not_make_a_table_sideways(opened, refusal):
    text = "Piste,Leveys,Pituus,Kuorma\nVarasto,48,16,0\nq,49,16,4\nx,48,17,7\ny,49,17,3"
    assert refusal(text, capacity=9).option == "columns"
    assert opened(text, capacity=9, columns="lat=2,lon=3,demand=4").total_demand == 14
