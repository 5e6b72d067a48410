"""The way in to every method."""

import importlib
from collections import deque
from collections.abc import Generator

from scenarios.scenario import Scenario
from solver.check import checked
from solver.options import RULE_KEEPING_METHODS, SolveOptions
from solver.plan import Plan, Progress
from solver.servable import refuse_unservable


def improving(scenario: Scenario, options: SolveOptions) -> Generator[Progress, None, None]:
    """A method's reports as it works. Close the generator to stop it; `checked` passes the plan you keep.

    Each method is the module of its name, with a generator `improve`. It is imported only now, so that
    the paper's method loads neither Numba nor HiGHS.
    """
    options = options.for_scenario(scenario)
    if options.chosen_method in RULE_KEEPING_METHODS:
        refuse_unservable(scenario, no_split=options.no_split, pass_through=options.pass_through)
    method = importlib.import_module(f"solver.{options.chosen_method}")
    yield from method.improve(scenario, options)


def solve(scenario: Scenario, options: SolveOptions | None = None) -> Plan:
    return checked(deque(improving(scenario, options or SolveOptions()), maxlen=1)[0].plan)
