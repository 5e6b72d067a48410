import errno
from pathlib import Path

import pytest

from scenarios.errors import InputError
from scenarios.writing import write_text, write_workbook
from splitfleet.cli.main import main


def test_a_read_only_file_is_refused(tmp_path, capsys):
    (path := tmp_path / "plan.txt").write_bytes(b"old")
    path.chmod(0o444)
    with pytest.raises(InputError, match="read-only"):
        write_text(path, "new")
    assert main(["solve", "intro", "-o", str(path)]) == 2
    assert "read-only" in capsys.readouterr().err
    assert (list(tmp_path.iterdir()), path.read_bytes()) == ([path], b"old")


def test_a_file_that_is_open_in_excel_says_to_close_it(tmp_path, monkeypatch):
    def held(*_):
        raise PermissionError(errno.EACCES, "Access is denied")  # as Windows answers a rename over it

    (path := tmp_path / "plan.xlsx").write_bytes(b"old")
    monkeypatch.setattr(Path, "replace", held)
    with pytest.raises(InputError, match="Close it"):
        write_workbook(path, [["a"]], "Routes")
    assert (list(tmp_path.iterdir()), path.read_bytes()) == ([path], b"old")
