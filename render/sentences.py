"""The construction's decisions in plain words, for the window and for `solve --explain`."""

from assets.words import Words
from scenarios.scenario import Scenario
from solver.construction import Decision
from solver.options import Variant


def decision_sentence(decision: Decision, scenario: Scenario, variant: Variant, words: Words) -> str:
    def amount(quanta: int) -> str:
        return words.number(scenario.quantum.amount(quanta))

    i, j = decision.candidates[0], decision.candidates[-1]
    full = decision.step == "2c" and len(decision.served) == 1
    what = words(
        "step.2c_full" if full else f"step.{decision.step}",
        route=decision.route,
        rule=words(f"opens.{variant.start}"),
        i=scenario.places[i.node].id,
        j=scenario.places[j.node].id,
        fi=amount(i.wants),
        fj=amount(j.wants),
        b=amount(decision.room),
        first=amount(decision.served[0].quanta),
        second=amount(decision.served[-1].quanta),
    )
    return words("step.closes" if decision.closes else "step.stays_open", what=what, step=decision.step)
