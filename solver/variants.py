"""Every variant of the construction, ranked. The shortest plan wins."""

from bisect import insort
from collections.abc import Iterator
from dataclasses import replace
from itertools import product

from scenarios.scenario import Scenario
from solver import paper
from solver.options import NEXT_RULES, START_RULES, THRESHOLD_RULES, SolveOptions, Variant
from solver.ordering.order import Orderer
from solver.plan import Plan, Progress, Ranked


def variants_of(options: SolveOptions) -> list[Variant]:
    """All 72, or those that agree with the rules given. The paper's own comes first."""
    return [
        Variant(*rules)
        for rules in product(
            [options.start] if options.start else START_RULES,
            [options.threshold] if options.threshold else THRESHOLD_RULES,
            [options.next] if options.next else NEXT_RULES,
        )
    ]


def improve(scenario: Scenario, options: SolveOptions) -> Iterator[Progress]:
    variants = variants_of(options)
    order = Orderer(scenario.distances)  # shared, because variants build many of the same routes
    ranking: list[Ranked] = []
    best: Plan | None = None
    for tried, variant in enumerate(variants):
        one = replace(options, start=variant.start, threshold=variant.threshold, next=variant.next)
        for plan, done, _ in paper.improve(scenario, one, order):
            best = best or replace(plan, method="variants")  # stands in until one is ranked
            yield Progress(best, (tried + done) / len(variants))
        ranked = Ranked(variant, plan.distance, len(plan.routes), plan.splits)
        insort(ranking, ranked, key=lambda entry: entry.distance)  # after its equals
        winner = best if best and ranking[0] is not ranked else plan
        best = replace(winner, method="variants", ranking=tuple(ranking))
        yield Progress(best, (tried + 1) / len(variants))
