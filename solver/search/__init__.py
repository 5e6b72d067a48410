"""The method `search`: ruin and recreate under simulated annealing. docs/search.md explains it."""

from solver.search.method import improve

__all__ = ["improve"]
