"""The largest problems that splitfleet takes."""

from scenarios.errors import LimitError

CUSTOMERS = 10_000
MATRIX_CUSTOMERS = 2_000
EXACT_CUSTOMERS = 30
PAGE_CUSTOMERS = 1_000
HAND_CUSTOMERS = 100
ROUTES = 20_000
FILE_BYTES = 50_000_000
STREET_FILE_BYTES = 1_000_000_000
STREET_SEGMENTS = 2_000_000  # around the places
QUANTA = 10**15  # a float holds every whole number up to here
COORDINATE = 10**12
MINUTES = 10**9


def refuse_above(limit: int, count: int, what: str, remedy: str = "Use a smaller problem.") -> None:
    if count > limit:
        raise LimitError(f"{count:,} {what} is past the limit of {limit:,}. {remedy}")


def refuse_large_matrix(customers: int) -> None:
    refuse_above(MATRIX_CUSTOMERS, customers, "customers with a distance matrix")
