import numpy as np
import pytest

from scenarios.drafts.layout import lay_out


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


def test_road_distances_give_the_map_that_all_eigenvectors_give():
    rng = np.random.default_rng(0)
    points = rng.uniform(0, (100, 60), (150, 2))
    matrix = np.abs(points[:, None] - points).sum(axis=2)  # along a grid of streets, which no flat map fits
    centring = np.eye(150) - 1 / 150
    values, vectors = np.linalg.eigh(-centring @ matrix**2 @ centring / 2)
    assert lengths(lay_out(matrix)) == pytest.approx(lengths(vectors[:, -2:] * values[-2:] ** 0.5), abs=1e-4)
