import math

import pytest

from scenarios.errors import InputError
from scenarios.generate import LAYOUTS, generate


@pytest.mark.parametrize("layout", LAYOUTS)
def test_the_seed_decides(layout):
    first, again, other = (generate(layout, 30, 50, (5, 9), seed) for seed in (1, 1, 2))
    assert first == again
    assert first.customers != other.customers
    assert (len(first.customers), first.capacity) == (30, 50)
    assert {customer.demand for customer in first.customers} <= {5, 6, 7, 8, 9}


def test_rings_want_sixty_and_ninety_by_turns():
    customers = generate("rings", 8).customers
    assert [customer.demand for customer in customers] == [60, 90] * 4
    assert [math.hypot(customer.x, customer.y) for customer in customers] == [100] * 4 + [200] * 4


def test_a_fractional_band_gives_fractions():
    assert {customer.demand for customer in generate("random", 40, 1, (0.1, 0.3)).customers} == {
        0.1,
        0.2,
        0.3,
    }


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"customers": 0}, "--customers is 0"),
        ({"customers": 10**9}, "limit of 10,000"),
        ({"capacity": 0}, "capacity is 0"),
        ({"demand": (9, 5)}, "9-5 is no band"),
    ],
)
def test_bad_options(options, message):
    with pytest.raises(InputError, match=message):
        generate("random", **options)
