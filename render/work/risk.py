"""The open day, repeated with chance in the background."""

from dataclasses import replace

from render.work.document import Document
from render.work.jobs import Job
from render.work.open_plan import applicable
from render.work.solving import is_light
from scenarios.fleet import Fleet
from sim.experiments.repeats import RepeatedDay, repeated_days, risk_by_node, share_on_time, with_chance
from solver.plan import Plan

DAYS = 200


class RiskStudy:
    """Its days are dropped as soon as the plan or the fleet is no longer the one that they ran."""

    def __init__(self, document: Document) -> None:
        self._document, self._history = document, document.history
        self._job: Job | None = None
        self._subject: tuple[Plan, Fleet] | None = None
        self._left: tuple[float | None, int] | None = None  # the variability and seed before a day was played
        self._played_seed: int | None = None
        self.days: list[RepeatedDay] = []
        self.risks: tuple[float, ...] | None = None  # by node, the share of days on which it was late
        self.earlier_share: float | None = None  # of days on time, before the last change

    @property
    def running(self) -> bool:
        return self._job is not None and self._job.running

    @property
    def is_replaying(self) -> bool:
        """Whether the open day is one of the repeated ones."""
        return self._left is not None and self._document.seed == self._played_seed

    def follow(self) -> None:
        if self._subject and self._subject != (subject := self._present_subject()):
            self.stop()
            if len(self.days) == DAYS and self._subject[0].scenario.windows and subject[0].scenario.windows:
                self.earlier_share = share_on_time(self.days)
            self._subject, self.days, self.risks = None, [], None
        if self._history is not self._document.history:
            self._history, self.earlier_share, self._left = self._document.history, None, None

    def start(self) -> None:
        self.stop()
        plan, fleet = self._subject = self._present_subject()
        self.days, self.risks = [], None
        seed = self._left[1] if self._left and self.is_replaying else self._document.seed
        arguments = (plan, applicable(fleet, plan), seed, DAYS)
        self._job = self._document.jobs.start(
            repeated_days, arguments, self._take, light=is_light(plan.scenario)
        )

    def stop(self) -> None:
        if self._job:
            self._job.cancel()

    def replay(self, day: RepeatedDay) -> None:
        """Make it the open day, by its variability and its seed."""
        fleet = self._document.current.fleet
        if not self.is_replaying:
            self._left = (fleet.variability, self._document.seed)
        self._played_seed = day.seed
        self._document.set_fleet(with_chance(fleet), day.seed)

    def leave_replay(self) -> None:
        if self._left:
            (variability, seed), self._left = self._left, None
            self._document.set_fleet(replace(self._document.current.fleet, variability=variability), seed)

    def _present_subject(self) -> tuple[Plan, Fleet]:
        return self._document.current.plan, with_chance(self._document.current.fleet)

    def _take(self, days: list[RepeatedDay]) -> None:
        self.days = [*self.days, *days]
        if self._subject and (scenario := self._subject[0].scenario).windows:
            by_node = risk_by_node(self.days)
            self.risks = tuple(by_node.get(node, 0.0) for node in range(len(scenario.places)))
