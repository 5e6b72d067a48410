"""Tables of distances in the shapes that coursework has, beside demands that are kept apart."""

import random

import numpy as np
import pytest

from scenarios.errors import InputError
from tests.scenarios.damage import damaged
from tests.scenarios.tables.books import csv, xlsx

NAMES = ["Depot", "Inn", "Mill", "Farm"]
LENGTHS = [[0, 17, 15, 12], [17, 0, 25, 23], [15, 25, 0, 30], [12, 23, 30, 0]]
DEMANDS = "id,name,demand\n0,Depot,0\n1,Inn,4\n2,Mill,7\n3,Farm,3\n"
SQUARE = ",Depot,Inn,Mill,Farm|Depot,0,17,15,12|Inn,17,0,25,23|Mill,15,25,0,30|Farm,12,23,30,0"
NUMBERED = ",0,1,2,3|0,0,17,15,12|1,17,0,25,23|2,15,25,0,30|3,12,23,30,0"
BARE = "0,17,15,12|17,0,25,23|15,25,0,30|12,23,30,0"
LEGS = "Depot,Inn,17|Depot,Mill,15|Depot,Farm,12|Inn,Mill,25|Inn,Farm,23|Mill,Farm,30"
SHAPES = {
    "name": [
        SQUARE,
        SQUARE[1:],
        "From / To" + SQUARE,
        "Distances in km||" + SQUARE + "||Source: an atlas",
        SQUARE.replace("|", "||"),
        ",," + SQUARE.replace("|", "|,,"),
        ",,To|,"
        + SQUARE.replace("|", "|From,", 1).replace("|I", "|,I").replace("|M", "|,M").replace("|Fa", "|,Fa"),
        SQUARE.replace(",0", ",-"),
        SQUARE.replace(",0", ","),
        SQUARE.replace(",0", ",X"),
        SQUARE.replace(",0", ",9999"),
        SQUARE.replace(",0", ",1"),
        SQUARE.replace("17", "17 km"),
        SQUARE.replace("Inn", "INN ").replace("Mill", "Míll"),
        SQUARE.replace("Inn", "The inn", 1),
        SQUARE.replace("Depot,Inn,Mill,Farm", "A,B,C,E"),
        SQUARE.replace("Depot,Inn,Mill,Farm", "1,2,3,4"),
        SQUARE + "|Total,44,65,70,65",
        ",Depot,Inn,Mill,Farm,Total|Depot,0,17,15,12,44|Inn,17,0,25,23,65|Mill,15,25,0,30,70|Farm,12,23,30,0,65",
        ",,1,2,3,4|1,Depot,0,17,15,12|2,Inn,17,0,25,23|3,Mill,15,25,0,30|4,Farm,12,23,30,0",
        "Depot,Inn,Mill,Farm|" + BARE,
        SQUARE.partition("|")[2],
        ",Depot,Inn,Mill,Farm|Depot,0|Inn,17,0|Mill,15,25,0|Farm,12,23,30,0",
        ",Depot,Inn,Mill,Farm|Depot,0,17,15,12|Inn,,0,25,23|Mill,,,0,30|Farm,,,,0",
        ",Depot,Inn,Mill,Farm|Depot,0,17,15,12|Inn,0,0,25,23|Mill,0,0,0,30|Farm,0,0,0,0",
        ",Depot,Inn,Mill,Farm|Depot,0,17,15,12|Inn,0,25,23|Mill,0,30|Farm,0",
        ",Depot,Inn,Mill|Inn,17|Mill,15,25|Farm,12,23,30",
        ",Inn,Mill,Farm|Depot,17,15,12|Inn,,25,23|Mill,,,30",
        "Depot|Inn,17|Mill,15,25|Farm,12,23,30",
        "Depot|17,Inn|15,25,Mill|12,23,30,Farm",
        LEGS,
        "from,to,distance|" + LEGS,
        "Origin,Destination,km|" + LEGS + "|Total,,122",
        "source,target,weight|" + LEGS,
        "City 1,City 2,Distance|" + LEGS,
        "起点,终点,距离|" + LEGS,
        "lat,lon,From,To,Distance|1,1," + LEGS.replace("|", "|1,1,"),
        "Duration,From,To,Distance|9," + LEGS.replace("|", "|9,"),
    ],
    "id": [
        NUMBERED,
        NUMBERED[1:],
        "0" + NUMBERED,
        NUMBERED.replace(",0,1,2,3", "i/j,0.0,1.0,2.0,3.0"),
        "0,1,2,3|" + BARE,
        NUMBERED.partition("|")[2],
        ",Depot,1,2,3|Depot,0,17,15,12|1,17,0,25,23|2,15,25,0,30|3,12,23,30,0",
        ",DC,C1,C2,C3|DC,0,17,15,12|C1,17,0,25,23|C2,15,25,0,30|C3,12,23,30,0",
        ",0,1,2|1,17|2,15,25|3,12,23,30",
        '"","V0","V1","V2","V3"|"0",0,17,15,12|"1",17,0,25,23|"2",15,25,0,30|"3",12,23,30,0',
        "i,j,d|0,1,17|0,2,15|0,3,12|1,2,25|1,3,23|2,3,30",
        "0,1,17|0,2,15|0,3,12|1,2,25|1,3,23|2,3,30",
    ],
    "order": [
        BARE,
        "4|" + BARE,
        "Distances|" + BARE,
        BARE.replace("0,17", "-,17").replace(",0", ",-"),
        "0|17,0|15,25,0|12,23,30,0",
        "17|15,25|12,23,30",
        "0,17,15,12|0,25,23|0,30|0",
        "17,15,12|25,23|30",
        ",17,15,12|,,25,23|,,,30",
        "[[0, 17, 15, 12],| [17, 0, 25, 23], [15, 25, 0, 30],| [12, 23, 30, 0]]",
    ],
}


