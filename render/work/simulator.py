"""Simulating a day for the window: at once if it is small, and else in a worker."""

from collections.abc import Callable, Iterator

from render.work.jobs import Job, Jobs
from render.work.open_plan import day_of
from scenarios.fleet import Fleet
from scenarios.scenario import Scenario
from sim.record import Record
from solver.plan import Plan

LARGE = 1000  # customers and routes together; a day of fewer is simulated and drawn in a few frames


class Simulator:
    """It works on one day at a time: a new request takes the place of the last."""

    def __init__(self, jobs: Jobs) -> None:
        self._jobs = jobs
        self._job: Job | None = None

    @property
    def busy(self) -> bool:
        return self._job is not None and self._job.running

    def request(self, plan: Plan, fleet: Fleet, seed: int, take: Callable[[Record], object]) -> None:
        self.cancel()
        if not is_large(plan.scenario):
            take(day_of(plan, fleet, seed))
        else:
            self._job = self._jobs.start(_simulating, (plan, fleet, seed), lambda days: take(days[0]))

    def cancel(self) -> None:
        if self._job:
            self._job.cancel()


def is_large(scenario: Scenario) -> bool:
    return len(scenario.customers) + scenario.fewest_routes > LARGE


def with_totals(record: Record) -> Record:
    """A record keeps its totals once they are worked out, so a worker can send them along."""
    _ = record.vehicles, record.plan.distance, record.plan.splits
    return record


def _simulating(plan: Plan, fleet: Fleet, seed: int) -> Iterator[Record]:
    yield with_totals(day_of(plan, fleet, seed))
