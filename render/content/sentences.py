"""What the construction did, in plain words, for the window and for `solve --explain`."""

from assets.words import Words
from scenarios.scenario import Scenario
from solver.construction import Decision
from solver.options import Variant


def decision_sentence(decision: Decision, scenario: Scenario, variant: Variant, words: Words) -> str:
    full = decision.step == "2c" and len(decision.served) == 1
    key = "step.2c_full" if full else f"step.{decision.step}"
    what = words(key, **_values(decision, scenario, variant, words))
    return words("step.closes" if decision.closes else "step.stays_open", what=what, step=decision.step)


def decision_question(decision: Decision, scenario: Scenario, variant: Variant, words: Words) -> str:
    """The same decision with its outcome hidden, for a class to predict."""
    key = {"1": "opening", "2f": "one"}.get(decision.step, "two")
    return words(f"question.{key}", **_values(decision, scenario, variant, words))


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
