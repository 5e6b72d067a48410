import gzip
import io
import random
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from scenarios.catalogue import builtin_names, source_path
from scenarios.errors import InputError
from scenarios.load import load
from scenarios.options import ReadOptions
from solver.options import SolveOptions
from solver.solve import solve
from tests.scenarios.damage import damaged

SAMPLES = Path(__file__).with_name("samples")
TYPED = sorted(path.name for path in (SAMPLES / "typed").iterdir())
BAD = {
    "bad-missing-coordinate.csv": "row 5, y: the cell is empty",
    "bad-negative-demand.csv": "row 5: the demand is -4",
    "bad-no-depot.csv": "no depot is marked.*--depot",
    "bad-word-for-number.csv": "row 5, demand: 'four' is not a number",
}
PUBLIC = [
    ("Case0.txt", 3, 15, 10, None, None),
    ("A-n32-k5.vrp", 31, 410, 100, None, None),
    ("X-n101-k25.vrp", 100, 5147, 206, None, None),
    ("E-n13-k4.vrp", 12, 18200, 6000, 309, None),
    ("CMT6.vrp", 50, 777, 160, None, "DISTANCE"),
    ("R-E016-03m.vrp", 15, 258, 90, None, None),
    ("C101.txt", 100, 1810, 200, 953.21, "time windows"),
    ("vrpnc1.txt", 50, 777, 160, 597.93, None),
    ("belgium-n50-k10.vrp", 49, 934, 125, None, "--distances geo"),
]


@pytest.mark.parametrize(("name", "customers", "demand", "capacity", "length", "warning"), PUBLIC)
def test_public_files(shared, name, customers, demand, capacity, length, warning):
    scenario = load(shared / "files" / name)
    assert (len(scenario.customers), scenario.total_demand, scenario.capacity) == (
        customers,
        demand,
        capacity,
    )
    assert [warning in message for message in scenario.warnings] == [True] * bool(warning)
    plan = solve(scenario, SolveOptions())
    assert length is None or round(plan.distance, 2) == length


def test_what_is_special_in_the_public_files(shared):
    files = shared / "files"
    assert load(files / "E-n13-k4.vrp").schematic
    assert load(files / "R-E016-03m.vrp").distance_rule == "exact"
    assert [load(files / name).fleet.stop_time for name in ("CMT6.vrp", "C101.txt", "vrpnc1.txt")] == [
        10,
        90,
        None,
    ]
    belgium = load(files / "belgium-n50-k10.vrp", ReadOptions(distances="geo"))
    assert (belgium.depot.name, belgium.customers[0].id, belgium.warnings) == ("BRUSSEL", "55", ())
    assert round(solve(belgium, SolveOptions()).distance, 2) == 1995.07


@pytest.mark.parametrize(("name", "cause"), [("eil7.vrp", "needs 28 .* holds 21"), ("att48.tsp", "salesman")])
def test_public_files_that_are_refused(shared, name, cause):
    with pytest.raises(InputError, match=cause):
        load(shared / "files" / name)


@pytest.mark.parametrize("name", [name for name in TYPED if name not in BAD or name == "bad-no-depot.csv"])
def test_one_scenario_as_different_people_save_it(name):
    scenario = load(SAMPLES / "typed" / name, ReadOptions(capacity=20, depot="0,0" if name in BAD else None))
    plan = solve(scenario, SolveOptions())
    assert (len(scenario.customers), scenario.total_demand, len(plan.routes)) == (6, 62, 4)
    assert round(plan.distance, 3) == 150.044
    assert scenario.customers[1].name in ("Café Nord", "Кафе «Север»") or name == "no-header.txt"


@pytest.mark.parametrize("name", BAD)
def test_a_slip_is_refused_with_its_row(name):
    with pytest.raises(InputError, match=BAD[name]):
        load(SAMPLES / "typed" / name, ReadOptions(capacity=20))


@pytest.mark.parametrize("name", builtin_names())
def test_built_in_scenarios_open_with_no_warning(name):
    assert (load(name).name, load(name).warnings) == (name, ())


def test_region_is_in_kilometres_and_fractional_tonnes():
    region = load("region")
    assert (region.geographic, region.quantum.decimals, region.customers[12].name) == (True, 2, "Arzamas")
    assert region.distances.leg(0, 13) == pytest.approx(105, abs=1)  # 0.94 degrees south, 0.16 west


def test_a_built_in_scenario_loads_no_other_reader():
    program = "import sys; from scenarios.load import load; load('intro'); print(*sys.modules)"
    modules = subprocess.run(
        [sys.executable, "-c", program], capture_output=True, text=True, check=True
    ).stdout
    assert not {"scenarios.tables", "scenarios.readers.vrplib", "scipy", "openpyxl"} & set(modules.split())


