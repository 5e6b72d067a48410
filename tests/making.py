"""Small scenarios and plans for tests, made by hand or by Hypothesis."""

import numpy as np
from hypothesis import strategies as st

from scenarios.scenario import Matrix, Place, Scenario
from solver.plan import Plan, Route, Stop


def scenario_of(capacity, customers, rule="rounded", **more):
    """`customers` are (x, y, demand), and the depot is at (0, 0)."""
    places = tuple(Place(str(node), *customer) for node, customer in enumerate(customers, 1))
    return Scenario("test", capacity, Place("0", 0, 0), places, rule, **more)


def plan_of(scenario, *routes):
    """Each route is a list of (node, quanta)."""
    return Plan(scenario, tuple(Route(tuple(Stop(*stop) for stop in route)) for route in routes))


def stops_of(plan):
    return [[tuple(stop) for stop in route.stops] for route in plan.routes]


@st.composite
def scenarios(draw, most_customers=8):
    """Shared spots, demands of 0 and above capacity, fractions, and every kind of distance."""
    scale = draw(st.sampled_from([1, 10]))
    coordinate, demand = st.integers(-20, 20), st.integers(0, 45).map(lambda quanta: quanta / scale)
    customers = draw(st.lists(st.tuples(coordinate, coordinate, demand), max_size=most_customers))
    capacity = draw(st.integers(15, 90)) / scale
    rule = draw(st.sampled_from(["rounded", "exact", "geo", "matrix"]))
    if rule != "matrix":
        return scenario_of(capacity, customers, rule)
    size = len(customers) + 1
    one_way = np.random.default_rng(draw(st.integers(0, 999))).integers(0, 50, (size, size))
    return scenario_of(capacity, customers, rule, matrix=Matrix(one_way))
