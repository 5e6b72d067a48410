import pytest
from hypothesis import given
from hypothesis import strategies as st

from scenarios.quantities import Quantum, decimals_of, plain, tidy


@pytest.mark.parametrize(
    ("amounts", "decimals"),
    [
        ([], 0),
        ([100, 60.0], 0),
        ([20, 7.5], 1),
        ([0.25, 1.5], 2),
        ([0.1 + 0.2], 1),
        ([1 / 3], 6),
        ([5e-7], 6),
    ],
)
def test_the_quantum_is_the_largest_that_divides_every_amount(amounts, decimals):
    assert Quantum.dividing(amounts).decimals == decimals


def test_quanta_are_exact_where_floats_are_not():
    assert [Quantum(2).quanta(amount) for amount in (0.29, 1.15, 4.35, 7)] == [29, 115, 435, 700]
    assert Quantum(6).quanta(0.0000025) == 3


@given(st.integers(0, 10**15 - 1), st.integers(0, 6))
def test_quanta_survive_the_files_units(quanta, decimals):
    quantum = Quantum(decimals)
    assert quantum.quanta(quantum.amount(quanta)) == quanta
    assert quantum.quanta(float(quantum.text(quanta))) == quanta


def test_numbers_for_people():
    assert [plain(n) for n in (60.0, 100, 0.5, 1e-6, 1e15, -1e-9)] == [
        "60",
        "100",
        "0.5",
        "0.000001",
        "1" + "0" * 15,
        "0",
    ]
    assert plain(150.04438, 3) == "150.044"
    assert [repr(tidy(n)) for n in (60.0, 0.5)] == ["60", "0.5"]
    assert [decimals_of(n) for n in (60.0, 0.25, 1e-7)] == [0, 2, 7]