def lines(text):
    return text.replace("|", "\n")


def lengths(scenario):
    return scenario.matrix.cells.tolist()


@pytest.mark.parametrize(("by", "shape"), [(by, shape) for by in SHAPES for shape in SHAPES[by]])
def test_shapes(opened, saved, by, shape):
    for separator in ",;\t"[: 1 if "[" in shape else 3]:
        scenario = opened(DEMANDS, capacity=9, matrix=saved(lines(shape).replace(",", separator)))
        assert (lengths(scenario), scenario.warnings, scenario.schematic) == (LENGTHS, (), True)
        assert scenario.notes[0].endswith(f"matched by {by}")


@pytest.mark.parametrize("shape", [SQUARE[1:], NUMBERED[1:], BARE, LEGS, *SHAPES["order"][4:8]])
@pytest.mark.parametrize("gap", [" ", "   "])
def test_spaced_text(opened, saved, shape, gap):
    assert lengths(opened(DEMANDS, capacity=9, matrix=saved(lines(shape).replace(",", gap)))) == LENGTHS


@pytest.mark.parametrize(
    "demands",
    [
        "name,demand|Depot,|Inn,4|Mill,7|Farm,3|Total,14",
        "Shop;Order, kg|Inn;4|Mill;7|Farm;3",
        "Weekly demand||Shop,Demand|Inn,4|Mill,7|Farm,3|,14",
        "demand,name|4,Inn|7,Mill|3,Farm",
        "name demand|Inn 4|Mill 7|Farm 3",
        "name,demand|Inn,1.5|Mill,7|Inn,2.5|Farm,3",
        "name,x,y,demand|Depot,,,0|Inn,,,4|Mill,,,7|Farm,,,3",
        "name,address,demand|Inn,1 High St,4|Mill,2 Low Rd 5,7|Farm,3 Mid Way,3",
        "Shop,Inn,Mill,Farm|Demand,4,7,3",
        "demand|0|4|7|3",
        "demand|4|7|3",
        "Demand,0,4,7,3",
    ],
)
def test_demands(opened, saved, demands):
    scenario = opened(lines(demands), capacity=9, matrix=saved(lines(SQUARE)))
    assert ([place.demand for place in scenario.places], scenario.warnings) == ([0, 4, 7, 3], ())
    assert lengths(scenario) == LENGTHS


