"""Undo and redo: every version of the scenario since it was opened."""

from pathlib import Path

from scenarios.scenario import Scenario
from solver.options import SolveOptions
from solver.plan import Plan


class History:
    """No version is ever dropped, so undo can reach everything that was done."""

    def __init__(self, scenario: Scenario) -> None:
        self.versions = [scenario]
        self.index = 0
        self.saved = scenario
        self.file: Path | None = None  # where it was last saved
        # By version, so that undo brings each plan back with its scenario.
        self.plans: dict[int, tuple[Plan, SolveOptions]] = {}

    @property
    def present(self) -> Scenario:
        return self.versions[self.index]

    @property
    def unsaved(self) -> bool:
        return self.present is not self.saved and self.present != self.saved

    def add(self, scenario: Scenario, *, amend: bool = False) -> None:
        """To `amend` replaces the newest version, so that a drag is one edit.

        After an undo, the return to the older version is first recorded as a step of its own.
        """
        if self.index < len(self.versions) - 1:
            if self.index in self.plans:
                self.plans[len(self.versions)] = self.plans[self.index]
            self.versions.append(self.present)
        elif amend and self.index:
            self.versions.pop()
            self.plans.pop(self.index, None)
        self.versions.append(scenario)
        self.index = len(self.versions) - 1

    def go_to(self, index: int) -> None:
        self.index = min(max(index, 0), len(self.versions) - 1)
