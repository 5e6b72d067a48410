"""What the algorithms did, in plain words, for the window and for `solve --explain`."""

import math
from collections.abc import Sequence

from assets.words import Words
from scenarios.scenario import Scenario
from solver.construction import Decision
from solver.options import Variant
from solver.ordering.branch_and_bound import Branch
from solver.ordering.little import ReducedMatrix


def decision_sentence(decision: Decision, scenario: Scenario, variant: Variant, words: Words) -> str:
    full = decision.step == "2c" and len(decision.served) == 1
    key = "step.2c_full" if full else f"step.{decision.step}"
    what = words(key, **_values(decision, scenario, variant, words))
    return words("step.closes" if decision.closes else "step.stays_open", what=what, step=decision.step)


def decision_question(decision: Decision, scenario: Scenario, variant: Variant, words: Words) -> str:
    """The same decision with its outcome hidden, for a class to predict."""
    key = {"1": "opening", "2f": "one"}.get(decision.step, "two")
    return words(f"question.{key}", **_values(decision, scenario, variant, words))


def branch_sentence(branch: Branch, ids: Sequence[str], words: Words) -> tuple[str, str]:
    """What became of a branch, and what is done next. `ids` name the route's places."""
    working = branch.working
    kind = "arc" if isinstance(working, ReducedMatrix) else "edge"
    if branch.parent is None:
        tours = words("branch.all")
    else:
        a, b = (branch.fixed if branch.fixes else branch.banned)[-1]
        tours = words(f"branch.{'with' if branch.fixes else 'without'}_{kind}", a=ids[a], b=ids[b])
    if working.bound == math.inf:
        return words("branch.impossible", tours=tours), ""
    values = {"tours": tours, "bound": words.length(working.bound)}
    if branch.outcome == "tour":
        return words("branch.tour", tours=tours, length=words.length(branch.best_length)), ""
    if branch.arc is None:
        aside = words("branch.first_tour") if branch.parent is None else ""
        return words("branch.pruned", best=words.length(branch.best_length), **values), aside
    a, b = branch.arc
    key, penalty = "branch.next_edge", 0.0
    if isinstance(working, ReducedMatrix):
        penalty = working.penalties[a, b]
        key = "branch.next_arc" if penalty < math.inf else "branch.next_forced"
    aside = words(key, a=ids[a], b=ids[b], penalty=words.length(penalty))
    return words("branch.branched", **values), aside


def _values(decision: Decision, scenario: Scenario, variant: Variant, words: Words) -> dict[str, object]:
    def amount(quanta: int) -> str:
        return words.number(scenario.quantum.amount(quanta))

    i, j = decision.candidates[0], decision.candidates[-1]
    return {
        "route": decision.route,
        "rule": words(f"opens.{variant.start}"),
        "i": scenario.places[i.node].id,
        "j": scenario.places[j.node].id,
        "fi": amount(i.wants),
        "fj": amount(j.wants),
        "b": amount(decision.room),
        "first": amount(decision.served[0].quanta),
        "second": amount(decision.served[-1].quanta),
    }
