"""The ways to make a plan that the window offers, and the options of each."""

from dataclasses import replace
from importlib.util import find_spec

from render.work.open_plan import OpenPlan
from scenarios import limits
from scenarios.scenario import Scenario
from solver.options import RULE_KEEPING_METHODS, SolveOptions

NO_SPLIT = "no_split"
SEARCHES = ("search", NO_SPLIT)
MOST_CUSTOMERS = {
    "paper": limits.CUSTOMERS,
    "variants": limits.CUSTOMERS,
    "search": limits.CUSTOMERS,
    "exact": limits.EXACT_CUSTOMERS,
    NO_SPLIT: limits.CUSTOMERS,
}


def search_is_installed() -> bool:
    return find_spec("numba") is not None


def obstacle(way: str, scenario: Scenario) -> str | None:
    """Why a way cannot plan this scenario, as a key of the catalogue's section `method_note`."""
    if way in SEARCHES and not search_is_installed():
        return "no_numba"
    return "too_many" if len(scenario.customers) > MOST_CUSTOMERS[way] else None


def options_for(way: str, given: SolveOptions) -> SolveOptions:
    """Keeps the limits that were `given` on the command line. With none on routes, `exact` sets none."""
    options = replace(given, method=None, no_split=False, start=None, threshold=None, next=None)
    if way == NO_SPLIT:
        return replace(options, no_split=True, max_routes=None, any_routes=False)
    return replace(options, method=way, any_routes=way in RULE_KEEPING_METHODS and given.max_routes is None)


def way_of(open_plan: OpenPlan) -> str:
    """The way that made the open plan, or `file`."""
    method = open_plan.plan.method
    return NO_SPLIT if method == "search" and open_plan.options.no_split else method
