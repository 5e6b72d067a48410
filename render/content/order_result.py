"""What came of ordering a route, in plain words."""

from collections.abc import Sequence
from dataclasses import replace

from assets.words import Words
from solver.ordering.branch_and_bound import MOST_STOPS, Branch
from solver.ordering.timed import has_deadlines
from solver.plan import Plan, Route
from solver.timetable import Timetable


def is_ordered_in_time(plan: Plan) -> bool:
    """The construction's routes are ordered by length alone, whatever the rules."""
    return has_deadlines(plan.scenario) and not plan.variant


def route_length(plan: Plan, route: Route) -> float:
    return replace(plan, routes=(route,)).distance


def result_sentences(
    plan: Plan, given: Route, result: Route, branches: Sequence[Branch], words: Words
) -> tuple[str, str]:
    """How the length changed, and what is proved about it."""
    before, after = (words.length(route_length(plan, route)) for route in (given, result))
    sentence = words("order.unchanged" if before == after else "order.result", before=before, after=after)
    in_time = is_ordered_in_time(plan)
    on_time = Timetable(plan.scenario, margin=in_time).of(result.stops).on_time
    proof = _proof(result, branches, words)
    if not in_time:
        return sentence, proof if on_time else f"{proof} {words('order.knows_no_times')}"
    margin = f" {words('order.with_margin')}" if plan.scenario.rules.margin and plan.scenario.windows else ""
    if not on_time:
        return words("order.never_on_time", length=after), margin.strip()
    shortest = branches[-1].best_length if branches and not branches[-1].waiting else None
    if shortest is not None and route_length(plan, result) > shortest * (1 + 1e-9) + 1e-6:
        sentence = words("order.shortest_is_late", shortest=words.length(shortest), after=after)
    elif shortest is not None:
        return sentence, f"{proof} {words('order.on_time')}{margin}"
    return sentence, words("order.proved_in_time" if result.proved else "order.unproved_in_time") + margin


def _proof(result: Route, branches: Sequence[Branch], words: Words) -> str:
    if not branches and not result.proved:
        return words("order.too_long", most=MOST_STOPS)
    if branches and branches[-1].waiting:
        return words("order.proved_later" if result.proved else "order.unproved", shown=len(branches))
    return words("order.proved")
