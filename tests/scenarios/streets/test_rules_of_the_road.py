import pytest

from tests.scenarios.streets.maps import BLOCK, blocks, osm, point, restriction, street, streets_of

# From 1 to 2 is one block straight on, or three round by 3 and 4. The places stand a block beyond each.
#         3 - 4
#         |   |
#     5 - 1 - 2 - 6
NODES = {1: (0, 0), 2: (1, 0), 3: (0, 1), 4: (1, 1), 5: (-1, 0), 6: (2, 0), 7: (0.5, 0)}
ROUND = [street(5, 1), street(2, 6), street(1, 3, 4, 2)]
ENDS = [NODES[5], NODES[6]]


def there_and_back(folder, direct, *relations, node_tags=None):
    streets = streets_of(folder, osm(NODES, [*ROUND, *direct], relations, node_tags), ENDS)
    return blocks(streets), blocks(streets, 1, 0)


@pytest.mark.parametrize(
    ("tags", "lengths"),
    [
        ({}, (3, 3)),
        ({"oneway": "yes"}, (3, 5)),
        ({"oneway": "-1"}, (5, 3)),
        ({"junction": "roundabout"}, (3, 5)),
        ({"highway": "motorway"}, (3, 5)),
        ({"highway": "motorway", "oneway": "no"}, (3, 3)),
        ({"oneway": "reversible"}, (5, 5)),
        ({"highway": "footway"}, (5, 5)),
        ({"area": "yes"}, (5, 5)),
        ({"highway": "service", "service": "emergency_access"}, (5, 5)),
        ({"access": "private"}, (5, 5)),
        ({"access": "destination"}, (3, 3)),
        ({"access": "no", "motorcar": "yes"}, (3, 3)),
        ({"vehicle": "yes", "motor_vehicle": "agricultural;forestry"}, (5, 5)),
    ],
)
def test_a_street_s_tags(tmp_path, tags, lengths):
    assert there_and_back(tmp_path, [street(1, 7, 2, **tags)]) == lengths


@pytest.mark.parametrize(
    ("tags", "length"),
    [
        ({"barrier": "gate"}, 3),
        ({"barrier": "gate", "access": "private"}, 5),
        ({"barrier": "bollard"}, 5),
        ({"barrier": "bollard", "motor_vehicle": "yes"}, 3),
    ],
)
def test_barriers(tmp_path, tags, length):
    assert there_and_back(tmp_path, [street(1, 7, 2)], node_tags={7: tags}) == (length, length)


@pytest.mark.parametrize(
    ("relation", "lengths"),
    [
        (restriction("no_straight_on", 1, 1, 4), (5, 3)),
        (restriction("only_left_turn", 1, 1, 3), (5, 3)),
        (restriction("only_straight_on", 1, 1, 4), (3, 3)),
        (restriction("no_straight_on", 1, 1, 4, **{"except": "psv;motorcar"}), (3, 3)),
        (restriction("only_left_turn", 1, 1, 99), (3, 3)),
    ],
)
def test_turn_restrictions(tmp_path, relation, lengths):
    assert there_and_back(tmp_path, [street(1, 7, 2)], relation) == lengths


def test_a_truck_turns_round_only_at_a_dead_end(tmp_path):
    """With no left turn at 1 it must go on to 6, and may not turn at 7 or 2: 1 + 2 + 2 + 1 blocks."""
    ways = [street(5, 1), street(1, 3), street(1, 7), street(7, 2), street(2, 6)]
    text = osm(NODES, ways, [restriction("no_left_turn", 1, 1, 2)])
    assert blocks(streets_of(tmp_path, text, [NODES[5], NODES[3]])) == 6


def test_nor_does_it_turn_round_far_from_the_forbidden_turn(tmp_path):
    nodes = {n + 2: (n, 0) for n in range(-1, 13)} | {99: (0, 1)}
    ways = [street(2, 99), *(street(n, n + 1) for n in range(1, 14))]
    text = osm(nodes, ways, [restriction("no_left_turn", 2, 2, 1)])
    assert blocks(streets_of(tmp_path, text, [(-1, 0), (0, 1)])) == 1 + 12 + 12 + 1
    reached_later = streets_of(tmp_path, text, [(-1, 0), (5, 0)]).joined(
        [point((-1, 0)), point((0, 1))], None
    )
    assert blocks(reached_later) == 26


