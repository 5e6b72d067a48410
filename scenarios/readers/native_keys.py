"""The format numbers and the keys of splitfleet's own scenario file."""

from dataclasses import fields

from scenarios.fleet import Fleet

PLAIN_FORMAT, FORMAT = 1, 2  # format 2 adds times, rules, prices and streets

SCENARIO_KEYS: tuple[str, ...] = ("format", "name", "about", "capacity", "distances", "schematic", "degrees")
SCENARIO_KEYS += ("matrix", "depot", "customers", "simulate", "day_starts", "rules", "travel_times")
SCENARIO_KEYS += ("roads", "prefer")
DEPOT_KEYS = ("id", "name", "x", "y", "opens", "closes")
CUSTOMER_KEYS = (*DEPOT_KEYS, "demand", "stop_time")
# The keys of [simulate] are the command line's flags; the values are the fields of `Fleet`.
FLEET_KEYS = {"fleet" if field.name == "vehicles" else field.name: field.name for field in fields(Fleet)}
FLEET_LISTS = ("breakdowns", "closures")
NEWER_KEYS = {"day_starts", "rules", "travel_times", "roads", "dispatch", "prices", "closures"}  # of format 2
NEWER_KEYS |= {"degrees"}
