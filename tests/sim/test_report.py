import json

import pytest
from openpyxl import load_workbook

from scenarios.errors import InputError
from sim.report import save_events, summary


def test_the_summary(intro_day):
    found = json.loads(json.dumps(summary(intro_day())))
    least = {"format": 1, "distance": 234, "delivered": 180, "finish_time": 149.0, "waiting": 2}
    assert least.items() <= found.items()
    assert found["vehicles"][1] == {
        "name": "B",
        "routes": [2],
        "distance": 117,
        "driving": 117,
        "waiting": 0,
        "handling": 24,
        "broken": 0,
        "finish_time": 141,
        "early": 0,
    }


def test_the_table_of_events(intro_day, tmp_path):
    save_events(intro_day(), tmp_path / "day.csv")
    lines = (tmp_path / "day.csv").read_text(encoding="utf-8-sig").splitlines()
    assert lines[:2] == ["time,vehicle,route,event,customer,quantity", "0,A,1,load_start,,100"]
    assert lines[14:17] == ["87,A,1,wait,2,", "89,B,2,unload_end,2,20", "89,A,1,unload_start,2,40"]


def test_a_workbook_of_events_is_a_real_one(intro_day, tmp_path):
    save_events(intro_day(), tmp_path / "day.XLSX")
    header, *rows = load_workbook(tmp_path / "day.XLSX").active.values
    assert (header[3], rows) == ("event", list(intro_day().events))
    with pytest.raises(InputError, match=r"\.csv or \.xlsx"):
        save_events(intro_day(), tmp_path / "day.ods")