@pytest.mark.parametrize(
    "demands",
    [
        "Inn,4|Mill,7|Farm,3",
        "0|4|7|3",
        "0 4 7 3",
        "4,7,3",
        "0 0|1 4|2 7|3 3",
        "Shop,Loaves|Inn,4|Mill,7|Farm,3",
    ],
)
def test_demands_under_no_header_of_ours_get_a_warning(opened, saved, demands):
    scenario = opened(
        lines(demands), capacity=9, matrix=saved(lines(SQUARE if "Inn" in demands else NUMBERED))
    )
    assert ([place.demand for place in scenario.places], lengths(scenario)) == ([0, 4, 7, 3], LENGTHS)
    assert ["--columns" in warning for warning in scenario.warnings] == [True]


@pytest.mark.parametrize(
    "text",
    [
        ",Depot,Inn,Mill,Farm,Demand|Depot,0,17,15,12,|Inn,17,0,25,23,4|Mill,15,25,0,30,7|Farm,12,23,30,0,3",
        "Node,q,0,1,2,3|0,0,0,17,15,12|1,4,17,0,25,23|2,7,15,25,0,30|3,3,12,23,30,0",
        SQUARE + "|Demand,-,4,7,3",
        NUMBERED + "||Demand,0,4,7,3",
        SQUARE + "||Shop,Demand|Inn,4|Mill,7|Farm,3",
        "Shop,Demand|Inn,4|Mill,7|Farm,3||Distances|" + SQUARE,
        "Shop,Demand|Inn,4|Mill,7|Farm,3||from,to,km|" + LEGS,
        "Shop,Demand,,,Depot,Inn,Mill,Farm|Inn,4,,Depot,0,17,15,12|Mill,7,,Inn,17,0,25,23"
        "|Farm,3,,Mill,15,25,0,30|,,,Farm,12,23,30,0",
    ],
)
def test_demands_and_distances_in_one_file(opened, text):
    scenario = opened(lines("Vehicle capacity,9||" + text))
    assert ([place.demand for place in scenario.places], lengths(scenario)) == ([0, 4, 7, 3], LENGTHS)
    assert (scenario.capacity, scenario.warnings) == (9, ())


@pytest.mark.parametrize("shape", [SQUARE, NUMBERED, BARE, LEGS, "from,to,km|" + LEGS, *SHAPES["order"][4:]])
def test_a_matrix_alone_asks_for_the_demands_and_either_order_serves(opened, refusal, saved, shape):
    text = lines(shape if "," in shape[:2] else shape.replace(",", " ") if "|17" in shape[:5] else shape)
    assert refusal(text, capacity=9).option == "demands"
    assert lengths(opened(text, capacity=9, matrix=saved(DEMANDS))) == LENGTHS


def test_a_blank_demand_is_not_taken_for_the_depot_s(opened, saved):
    scenario = opened("name,demand\nInn,\nMill,7\nFarm,3", capacity=9, matrix=saved(lines(SQUARE)))
    assert scenario.depot.name == "Depot" and "a blank demand is read as 0, in rows 2" in scenario.warnings[0]


def test_demands_alone_ask_for_the_matrix(refusal):
    assert refusal(DEMANDS, capacity=9).option == refusal("Inn,4\nMill,7", capacity=9).option == "matrix"


def test_a_missing_road_is_the_shortest_way(opened, saved):
    # Depot to Farm: by Inn 17 + 23, by Mill 15 + 30. The other direction is given, and stays.
    scenario = opened(DEMANDS, capacity=9, matrix=saved(lines(SQUARE.replace("15,12", "15,-"))))
    assert (lengths(scenario)[0][3], lengths(scenario)[3][0]) == (40, 12)
    assert "1 of the legs, such as 'Depot' to 'Farm'" in scenario.warnings[0]


