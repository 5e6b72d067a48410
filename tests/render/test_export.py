import re
import sys

import imageio_ffmpeg
import pytest
from PIL import Image, ImageSequence

from assets.theme import THEMES
from render.export.pictures import exporting
from render.options import ShowOptions
from scenarios.errors import InputError
from scenarios.generate import generate
from tests.driving import open_plan_of, texts_drawn
from tests.making import scenario_of

EDGES = {
    "one customer": (scenario_of(10, [(3, 4, 5)]), 10, 5),
    "two on one spot": (scenario_of(10, [(3, 4, 5), (3, 4, 5)]), 10, 10),
    "a customer on the depot": (scenario_of(10, [(0, 0, 5)]), 0, 5),
    "a demand of 0": (scenario_of(10, [(3, 4, 5), (60, 80, 0)]), 10, 5),
    "no demand": (scenario_of(10, [(3, 4, 0)]), 0, 0),
    "no customer": (scenario_of(10, []), 0, 0),
    "30 against a capacity of 20": (scenario_of(20, [(3, 4, 30)]), 20, 30),
}


def export(open_plan, path, seconds=None, fps=None, **show):
    assert list(exporting(open_plan, path, ShowOptions(**{"lang": "en"} | show), seconds, fps))[-1] == 1


def colours_of(path):
    with Image.open(path) as picture:
        return {colour for _, colour in picture.convert("RGB").getcolors(10**6)}


@pytest.mark.parametrize("view", ["deliveries", "build", "order"])
@pytest.mark.parametrize("name", EDGES)
def test_edge_cases_plan_simulate_and_draw(tmp_path, name, view):
    scenario, distance, delivered = EDGES[name]
    open_plan = open_plan_of(scenario)
    assert (open_plan.plan.distance, open_plan.record.delivered) == (distance, delivered)
    for at in (0, 1, 20, None):
        export(open_plan, tmp_path / "day.png", view=view, at=at, size=(640, 400))
    assert (THEMES["light"].routes[0] in colours_of(tmp_path / "day.png")) == bool(delivered)


def test_five_thousand_customers_on_one_route(tmp_path):
    open_plan = open_plan_of(generate("random", 5000, capacity=5000, demand=(1, 1)))
    assert (len(open_plan.plan.routes), open_plan.record.delivered) == (1, 5000)
    export(open_plan, tmp_path / "day.png", at=9000)
    assert THEMES["light"].routes[0] in colours_of(tmp_path / "day.png")


@pytest.mark.parametrize("map_only", [False, True])
@pytest.mark.parametrize("view", ["deliveries", "build", "order"])
def test_a_picture_has_no_controls_and_is_mostly_map(tmp_path, view, map_only):
    with texts_drawn() as texts:
        export(open_plan_of("town"), tmp_path / "day.png", at=3, view=view, map_only=map_only)
    shown = {text.text for text in texts if text.area.colliderect(0, 0, 1280, 800)}
    assert not [text for text in shown if re.search("Click|Timeline|Export|1 min|/ s|Predict", text)]
    assert ("08:03" if view == "deliveries" else "Step 3") in shown
    assert ("Events" in shown) == (view == "deliveries" and not map_only)
    with Image.open(tmp_path / "day.png") as picture:
        assert picture.convert("RGB").getpixel((2, 2)) == THEMES["light"].ground
        counts = {colour: count for count, colour in picture.convert("RGB").getcolors(10**6)}
    assert view == "order" or counts[THEMES["light"].ground] / 1280 / 800 > (0.85 if map_only else 0.53)


@pytest.mark.skipif(sys.platform == "win32", reason="it limits the size of a file, which Windows cannot")
@pytest.mark.parametrize("suffix", [".mp4", ".gif", ".png"])
def test_with_no_room_on_the_disk_the_old_file_stays(tmp_path, suffix):
    import resource

    (path := tmp_path / f"day{suffix}").write_bytes(b"old")
    open_plan, limits = open_plan_of("town"), resource.getrlimit(resource.RLIMIT_FSIZE)
    with pytest.raises(InputError, match="cannot be written"):
        resource.setrlimit(resource.RLIMIT_FSIZE, (2000, limits[1]))
        try:
            export(open_plan, path, 1, 5, size=(320, 200))
        finally:
            resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert [(each, each.read_bytes()) for each in tmp_path.iterdir()] == [(path, b"old")]


@pytest.mark.parametrize("view", ["deliveries", "build", "order", "compare"])
def test_a_gif_decodes_with_its_size_and_length(tmp_path, view):
    export(open_plan_of("town"), tmp_path / "day.gif", 2, 6, size=(480, 300), view=view)
    with Image.open(tmp_path / "day.gif") as film:
        frames = [
            (frame.convert("RGB").tobytes(), frame.info["duration"]) for frame in ImageSequence.Iterator(film)
        ]
        assert film.size == (480, 300)
    assert sum(duration for _, duration in frames) == 2000
    assert len({pixels for pixels, _ in frames}) >= 6


def test_an_mp4_decodes_with_its_size_length_and_colours(tmp_path):
    export(open_plan_of("town"), tmp_path / "день.mp4", 2, 10, size=(641, 400))
    about, *frames = imageio_ffmpeg.read_frames(str(tmp_path / "день.mp4"))
    assert (about["size"], about["duration"], len(frames)) == ((642, 400), 2, 20)
    assert len(set(frames)) >= 18
    first_badge = Image.frombytes("RGB", about["size"], frames[0]).getpixel((452, 64))
    assert first_badge == pytest.approx(THEMES["light"].routes[0], abs=60)


def test_an_interrupted_film_leaves_the_old_file(tmp_path):
    (path := tmp_path / "day.mp4").write_bytes(b"old")
    progress = exporting(open_plan_of("intro"), path, ShowOptions(size=(320, 200)))
    next(progress)
    progress.close()
    assert [(each, each.read_bytes()) for each in tmp_path.iterdir()] == [(path, b"old")]


@pytest.mark.parametrize(
    ("name", "options", "cause"),
    [
        ("a.jpg", {}, r"\.png, \.gif, \.mp4"),
        ("a.png", {"view": "edit"}, "edit cannot be exported"),
        ("a.png", {"route": 3}, "2 routes"),
        ("a.gif", {"seconds": 0}, "--seconds"),
        ("a.gif", {"fps": 99}, "--fps"),
        ("a.gif", {"size": (9000, 9000)}, "too large"),
    ],
)
def test_what_cannot_be_exported_is_refused(tmp_path, name, options, cause):
    with pytest.raises(InputError, match=cause):
        export(open_plan_of("intro"), tmp_path / name, **options)
    assert list(tmp_path.iterdir()) == []
