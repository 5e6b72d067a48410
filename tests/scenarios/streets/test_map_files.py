import bz2
import gzip
import subprocess
import sys
from dataclasses import replace

import numpy as np
import osmium
import pytest

from scenarios import limits
from scenarios.errors import InputError
from scenarios.on_streets import blank_on_streets, on_streets
from scenarios.scenario import Place, Scenario
from scenarios.streets import extract
from scenarios.streets.reading import read_map
from scenarios.streets.tags import Cover
from tests.running import ROOT
from tests.scenarios.streets.maps import BLOCK, osm, point, street

NODES = {1: (0, 0), 2: (1, 0), 3: (1, 1)}
TOWN = osm(NODES, [street(1, 2, 3)]).encode()


def scenario_at(*points, rule="geo"):
    depot, *customers = (Place(str(n), x, y, int(n > 0)) for n, (x, y) in enumerate(points))
    return Scenario("orders", 10, depot, tuple(customers), rule)


ORDERS = scenario_at(point(NODES[1]), point(NODES[3]))


@pytest.fixture(autouse=True)
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("SPLITFLEET_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def saved(folder, data, name="map.osm"):
    (folder / name).write_bytes(data)
    return folder / name


def as_pbf(folder):
    with osmium.SimpleWriter(str(folder / "made.osm.pbf")) as writer:
        for each in osmium.FileProcessor(str(saved(folder, TOWN, "made.osm"))):
            writer.add(each)
    return (folder / "made.osm.pbf").read_bytes()


PACKINGS = {"osm": lambda _: TOWN, "gz": lambda _: gzip.compress(TOWN), "bz2": lambda _: bz2.compress(TOWN)}
PACKINGS["pbf"] = as_pbf


@pytest.mark.parametrize("name", ["download", "карта.osm"])
@pytest.mark.parametrize("packing", PACKINGS)
def test_the_content_tells_the_format(tmp_path, packing, name):
    data = PACKINGS[packing](tmp_path)
    scenario = on_streets(ORDERS, saved(tmp_path, data, name))
    assert scenario.distances.leg(0, 1) == pytest.approx(2 * BLOCK, abs=1e-4)
    with pytest.raises(InputError, match="cut short or damaged"):
        on_streets(ORDERS, saved(tmp_path, data[:-30], name))


@pytest.mark.parametrize(
    ("scenario", "data", "cause"),
    [
        (scenario_at((30, 50), (30.1, 50)), TOWN, "the places are outside the map"),
        (scenario_at((10.08, 0), (10.09, 0)), TOWN, "the places are outside the map"),
        (scenario_at((10, 0), (10.1, 0)), TOWN, "1 is outside the map, 10 km from a street"),
        (scenario_at((0, 10), (0.01, 10.01)), TOWN, "latitude and longitude seem to be swapped"),
        (scenario_at((10, 0), (10.01, 0), rule="exact"), TOWN, "these places are on x and y"),
        (
            Scenario("km", 1, Place("0", 0, 0), [Place("1", 1, 1, 1)], "matrix", matrix=[[0, 1], [1, 0]]),
            TOWN,
            "have a table of distances instead",
        ),
        (ORDERS, osm(NODES, [street(1, 2, highway="footway")]).encode(), "no streets"),
        (ORDERS, osm(NODES, [street(1, 2, oneway="yes")]).encode(), "no streets"),
        (ORDERS, osm({}, [street(1, 2)]).encode(), "no streets"),
        (ORDERS, b"name,lat,lon", "not an OpenStreetMap extract"),
        (ORDERS, TOWN.replace(b'lat="0.0100000"', b'lat="north"'), "damaged"),
    ],
)
def test_what_cannot_work_is_named(tmp_path, scenario, data, cause):
    with pytest.raises(InputError, match=cause):
        on_streets(scenario, saved(tmp_path, data))


@pytest.mark.parametrize("limit", ["STREET_FILE_BYTES", "STREET_SEGMENTS"])
def test_limits(tmp_path, monkeypatch, limit):
    monkeypatch.setattr(limits, limit, 1)
    with pytest.raises(InputError, match="limit"):
        on_streets(ORDERS, saved(tmp_path, TOWN))


def test_a_place_far_from_a_street_is_a_warning(tmp_path):
    path = saved(tmp_path, TOWN)
    assert on_streets(scenario_at((10, 0), (10.005, -0.0017)), path).warnings == ()
    (warning,) = on_streets(scenario_at((10, 0), (10.005, -0.0019)), path).warnings
    assert warning.startswith("over 200 m") and warning.endswith(" 1")


def test_a_moved_customer_joins_its_new_street(tmp_path):
    scenario = on_streets(ORDERS, saved(tmp_path, TOWN))
    moved = replace(scenario, customers=(Place("1", 10.005, 0.001, 1),))
    assert moved.distances.leg(1, 0) == pytest.approx(BLOCK / 2, abs=1e-4)


def test_a_map_alone_gives_a_blank_scenario(tmp_path):
    scenario = blank_on_streets(saved(tmp_path, TOWN, "my town.osm"))
    assert (scenario.name, scenario.customers, scenario.depot[1:3]) == ("my town", (), (10.01, 0))


def test_the_cache_is_keyed_by_content_and_may_be_damaged(tmp_path, cache, monkeypatch):
    first = on_streets(ORDERS, saved(tmp_path, TOWN))
    with monkeypatch.context() as patch:
        patch.delattr(extract, "read_extract")
        assert on_streets(ORDERS, saved(tmp_path, TOWN, "copy.osm")) == first
    for path in cache.rglob("*.npz"):
        path.write_bytes(path.read_bytes()[:200])
    assert on_streets(ORDERS, saved(tmp_path, TOWN)) == first
    straight = on_streets(ORDERS, saved(tmp_path, osm(NODES, [street(1, 3)]).encode()))
    assert straight.distances.leg(0, 1) == pytest.approx(2**0.5 * BLOCK, abs=1e-4)


def test_with_nowhere_to_cache(tmp_path, cache):
    cache.write_text("in the way", encoding="utf-8")
    assert on_streets(ORDERS, saved(tmp_path, TOWN)).streets.way(0, 1)


def test_only_our_own_town_goes_without_the_credit(tmp_path):
    assert read_map(saved(tmp_path, TOWN), []).credit == "© OpenStreetMap contributors"
    assert read_map(ROOT / "scenarios/builtin/riverside.osm", []).credit == ""


def test_the_built_in_town_is_what_its_script_makes(tmp_path):
    subprocess.check_call([sys.executable, ROOT / "docs/riverside.py", tmp_path / "made.osm"])
    made, kept = (
        read_map(path, []) for path in (tmp_path / "made.osm", ROOT / "scenarios/builtin/riverside.osm")
    )
    assert np.allclose(made.stretches.points, kept.stretches.points, rtol=0, atol=2e-6)


def cover_at(street_map, spot):
    """By counting crossings, in the order of painting."""
    (x, y), found = point(spot), Cover.LAND
    for index, cover in enumerate(street_map.area_covers):
        ring = street_map.areas[index]
        sides = [
            (a, b) for a, b in zip(ring, np.roll(ring, 1, axis=0), strict=True) if (a[1] > y) != (b[1] > y)
        ]
        if sum(x < a[0] + (y - a[1]) * (b[0] - a[0]) / (b[1] - a[1]) for a, b in sides) % 2:
            found = cover
    return found


@pytest.mark.parametrize(
    ("order", "east", "west"), [(1, Cover.WATER, Cover.LAND), (-1, Cover.LAND, Cover.WATER)]
)
def test_the_sea_lies_to_the_right_of_its_coastline(tmp_path, order, east, west):
    nodes = NODES | {4: (2, -2), 5: (2.1, 0), 6: (2, 3), 7: (2.5, 0), 8: (3, 0), 9: (3, 1)}
    coasts = [(ends, {"natural": "coastline"}) for ends in ((5, 6)[::order], (4, 5)[::order], (7, 8, 9, 7))]
    street_map = read_map(saved(tmp_path, osm(nodes, [street(1, 2, 3), *coasts]).encode()), [])
    covers = [cover_at(street_map, spot) for spot in ((2.5, -1), (0.5, 0.5), (2.9, 0.2))]
    assert covers == [east, west, Cover.LAND]


def test_a_lake_in_parts_with_an_island(tmp_path):
    nodes = NODES | {4: (2, 0), 5: (5, 0), 6: (5, 3), 7: (2, 3), 8: (3, 1), 9: (4, 1), 10: (4, 2)}
    ways = [street(1, 2, 3), ((4, 5, 6), {}), ((4, 7, 6), {}), ((8, 9, 10, 8), {})]
    roles = {2: "outer", 3: "outer", 4: "inner"}
    members = "".join(f'<member type="way" ref="{way}" role="{role}"/>' for way, role in roles.items())
    lake = (
        f'<relation id="1">{members}<tag k="type" v="multipolygon"/><tag k="natural" v="water"/></relation>'
    )
    street_map = read_map(saved(tmp_path, osm(nodes, ways, [lake]).encode()), [])
    covers = [cover_at(street_map, spot) for spot in ((2.2, 2.5), (4.8, 0.5), (3.8, 1.2))]
    assert covers == [Cover.WATER, Cover.WATER, Cover.LAND]