def test_a_way_may_lead_through_a_junction_and_along_a_road_of_no_length(opened, saved):
    roads = "from,to,km|Depot,Cross,2|Cross,Inn,3|Inn,Mill,0|Farm,Cross,4"
    scenario = opened(DEMANDS, capacity=9, matrix=saved(lines(roads)))
    assert lengths(scenario) == [[0, 5, 5, 6], [5, 0, 0, 7], [5, 0, 0, 7], [6, 7, 7, 0]]
    assert "left out: 'Cross'" in scenario.warnings[0]


@pytest.mark.parametrize("name", ["East", "North Shop", "Open Market", "Total Lyon", "Service Station", "Q"])
def test_a_place_may_have_our_words_in_its_name(opened, saved, name):
    for shape in (SQUARE.replace(",0", ","), SQUARE.partition("|")[2], *SHAPES["name"][26:28]):
        demands = f"name,demand\n{name},3\nInn,4\nMill,7"
        scenario = opened(demands, capacity=9, matrix=saved(lines(shape.replace("Farm", name))))
        assert (lengths(scenario)[0], scenario.warnings) == ([0, 12, 17, 15], ())


def test_another_column_may_hold_the_labels(opened, refusal, saved):
    orders, matrix = (
        "Order,Who,Where,Weight\nA1,Aldi,Inn,4\nA1,Aldi,Mill,7\nA2,Lidl,Farm,3",
        saved(lines(SQUARE)),
    )
    assert "--columns name=" in str(refusal(orders, capacity=9, matrix=matrix))
    assert lengths(opened(orders, capacity=9, matrix=matrix, columns="name=3")) == LENGTHS
    assert refusal("shop,Mon,Tue\nInn,4,1\nMill,7,2", capacity=9, matrix=matrix).option == "columns"


def test_ids_that_look_like_distances(opened, saved):
    matrix = ",101,205,330|101,,17,15|205,17,,25|330,15,25,"
    scenario = opened("id,demand\n330,7\n205,4", capacity=9, matrix=saved(lines(matrix)))
    assert (scenario.depot.id, lengths(scenario)) == ("101", [[0, 15, 17], [15, 0, 25], [17, 25, 0]])


def test_the_depot_is_asked_for_if_several_places_could_be_it(opened, refusal, saved):
    matrix = saved(lines(SQUARE.replace("Depot", "Yard")))
    assert refusal("name,demand\nInn,4\nMill,7", capacity=9, matrix=matrix).option == "depot"
    scenario = opened("name,demand\nInn,4\nMill,7", capacity=9, matrix=matrix, depot="farm")
    assert (scenario.depot.name, lengths(scenario)[0]) == ("Farm", [0, 23, 30])


def test_positions_beside_a_matrix_draw_the_map(opened, saved):
    text = "name,lat,lon,demand\nInn,50,8,4\nMill,50,11,7\nFarm,53,11,3"
    scenario = opened(text, capacity=9, matrix=saved(lines(SQUARE)))
    assert (scenario.geographic, scenario.schematic, lengths(scenario)) == (True, False, LENGTHS)
    assert scenario.depot[1:3] == (10, 51) and "the depot has no position" in scenario.warnings[0]
    flat = text.replace("lat,lon", "y,x")
    assert [opened(flat, capacity=9, matrix=saved(lines(SQUARE)), degrees=d).geographic for d in (0, 1)] == [
        0,
        1,
    ]


def test_degrees_with_no_matrix_name_the_rule(opened):
    text = "x,y,demand\n0,0,0\n1,0,1"
    assert "Give --distances geo" in opened(text, capacity=9, degrees=True).warnings[0]
    scenario = opened(text, capacity=9, degrees=True, distances="geo")
    assert (round(scenario.distances.leg(0, 1)), scenario.warnings) == (111, ())


