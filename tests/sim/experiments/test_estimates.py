import pytest

from sim.experiments.estimates import estimate


def test_five_runs_by_hand():
    # The standard deviation is the root of 250, and a table gives Student's t for 4 degrees as 2.776.
    margin = 2.776 * (250 / 5) ** 0.5
    assert estimate([30, 10, 50, 20, 40]) == pytest.approx((30, 30 - margin, 30 + margin, 12, 48), abs=0.01)


def test_equal_runs_give_their_value_exactly():
    assert estimate([0.1] * 7) == (0.1,) * 5


def test_one_run_has_no_interval():
    assert estimate([3.0]) == (3, None, None, 3, 3)
