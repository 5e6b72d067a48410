"""Windows, stop times and the depot's hours in tables."""

import datetime as dt
import math

import pytest

from scenarios.load import load
from scenarios.options import ReadOptions
from tests.scenarios.tables.books import xlsx


def table(header, shop, depot=""):
    return f"name;x;y;demand;{header}\nDepot;0;0;0;{depot}\nInn;3;4;5;{shop}"


def test_the_example(shared):
    scenario = load(shared / "examples" / "intro-timed.csv", ReadOptions(capacity=100, timed=True))
    assert (scenario.windows, scenario.warnings) == (((0, 240), (0, 120), (90, 100), (70, 120)), ())


@pytest.mark.parametrize(
    "header",
    [
        *("opens;closes", "READY TIME;DUE DATE", "READYTIME;DUEDATE", "availableFrom;availableTo", "from;to"),
        *("tw_start;tw_end", "Time window start;Time window end", "Time window;", "TW1;TW2", "e;l"),
        *("Earliest arrival;Latest arrival", "Delivery from;Delivery to", "Start time;End time"),
        *(
            "Окно с;Окно до",
            "Открытие;Закрытие",
            "Heure de début;Heure de fin",
            "Zeitfenster von;Zeitfenster bis",
        ),
        *(
            "Hora de apertura;Hora de cierre",
            "Okno od;Okno do",
            "Início da janela;Fim da janela",
            "Dalle;Alle",
        ),
        *("En erken;En geç", "Jam buka;Jam tutup", "最早时间;最晚时间", "左时间窗;右时间窗"),
    ],
)
def test_headers(opened, header):
    text = table(header, "9:30;14:00")
    scenario = opened(text, capacity=9, timed=True)
    assert (scenario.windows[1], scenario.warnings) == ((90, 360), ())
    plain = opened(text, capacity=9)
    assert (plain.windows, ["--timed" in warning for warning in plain.warnings]) == ((), [True])


@pytest.mark.parametrize(
    ("cell", "window"),
    [
        *((cell, (90, 360)) for cell in ("9:30-14:00", "09:30 – 14:00", "9:30 to 14:00", "с 9:30 до 14:00")),
        *((cell, (90, 360)) for cell in ("9:30am-2pm", "9:30-2 p.m.", "9h30-14h", "9:30-14 Uhr", "90-360")),
        *((cell, (90, 360)) for cell in ("[90, 360]", "(90,360)", "9点30-14点", "09:30:00/14:00:00")),
        ("1-3 pm", (300, 420)),
        ("before noon", (0, 240)),
        ("after 9:00", (60, math.inf)),
        ("9:00-", (60, math.inf)),
        ("6:00-24:00", (0, 960)),
        ("22:00-02:00", (840, 1080)),
    ],
)
def test_a_window_in_one_cell(opened, cell, window):
    scenario = opened(table("Time window", cell), capacity=9, timed=True)
    assert (scenario.windows[1], scenario.warnings) == (window, ())


@pytest.mark.parametrize("cells", ["9,5;14", "9.30;14.00", "0930;1400", "0.395833333;0.583333333", "9:30;14"])
def test_small_bare_numbers_are_the_clock_with_a_warning(opened, cells):
    scenario = opened(table("opens;closes", cells), capacity=9, timed=True)
    assert (scenario.windows[1], ["bare numbers" in each for each in scenario.warnings]) == (
        (90, 360),
        [True],
    )


def test_the_day_starts_when_the_depot_opens(opened):
    text = table("opens;closes", "9:00;", depot="6:30;18:00")
    own, given = (opened(text, capacity=9, timed=True, day_starts=start) for start in (None, "6:00"))
    assert (own.day_starts, own.windows) == (390, ((0, 690), (150, math.inf)))
    assert (given.day_starts, given.windows) == (360, ((30, 720), (180, math.inf)))
    assert opened(text, capacity=9).day_starts == 480


def test_a_night_shift(opened):
    scenario = opened(table("opens;closes", "1:00;2:00", depot="22:00;6:00"), capacity=9, timed=True)
    assert scenario.windows == ((0, 480), (180, 240))


def test_a_spreadsheet_s_own_times(opened):
    rows = [
        ["name", "x", "y", "demand", "opens", "closes", "Service time"],
        ["Depot", 0, 0, 0, dt.time(7), dt.timedelta(hours=24)],
        ["Inn", 3, 4, 5, dt.datetime(2024, 5, 7, 9), dt.datetime(2024, 5, 8, 1), dt.time(0, 7, 30)],
    ]
    scenario = opened(xlsx({"A": rows}), capacity=9, timed=True)
    assert (scenario.windows, scenario.stop_times) == (((0, 1020), (120, 1080)), (None, 7.5))


