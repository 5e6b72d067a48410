"""What only a real process shows."""

import json
import signal
import subprocess
import sys
import time

import pytest
from PIL import Image

from tests.running import COMMAND, environment, run

LOADED = "import sys; from splitfleet.cli.main import main\ntry: main({})\nfinally: print(*sys.modules)"
posix_only = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals and pipes")


@pytest.mark.parametrize("driver", [{}, {"SDL_VIDEODRIVER": "dummy"}, {"SDL_VIDEODRIVER": "offscreen"}])
def test_with_no_display_it_says_so_and_leaves_a_picture(tmp_path, driver):
    result = run([*COMMAND, "--json"], tmp_path, **driver)
    assert result.returncode == 0 and "no display" in result.stderr
    assert json.loads(result.stdout)["scenario"] == "town"
    with Image.open(tmp_path / "splitfleet.png") as picture:
        assert picture.size == (1280, 800)


@pytest.mark.parametrize(
    ("arguments", "unwanted"),
    [
        (["--help"], {"numpy", "simpy", "pygame", "rich"}),
        ([], {"numba", "highspy", "scipy", "openpyxl", "pygame_gui"}),
        (["simulate", "town"], {"pygame", "numba", "osmium", "scenarios.streets"}),
        (["solve", "town"], {"scipy", "simpy", "solver.files", "render.content", "scenarios.tables"}),
    ],
)
def test_heavy_imports_wait(tmp_path, arguments, unwanted):
    loaded = run([sys.executable, "-c", LOADED.format(arguments)], tmp_path).stdout.splitlines()[-1].split()
    assert "splitfleet.cli.main" in loaded and not unwanted & set(loaded)


def test_a_solver_py_of_the_user_s_own_is_named(tmp_path):
    (tmp_path / "solver.py").write_text("raise SystemExit('the user file ran')", encoding="utf-8")
    (tmp_path / "assets").mkdir()
    result = run([sys.executable, "-c", "import splitfleet"], tmp_path)
    assert "solver.py shadows splitfleet's own package 'solver'" in result.stderr
    assert run([*COMMAND, "solve", "intro"], tmp_path).returncode == 0


def test_a_terminal_that_is_not_utf_8():
    result = run([*COMMAND, "solve", "intro", "--explain", "--lang", "ru"], PYTHONIOENCODING="ascii")
    assert (result.returncode, result.stderr) == (0, "") and "?? 1 (60)" in result.stdout


@posix_only
def test_a_reader_that_stops_early_is_no_error():
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen([*COMMAND, "solve", "city", "--explain"], env=environment(), **pipes) as process:
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)


@posix_only
def test_ctrl_c_still_gives_the_best_plan(tmp_path):
    # It tells when the first plan has come, so that the signal is never too early.
    script = (
        "import signal, sys, splitfleet.cli.stages as stages; from splitfleet.cli.main import main\n"
        "signal.signal(signal.SIGINT, signal.default_int_handler)  # a background job inherits it ignored\n"
        "improving = stages.improving\n"
        "def telling(*arguments):\n"
        "    for progress in improving(*arguments):\n"
        "        yield progress\n"
        "        print('planned', file=sys.stderr, flush=True)\n"
        "stages.improving = telling\n"
        "sys.exit(main('solve city --method search --time-limit 600 --json -o best.json'.split()))"
    )
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "encoding": "utf-8"}
    with subprocess.Popen(
        [sys.executable, "-c", script], cwd=tmp_path, env=environment(), **pipes
    ) as process:
        assert "planned\n" in process.stderr
        time.sleep(0.5)
        process.send_signal(signal.SIGINT)
        out, err = process.communicate(timeout=60)
    assert process.returncode == 130 and "Traceback" not in err
    assert json.loads(out) == json.loads((tmp_path / "best.json").read_text(encoding="utf-8"))
    assert run([*COMMAND, "check", "city", "best.json"], tmp_path).returncode == 0
