import numpy as np
import pytest

from scenarios.layout import lay_out


def lengths(points):
    points = np.array(points, dtype=float)
    return np.linalg.norm(points[:, None] - points, axis=2)


@pytest.mark.parametrize("size", [1, 2, 3, 30])
def test_distances_of_a_flat_map_give_that_map_back(size):
    matrix = lengths(np.random.default_rng(size).uniform(0, 100, (size, 2)))
    assert lengths(lay_out(matrix)) == pytest.approx(matrix, abs=1e-4)


def test_a_missing_road_does_not_squeeze_the_map():
    matrix = lengths([(0, 0), (-3, 0), (3, 0), (0, 4)])
    closed = matrix.copy()
    closed[1, 2] = closed[2, 1] = closed[0, 0] = 1e9
    assert lengths(lay_out(closed)) == pytest.approx(matrix, abs=1e-4)
