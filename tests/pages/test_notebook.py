"""The docs' notebook, run by a real kernel, and what it shows."""

import base64
import io
import os
from html.parser import HTMLParser

import nbformat
import pytest
from nbclient import NotebookClient
from PIL import Image

from assets.theme import THEMES
from tests.running import ROOT

HOSTILE = '"></iframe></script><img src=x onerror=alert(1)>'
MORE_CELLS = (
    f"""from dataclasses import replace
hostile = replace(town, name={HOSTILE!r}, customers=[c._replace(name={HOSTILE!r}) for c in town.customers])
sf.simulate(sf.solve(hostile))""",
    """from scenarios import limits
limits.PAGE_CUSTOMERS = 19
day""",
)


@pytest.fixture(scope="module")
def shown(tmp_path_factory):
    """What each cell gave, by MIME type."""
    notebook = nbformat.read(ROOT / "docs" / "notebook.ipynb", as_version=4)
    nbformat.validate(notebook)
    notebook.cells += map(nbformat.v4.new_code_cell, MORE_CELLS)
    own = {"PYTHONPATH": str(ROOT), "IPYTHONDIR": str(tmp_path_factory.mktemp("ipython")), "LANGUAGE": "en"}
    NotebookClient(notebook, timeout=120).execute(env=os.environ | own)
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", ())]
    assert [output for output in outputs if output.get("name") == "stderr"] == []
    return [output.data for output in outputs if output.output_type == "execute_result"]


def colours(data):
    picture = Image.open(io.BytesIO(base64.b64decode(data["image/png"]))).convert("RGB")
    return {colour for _, colour in picture.getcolors(1 << 24)}


def test_a_scenario_and_a_plan_are_pictures(shown):
    routes = set(THEMES["light"].routes)
    assert THEMES["light"].ink in colours(shown[0])
    assert [len(routes & colours(data)) for data in shown[:2]] == [0, 6]


def test_a_record_that_is_too_large_to_play_is_a_picture(shown):
    assert set(shown[-1]) == {"text/plain", "image/png"}


def test_names_stay_text(shown):
    tags, parser = [], HTMLParser()
    parser.handle_starttag = lambda tag, attributes: tags.append((tag, dict(attributes)["title"]))
    parser.feed(shown[4]["text/html"])
    assert tags == [("iframe", HOSTILE)]


def test_several_players_share_a_page(shown, visit, tmp_path):
    path = tmp_path / "notebook.html"
    players = "".join(data["text/html"] for data in shown[2:5])
    path.write_text(f'<meta charset="utf-8"><link rel="icon" href="data:,">{players}', encoding="utf-8")
    frames = visit(path, viewport={"width": 900, "height": 2000}).frames[1:]
    frames[1].get_by_role("button", name="To the end").click()
    assert [frame.inner_text("#delivered") for frame in frames] == ["0", "595", "0"]
    assert frames[2].inner_text("h1") == HOSTILE
