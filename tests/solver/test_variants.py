from dataclasses import replace

from hypothesis import given, settings
from hypothesis import strategies as st

from scenarios.generate import generate
from solver.check import violations
from solver.options import SolveOptions, Variant
from solver.ordering import order
from solver.solve import improving, solve
from solver.variants import variants_of
from tests.making import scenarios

ALL = SolveOptions(method="variants")
SCENARIO = generate("clusters", 20, seed=1)


def test_there_are_72_and_the_papers_is_first():
    variants = variants_of(ALL)
    assert (len(set(variants)), variants[0]) == (72, Variant())


def test_intro_is_won_by_splitting_the_middle_customer(intro):
    plan = solve(intro, ALL)
    assert (plan.method, plan.distance, plan.max_routes, plan.optimal) == ("variants", 234, 2, False)
    assert plan.ranking[0] == (plan.variant, 234, 2, 1)
    assert (Variant(), 245, 2, 1) in plan.ranking


@settings(max_examples=12)
@given(scenarios(), st.integers(0, 2), st.integers(0, 9))
def test_every_variant_is_feasible_and_ranked_as_it_does_alone(scenario, extra, seed):
    options = SolveOptions(max_routes=scenario.fewest_routes + extra, seed=seed)
    alone = {variant: solve(scenario, replace(options, **variant._asdict())) for variant in variants_of(ALL)}
    assert not any(violations(plan) for plan in alone.values())
    ranked = sorted(alone.values(), key=lambda plan: plan.distance)
    best = solve(scenario, replace(options, method="variants"))
    assert list(best.ranking) == [(p.variant, p.distance, len(p.routes), p.splits) for p in ranked]
    assert (best, best.variant, best.max_routes) == (ranked[0], ranked[0].variant, options.max_routes)


def test_given_rules_narrow_the_set():
    ranking = solve(SCENARIO, replace(ALL, start="median", next="any")).ranking
    assert {str(entry.variant) for entry in ranking} == {
        "median/average/any",
        "median/none/any",
        "median/all/any",
    }
    assert len(solve(SCENARIO, replace(ALL, threshold="none")).ranking) == 24


def test_it_can_be_stopped_at_any_report():
    reports = list(improving(SCENARIO, ALL))
    for plan, _, _ in reports:
        assert (violations(plan), plan.method) == ([], "variants")
        assert not plan.ranking or plan.ranking[0][:2] == (plan.variant, plan.distance)
    done = [report.done for report in reports]
    assert (done, done[-1]) == (sorted(done), 1)


def test_each_distinct_route_is_ordered_once(monkeypatch):
    ordered, shortest_tour = [], order.shortest_tour

    def spy(costs, *more):
        ordered.append(str(costs))
        return shortest_tour(costs, *more)

    monkeypatch.setattr(order, "shortest_tour", spy)
    solve(replace(SCENARIO, distance_rule="exact"), ALL)
    assert 0 < len(ordered) == len(set(ordered))