def test_a_street_is_cut_where_a_clipped_file_lacks_a_node(tmp_path):
    assert there_and_back(tmp_path, [street(1, 7, 99, 2)]) == (5, 5)


def test_parallel_streets_are_not_added_together(tmp_path):
    assert there_and_back(tmp_path, [street(1, 2), street(1, 2)]) == (3, 3)


def test_a_street_of_no_length_still_joins(tmp_path):
    text = osm(NODES | {8: NODES[7]}, [*ROUND, street(1, 1, 7), street(7, 8), street(8, 2)])
    assert blocks(streets_of(tmp_path, text, ENDS)) == 3


def test_ways_before_nodes_and_an_editor_s_negative_ids(tmp_path):
    opening, *middle, closing = osm({-1: (0, 0), 2: (2, 0), 1: (1, 0)}, [street(-1, 1, 2)]).splitlines()
    text = "\n".join([opening, *reversed(middle), closing])
    assert blocks(streets_of(tmp_path, text, [(0, 0), (2, 0)])) == 2


@pytest.mark.parametrize(
    ("tags", "speed", "kmh"),
    [
        ({}, None, 50),
        ({"maxspeed": "30"}, None, 30),
        ({"maxspeed": "90"}, None, 50),
        ({"maxspeed": "25 mph"}, None, 40.2336),
        ({"maxspeed": "RU:urban"}, None, 50),
        ({"highway": "primary_link"}, None, 30),
        ({}, 20, 20),
    ],
)
def test_speeds(tmp_path, tags, speed, kmh):
    text = osm(NODES, [street(1, 2, **{"highway": "primary"} | tags)])
    streets = streets_of(tmp_path, text, [NODES[1], NODES[2]], speed=speed)
    assert streets.km_and_minutes[1][0, 1] == pytest.approx(60 * BLOCK / kmh, rel=1e-4)


def test_the_fastest_way_depends_on_the_top_speed(tmp_path):
    text = osm(NODES, [street(1, 2, highway="living_street"), street(1, 3, 4, 2, highway="primary")])
    ends = [NODES[1], NODES[2]]
    assert blocks(streets_of(tmp_path, text, ends, "fastest")) == 3
    assert blocks(streets_of(tmp_path, text, ends, "fastest", 20)) == 1
    assert blocks(streets_of(tmp_path, text, ends, "shortest")) == 1


def test_a_place_joins_the_nearest_point_and_not_the_nearest_node(tmp_path):
    text = osm(NODES, [*ROUND, street(1, 2, oneway="yes")])
    streets = streets_of(tmp_path, text, [(0.25, -0.1), (0.45, 0.05)])
    assert (blocks(streets), blocks(streets, 1, 0)) == (0.2, 3.8)
    assert streets.joins[0].km == pytest.approx(0.1 * BLOCK, rel=1e-3)


@pytest.mark.parametrize(
    "near",
    [street(1, 2, highway="motorway"), street(1, 2, tunnel="yes"), street(1, 7, oneway="yes"), street(7, 8)],
    ids=["motorway", "tunnel", "no way out", "cut off"],
)
def test_where_a_place_cannot_join(tmp_path, near):
    text = osm(NODES | {8: (0.45, 0)}, [*ROUND, near])
    assert blocks(streets_of(tmp_path, text, [NODES[5], (0.1, 0.05)])) == 1.05


def test_places_on_an_island_keep_to_it(tmp_path):
    text = osm(NODES | {8: (0, -2), 9: (1, -2)}, [*ROUND, street(8, 9)])
    streets = streets_of(tmp_path, text, [(0.2, -2), (0.7, -2)])
    assert (blocks(streets), streets.joins[0].km) == (0.5, pytest.approx(0, abs=1e-6))


def test_places_on_one_spot(tmp_path):
    streets = streets_of(tmp_path, osm(NODES, ROUND), [NODES[1], NODES[1], (0, 0.5), (0, 0.5)])
    assert (blocks(streets), blocks(streets, 2, 3), streets.way(0, 1), streets.way(3, 2)) == (0, 0, (), ())
