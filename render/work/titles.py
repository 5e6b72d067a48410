"""What the window calls a scenario, a plan and a proof."""

from assets.words import Words
from render.content.names import scenario_title
from render.work.edits import UNTITLED
from render.work.methods import NO_SPLIT, way_of
from render.work.open_plan import OpenPlan
from scenarios.scenario import Scenario
from solver.options import Variant
from solver.plan import Plan


def title_of(scenario: Scenario, words: Words) -> str:
    return words("file.untitled") if scenario.name == UNTITLED else scenario_title(scenario, words.lang)


def plan_name(words: Words, open_plan: OpenPlan) -> str:
    plan = open_plan.plan
    if plan.method == "paper" and plan.variant != Variant():
        return words("method.variant")
    return way_name(words, way_of(open_plan), plan)


def way_name(words: Words, way: str, plan: Plan | None) -> str:
    """A demand above the capacity has to be split, even with "no splitting"."""
    return words("method.forced_splits" if way == NO_SPLIT and plan and plan.splits else f"method.{way}")


def proof_of(words: Words, plan: Plan) -> str:
    """The claim with its conditions, or nothing if the plan is not proved best."""
    if not plan.optimal:
        return ""
    routes = words("proof.any") if plan.max_routes is None else words("proof.most", count=plan.max_routes)
    calls_once = plan.scenario.matrix and not plan.pass_through
    return words("proof.calling_once" if calls_once else "proof.best", routes=routes)
