"""The method as it is called, with HiGHS in a process of its own."""

import subprocess
import sys
from contextlib import closing

import pytest

from scenarios.errors import InputError
from scenarios.generate import generate
from scenarios.load import load
from solver.check import violations
from solver.options import SolveOptions
from solver.solve import improving, solve
from tests.making import scenario_of, stops_of

EXACT = SolveOptions(method="exact")
HARD = generate("random", 30, demand=(70, 90), seed=1)


@pytest.fixture
def workers(monkeypatch):
    """The processes that are started."""
    started, popen = [], subprocess.Popen

    def spy(*arguments, **options):
        started.append(popen(*arguments, **options))
        return started[-1]

    monkeypatch.setattr(subprocess, "Popen", spy)
    return started


def test_intro_is_proved_in_silence(intro, capfd):
    plan = solve(intro, EXACT)
    assert (plan.distance, plan.bound, plan.optimal) == (234, 234, True)
    assert (plan.method, plan.max_routes, plan.variant, plan.ranking) == ("exact", 2, None, ())
    assert sorted([node for node, _ in stops] for stops in stops_of(plan)) == [[1, 2], [2, 3]]
    assert capfd.readouterr() == ("", "")


@pytest.mark.parametrize(("name", "distance"), [("files/Case0.txt", 31), ("benchmarks/SD1.txt", 22828)])
def test_public_instances_are_proved(shared, name, distance):
    plan = solve(load(shared / name), EXACT)
    assert (plan.distance, plan.optimal) == (distance, True)


def test_the_options_reach_the_model():
    scenario = scenario_of(10, [(1, 1, 10), (2, 2, 10)])
    plan = solve(scenario, SolveOptions(method="exact", pass_through=True, max_routes=5))
    assert (plan.distance, plan.max_routes, plan.optimal) == (7, 5, True)


@pytest.mark.parametrize("seconds", [0, 1])
def test_the_time_limit_leaves_a_plan_with_a_gap(seconds, workers):
    plan = solve(HARD, SolveOptions(method="exact", time_limit=seconds))
    assert not plan.optimal
    assert 0 <= plan.bound < plan.distance <= solve(HARD).distance
    assert all(worker.poll() is not None for worker in workers)


def test_it_is_never_longer_than_a_short_search(shared):
    plan = solve(load(shared / "benchmarks/eil30.sd"), SolveOptions(method="exact", time_limit=0.2))
    assert (plan.distance, len(plan.routes)) == (510, 3)
    assert all(route.proved for route in plan.routes)


def test_the_search_may_not_lend_a_route_that_calls_twice():
    scenario = scenario_of(10, [(1, 1, 10), (2, 2, 10)])  # driving through both ways would give 6
    assert solve(scenario, SolveOptions(method="exact", pass_through=True, time_limit=0)).distance >= 7


def test_any_number_of_routes_may_be_shorter():
    scenario = scenario_of(3, [(10, 0, 2), (-10, 0, 2), (0, 10, 2)])
    plan = solve(scenario, SolveOptions(method="exact", max_routes="any"))
    assert (plan.distance, plan.max_routes, plan.optimal) == (60, None, True)


def test_closing_it_ends_highs(workers):
    with closing(improving(HARD, EXACT)) as reports:
        plan = next(report.plan for report in reports if report.plan.bound)
        assert (violations(plan), workers[0].poll()) == ([], None)
    assert workers[0].poll() is not None


def test_highs_ends_by_itself_when_the_parent_is_gone(workers):
    with closing(improving(HARD, EXACT)) as reports:
        next(report for report in reports if report.plan.bound)
        workers[0].stdin.close()
        assert workers[0].wait(timeout=20) == 0


def test_a_worker_that_dies_is_not_taken_for_a_proof(workers):
    with pytest.raises(RuntimeError, match="ended before"):
        for report in improving(HARD, EXACT):
            if report.plan.bound:
                workers[0].kill()


def test_a_script_may_leave_it_running_and_needs_no_numba():
    script = """
import sys
sys.modules["numba"] = None
from scenarios.generate import generate
from solver.options import SolveOptions
from solver.solve import improving
reports = improving(generate("random", 30, demand=(70, 90)), SolveOptions(method="exact"))
next(report for report in reports if report.plan.bound and "solver.search" in sys.modules)
print(next(reports).plan.optimal)
"""
    result = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, text=True, timeout=50, check=True
    )
    assert (result.stdout, result.stderr) == ("False\n", "")


@pytest.mark.parametrize(
    ("scenario", "max_routes", "message"),
    [
        (generate("random", 31), None, r"31 customers .* limit of 30\. Use --method search"),
        (generate("random", 30, 1, (50, 50)), None, r"1,500 routes .* limit of 537\. Use --method search"),
        (HARD, 1000, r"1,000 routes .* Lower --max-routes"),
        (HARD, 3, "too few"),
    ],
)
def test_what_is_too_large_is_refused_at_once(scenario, max_routes, message):
    with pytest.raises(InputError, match=message):
        next(improving(scenario, SolveOptions(method="exact", max_routes=max_routes)))
