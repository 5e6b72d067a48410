"""The plan made by hand, with undo and redo. It lasts as long as its scenario is open, through any edit."""

from pathlib import Path

from render.work.hand_plan import HandPlan
from scenarios.scenario import Scenario


class HandHistory:
    """Each version stays as it was made, so undoing an edit of the scenario brings its stops back too."""

    def __init__(self, first: HandPlan) -> None:
        self._versions, self._index = [first], 0
        self._saved = first
        self._carried = first, first.scenario, first  # a version, a scenario, and the one on the other
        self.file: Path | None = None  # where this window last saved it

    def present(self, scenario: Scenario) -> HandPlan:
        """The present version, on the scenario as it is now."""
        version = self._versions[self._index]
        if self._carried[0] is not version or self._carried[1] is not scenario:
            self._carried = version, scenario, version.carried_to(scenario)
        return self._carried[2]

    @property
    def unsaved(self) -> bool:
        version = self._versions[self._index]
        return bool(version.routes) and version.routes != self._saved.carried_to(version.scenario).routes

    @property
    def can_undo(self) -> bool:
        return self._index > 0

    @property
    def can_redo(self) -> bool:
        return self._index < len(self._versions) - 1

    def add(self, version: HandPlan) -> None:
        self._index += 1
        self._versions[self._index :] = [version]

    def undo(self) -> None:
        self._index -= self.can_undo

    def redo(self) -> None:
        self._index += self.can_redo

    def mark_saved(self, file: Path | None) -> None:
        """The present version is in a file. A file that was only read is not given, nor written over."""
        self._saved, self.file = self._versions[self._index], file
