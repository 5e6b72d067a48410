"""What worked in the last release still works: JSON may gain fields, and text may gain words."""

import json
import re

import pytest

import splitfleet as sf
from tests.compatibility.script import CASES, HERE, RELEASED, result

# What the record says, and what is right. To correct a wrong result breaks no promise.
CORRECTIONS = {
    # The release cut the clock down to the minute, where it should be rounded.
    "219.7 min (11:39)": "219.7 min (11:40)",
    "187.7 min (11:07)": "187.7 min (11:08)",
    "190.8 min (11:10)": "190.8 min (11:11)",
    # A flag that ended a remark in --help was recorded with the bracket after it.
    '"--plan)"': '"--plan"',
    '"--at)"': '"--at"',
}


def corrected(record):
    for wrong, right in CORRECTIONS.items():
        record = record.replace(wrong, right)
    return record


RESULTS = json.loads(corrected((RELEASED / "results.json").read_text(encoding="utf-8")))


def words(text):
    return re.findall(r"-?\d+\.\d+|-?\w+", text)


def losses(old, new, where="result"):
    """Each part of `old` that `new` has lost or changed."""
    if isinstance(old, dict) and isinstance(new, dict):
        for name, value in old.items():
            if name not in new:
                yield f"{where} has lost {name}"
            elif name == "text":
                yield from lost_words(value, new[name])
            else:
                yield from losses(value, new[name], f"{where}.{name}")
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for index, pair in enumerate(zip(old, new, strict=True)):
            yield from losses(*pair, f"{where}[{index}]")
    elif new != (pytest.approx(old, rel=1e-9) if isinstance(old, float) else old):
        yield f"{where} was {old!r}, and is {new!r}"


def lost_words(old, new):
    rest = iter(words(new))
    for line in old.splitlines():
        if not all(word in rest for word in words(line)):
            yield f"the line {line!r} is not in\n{new}"
            return


@pytest.mark.parametrize("case", CASES)
def test_it_gives_what_the_release_gave(case, tmp_path):
    assert list(losses(RESULTS[case], result(case, tmp_path))) == []


def test_a_gain_passes_and_a_loss_does_not():
    old = {"a": [1, 2.5], "text": "Distance 245, 2 routes.\n1,A,2.5\n"}
    assert not list(losses(old, {"a": [1, 2.5], "b": 0, "text": "Distance 245 km, 2 routes.\n1,A,2.5,7\n"}))
    for change in ({"a": [1, 2.5, 3]}, {"a": [1, 2.6]}, {"text": "Distance 245.5, 2 routes.\n1,A,2.5"}):
        assert list(losses(old, old | change))
    assert list(losses(old, {"a": [1, 2.5]}))


@pytest.mark.parametrize("name", ["plan.json", "plan.csv", "plan.xlsx", "plan-ru.csv"])
def test_a_plan_that_the_release_saved_opens(name):
    plan = sf.load_plan(sf.load(HERE / "inputs/orders.csv", capacity=10), RELEASED / name)
    assert plan.distance == pytest.approx(
        RESULTS["solve orders.csv --capacity 10 --json"]["json"]["distance"]
    )


def test_scenarios_that_the_release_saved_open():
    mine, matrix = sf.load(RELEASED / "mine.toml"), sf.load(RELEASED / "matrix.toml")
    assert [list(place) for place in mine.places] == RESULTS["scenario_fields"]["places"]
    assert sf.check(mine, RELEASED / "mine-plan.csv") == []
    assert sf.check(sf.load("town"), RELEASED / "town-plan.txt") == []
    assert (matrix.distances.leg(1, 2), matrix.distances.leg(2, 1)) == (7, 9)
    assert [len(sf.load(RELEASED / name).customers) for name in ("clusters.toml", "random.txt")] == [12, 6]
