"""Whether a day's map keeps a leg strong once it is driven, or only while a truck is on it."""

from collections.abc import Sequence

MOST_TRACED_ROUTES, MOST_TRACED_LEGS = 20, 400


def is_traced(paths: Sequence[Sequence[int]]) -> bool:
    return len(paths) <= MOST_TRACED_ROUTES and sum(len(path) - 1 for path in paths) <= MOST_TRACED_LEGS
