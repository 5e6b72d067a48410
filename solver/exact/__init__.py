"""The method `exact`: the paper's model in HiGHS, which gives a plan with a proof or with a bound."""

from solver.exact.method import improve

__all__ = ["improve"]
