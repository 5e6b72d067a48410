"""The shapes of a table of distances, small and large."""

import random

import numpy as np
import pytest

from tests.scenarios.tables.books import csv, xlsx
from tests.scenarios.tables.matrices import (
    BARE,
    DEMANDS,
    LEGS,
    LENGTHS,
    NUMBERED,
    SHAPES,
    SQUARE,
    lengths,
    lines,
)


@pytest.mark.parametrize(("by", "shape"), [(by, shape) for by in SHAPES for shape in SHAPES[by]])
def test_shapes(opened, saved, by, shape):
    for separator in ",;\t"[: 1 if "[" in shape else 3]:
        scenario = opened(DEMANDS, capacity=9, matrix=saved(lines(shape).replace(",", separator)))
        assert (lengths(scenario), scenario.warnings, scenario.schematic) == (LENGTHS, (), True)
        assert scenario.notes[0].endswith(f"matched by {by}")


@pytest.mark.parametrize("shape", [SQUARE[1:], NUMBERED[1:], BARE, LEGS, *SHAPES["order"][4:8]])
@pytest.mark.parametrize("gap", [" ", "   "])
def test_spaced_text(opened, saved, shape, gap):
    assert lengths(opened(DEMANDS, capacity=9, matrix=saved(lines(shape).replace(",", gap)))) == LENGTHS


@pytest.mark.parametrize("name", ["East", "North Shop", "Open Market", "Total Lyon", "Service Station", "Q"])
def test_a_place_may_have_our_words_in_its_name(opened, saved, name):
    for shape in (SQUARE.replace(",0", ","), SQUARE.partition("|")[2], *SHAPES["name"][26:28]):
        demands = f"name,demand\n{name},3\nInn,4\nMill,7"
        scenario = opened(demands, capacity=9, matrix=saved(lines(shape.replace("Farm", name))))
        assert (lengths(scenario)[0], scenario.warnings) == ([0, 12, 17, 15], ())


@pytest.mark.parametrize(("separator", "mark"), [(",", "."), (";", ","), (" ", ".")])
def test_a_wide_matrix(opened, saved, separator, mark):
    cells = np.random.default_rng(0).integers(1, 10**5, (270, 270)) / 100
    np.fill_diagonal(cells, 0)
    text = csv([["id", *range(270)], *([n, *row] for n, row in enumerate(cells.tolist()))], separator)
    demands = csv([["id", "demand"], *([n, 1] for n in range(1, 270))])
    assert lengths(opened(demands, capacity=9, matrix=saved(text.replace(".", mark)))) == cells.tolist()


@pytest.mark.parametrize("half", [np.tril, np.triu])
def test_a_wide_triangle_with_quoted_names(opened, saved, half):
    cells = half(np.random.default_rng(0).integers(1, 99, (270, 270)) * (1 - np.eye(270, dtype=int)))
    names = [f'"Shop {n}, Lyon"' for n in range(270)]
    rows = ([name, *(cell or "" for cell in row)] for name, row in zip(names, cells.tolist(), strict=True))
    demands = csv([["name", "demand"], *([name, 1] for name in names[1:])])
    assert (
        lengths(opened(demands, capacity=9, matrix=saved(csv([["", *names], *rows]))))
        == (cells + cells.T).tolist()
    )


def test_a_list_may_be_longer_than_any_table_of_places(opened, saved):
    legs = csv([["from", "to", "km"], *([a, b, a + 2 * b] for a in range(110) for b in range(110))])
    scenario = opened("id,demand\n109,1\n108,1", capacity=9, matrix=saved(legs))
    assert lengths(scenario) == [[0, 218, 216], [109, 0, 325], [108, 326, 0]]


def written(rng, labels, cells, kind):
    """The rows of one kind of matrix, in an order of their own."""
    down, across = (rng.sample(range(len(labels)), len(labels)) for _ in range(2))
    half = kind.startswith("half")
    at = [[cells[a][b] if not half or a >= b else "" for b in range(len(labels))] for a in range(len(labels))]
    if kind.endswith("list"):
        legs = [[labels[a], labels[b], at[a][b]] for a in down for b in across if a != b and at[a][b] != ""]
        return [["from", "to", "distance"], *rng.sample(legs, len(legs))]
    corner = [] if kind == "no corner" else [rng.choice(["", "km"])]
    return [
        [*corner, *(labels[b] for b in across)],
        *([labels[a], *(at[a][b] for b in across)] for a in down),
    ]


@pytest.mark.parametrize("kind", ["square", "no corner", "half", "list", "half list"])
def test_one_scenario_in_any_order_has_the_same_distances(opened, saved, kind):
    for seed in range(20):
        rng = random.Random(seed)
        size = rng.randint(3, 27)
        names = ["Depot", *rng.choice(["ABCDEFGHIJKLMNOPQRSTUVWXYZ", [f"Shop {n}" for n in range(26)]])][
            :size
        ]
        ids = rng.choice([list(range(size)), rng.sample(range(1, 999), size)])
        cells = [[0 if a == b else rng.randint(1, 40) / rng.choice([1, 4]) for b in ids] for a in ids]
        if kind.startswith("half"):
            cells = np.minimum(cells, np.transpose(cells)).tolist()
        places = [[ids[n], names[n], n] for n in range(rng.randint(0, 1), size)]
        order = rng.sample(range(3), 3)
        table = [
            [row[n] for n in order] for row in [["id", "name", "demand"], *rng.sample(places, len(places))]
        ]
        matrix = written(rng, rng.choice([names, ids]), cells, kind)
        if seed % 5:
            scenario = opened(csv(table), capacity=30, matrix=saved(csv(matrix, rng.choice(",;\t"))))
        else:
            scenario = opened(xlsx(dict(rng.sample([("A", table), ("B", matrix)], 2))), capacity=30)
        found = [place.demand for place in scenario.places]
        assert (sorted(found), lengths(scenario)) == (
            list(range(size)),
            np.array(cells)[found][:, found].tolist(),
        )
