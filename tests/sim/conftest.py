from dataclasses import replace

import pytest

from scenarios.fleet import Fleet
from sim.model import simulate
from tests.making import plan_of


@pytest.fixture(scope="session")
def intro_plan(intro):
    """Both routes have legs of 50, 15 and 52, and end at customer 2."""
    return plan_of(replace(intro, fleet=Fleet()), [(1, 60), (2, 40)], [(3, 60), (2, 20)])


@pytest.fixture(scope="session")
def intro_day(intro_plan):
    """The day of docs/simulation.md, where a unit of distance takes a minute. Keywords change it."""

    def day(*breakdowns, seed=0, **changes):
        settings = {"speed": 60, "load_time": 10, "unload_time": 20, "stop_time": 0} | changes
        return simulate(intro_plan, Fleet(**settings, breakdowns=breakdowns), seed)

    return day
