"""A table of distances that is given in place of a scenario."""

from scenarios.errors import InputError
from scenarios.tables.finding.finder import FoundMatrix, tables_on
from scenarios.tables.finding.shapes import no_demands_beside_matrix
from scenarios.tables.sources.matrix_file import matrix_sheet


def refuse_lone_matrix(text: str) -> None:
    """For text that another reader could not make sense of."""
    try:
        found = tables_on(matrix_sheet(text), {})
    except InputError:
        return
    if any(isinstance(each, FoundMatrix) for each in found):
        raise no_demands_beside_matrix() from None
