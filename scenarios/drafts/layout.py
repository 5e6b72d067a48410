"""A map for places that have distances but no coordinates."""

import numpy as np

from scenarios import limits
from scenarios.distances import Floats

DIRECTIONS, ROUNDS = 16, 20


def lay_out(matrix: Floats) -> list[list[float]]:
    """Points whose straight distances come near the matrix's, by classical multidimensional scaling."""
    values, vectors = _leading_eigenvectors(_products(matrix))
    points = np.zeros((len(matrix), 2))
    for axis, (value, vector) in enumerate(zip(values[::-1][:2], vectors.T[::-1], strict=False)):
        # An eigenvector's sign is the library's whim; fixing it draws the same map on every machine.
        points[:, axis] = vector * np.sqrt(max(value, 0)) * np.sign(vector[np.abs(vector).argmax()])
    laid: list[list[float]] = (points.round(6) + 0.0).tolist()
    return laid


def _products(matrix: Floats) -> Floats:
    """The points' scalar products about their centre. One copy is worked on in place, as it may be 32 MB."""
    cells: Floats = np.fmin(matrix, matrix.T)
    np.nan_to_num(cells, copy=False).clip(0, limits.COORDINATE, out=cells)
    np.fill_diagonal(cells, 0)
    # Files mark a missing road by a huge number, which would squeeze the rest of the map into a dot.
    for row in cells[1:]:
        np.minimum(row, row[0] + cells[0], out=row)
    cells **= 2
    cells -= cells.mean(axis=0)
    cells -= cells.mean(axis=1)[:, None]
    cells /= -2
    return cells


def _leading_eigenvectors(products: Floats) -> tuple[Floats, Floats]:
    """By subspace iteration, in rising order. Finding all 2,000 to draw two would take seconds."""
    # SciPy's eigsh would save two lines, but importing it takes longer than a small matrix takes to load and
    # plan, and it needs special cases for one or two places and for a matrix of zeros.
    basis = np.random.default_rng(0).normal(size=(len(products), DIRECTIONS))
    for _ in range(ROUNDS):
        basis = np.linalg.qr(products @ basis)[0]
    values, vectors = np.linalg.eigh(basis.T @ products @ basis)
    return values, basis @ vectors
