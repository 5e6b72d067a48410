import sys

import pytest

from scenarios.errors import InputError
from scenarios.generate import generate
from solver.options import SolveOptions
from solver.search import compile_ahead, short_search
from solver.search.budget import Budget
from solver.search.kernels import jit
from solver.solve import improving, solve


def test_without_numba_only_the_search_is_refused(monkeypatch, intro):
    monkeypatch.setitem(sys.modules, "numba", None)
    assert solve(intro).distance == 245
    assert list(short_search(intro, SolveOptions())) == []
    compile_ahead()
    with pytest.raises(InputError, match="the search needs Numba"):
        solve(intro, SolveOptions("search"))


def test_options_that_numba_has_dropped_are_left_out(monkeypatch):
    monkeypatch.setattr("numba.core.cpu.CPUTargetOptions", object)
    assert jit._faster_options() == {}


def test_a_short_search_keeps_the_limit_on_routes():
    scenario = generate("random", 8, 100, (55, 65))
    *_, last = short_search(scenario, SolveOptions("exact", max_routes=scenario.fewest_routes))
    assert len(last.plan.routes) == scenario.fewest_routes
    assert last.plan.distance <= solve(scenario).distance


def test_with_no_limit_given_it_ends_once_it_has_stalled(monkeypatch, intro):
    monkeypatch.setattr("solver.search.method.SECONDS", 10**6)
    *_, last = improving(intro, SolveOptions(no_split=True))
    assert (last.plan.distance, last.done) == (304, 1)


def test_a_late_gain_earns_as_long_again():
    budget = Budget(0, float("inf"), 10**6, patience=100)
    assert budget.spent(100, 0) < budget.spent(101, 0) == 1
    assert budget.spent(1000, 500) < budget.spent(1001, 500) == 1
