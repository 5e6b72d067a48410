"""A truck's changes of way, as they are drawn: what it gave up, and what it took instead."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

from sim.record import Record
from sim.tracks import Track

if TYPE_CHECKING:
    from scenarios.streets.router import Way


class ChangeOfWay(NamedTuple):
    time: float
    route: int  # counted from 0
    leg: int
    before: Track  # the whole leg, as the truck meant to drive it until then
    given_up: Track  # only where the old way and the new differ
    taken: Track


def changes_of_way(record: Record) -> Iterator[ChangeOfWay]:
    """In order of time."""
    for detour in record.detours:
        assert record.tracks
        behind = record.tracks.of(detour.route, detour.leg).way[: detour.pieces_behind]
        given_up = tuple(piece for piece in detour.planned if piece not in detour.chosen)
        taken = tuple(piece for piece in detour.chosen if piece not in detour.planned)
        parts = (_from_first_to_last(detour.planned, given_up), _from_first_to_last(detour.chosen, taken))
        tracks = (Track().followed_by(0, way) for way in (behind + detour.planned, *parts))
        yield ChangeOfWay(detour.time, detour.route - 1, detour.leg, *tracks)


def _from_first_to_last(way: "Way", pieces: "Way") -> "Way":
    """The unbroken part of a way that holds these pieces of it."""
    return way[way.index(pieces[0]) : way.index(pieces[-1]) + 1] if pieces else ()