def zipped(name, content):
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as file:
        file.writestr(name, content)
    return archive.getvalue()


REFUSED = {
    "is empty": b"\xef\xbb\xbf \r\n",
    "a picture": b"\x89PNG\r\n\x1a\n\0\0",
    "a PDF": b"%PDF-1.7",
    "an old .xls": b"\xd0\xcf\x11\xe0\xa1",
    "Unpack it": gzip.compress(b"1 1"),
    "not an .xlsx workbook": zipped("content.xml", ""),
    "workbook is damaged": b"PK\x03\x04 and no more",
    "a web page": "<!DOCTYPE html><html>",
    "not text": bytes(range(256)),
    "this is a plan": "Route #1: 1 2",
    "no scenario that splitfleet knows": "Dear all,\nsee you on Monday.",
    "row 3, x: 'NaN' is NaN": "x,y,demand\n0,0,0\nNaN,1,1",
    "row 3, demand: '1e999' is infinite": "x,y,demand\n0,0,0\n1,1,1e999",
    "line 2: '-inf' is infinite": "1 5\n-inf\n0 0\n1 1",
    "rows 3 and 4 both have the id '7'": "id,x,y,demand\n1,0,0,0\n7,1,1,1\n7,2,2,2",
    "format 3 is newer": "format = 3\nnew_key = 1",
    "Cordeau file with several depots": "2 4 50 4\n0 80\n0 80\n1 37 52 0 7 1 4 1 2 4 8",
    "Li and Lim file with pickups": "25 200 1\n0 40 50 0 0 1236 0 0 0\n1 45 68 -10 912 967 90 11 0",
    "1,000,000,000 customers is past the limit of 10,000": "1000000000 10\n1 2 3",
    "999,999,999 customers is past the limit": "DIMENSION : 1000000000\n",
    "2,001 customers with a distance matrix is past": "DIMENSION : 2002\nEDGE_WEIGHT_TYPE : EXPLICIT",
    "1,000,000,000,000 routes is past the limit of 20,000": "1 1\n1000000000000\n0 0\n1 1",
    "10,001 customers is past": "x,y,demand\n0,0,0\n" + "1,1,1\n" * 10_001,
    "customers or more is past": "x,y,demand\n0,0,0\n" + "1,1,1\n" * 50_000,
    "10,002 customers is past": "format = 1\n" + "[[customers]]\ndemand = 1\n" * 10_002,
}


@pytest.mark.parametrize("cause", REFUSED)
def test_each_fault_has_its_own_message(refusal, cause):
    assert cause in str(refusal(REFUSED[cause], capacity=1))


def test_the_limit_on_size_holds_packed_and_unpacked(refusal, tmp_path):
    assert "50,000,001 bytes unpacked is past" in str(refusal(zipped("xl/a.xml", bytes(50_000_001))))
    with (tmp_path / "big").open("wb") as file:
        file.truncate(50_000_001)
    with pytest.raises(InputError, match="50,000,001 bytes is past"):
        load(tmp_path / "big")


@pytest.mark.parametrize(("name", "cause"), [("", "this is a folder"), ("twon", "or one of .*intro")])
def test_no_file(tmp_path, name, cause):
    with pytest.raises(InputError, match=cause):
        load(tmp_path / name)


def test_options_override_the_file_or_are_warned_of():
    scenario = load("intro", ReadOptions(capacity=7, distances="exact", columns="x=1", sheet="A"))
    assert (scenario.capacity, scenario.distance_rule) == (7, "exact")
    assert [warning.split(",")[0] for warning in scenario.warnings] == [
        "intro: --sheet is ignored",
        "intro: --columns is ignored",
    ]


def test_quantities_finer_than_a_millionth_are_rounded_with_a_warning(opened):
    scenario = opened("1 5\n0.1234565\n0 0\n1 1")
    assert scenario.demand_quanta == (0, 123457)
    assert "0.1234565 is taken as 0.123457" in scenario.warnings[0]


def test_a_damaged_file_ends_in_a_scenario_or_our_own_error(shared, opened):
    public = [
        shared / "files" / name for name in ("Case0.txt", "E-n13-k4.vrp", "R-E016-03m.vrp", "vrpnc1.txt")
    ]
    paths = [
        *public,
        *sorted((SAMPLES / "typed").iterdir()),
        SAMPLES / "format-1.toml",
        source_path("region"),
    ]
    contents = [*(path.read_bytes() for path in paths), (shared / "files" / "C101.txt").read_bytes()[:512]]
    rng, outcomes = random.Random(0), set()
    for content in contents * 60:
        try:
            scenario = opened(damaged(content, rng), capacity=rng.choice([None, 6000, 6000]))
            outcomes.add(scenario.distances.row(0).min() == 0)
        except InputError:
            outcomes.add("refused")
    assert outcomes == {True, "refused"}
