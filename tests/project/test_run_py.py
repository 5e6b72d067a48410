"""run.py, on a tiny project that stands in for ours and needs no download."""

import shutil
import sys

import pytest

from tests.running import ROOT, run

PYPROJECT = """
[build-system]
requires = []
build-backend = "backend"
backend-path = ["."]
[project]
name = "tiny"
version = "1"
"""
BACKEND = """
import pathlib, zipfile
def build_editable(folder, config_settings=None, metadata_directory=None):
    assert not pathlib.Path("fail").exists()
    with zipfile.ZipFile(f"{folder}/tiny-1-py3-none-any.whl", "w") as wheel:
        wheel.writestr("_splitfleet.pth", str(pathlib.Path.cwd()))
        wheel.writestr("tiny-1.dist-info/METADATA", "Metadata-Version: 2.1\\nName: tiny\\nVersion: 1\\n")
        wheel.writestr("tiny-1.dist-info/WHEEL", "Wheel-Version: 1.0\\nRoot-Is-Purelib: true\\n")
        wheel.writestr("tiny-1.dist-info/RECORD", "")
    return "tiny-1-py3-none-any.whl"
"""


@pytest.fixture
def clone(tmp_path):
    (folder := tmp_path / "моя копия").mkdir()
    shutil.copy(ROOT / "run.py", folder)
    (folder / "pyproject.toml").write_text(PYPROJECT, encoding="utf-8")
    (folder / "backend.py").write_text(BACKEND, encoding="utf-8")
    program = "import sys; print(ascii(sys.argv[1:])); sys.exit(3)"
    (folder / "splitfleet.py").write_text(program, encoding="utf-8")
    return folder


def test_it_installs_once_and_repairs_itself(clone):
    def start(**variables):
        command = [sys.executable, clone / "run.py", "solve", "a b"]
        return run(command, clone.parent, SPLITFLEET_VENV="", PYTHONPATH="", **variables)

    (clone / "fail").touch()
    failed = start()
    assert failed.returncode == 1 and "The install failed" in failed.stderr
    (clone / "fail").unlink()
    first, second = start(), start()
    assert "Making a private environment" in first.stderr
    assert (second.returncode, second.stdout.strip(), second.stderr) == (3, "['solve', 'a b']", "")
    not_utf_8 = start(LC_ALL="C", PYTHONCOERCECLOCALE="0", PYTHONUTF8="0")
    assert (not_utf_8.returncode, not_utf_8.stderr) == (3, "")
    (clone / "pyproject.toml").write_text(PYPROJECT + 'description = "changed"\n', encoding="utf-8")
    changed = start()
    assert "Updating" in changed.stderr and changed.returncode == 3
