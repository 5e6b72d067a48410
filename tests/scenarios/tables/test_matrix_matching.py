"""Matching a table of distances to the places, the depot and the map."""

from tests.scenarios.tables.matrices import BARE, LEGS, LENGTHS, SQUARE, lengths, lines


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