def test_any_format_takes_a_matrix_and_travel_times(opened, saved):
    minutes = saved(lines("0,0:20,0:30,1:00|20,0,5,5|30,5,0,5|60,5,5,0"), "t.csv")
    scenario = opened("3 9\n4 7 3\n0 0\n1 1\n2 2\n3 3", matrix=saved(lines(BARE)), travel_times=minutes)
    assert (lengths(scenario), scenario.travel_times.cells[0].tolist()) == (LENGTHS, [0, 20, 30, 60])


def test_one_list_gives_both_distances_and_minutes(opened, saved):
    both = saved(lines("Minutes,From,To,Distance|9," + LEGS.replace("|", "|9,")))
    scenario = opened("name,demand\nInn,4\nMill,7\nFarm,3", capacity=9, matrix=both, travel_times=both)
    assert (lengths(scenario), scenario.travel_times.cells[1].tolist()) == (LENGTHS, [9, 0, 9, 9])


@pytest.mark.parametrize(
    ("matrix", "cause"),
    [
        (SQUARE.replace("Mill", "Mil"), "no one row for 'Mill'. Its unmatched labels are 'Mil'"),
        (SQUARE.replace("Farm", "Mill"), "no one row for 'Mill', 'Farm'"),
        (",1,2,3,4|1,0,17,15,12|2,17,0,25,23|3,15,25,0,30|4,12,23,30,0", "no one row for 'Depot'"),
        ("0,17,15|17,0,25|15,25,0", "it has 3 places and the scenario has 4"),
        (SQUARE.replace("25,23", "2S,23"), "row 3: '2S' is not a number"),
        (SQUARE.replace("25,23", "-1,23"), "from 'Inn' to 'Mill' is -1"),
        (SQUARE.replace("17", "17 km").replace("15", "15 mi"), "some distances are in km, and some in mi"),
        (SQUARE.replace("17", '"1,700"'), "'1,700' is ambiguous"),
        ("from,to,km|Depot,Inn,3|Mill,Farm,4", "there is no way from 'Depot' to 'Mill'"),
        ("from,to,km|" + LEGS.replace("25", "far"), "row 5: 'far' is not a number"),
        (BARE.rpartition("|")[0], "no table of distances: it has 3 rows with numbers, of 4 cells"),
        ("from,to,km|" + "|".join(f"0,{n},1" for n in range(2100)), "past the limit of 2,000"),
        ("0" + ",1" * 2100, "past the limit of 2,000"),
    ],
    ids=lambda value: value[:40],
)
def test_refused(refusal, saved, matrix, cause):
    assert cause in str(refusal(DEMANDS, capacity=9, matrix=saved(lines(matrix))))


@pytest.mark.parametrize(
    ("matrix", "warning"),
    [
        (SQUARE.replace("25", "0"), "from 'Inn' to 'Mill' is 0"),
        ("from,to,km|" + LEGS + "|Inn,Mill,26", "listed with different lengths"),
        (
            ",Inn,Mill,Farm|Depot,17,15,12|Inn,0,25,23|Mill,25,0,30|Farm,23,30,0",
            "one direction is given for 'Depot'",
        ),
    ],
)
def test_doubt_is_spoken(opened, saved, matrix, warning):
    assert [
        warning in each for each in opened(DEMANDS, capacity=9, matrix=saved(lines(matrix))).warnings
    ] == [True]


@pytest.mark.parametrize(("separator", "mark"), [(",", "."), (";", ","), (" ", ".")])
def test_a_wide_matrix(opened, saved, separator, mark):
    cells = np.random.default_rng(0).integers(1, 10**5, (270, 270)) / 100
    np.fill_diagonal(cells, 0)
    text = csv([["id", *range(270)], *([n, *row] for n, row in enumerate(cells.tolist()))], separator)
    demands = csv([["id", "demand"], *([n, 1] for n in range(1, 270))])
    assert lengths(opened(demands, capacity=9, matrix=saved(text.replace(".", mark)))) == cells.tolist()


