import random
from collections import Counter

import numpy as np

from solver.search.crossover import Solution, cross


def found(*routes):
    return Solution(0, np.array([row for route in routes for row in (*route, (0, 0))]))


def random_plan(rng):
    """Twelve customers who want 6 each, in a random order, cut into loads of 10."""
    units = [node for node in rng.sample(range(1, 13), 12) for _ in range(6)]
    return found(*(Counter(units[start : start + 10]).items() for start in range(0, 72, 10)))


def test_routes_that_serve_the_same_customers_are_exchanged_and_the_rest_stay():
    main = found([(1, 5), (2, 5)], [(3, 5), (4, 5)], [(5, 5), (6, 5)])
    other = found([(6, 5), (5, 5)], [(1, 5), (3, 5)], [(2, 5), (4, 5)])
    rows, disturbed = cross(main, other, random.Random(0))
    assert sorted(Solution(0, rows).routes) == [((1, 5), (3, 5)), ((2, 5), (4, 5)), ((5, 5), (6, 5))]
    assert sorted(disturbed) == [1, 2, 3, 4]


def test_a_donor_with_no_other_routes_has_nothing_to_give():
    assert cross(found([(1, 5), (2, 5)]), found([(2, 5), (1, 5)]), random.Random(0)) is None


def test_a_child_never_delivers_too_much_and_names_whom_it_leaves_short():
    rng = random.Random(1)
    for _ in range(200):
        rows, disturbed = cross(random_plan(rng), random_plan(rng), rng)
        child = Solution(0, rows)
        assert all(0 < sum(quanta for _, quanta in route) <= 10 for route in child.routes)
        for node in range(1, 13):
            gets = sum(quanta for _, quanta in child.served_by[node])
            assert gets == 6 or (gets < 6 and node in disturbed)
