import pygame
import pytest

from render.map.day_map import Selection
from scenarios.fleet import Breakdown
from scenarios.generate import generate


def pixels(window):
    return pygame.image.tobytes(window.window.canvas.surface, "RGB")


def test_keys_play_step_and_seek(drive, hand_day):
    window = drive(hand_day)
    positions = []
    for key, mod in [
        (pygame.K_RIGHT, 0),
        (pygame.K_RIGHT, 0),
        (pygame.K_RIGHT, pygame.KMOD_LSHIFT),
        (pygame.K_END, 0),
        (pygame.K_LEFT, 0),
        (pygame.K_LEFT, pygame.KMOD_LSHIFT),
        (pygame.K_HOME, 0),
    ]:
        window.press(key, mod)
        positions.append(window.playback.position)
    assert positions == [8, 10, 11, 149, 141, 140, 0]
    window.press(pygame.K_SPACE)
    window.press(pygame.K_EQUALS)
    window.window.step(2)
    assert window.playback.position == pytest.approx(2 * 3.3 * 1.5, abs=0.11)


def test_the_mouse_does_what_the_keys_do(drive, hand_day):
    window = drive(hand_day)
    positions = []
    for name in ("forward", "forward", "later", "end", "back", "earlier", "start"):
        window.click(f"transport.{name}")
        positions.append(window.playback.position)
    assert positions == [8, 10, 11, 149, 141, 140, 0]
    window.click("transport.play")
    assert window.playback.playing
    window.click("transport.speed", share=0.01)
    assert window.playback.speed == 1 / 60


def test_the_timeline_is_dragged_and_an_event_is_clicked(drive, hand_day):
    window = drive(hand_day)
    window.click("timeline")
    assert window.playback.position == pytest.approx(74.5, abs=0.2)
    window.drag("timeline", (1279, 700))
    assert window.playback.position == 149
    window.click(f"event.{len(window.view.day.events) - 2}")
    assert window.playback.position == 141


def test_a_frame_depends_on_the_time_alone(drive):
    direct, roundabout = drive(at=100), drive(at=170)
    for key in (pygame.K_END, pygame.K_HOME, pygame.K_RIGHT):
        roundabout.press(key)
    assert pixels(direct) != pixels(roundabout)
    roundabout.playback.seek(100)
    roundabout.post(pygame.WINDOWEXPOSED)
    assert pixels(direct) == pixels(roundabout)


def test_a_paused_window_draws_nothing(drive):
    window = drive()
    window.settle()
    assert window.window.step(0.1) is False


def test_zoom_pan_and_fit_on_a_russian_layout(drive):
    window = drive()
    home = window.place(3)
    window.wheel(home, 3)
    assert window.view.viewport.camera.zoom == pytest.approx(1.25**3)
    assert window.place(3) == pytest.approx(home, abs=1.5)
    window.drag((300, 300), (330, 320), (350, 340))
    assert window.place(3) == pytest.approx((home[0] + 50, home[1] + 40), abs=1.5)
    window.press(ord("а"), unicode="а", scancode=pygame.KSCAN_F)
    assert window.place(3) == home
    window.click("map.plus", "map.plus", "map.minus")
    assert window.view.viewport.camera.zoom == pytest.approx(1.25**2)
    window.click("map.fit")
    assert window.place(3) == home


def test_customers_and_trucks_are_inspected(drive, hand_day):
    window = drive(hand_day, at=65)
    window.click(window.place(2))
    assert window.view.selected == Selection("customer", 2)
    # At minute 65, A unloads at customer 1, parked on the side toward the depot.
    ring = pygame.Vector2(window.place(1))
    window.click(ring.move_towards(window.place(0), 45))
    assert window.view.selected == Selection("vehicle", 0)
    window.click("row.1")
    assert window.view.selected == Selection("vehicle", 1)
    window.press(pygame.K_ESCAPE)
    assert window.view.selected is None


def test_a_breakdown_delays_the_other_truck_and_can_be_undone(drive, hand_day):
    window = drive(hand_day, at=86)
    past = [event for event in hand_day.record.events if event.time <= 86]
    window.click("vehicle.1")
    window.type("20", into="day.repair")
    window.click("day.break")
    record = window.document.current.record
    assert record.fleet.breakdowns == (Breakdown("B", 86, 20),)
    # B keeps the bay until 109, so A waits 22 minutes and not 2.
    assert (record.vehicles[0].waiting, record.finish_time, window.playback.position) == (22, 169, 86)
    assert list(record.events[: len(past)]) == past
    window.click("day.mend")
    assert window.document.current.record == hand_day.record


def test_fifty_vehicles_scroll(drive):
    window = drive(generate("random", 100, demand=(30, 70)))
    last = len(window.document.current.record.names) - 1
    window.wheel("vehicle.0", -100)
    window.wheel("timeline", -2)
    assert f"vehicle.{last}" in window.names and "vehicle.0" not in window.names
    assert "row.2" in window.names and "row.1" not in window.names
    window.drag("timeline.scroll", (1270, 799))
    assert f"row.{last}" in window.names


def test_charts_take_the_timeline_s_place(drive):
    window = drive()
    window.click("track.charts")
    assert "row.0" not in window.names and "timeline" in window.names


def test_help_opens_and_holds_the_keys(drive):
    window = drive()
    window.press(pygame.K_SLASH, pygame.KMOD_LSHIFT, "?")
    window.press(pygame.K_SPACE)
    assert window.ui.dialog and not window.playback.playing
    window.press(pygame.K_ESCAPE)
    window.click("toolbar.help", "dialog.close")
    assert window.ui.dialog is None
    window.press(pygame.K_q, pygame.KMOD_LCTRL)
    assert window.ui.quitting


def test_a_large_map_slides_while_it_moves_and_is_then_drawn_afresh(drive, monkeypatch):
    window = drive(generate("random", 600))
    x, y = map(round, window.place(0))
    roof = window.window.canvas.surface.get_at((x, y - 4))
    monkeypatch.setattr("render.map.viewport.REST", 999)
    window.drag((300, 300), (340, 330))
    assert window.view.viewport.sliding and window.window.canvas.surface.get_at((x + 40, y + 26)) == roof
    window.wheel((300, 300), 9)
    monkeypatch.setattr("render.map.viewport.REST", 0)
    assert window.window.step(0) and not window.view.viewport.sliding
