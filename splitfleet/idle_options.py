"""Warnings for options that a scenario has no use for, the same on the command line and in the API."""

from collections.abc import Collection, Iterator

from scenarios.scenario import Scenario


def idle_warnings(
    scenarios: Collection[Scenario], *, margin: float | None, speed: float | None
) -> Iterator[str]:
    """One for each option that is given, and changes nothing in any of the scenarios."""
    if margin and not any(each.windows for each in scenarios):
        yield "--margin is ignored: no time windows apply"
    if speed and all(each.travel_times and not each.streets for each in scenarios):
        yield "--speed is ignored: the travel times take its place"
