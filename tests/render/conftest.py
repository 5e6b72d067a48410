import gc
import itertools

import pytest

from tests.driving import Driver, open_plan_of

CLOSED = itertools.count(1)


@pytest.fixture
def drive(tmp_path, monkeypatch):
    """Opens a window on a scenario or an open plan, in an empty folder, and closes it after the test."""
    monkeypatch.chdir(tmp_path)
    drivers = []

    def drive(what="town", **show):
        drivers.append(Driver(what if hasattr(what, "record") else open_plan_of(what), **show))
        return drivers[-1]

    yield drive
    while drivers:
        drivers.pop().close()
        if not next(CLOSED) % 12:
            gc.collect()  # a closed window is a cycle that holds pictures, whose size Python does not count


@pytest.fixture
def hand_day(intro):
    """The day worked by hand: B unloads at customer 2 from 85 to 89, A waits from 87, and is home at 149."""
    from render.work.open_plan import OpenPlan
    from scenarios.fleet import Fleet
    from sim.model import simulate
    from tests.making import plan_of

    plan = plan_of(intro, [(1, 60), (2, 40)], [(3, 60), (2, 20)])
    return OpenPlan.of(simulate(plan, Fleet(speed=60, load_time=10, unload_time=20, stop_time=0)))
