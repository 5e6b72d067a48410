import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from scenarios.errors import InputError
from scenarios.writing import _cell, replacing, unguarded, write_csv, write_text, write_workbook


@pytest.mark.parametrize(("fault", "seen"), [(KeyboardInterrupt, KeyboardInterrupt), (OSError, InputError)])
def test_a_broken_write_leaves_the_old_file(tmp_path, fault, seen):
    path = tmp_path / "plan.txt"
    write_text(path, "old")
    with pytest.raises(seen), replacing(path) as draft:
        draft.write_bytes(b"half")
        raise fault
    assert (list(tmp_path.iterdir()), path.read_bytes()) == ([path], b"old")


@pytest.mark.parametrize("name", [".", "missing/plan.txt"])
def test_a_place_that_cannot_be_written(tmp_path, name):
    with pytest.raises(InputError, match="cannot be written"):
        write_text(tmp_path / name, "text")


@pytest.mark.parametrize(
    ("lang", "line"), [("en", "\"Кафе, 1\",-7.5,,'=1+1,'@a"), ("ru", "Кафе, 1;-7,5;;'=1+1;'@a")]
)
def test_csv_is_what_excel_opens(tmp_path, lang, line):
    write_csv(tmp_path / "a.csv", [["Кафе, 1", -7.5, None, "=1+1", "@a"]], lang)
    assert (tmp_path / "a.csv").read_bytes() == f"\ufeff{line}\r\n".encode()


@given(st.text("'=+-@ a", max_size=4))
def test_the_guard_can_be_taken_off(text):
    assert not _cell(text, ".").lstrip().startswith(tuple("=+-@"))
    assert unguarded(_cell(text, ".")) == text


def test_text_stays_text_in_a_workbook(tmp_path):
    write_workbook(tmp_path / "a.xlsx", [["=1+1", "#N/A", "a\x07b", 7.5]], "Routes")
    cells = openpyxl.load_workbook(tmp_path / "a.xlsx")["Routes"][1]
    assert [(c.value, c.data_type) for c in cells] == [("=1+1", "s"), ("#N/A", "s"), ("a b", "s"), (7.5, "n")]
