"""Undo and redo."""

from pathlib import Path

from scenarios.scenario import Scenario
from solver.options import SolveOptions
from solver.plan import Plan


class History:
    """Every version of the scenario since it was opened."""

    def __init__(self, scenario: Scenario) -> None:
        self.versions = [scenario]
        self.index = 0
        self.saved = scenario
        self.file: Path | None = None  # where it was last saved
        self.plans: dict[
            int, tuple[Plan, SolveOptions]
        ] = {}  # by version, where the heuristic did not make it

    @property
    def present(self) -> Scenario:
        return self.versions[self.index]

    @property
    def unsaved(self) -> bool:
        return self.present is not self.saved and self.present != self.saved

    def add(self, scenario: Scenario, *, amend: bool = False) -> None:
        """Forget what could be redone. To `amend` replaces the present version, so a drag is one edit."""
        self.index += not (amend and self.index)
        self.versions[self.index :] = [scenario]
        self.plans = {index: made for index, made in self.plans.items() if index < self.index}

    def go_to(self, index: int) -> None:
        self.index = min(max(index, 0), len(self.versions) - 1)
