"""Plans that leave customers unserved: how one comes about, and how far it is from serving everyone.

After the fleet minimisation of Christiaens and Vanden Berghe, in which a customer counts for more the
longer it has been left out.
"""

from solver.search.kernels.chance import below
from solver.search.kernels.edits import deliver
from solver.search.kernels.jit import kernel
from solver.search.kernels.rules.data import RuleData
from solver.search.kernels.rules.timetable import update_times
from solver.search.kernels.state import ProblemData, Search

MOST_RETRIED = 8  # unserved customers in one iteration


@kernel
def remove_violations(problem: ProblemData, rules: RuleData, search: Search) -> None:
    """Take visits out of a plan that was just loaded, until what is left keeps the rules."""
    for route in range(len(search.routes)):
        visit = search.visits[route].next_stop
        while visit != route:
            update_times(problem, rules, search, route)
            record, before = search.visits[visit], search.times[search.visits[visit].previous_stop]
            limits, following = rules.nodes[record.node], record.next_stop
            if (
                record.quanta < limits.least_drop
                or search.nodes[record.node].visits > limits.most_visits
                or before.leaves + before.drive > limits.closes
                or (following == route and search.routes[route].late)
            ):
                # With the last stop gone, the one before it may be too far from home.
                following = record.previous_stop if following == route else following
                deliver(problem, search, visit, -record.quanta)
                search.status[0].changes = 0
            visit = following


@kernel
def list_unserved(problem: ProblemData, search: Search) -> int:
    """Put a few unserved customers among the absent, and return one of them."""
    status, count = search.status[0], len(problem.customers)
    index = below(search, count)
    for _ in range(count):
        index = index + 1 if index + 1 < count else 0
        customer = search.nodes[problem.customers[index]]
        if customer.missing:
            customer.absences += 1
            if status.absent < MOST_RETRIED:
                search.absent[status.absent].node = problem.customers[index]
                status.absent += 1
    return int(search.absent[below(search, status.absent)].node)


@kernel
def shortfall(problem: ProblemData, search: Search) -> float:
    """The weight of the unserved customers, which is 0 only if there are none."""
    total = 0.0
    for node in problem.customers:
        customer = search.nodes[node]
        if customer.missing:
            total += (1 + customer.absences) * (0.5 + customer.missing / problem.demands[node])
    return total
