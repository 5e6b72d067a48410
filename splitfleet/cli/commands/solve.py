"""`splitfleet solve`. What writes files or JSON is slow to import, and so waits until it is wanted."""

from argparse import Namespace
from typing import Any

from assets.words import Words
from scenarios.errors import naming
from scenarios.scenario import Scenario
from solver.construction import decisions
from solver.plan import Plan
from splitfleet.cli import reports, terminal
from splitfleet.cli.stages import check_output, plan_of, scenario_of


def run(args: Namespace) -> int:
    scenario = _scenario_to_save(args) if args.output else scenario_of(args)

    def give(plan: Plan) -> None:
        try:
            if args.output:
                from solver.files.plan_file import save_plan

                save_plan(plan, args.output, args.lang or "en")
        finally:  # a plan that cannot be saved is still not lost
            _print(plan, args)

    give(plan_of(args, stopped=give, scenario=scenario))
    return 0


def _scenario_to_save(args: Namespace) -> Scenario:
    """A file that cannot hold its plan is refused before any time is spent on solving."""
    from solver.files import geojson
    from solver.files.plan_file import SUFFIXES

    check_output(args.output, SUFFIXES, args)
    scenario = scenario_of(args)
    if args.output.suffix.lower() == geojson.SUFFIX:
        with naming(args.output):
            geojson.require_degrees(scenario)
    return scenario


def _print(plan: Plan, args: Namespace) -> None:
    steps = _steps(plan, args) if args.explain else None
    if args.json:
        from solver.files.json_plan import document

        terminal.say_json(document(plan) | ({} if steps is None else {"steps": steps}))
        return
    reports.print_scenario(plan.scenario)
    if steps:
        keys = ("route", "step", "spare", "threshold", "room", "sentence")
        terminal.say()
        rows = [[step[key] for key in keys] for step in steps]
        terminal.say_table(("route", "step", "S", "A", "b after", "decision"), rows, (1, 5))
    reports.print_routes(plan)


def _steps(plan: Plan, args: Namespace) -> list[dict[str, Any]]:
    from render.content.sentences import decision_sentence

    if plan.variant is None:
        terminal.warn("--explain has no steps to show: it is for the methods paper and variants")
        return []
    scenario, words = plan.scenario, Words(args.lang or "en")
    amount = scenario.quantum.amount
    return [
        {
            "route": decision.route,
            "step": decision.step,
            "served": [
                {"customer": scenario.places[n].id, "quantity": amount(q)} for n, q in decision.served
            ],
            "spare": amount(decision.spare),
            "threshold": amount(decision.threshold),
            "room": amount(decision.room_after),
            "sentence": decision_sentence(decision, scenario, plan.variant, words),
        }
        for decision in decisions(scenario, plan.variant, plan.max_routes, args.seed)
    ]
