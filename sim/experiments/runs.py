"""Simulating each setting many times."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import zip_longest
from typing import NamedTuple

from scenarios.errors import naming
from scenarios.fleet import Fleet
from sim.experiments.grid import Setting, label
from sim.model import simulate
from solver.plan import Plan
from splitfleet_workers.pool import Pool

SEED_STEP = 1_000_000
STOPS_IN_A_BATCH = 2_000  # about 0.1 s: long beside the cost of sending it, and short to lose on Ctrl-C


class Run(NamedTuple):
    """One simulated day, as a flat record. From `finish_time` on, the fields are those of its `Record`."""

    run: int  # counted from 1
    seed: int
    distance: float
    routes: int
    vehicles: int
    finish_time: float
    waiting: float
    utilisation: float
    speed: float | None = None
    late_stops: int | None = None  # None with no windows, where "nobody is late" would mislead
    lateness: float | None = None
    overtime: float = 0
    cost: float | None = None
    driven: float = 0

    @property
    def on_time(self) -> int | None:
        """1 if nobody was late, so that its mean is the share of such days."""
        return None if self.late_stops is None else int(not self.late_stops)


def seed_of(run: int, seed: int) -> int:
    """The same for every setting. Run 1 has `seed` itself, and experiments with near seeds share no run."""
    return seed + (run - 1) * SEED_STEP


def running(
    settings: Sequence[Setting], plans: Sequence[Plan], runs: int, seed: int, pool: Pool
) -> Iterator[tuple[int, list[Run]]]:
    """Batches of runs as they finish, each with the index of its setting.

    The settings take turns, so an experiment that is stopped early has something on all of them.
    """

    def batches(index: int) -> Iterator[tuple[int, Callable[[], list[Run]]]]:
        (values, _, fleet), plan = settings[index], plans[index]
        stops = sum(len(route.path) for route in plan.routes) + (fleet.vehicles or 1)
        size, place = max(STOPS_IN_A_BATCH // stops, 1), label(values) or plan.scenario.name
        for first in range(1, runs + 1, size):
            yield index, partial(_batch, plan, fleet, range(first, min(first + size, runs + 1)), seed, place)

    turns = zip_longest(*map(batches, range(len(settings))))
    return pool.finishing(job for turn in turns for job in turn if job)


def _batch(plan: Plan, fleet: Fleet, numbers: range, seed: int, place: str) -> list[Run]:
    with naming(place):
        return [_run(plan, fleet, number, seed_of(number, seed)) for number in numbers]


def _run(plan: Plan, fleet: Fleet, number: int, seed: int) -> Run:
    day = simulate(plan, fleet, seed)
    measures = {name: getattr(day, name) for name in Run._fields[Run._fields.index("finish_time") :]}
    if not plan.scenario.windows:
        measures |= {"late_stops": None, "lateness": None}
    return Run(
        run=number,
        seed=seed,
        distance=plan.distance,
        routes=len(plan.routes),
        vehicles=len(day.names),
        **measures,
    )
