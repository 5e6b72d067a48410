"""Who unloads how much, where time limits the quantities: a small integer program in whole quanta."""

from solver.exact.data import ModelData
from solver.exact.listed import Drivers
from solver.exact.listing import ListedRoute
from solver.exact.program import BeyondReachError, Program

Load = tuple[ListedRoute, dict[int, int]]  # one vehicle's route, and the quanta for each customer on it


def in_time(data: ModelData, load: Load) -> bool:
    route, quanta = load
    return all(
        sum(weight * quanta[node] for node, weight in weights.items()) <= most
        for weights, most in data.limits_in_quanta(route.customers, route.schedule)
    )


def loads_in_time(data: ModelData, drivers: Drivers) -> list[Load] | None:
    """Loads that meet every demand and leave no vehicle late, or None if there are none."""
    program, scenario = Program(data, 1), data.scenario
    demands, capacity = scenario.demand_quanta, scenario.capacity_quanta
    vehicles = [
        (route, {i: program.variable(data.least_quanta[i], demands[i], whole=True) for i in route.customers})
        for route, count in drivers.items()
        for _ in range(count)
    ]
    for route, v in vehicles:
        program.require(program.total(v.values()) <= capacity)
        for weights, most in data.limits_in_quanta(route.customers, route.schedule):
            program.require(program.total(weight * v[i] for i, weight in weights.items()) <= most)
    for i in data.customers:
        program.require(program.total(v[i] for _, v in vehicles if i in v) == demands[i])
    if not (values := program.solve_for_any()):
        return None
    loads = [(route, {i: round(values[v[i].index]) for i in v}) for route, v in vehicles]
    if not (
        all(in_time(data, load) and sum(load[1].values()) <= capacity for load in loads)
        and all(sum(quanta.get(i, 0) for _, quanta in loads) == demands[i] for i in data.customers)
    ):
        raise BeyondReachError("the quantities are too fine for HiGHS")
    return loads
