"""Check that an install needs no compiler on Windows and on both kinds of Mac, for Python 3.11 to 3.14.

    python .ci/wheels.py [EXTRA...]

Run it on demand, in the environment with the extra `test`: it asks the package index, and takes minutes.
It shows that wheels exist and fit together, not that they run.

pip picks wheels by `--platform`, but judges environment markers by the machine that it runs on. So the
markers are judged here, for our dependencies and then for theirs.
"""

import json
import subprocess
import sys
import tempfile
import tomllib
from collections.abc import Iterable
from itertools import product
from pathlib import Path

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

PYPROJECT = Path(__file__).resolve().parents[1] / "pyproject.toml"
PYTHONS = ("3.11", "3.12", "3.13", "3.14")
WINDOWS = {"os_name": "nt", "sys_platform": "win32", "platform_system": "Windows"}
MAC = {"os_name": "posix", "sys_platform": "darwin", "platform_system": "Darwin"}
# A tag for macOS also takes the wheels for every earlier macOS.
PLATFORMS = {
    "win_amd64": WINDOWS | {"platform_machine": "AMD64"},
    "macosx_12_0_x86_64": MAC | {"platform_machine": "x86_64"},
    "macosx_14_0_arm64": MAC | {"platform_machine": "arm64"},
}


def applying(lines: Iterable[str], machine: dict[str, str]) -> list[Requirement]:
    """The requirements that hold on that machine, without their markers."""
    kept = [each for each in map(Requirement, lines) if not each.marker or each.marker.evaluate(machine)]
    for each in kept:
        each.marker = None
    return kept


def resolve(wanted: list[Requirement], platform: str, python: str) -> dict[str, dict]:
    """The metadata of each wheel that pip would install, by name."""
    with tempfile.TemporaryDirectory() as target:
        command = [sys.executable, "-m", "pip", "install", "--dry-run", "--quiet", "--report", "-"]
        command += ["--only-binary", ":all:", "--platform", platform, "--python-version", python]
        command += ["--disable-pip-version-check", "--ignore-installed", "--target", target]
        report = subprocess.run([*command, *map(str, wanted)], capture_output=True, check=True).stdout
    return {
        canonicalize_name(each["metadata"]["name"]): each["metadata"]
        for each in json.loads(report)["install"]
    }


def wheels(lines: list[str], platform: str, python: str) -> dict[str, dict]:
    versions = {"python_version": python, "python_full_version": f"{python}.0", "extra": ""}
    machine = PLATFORMS[platform] | versions
    wanted = applying(lines, machine)
    while True:
        found = resolve(wanted, platform, python)
        theirs = applying(
            (line for each in found.values() for line in each.get("requires_dist", ())), machine
        )
        missed = [each for each in theirs if canonicalize_name(each.name) not in found]
        if not missed:
            return found
        wanted += missed


def main(extras: list[str]) -> int:
    project = tomllib.loads(PYPROJECT.read_text(encoding="utf-8"))["project"]
    lines = [
        *project["dependencies"],
        *(line for e in extras for line in project["optional-dependencies"][e]),
    ]
    failures = 0
    for platform, python in product(PLATFORMS, PYTHONS):
        try:
            found = wheels(lines, platform, python)
            numba = f"Numba {found['numba']['version']}" if "numba" in found else "no Numba, so no search"
            verdict = f"{len(found)} wheels; {numba}"
        except subprocess.CalledProcessError as error:
            failures += 1
            verdict = "FAILED\n" + error.stderr.decode(errors="replace")[-600:]
        print(f"{platform}, Python {python}: {verdict}", flush=True)
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
