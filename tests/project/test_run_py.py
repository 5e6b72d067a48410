"""run.py, on a tiny project that stands in for ours and needs no download."""

import importlib.util
import os
import shutil
import stat
import sys
from types import SimpleNamespace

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
    (folder / "solver").mkdir()
    (folder / "solver/search.py").write_text("open('compiled', 'a').write('once')", encoding="utf-8")
    return folder


@pytest.fixture
def launcher(clone, monkeypatch):
    """run.py as a module."""
    monkeypatch.delenv("SPLITFLEET_VENV", raising=False)
    spec = importlib.util.spec_from_file_location("launcher", clone / "run.py")
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def test_it_installs_once_and_repairs_itself(clone, launcher):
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
    assert (clone.parent / "compiled").read_text() == "once"
    not_utf_8 = start(LC_ALL="C", PYTHONCOERCECLOCALE="0", PYTHONUTF8="0")
    assert (not_utf_8.returncode, not_utf_8.stderr) == (3, "")

    launcher.path_notes()[0].unlink()  # Python treats a hidden .pth file as if it were not there
    hidden = start()
    assert (hidden.returncode, hidden.stderr) == (3, "")

    (clone / "pyproject.toml").write_text(PYPROJECT + 'description = "changed"\n', encoding="utf-8")
    changed = start()
    assert "Updating" in changed.stderr and changed.returncode == 3


def test_on_a_mac_the_hidden_flag_is_cleared(launcher, monkeypatch):
    note, cleared = (
        SimpleNamespace(stat=lambda: SimpleNamespace(st_flags=stat.UF_HIDDEN | stat.UF_NODUMP)),
        [],
    )
    monkeypatch.setattr(launcher, "sys", SimpleNamespace(platform="darwin"))
    monkeypatch.setattr(launcher, "path_notes", lambda: [note])
    monkeypatch.setattr(os, "chflags", lambda *change: cleared.append(change), raising=False)
    launcher.unhide_path_notes()
    assert cleared == [(note, stat.UF_NODUMP)]


@pytest.mark.skipif(sys.platform == "win32", reason="a shell script stands in for the launcher")
@pytest.mark.parametrize(
    ("script", "made_again"),
    [("echo 3.12.", False), ("echo 'No Python at C:' >&2; exit 103", True), ("echo 3.13.", True)],
)
def test_an_environment_whose_python_was_replaced_is_made_again(launcher, monkeypatch, script, made_again):
    launcher.PYTHON.parent.mkdir(parents=True)
    launcher.PYTHON.write_text(f"#!/bin/sh\n{script}\n")
    launcher.PYTHON.chmod(0o755)
    (launcher.VENV / "pyvenv.cfg").write_text("home = C:\nversion = 3.12.4\n")
    launcher.STAMP.write_text(f"{launcher.fingerprint()} video")
    steps = []
    monkeypatch.setattr(launcher, "make_environment", lambda: steps.append("make"))
    monkeypatch.setattr(launcher, "install", steps.append)
    assert launcher.prepare(set()) == made_again
    assert steps == (["make", {"video"}] if made_again else [])


def test_wheels_are_preferred(launcher, monkeypatch):
    commands = []
    monkeypatch.setattr(launcher.subprocess, "call", lambda command, **_: commands.append(command))
    launcher.install({"plot"})
    assert commands[0][-3:] == ["--prefer-binary", "--editable", ".[plot]"]


def test_the_tests_use_every_core_unless_one_file_is_named(launcher, monkeypatch):
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: {0, 1, 2}, raising=False)
    assert launcher.on_all_cores(["-q"]) == ["-n", "3", "--dist", "loadfile", "-q"]
    assert launcher.on_all_cores(["tests/test_a.py"]) == ["tests/test_a.py"]
