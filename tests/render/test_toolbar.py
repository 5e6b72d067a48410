import json
from dataclasses import replace
from pathlib import Path

import pygame
import pytest
from PIL import Image

from scenarios.catalogue import builtin_names
from scenarios.fleet import Fleet
from scenarios.load import load
from tests.driving import texts_drawn


def test_each_builtin_scenario_opens_playing(drive):
    window = drive("intro", at=50)
    for name in builtin_names():
        window.click("toolbar.scenario", f"scenario.{name}")
        window.settle()
        assert (window.document.current.scenario.name, window.playback.playing) == (name, True)
        assert window.playback.position == 0


def test_a_dropped_table_asks_for_what_it_lacks(drive):
    Path("orders.csv").write_text("name,x,y,demand\nA,3,4,6\nB,-3,4,5\n", encoding="utf-8")
    window = drive()
    window.post(pygame.DROPFILE, file="orders.csv")
    for _ in range(2):
        window.settle()
        window.type("0,0" if "Where is the depot?" in window.shown() else "20")
    window.settle()
    assert (window.document.current.plan.distance, window.document.current.scenario.capacity) == (16, 20)


def test_an_error_leaves_the_work_as_it_was(drive):
    Path("cut.txt").write_text("3 100\n60 60 60\n0 0\n", encoding="utf-8")
    Path("short.json").write_text('{"format": 1, "routes": [', encoding="utf-8")
    window = drive(at=40)
    open_plan = window.document.current
    window.post(pygame.DROPFILE, file="cut.txt")
    window.settle()
    assert "cut.txt" in window.ui.notice.text
    window.click("toolbar.method", "file.plan")
    window.type("short.json")
    window.settle()
    assert "not valid JSON" in window.ui.notice.text
    assert window.document.current is open_plan and window.playback.position == 40
    window.click("notice.close")
    assert window.ui.notice is None


@pytest.mark.parametrize(
    ("way", "distance"), [("variants", 234), ("search", 234), ("exact", 234), ("no_split", 304)]
)
def test_each_method_plans(drive, way, distance):
    window = drive("intro")
    window.click("toolbar.method", f"method.{way}")
    window.settle()
    assert window.document.current.plan.distance == distance
    window.click("toolbar.method", "method.paper")
    assert window.document.current.plan.distance == 245


def test_fleet_settings_apply_at_once(drive, hand_day):
    window = drive(hand_day)
    window.click("toolbar.fleet", "fleet.docks.less")
    assert window.document.current.record.finish_time == 151
    window.type("", into="fleet.docks")
    assert window.document.current.record.finish_time == 149
    window.settle()
    window.click("fleet.bar.1")
    assert window.playback.end == 288
    typed = {"vehicles": 3, "speed": 30, "load_time": 1, "unload_time": 2, "stop_time": 4, "variability": 0.5}
    for name, value in (typed | {"seed": 7}).items():
        window.type(str(value), into=f"fleet.{name}")
    assert (window.document.current.record.fleet, window.document.current.record.seed) == (
        Fleet(**typed),
        7,
    )


def test_a_file_s_own_fleet_can_be_lifted_and_is_saved(drive, intro):
    window = drive(replace(intro, fleet=Fleet(docks=1, stop_time=2)))
    window.click(
        "toolbar.fleet", "fleet.docks.more", "outside", "toolbar.scenario", "file.save_as", "answer.save"
    )
    assert window.document.current.record.fleet.docks is None
    assert load("intro.toml").fleet == Fleet(stop_time=2)


def test_exports_are_written_by_a_worker_and_the_plan_opens_again(drive, hand_day):
    window = drive(hand_day, at=90)
    for item in ("plan", "events", "png", "gif"):
        window.click("toolbar.export", f"export.{item}")
        if item in ("png", "gif"):
            window.type("320", into="export.width")
            window.type("200", into="export.height")
            if item == "gif":
                window.type("1", into="export.seconds")
            window.click("answer.next")
        window.click("answer.save")
        assert window.ui.export.running
        window.settle()
    assert json.loads(Path("intro.json").read_text(encoding="utf-8"))["distance"] == 234
    assert Path("intro.csv").read_text(encoding="utf-8").splitlines()[-1] == "149,A,1,return,,"
    with Image.open("intro.png") as picture, Image.open("intro.gif") as film:
        assert picture.size == film.size == (320, 200) and film.n_frames > 5

    window.click(
        "toolbar.method", "method.paper", "toolbar.method", "file.plan", "file:intro.json", "answer.open"
    )
    window.settle()
    assert window.document.current.record.finish_time == 149
    window.click("toolbar.export", "export.plan", "answer.save")
    assert "answer.replace" in window.names


def test_a_stopped_export_leaves_no_file(drive, tmp_path):
    window = drive()
    window.click("toolbar.export", "export.mp4", "answer.next", "answer.save")
    window.until(lambda: window.ui.exported > 0)
    window.click("exporting.stop")
    window.until(lambda: not window.document.jobs.all)
    assert list(tmp_path.iterdir()) == []


def test_language_theme_and_text_size(drive):
    window = drive()
    for item in ("ru", "dark", "large_text"):
        window.click("toolbar.display", f"display.{item}")
    canvas = window.window.canvas
    assert (canvas.words("view.deliveries"), canvas.scale) == ("Доставка", 1.25)
    assert canvas.surface.get_at((2, 2))[:3] == (0x1B, 0x21, 0x2B)
    window.click("toolbar.display", "display.quit")
    assert window.ui.quitting


def test_a_plan_in_finer_quantities_is_labelled_in_the_file_s_units(drive):
    Path("fine.txt").write_text("0 - 1 (60) - 2 (30.5) - 0\n0 - 3 (60) - 2 (29.5) - 0\n", encoding="utf-8")
    window = drive("intro")
    window.click("view.edit", "view.deliveries", "toolbar.method", "file.plan")
    window.type("fine.txt")
    window.settle()
    assert "29.5 B + 30.5 A" in window.shown()
    with texts_drawn() as texts:
        window.click("view.edit")
    assert "30.5 + 29.5" in [text.text for text in texts]
