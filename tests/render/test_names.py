import re
from dataclasses import replace

import pytest

from render.content.names import builtin_title, place_name, scenario_title
from scenarios.catalogue import builtin_names
from scenarios.load import load
from scenarios.options import ReadOptions


@pytest.mark.parametrize("name", builtin_names())
def test_every_built_in_name_has_its_russian(name):
    """A new built-in scenario needs a file in assets/text/names/ru."""
    scenario = load(name)
    shown = [scenario_title(scenario, "ru"), *(place_name(scenario, each, "ru") for each in scenario.places)]
    assert not re.findall("[A-Za-z]+", " ".join(shown))
    assert builtin_title(name, "ru") == shown[0]
    assert builtin_title(name, "en") == scenario_title(scenario, "en") == name
    assert all(place_name(scenario, each, "en") == each.name for each in scenario.places)


def test_a_name_that_the_user_typed_stays():
    town = replace(load("town"), name="mine")
    farm, bakery = town.customers[:2]
    assert scenario_title(town, "ru") == "mine"
    assert place_name(town, farm._replace(x=0), "ru") == "Ферма"
    assert place_name(town, bakery._replace(name="Farm"), "ru") == "Farm"


def test_a_user_s_own_town_is_left_alone(tmp_path):
    (path := tmp_path / "town.csv").write_text("name,x,y,demand\nDepot,0,0,0\nFarm,1,2,3\n")
    town = load(path, ReadOptions(capacity=10))
    assert (scenario_title(town, "ru"), place_name(town, town.customers[0], "ru")) == ("town", "Farm")