def test_times_follow_their_places_across_sheets(opened):
    sheets = {
        "Orders": [["place", "demand", "window"], ["Inn", 1, "9:00-12:00"], ["Inn", 2, "10:00-13:00"]],
        "Places": [["place", "x", "y", "stop_time"], ["Inn", 3, 4, 5], ["Pub", 1, 1, ""]],
        "Depot": [["x", "y", "opens", "closes"], [0, 0, "7:00", "15:00"]],
    }
    scenario = opened(xlsx(sheets), capacity=9, timed=True)
    assert (scenario.windows[:2], scenario.stop_times) == (((0, 480), (180, 300)), (None, 5, None))


@pytest.mark.parametrize(
    "header", ["stop_time", "Unloading time (min)", "Czas obsługi", "服务时间", "Servis süresi"]
)
@pytest.mark.parametrize("cell", ["75", "75 min", "1:15", "1 h 15 min"])
def test_stop_times(opened, header, cell):
    assert opened(table(header, cell), capacity=9, timed=True).stop_times == (None, 75)
    assert opened(table(header, cell), capacity=9).fleet.stop_time is None


@pytest.mark.parametrize(
    ("header", "cells", "cause"),
    [
        ("opens;closes", "14:00;9:00", "row 3: the window closes at 9:00, before it opens at 14:00"),
        ("opens;closes", "5:00;7:00", "before the day starts at 08:00. Give an earlier --day-starts"),
        ("opens;closes", "9:00;10:00\nPub;1;1;1;9:00;soon", "row 4: 'soon' is not a time"),
        ("window", "9:00-10:00\nPub;1;1;1;9-12, 14-17", "row 4: '9-12, 14-17' is not one time window"),
        ("stop_time", "-5", "'-5' is not a stop time"),
    ],
)
def test_a_bad_time_is_refused_only_when_it_counts(opened, refusal, header, cells, cause):
    assert cause in str(refusal(table(header, cells), capacity=9, timed=True))
    assert opened(table(header, cells), capacity=9).has_unused_times


def test_clock_times_under_a_strange_header_are_asked_about(opened):
    text = table("Promised", "11:00")
    assert "such as closes=5" in opened(text, capacity=9, timed=True).warnings[0]
    scenario = opened(text, capacity=9, timed=True, columns="closes=5")
    assert (scenario.windows[1], scenario.warnings) == ((0, 180), ())


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("opens;closes", "9-30;14-00"),
        ("с;до", "9:30;14-00"),
        *(("window", cell) for cell in ("9-30 - 14-00", "с 9-30 до 14-00", "09-30-14-00")),
    ],
)
def test_a_clock_time_may_have_a_dash(opened, header, cells):
    scenario = opened(table(header, cells), capacity=9, timed=True)
    assert (scenario.windows[1], scenario.warnings) == ((90, 360), ())


def test_a_dash_between_two_hours_still_makes_a_window(opened, refusal):
    assert opened(table("Opening hours", "9-15"), capacity=9, timed=True).windows[1] == (60, 420)
    for two in ("9-10 14-15", "9-15, 18-00"):
        text = table("window", two, depot="8:00-18:00")
        assert "is not one time window" in str(refusal(text, capacity=9, timed=True))


@pytest.mark.parametrize("header", ["duration", "Visit duration (min)", "Minutes", "Длительность"])
def test_a_duration_is_asked_about(opened, header):
    text = table(header, "12")
    for timed in (False, True):
        assert opened(text, capacity=9, timed=timed).warnings[0].endswith("--timed --columns stop_time=5")
    scenario = opened(text, capacity=9, timed=True, columns="stop_time=5")
    assert (scenario.stop_times, scenario.warnings) == ((None, 12), ())


@pytest.mark.parametrize(("header", "cells"), [("min;max", "1;9"), ("duration", "0"), ("Travel time", "5")])
def test_what_is_no_stop_time_is_not_asked_about(opened, header, cells):
    assert opened(table(header, cells), capacity=9).warnings == ()


@pytest.mark.parametrize("header", ["stop_time", "Service time"])
def test_a_stop_time_in_the_first_row_of_another_sheet_is_not_passed_over(opened, header):
    sheets = {
        "Orders": [["name", "x", "y", "demand"], ["Depot", 0, 0, 0], ["Inn", 3, 4, 5]],
        "Stops": [["name", header], ["Inn", 12]],
    }
    assert opened(xlsx(sheets), capacity=9).warnings[0].endswith("ignored without --timed: stop times")
