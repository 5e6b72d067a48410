"""Run splitfleet from a clone, with nothing but Python.

    python run.py [ARGS]           splitfleet ARGS
    python run.py test [ARGS]      pytest ARGS
    python run.py install EXTRA    add an extra: video, plot or cluster

The first run makes a private environment in `.venv`, or wherever SPLITFLEET_VENV says.
"""

import hashlib
import os
import signal
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = Path(os.environ.get("SPLITFLEET_VENV") or ROOT / ".venv").absolute()
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
# Written last, so that its absence shows an install that was interrupted.
STAMP = VENV / "splitfleet-installed"
OURS = VENV / "splitfleet-made-this"
LEAST_PYTHON = (3, 11)


def say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def fingerprint() -> str:
    """Changes when the environment has to be installed again."""
    place = os.fsencode(f"{ROOT} {VENV}")
    return hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + place).hexdigest()


def prepare(extras: "set[str]") -> None:
    stamp = STAMP.read_text(encoding="utf-8").split() if STAMP.exists() and PYTHON.exists() else []
    if stamp[:1] == [fingerprint()] and extras <= set(stamp[1:]):
        return
    extras |= set(stamp[1:])
    if stamp:
        say(f"Updating the private environment in {VENV}.")
        STAMP.unlink()
    else:
        say(f"Making a private environment in {VENV}. This happens once, and takes a minute.")
        make_environment()
    target = f".[{','.join(sorted(extras))}]" if extras else "."
    pip = [
        str(PYTHON),
        "-m",
        "pip",
        "install",
        "--quiet",
        "--disable-pip-version-check",
        "--editable",
        target,
    ]
    if subprocess.call(pip, cwd=ROOT, stdout=sys.stderr):
        raise SystemExit("The install failed, for the reason above. Mend that, and run this again.")
    spell_path_in_ascii()
    # As pip does for a wheel, so that a start is quick even where Python is told to keep no bytecode.
    if packages := [str(marker.parent) for marker in ROOT.glob("*/py.typed")]:
        subprocess.call([str(PYTHON), "-m", "compileall", "-q", *packages], stdout=sys.stderr)
    STAMP.write_text(" ".join([fingerprint(), *sorted(extras)]), encoding="utf-8")


def spell_path_in_ascii() -> None:
    """The install notes this folder in UTF-8, and Python may read that note in the system's code page."""
    for note in VENV.glob("[Ll]ib/**/site-packages/*splitfleet.pth"):
        line = f"import os, sys; sys.path.append(os.fsdecode({os.fsencode(ROOT)!r}))\n"
        note.write_text(line, encoding="ascii")


def make_environment() -> None:
    """Afresh, as an interrupted install can leave anything. A folder of the user's is never cleared."""
    import shutil

    try:
        if OURS.exists():
            shutil.rmtree(VENV)
        if not VENV.exists() or not any(VENV.iterdir()):
            VENV.mkdir(parents=True, exist_ok=True)
            OURS.touch()
    except OSError as error:
        raise SystemExit(f"{error}. Set SPLITFLEET_VENV to a folder that you can write to.") from None
    if subprocess.call([sys.executable, "-m", "venv", str(VENV)], stdout=sys.stderr):
        raise SystemExit("Python could not make an environment. On Debian or Ubuntu, install python3-venv.")


def hand_over(arguments: "list[str]") -> int:
    # -P keeps the current folder off the import path, so that a solver.py there shadows nothing.
    command = [str(PYTHON), "-P", "-m", *arguments]
    if os.name != "nt":
        os.execv(command[0], command)
    signal.signal(signal.SIGINT, lambda *_: None)  # Ctrl-C is for the child
    return subprocess.call(command)


def main(arguments: "list[str]") -> int:
    if sys.version_info < LEAST_PYTHON:
        raise SystemExit(f"splitfleet needs Python 3.11 or later, and this is {sys.version.split()[0]}.")
    if arguments[:1] == ["install"]:
        import tomllib

        project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
        known = project.get("optional-dependencies", {})
        for extra in set(arguments[1:]) - set(known):
            raise SystemExit(f"'{extra}' is not an extra. Choose from {', '.join(known)}.")
        prepare(set(arguments[1:]))
        return 0
    if arguments[:1] == ["test"]:
        prepare({"test"})
        os.chdir(ROOT)
        return hand_over(["pytest", *arguments[1:]])
    prepare(set())
    return hand_over(["splitfleet", *arguments])


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        say("Stopped. The next run will start the install again.")
        sys.exit(130)
