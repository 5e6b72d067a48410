"""The public API. Keyword options are the command line's flags, with `_` for `-`."""

from scenarios.delivery_rules import DeliveryRules as DeliveryRules
from scenarios.errors import InputError as InputError
from scenarios.fleet import Fleet as Fleet
from scenarios.prices import Prices as Prices
from scenarios.scenario import Place as Place
from scenarios.scenario import Scenario as Scenario
from scenarios.times import TimeWindow as TimeWindow
from sim.record import Record as Record
from solver.plan import Plan as Plan
from splitfleet.api.loading import load as load
from splitfleet.api.notebooks import show_in_notebooks
from splitfleet.api.saving import save as save
from splitfleet.api.showing import export as export
from splitfleet.api.showing import show as show
from splitfleet.api.simulating import simulate as simulate
from splitfleet.api.solving import check as check
from splitfleet.api.solving import load_plan as load_plan
from splitfleet.api.solving import solve as solve

show_in_notebooks()
