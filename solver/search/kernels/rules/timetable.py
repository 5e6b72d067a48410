"""A faster copy of `solver.timetable`, which also says in constant time how much more a route can unload.

More cargo makes a route leave later and stay longer, so the time that it has to spare is a quantity too.
"""

from math import inf

from solver.search.kernels.jit import kernel
from solver.search.kernels.rules.data import RuleData
from solver.search.kernels.state import ProblemData, Search


@kernel
def leg_minutes(problem: ProblemData, rules: RuleData, origin: int, destination: int) -> float:
    if origin < len(rules.minutes):
        return float(rules.minutes[origin, destination])
    if destination == 0:
        return float(rules.minutes[0, origin])
    return float(problem.costs[origin, destination] * rules.pace)


@kernel
def update_times(problem: ProblemData, rules: RuleData, search: Search, route: int) -> None:
    """Work out the `times` of the route's visits, and whether it is `late`, if it has changed."""
    if search.routes[route].changed:
        _time_route(problem, rules, search, route)


@kernel
def _time_route(problem: ProblemData, rules: RuleData, search: Search, route: int) -> None:
    record, visits, times = search.routes[route], search.visits, search.times
    now = without_waits = rules.nodes[0].opens + rules.loading * record.load
    slack, late, visit = inf, False, route
    while True:
        here, following = times[visit], visits[visit].next_stop
        here.leaves, here.leaves_without_waits, here.departure_slack = now, without_waits, slack
        here.drive = leg_minutes(problem, rules, visits[visit].node, visits[following].node)
        node = rules.nodes[visits[following].node]
        late |= now + here.drive > node.closes
        visit = following
        if visit == route:
            break
        service = node.stop_time + rules.unloading * visits[visit].quanta
        slack = min(slack, node.closes - without_waits - here.drive)
        now = max(now + here.drive, node.opens) + service
        without_waits += here.drive + service
    record.late, record.changed = late and record.stops > 0, False

    latest = times[route].latest_arrival = rules.nodes[0].closes
    visit = visits[route].previous_stop
    while visit != route:
        node = rules.nodes[visits[visit].node]
        start = latest - times[visit].drive - node.stop_time - rules.unloading * visits[visit].quanta
        latest = times[visit].latest_arrival = min(start, node.closes) if start >= node.opens else -inf
        visit = visits[visit].previous_stop


@kernel
def time_for_new_visit(
    problem: ProblemData, rules: RuleData, search: Search, node: int, after: int, most: int
) -> int:
    """How many quanta, up to `most`, a new visit at this place has time to unload."""
    previous, before, customer = search.visits[after], search.times[after], rules.nodes[node]
    drive = leg_minutes(problem, rules, previous.node, node)
    if before.leaves + drive > customer.closes:
        return 0
    onward = leg_minutes(problem, rules, node, search.visits[previous.next_stop].node)
    last_start = search.times[previous.next_stop].latest_arrival - onward - customer.stop_time
    arrives_without_waits = before.leaves_without_waits + drive
    return _quanta_within(
        rules,
        most,
        problem.capacity - search.routes[previous.route].load,
        min(before.departure_slack, customer.closes - arrives_without_waits),
        last_start - max(before.leaves + drive, customer.opens),
        last_start - arrives_without_waits,
    )


@kernel
def time_for_more(problem: ProblemData, rules: RuleData, search: Search, visit: int, most: int) -> int:
    """How many more quanta, up to `most`, a visit has time to unload."""
    record, here = search.visits[visit], search.times[visit]
    last_leaving = search.times[record.next_stop].latest_arrival - here.drive
    return _quanta_within(
        rules,
        most,
        problem.capacity - search.routes[record.route].load,
        here.departure_slack,
        last_leaving - here.leaves,
        last_leaving - here.leaves_without_waits,
    )


@kernel
def _quanta_within(
    rules: RuleData, most: int, spare: int, to_load: float, to_unload: float, for_both: float
) -> int:
    """The most quanta that can be loaded, unloaded, and both, within these minutes.

    Only the `spare` capacity adds to the loading: the route hands the rest on to others.
    """
    if not (to_load >= 0 and to_unload >= 0):
        return 0
    quanta = float(most)
    if rules.unloading * quanta > to_unload:
        quanta = to_unload / rules.unloading
    if rules.loading * min(quanta, spare) > to_load:
        quanta = to_load / rules.loading
    if rules.loading * min(quanta, spare) + rules.unloading * quanta > for_both:
        if (rules.loading + rules.unloading) * spare > for_both:
            quanta = for_both / (rules.loading + rules.unloading)
        else:
            quanta = (for_both - rules.loading * spare) / rules.unloading
    return int(quanta)
