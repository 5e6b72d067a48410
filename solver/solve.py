"""The way in to every method."""

import importlib
from collections import deque
from collections.abc import Generator

from scenarios.scenario import Scenario
from solver.check import checked
from solver.options import SolveOptions
from solver.plan import Plan, Progress


def improving(scenario: Scenario, options: SolveOptions) -> Generator[Progress, None, None]:
    """A method's reports as it works. Close the generator to stop it; `checked` passes the plan you keep.

    Each method is the module of its name, with a generator `improve`. It is imported only now, so that
    the paper's method loads neither Numba nor HiGHS.
    """
    method = importlib.import_module(f"solver.{options.chosen_method}")
    yield from method.improve(scenario, options)


def solve(scenario: Scenario, options: SolveOptions | None = None) -> Plan:
    return checked(deque(improving(scenario, options or SolveOptions()), maxlen=1)[0].plan)
