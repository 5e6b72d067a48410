"""Each test works on a copy of the package whose kernel does nothing, because that compiles in a moment."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[3]
EMPTY_KERNEL = "def anneal(problem, search, start, centres, iterations, hot, cold):\n    pass\n"
PROGRAM = """
from solver.search import compiling
steps = list(compiling.PLAIN.prepare())
assert compiling.PLAIN.run.signatures
print("compiled" if steps else "loaded")
"""


@pytest.fixture
def copy(tmp_path):
    shutil.copytree(ROOT / "solver", tmp_path / "solver", ignore=shutil.ignore_patterns("__pycache__"))
    (tmp_path / "solver/search/kernels/anneal.py").write_text(EMPTY_KERNEL, encoding="utf-8")
    return tmp_path


def run(copy, program=PROGRAM, **variables):
    environment = {name: value for name, value in os.environ.items() if name != "NUMBA_CACHE_DIR"}
    command = [sys.executable, "-c", program]
    return subprocess.check_output(command, cwd=copy, env=environment | variables, text=True).strip()


def test_it_compiles_ahead_once_and_again_when_any_kernel_changes(copy):
    source = EMPTY_KERNEL.replace("anneal(problem", "anneal_under_rules(problem, rules")
    (copy / "solver/search/kernels/rules/anneal.py").write_text(source, encoding="utf-8")
    assert run(copy, "import solver.search.__main__") == ""
    program = "from solver.search.compiling import KERNELS; print([list(k.prepare()) for k in KERNELS])"
    assert run(copy, program) == "[[], []]"
    with (copy / "solver/search/kernels/rules/offers.py").open("a", encoding="utf-8") as file:
        file.write("# changed\n")
    assert run(copy) == "compiled"


@pytest.mark.skipif(sys.platform == "win32", reason="the environment does not move its cache folder")
def test_it_works_with_nowhere_to_keep_a_cache(copy):
    # No folder can be made where a file stands, even by a user whom permissions do not stop.
    blocked = copy / "solver/search/kernels/__pycache__"
    blocked.touch()
    assert run(copy, HOME=str(blocked), XDG_CACHE_HOME=str(blocked)) == "compiled"
    assert not list(copy.rglob("*.nbi"))
