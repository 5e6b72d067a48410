import math

import numpy as np
import pytest
from hypothesis import given

from scenarios.distances import Distances
from tests.making import scenarios


@pytest.mark.parametrize(
    ("rule", "point", "length"),
    [
        ("exact", (3, 4), 5),
        ("exact", (1, 1), math.sqrt(2)),
        ("rounded", (2.5, 0), 3),
        ("rounded", (1, 1), 1),
        ("ceil", (1, 1), 2),
        ("ceil", (3, 4), 5),
        ("att", (30, 10), 10),
        ("att", (10, 0), 4),
        ("geo", (0, 90), 6371 * math.pi / 2),
        ("geo", (180, 0), 6371 * math.pi),
        ("geo", (359, 0), 6371 * math.pi / 180),
        ("tsplib-geo", (1, 0), 112),
    ],
)
def test_each_rule_by_hand(rule, point, length):
    assert Distances(rule, [(0, 0), point], None).leg(0, 1) == pytest.approx(length)


def test_a_degree_of_longitude_is_half_as_long_at_sixty_north():
    assert Distances("geo", [(0, 60), (1, 60)], None).leg(0, 1) == pytest.approx(111.195 / 2, abs=0.01)


def test_a_matrix_may_be_one_way():
    distances = Distances("matrix", [(0, 0), (0, 0)], np.array([[0.0, 3], [7, 0]]))
    assert (distances.leg(0, 1), distances.leg(1, 0), distances.symmetric) == (3, 7, False)


@given(scenarios())
def test_every_way_of_asking_agrees(scenario):
    distances, nodes = scenario.distances, range(len(scenario.places))
    legs = np.array([[distances.leg(a, b) for b in nodes] for a in nodes])
    assert not legs.diagonal().any()
    assert distances.among(list(nodes)) == pytest.approx(legs)
    assert np.array([distances.row(a) for a in nodes]) == pytest.approx(legs)
