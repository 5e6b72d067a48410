import math
import random
from dataclasses import replace

import pygame
import pytest

from assets.theme import BODY
from render.kit.fonts import Fonts
from render.map.labels import draw_label
from render.map.scale_bar import round_length
from scenarios.generate import generate
from scenarios.scenario import Place, Scenario
from tests.driving import open_plan_of
from tests.render.mapping import STAMPS, map_of

SIZES = [(960, 584), (473, 492), (345, 330), (704, 424)]  # Deliveries and Compare, in two sizes of text


def named(seed):
    chance = random.Random(seed)
    scenario = generate(chance.choice(["random", "clusters"]), chance.choice([5, 12, 25, 40, 90]), seed=seed)
    names = [each._replace(name="W" * chance.randrange(12)) for each in scenario.customers]
    return replace(scenario, customers=tuple(names))


@pytest.mark.parametrize("source", ["town", "region", "rings", *range(8)])
def test_every_label_is_nearer_to_its_own_ring_than_to_any_other(source):
    record, checked = open_plan_of(source if isinstance(source, str) else named(source)).record, 0
    for size in SIZES:
        _, day_map = map_of(record, size)
        sites = day_map.sites
        for label in day_map.labels:
            for rect in filter(None, (label.rect, label.aside)):
                by_middle = {
                    node: math.dist(rect.center, sites.points[node]) for node in (0, *sites.customers)
                }
                by_edge = {node: edge_gap(rect, sites.points[node]) - sites.radii[node] for node in by_middle}
                assert min(by_middle, key=by_middle.get) == min(by_edge, key=by_edge.get) == label.node
                assert by_edge[label.node] >= 0 and sites.rect.contains(rect)
            assert len(label.rect.collidelistall([each.rect for each in day_map.labels])) == 1
            checked += 1
    assert checked >= 4


def edge_gap(rect, point):
    x, y = point
    return math.hypot(max(rect.left - x, 0, x - rect.right), max(rect.top - y, 0, y - rect.bottom))


def test_every_customer_of_town_is_named():
    assert len(map_of(open_plan_of("town").record)[1].labels) == 20


def test_a_label_does_not_erase_what_is_under_it():
    canvas, day_map = map_of(open_plan_of("town").record)
    canvas.surface.fill("red")
    draw_label(canvas, label := day_map.labels[0])
    under = canvas.surface.subsurface(canvas.pixels(label.rect))
    assert pygame.mask.from_threshold(under, "red", (1, 1, 1)).count() > 0.5 * under.width * under.height


def test_a_crowd_at_the_edge_stays_on_the_map():
    chance = random.Random(1)
    crowd = [Place(str(n), 1000 + chance.random(), chance.random(), 1) for n in range(1, 120)]
    scenario = Scenario("crowd", 200, Place("0", 1000, 0), (*crowd, Place("far", 0, 0, 1)))
    sites = map_of(open_plan_of(scenario).record)[1].sites
    assert len(sites.customers) == 120
    for (x, y), radius in zip(sites.points, sites.radii, strict=True):
        assert radius <= x <= 960 - radius and radius <= y <= 584 - radius


@pytest.mark.parametrize("name", ["北京店", "서울역", "ひらが", "قاهر", "חיפה", "თბილ", "Қарағ"])
def test_names_show_in_their_own_script(name):
    """A letter that a font lacks is a box, and every box looks the same."""
    letters = {
        pygame.image.tobytes(STAMPS.text(letter, BODY.size, False, (0, 0, 0)), "RGBA") for letter in name
    }
    assert len(letters) == len(set(name))


@pytest.mark.parametrize(
    ("text", "from_the_left"),
    [
        ("חיפה (2) wants 6", ["חיפה", " (2) wants 6"]),
        ("to רחוב הרצל 12", ["to ", "12", " ", "הרצל", " ", "רחוב"]),
        ("Mill", ["Mill"]),
    ],
)
def test_words_that_run_from_right_to_left_are_set_so(text, from_the_left):
    assert [run.text for run in Fonts().runs(text, False)] == from_the_left


def test_arabic_letters_join():
    fonts = Fonts()
    assert fonts.width("سسس", 40, False) < 0.9 * 3 * fonts.width("س", 40, False)


def test_a_map_of_degrees_has_a_scale_and_units(drive):
    assert [round_length(most) for most in (0.03, 1, 4.9, 73)] == pytest.approx([0.02, 1, 2, 50])
    shown = drive("region").shown()
    assert "20 km" in shown and "Distance, km" in shown and "Delivered, t" in shown
    assert "km" not in drive("town").shown()
