import pytest

from render.work.playback import REAL_TIME, Playback


@pytest.fixture
def playback():
    playback = Playback()
    playback.span(450, [0, 10, 10.5, 450])
    return playback


def test_a_day_plays_in_45_seconds_whatever_the_frames(playback):
    playback.toggle()
    for seconds in (0.5, 20, 0.001, 23.499):
        playback.advance(seconds)
    assert (playback.position, playback.playing) == (pytest.approx(440), True)
    playback.advance(2)
    assert (playback.position, playback.playing) == (450, False)


def test_a_change_of_speed_does_not_move_the_clock(playback):
    playback.toggle()
    playback.advance(1)
    playback.faster(1)
    assert playback.position == 10
    playback.advance(2)
    assert playback.position == 40


def test_the_slowest_speed_is_real_time_and_can_be_left(playback):
    for _ in range(50):
        playback.faster(-1)
    assert (playback.speed, playback.speed_share) == (REAL_TIME, 0)
    playback.faster(1)
    assert playback.speed == 0.025


def test_steps_stop_at_marks_in_both_directions(playback):
    playback.toggle()
    visited = []
    for step in [playback.next_mark] * 4 + [playback.previous_mark] * 4:
        step()
        visited.append(playback.position)
    assert visited == [10, 10.5, 450, 450, 10.5, 10, 0, 0]
    assert not playback.playing


def test_play_at_the_end_starts_again(playback):
    playback.seek(1e9)
    playback.toggle()
    assert (playback.position, playback.playing) == (0, True)
