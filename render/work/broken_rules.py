"""How many times a plan breaks its scenario's rules."""

from render.work.background_memo import BackgroundMemo
from render.work.document import Document
from solver.check import violations
from solver.plan import Plan


class BrokenRules:
    def __init__(self, document: Document) -> None:
        self._count: BackgroundMemo[int] = BackgroundMemo(document)

    def count(self, plan: Plan) -> int:
        """0 while a large plan is still being checked."""
        if not plan.scenario.has_rules:
            return 0
        return self._count.get_exact(plan, lambda: len(violations(plan))) or 0
