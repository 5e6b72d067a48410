"""Plan, simulate and animate split deliveries.

>>> import splitfleet as sf
>>> plan = sf.solve(sf.load("intro"))
>>> sf.simulate(plan, sf.Fleet(vehicles=1)).delivered
180
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from splitfleet.shadowing import refuse_shadows

refuse_shadows()

__all__ = [
    "DeliveryRules",
    "Fleet",
    "InputError",
    "Place",
    "Plan",
    "Prices",
    "Record",
    "Scenario",
    "TimeWindow",
    "check",
    "export",
    "load",
    "load_plan",
    "save",
    "show",
    "simulate",
    "solve",
]

if TYPE_CHECKING:
    from scenarios.delivery_rules import DeliveryRules
    from scenarios.errors import InputError
    from scenarios.prices import Prices
    from scenarios.scenario import Scenario
    from scenarios.times import TimeWindow
    from sim.record import Record
    from solver.plan import Plan
    from splitfleet.api import Fleet, Place, check, export, load, load_plan, save, show, simulate, solve
else:

    def __getattr__(name: str) -> Any:
        """The API is imported on first use, so that `splitfleet --help` loads nothing heavy."""
        if name not in __all__:
            raise AttributeError(f"module 'splitfleet' has no attribute '{name}'")
        return getattr(import_module("splitfleet.api"), name)

    def __dir__() -> list[str]:
        return __all__
