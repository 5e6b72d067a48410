"""A map for places that have distances but no coordinates."""

import numpy as np

from scenarios import limits
from scenarios.distances import Floats


def lay_out(matrix: Floats) -> list[list[float]]:
    """Points whose straight distances come near the matrix's, by classical multidimensional scaling."""
    lengths = np.nan_to_num(matrix).clip(0, limits.COORDINATE)
    lengths = np.minimum(lengths, lengths.T)
    np.fill_diagonal(lengths, 0)
    # Files mark a missing road by a huge number, which would squeeze the rest of the map into a dot.
    by_way_of_first = lengths[0][:, None] + lengths[0]
    squares = np.minimum(lengths, by_way_of_first) ** 2
    products = (squares.mean(axis=0) + squares.mean(axis=1)[:, None] - squares.mean() - squares) / 2
    values, vectors = np.linalg.eigh(products)
    points = np.zeros((len(matrix), 2))
    for axis, (value, vector) in enumerate(zip(values[::-1][:2], vectors.T[::-1], strict=False)):
        # An eigenvector's sign is the library's whim; fixing it draws the same map on every machine.
        points[:, axis] = vector * np.sqrt(max(value, 0)) * np.sign(vector[np.abs(vector).argmax()])
    laid: list[list[float]] = (points.round(6) + 0.0).tolist()
    return laid