@pytest.mark.parametrize("half", [np.tril, np.triu])
def test_a_wide_triangle_with_quoted_names(opened, saved, half):
    cells = half(np.random.default_rng(0).integers(1, 99, (270, 270)) * (1 - np.eye(270, dtype=int)))
    names = [f'"Shop {n}, Lyon"' for n in range(270)]
    rows = ([name, *(cell or "" for cell in row)] for name, row in zip(names, cells.tolist(), strict=True))
    demands = csv([["name", "demand"], *([name, 1] for name in names[1:])])
    assert (
        lengths(opened(demands, capacity=9, matrix=saved(csv([["", *names], *rows]))))
        == (cells + cells.T).tolist()
    )


def test_a_list_may_be_longer_than_any_table_of_places(opened, saved):
    legs = csv([["from", "to", "km"], *([a, b, a + 2 * b] for a in range(110) for b in range(110))])
    scenario = opened("id,demand\n109,1\n108,1", capacity=9, matrix=saved(legs))
    assert lengths(scenario) == [[0, 218, 216], [109, 0, 325], [108, 326, 0]]


def written(rng, labels, cells, kind):
    """The rows of one kind of matrix, in an order of their own."""
    down, across = (rng.sample(range(len(labels)), len(labels)) for _ in range(2))
    half = kind.startswith("half")
    at = [[cells[a][b] if not half or a >= b else "" for b in range(len(labels))] for a in range(len(labels))]
    if kind.endswith("list"):
        legs = [[labels[a], labels[b], at[a][b]] for a in down for b in across if a != b and at[a][b] != ""]
        return [["from", "to", "distance"], *rng.sample(legs, len(legs))]
    corner = [] if kind == "no corner" else [rng.choice(["", "km"])]
    return [
        [*corner, *(labels[b] for b in across)],
        *([labels[a], *(at[a][b] for b in across)] for a in down),
    ]


@pytest.mark.parametrize("kind", ["square", "no corner", "half", "list", "half list"])
def test_one_scenario_in_any_order_has_the_same_distances(opened, saved, kind):
    for seed in range(20):
        rng = random.Random(seed)
        size = rng.randint(3, 27)
        names = ["Depot", *rng.choice(["ABCDEFGHIJKLMNOPQRSTUVWXYZ", [f"Shop {n}" for n in range(26)]])][
            :size
        ]
        ids = rng.choice([list(range(size)), rng.sample(range(1, 999), size)])
        cells = [[0 if a == b else rng.randint(1, 40) / rng.choice([1, 4]) for b in ids] for a in ids]
        if kind.startswith("half"):
            cells = np.minimum(cells, np.transpose(cells)).tolist()
        places = [[ids[n], names[n], n] for n in range(rng.randint(0, 1), size)]
        order = rng.sample(range(3), 3)
        table = [
            [row[n] for n in order] for row in [["id", "name", "demand"], *rng.sample(places, len(places))]
        ]
        matrix = written(rng, rng.choice([names, ids]), cells, kind)
        if seed % 5:
            scenario = opened(csv(table), capacity=30, matrix=saved(csv(matrix, rng.choice(",;\t"))))
        else:
            scenario = opened(xlsx(dict(rng.sample([("A", table), ("B", matrix)], 2))), capacity=30)
        found = [place.demand for place in scenario.places]
        assert (sorted(found), lengths(scenario)) == (
            list(range(size)),
            np.array(cells)[found][:, found].tolist(),
        )


def test_damage_ends_in_a_scenario_or_our_own_error(opened, saved):
    rng, outcomes = random.Random(0), set()
    for shape in [shape for shapes in SHAPES.values() for shape in shapes] * 3:
        files = [DEMANDS.encode(), lines(shape).encode()]
        which = rng.random() < 0.8
        files[which] = damaged(files[which], rng)
        rng.shuffle(files)
        try:
            outcomes.add(opened(files[0], capacity=9, matrix=saved(files[1])).matrix is not None)
        except InputError:
            outcomes.add("refused")
    assert outcomes == {True, "refused"}
