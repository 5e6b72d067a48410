"""Rules of the road that only a map made for them can tell from their near misses."""

import math

import pytest

from tests.scenarios.streets.maps import BLOCK, blocks, osm, restriction, street, streets_of

SQUARE = {1: (0, 0), 2: (1, 0), 3: (1, 1), 4: (0, 1)}


def test_a_ban_on_turning_round_does_not_ban_going_on(tmp_path):
    nodes = {1: (0, 0), 2: (1, 0), 3: (2, 0), 4: (1, 1)}
    text = osm(nodes, [street(1, 2, 3), street(2, 4)], [restriction("no_u_turn", 1, 2, 1)])
    assert blocks(streets_of(tmp_path, text, [(0, 0), (2, 0)])) == 2


@pytest.mark.parametrize(
    ("first", "second"), [("motorcar", "motor_vehicle"), ("motor_vehicle", "vehicle"), ("vehicle", "access")]
)
@pytest.mark.parametrize(("values", "length"), [(("yes", "no"), 1), (("no", "yes"), 3)])
def test_the_most_particular_tag_of_access_decides(tmp_path, first, second, values, length):
    tags = dict(zip((first, second), values, strict=True))
    text = osm(SQUARE, [street(1, 2, **tags), street(2, 3, 4, 1)])
    assert blocks(streets_of(tmp_path, text, [(0, 0), (1, 0)])) == length


def test_the_nearest_street_is_measured_on_the_ground_and_not_in_degrees(tmp_path):
    north = 6000  # at 60 degrees, a degree of longitude is half as long as one of latitude
    nodes = {node: (east, north + up) for node, (east, up) in SQUARE.items()}
    text = osm(nodes, [street(1, 2), street(2, 3, 4), street(4, 1)])
    join = streets_of(tmp_path, text, [(0.15, north + 0.1), (1, north)]).joins[0]
    assert join.km == pytest.approx(0.15 * BLOCK * math.cos(math.radians(60)), rel=0.001)


def test_a_new_top_speed_keeps_no_leg_of_the_old_one(tmp_path):
    text = osm(SQUARE, [street(1, 2, highway="primary"), street(2, 3, 4, 1)])
    streets = streets_of(tmp_path, text, [(0, 0), (1, 0)], "fastest")
    slow = streets.joined(streets.points, 5)
    assert [each[0, 1] for each in slow.km_and_minutes] == pytest.approx([BLOCK, BLOCK / 5 * 60], rel=1e-4)
