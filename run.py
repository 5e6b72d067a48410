"""Run splitfleet from a clone, with nothing but Python.

    python run.py [ARGS]           splitfleet ARGS
    python run.py test [ARGS]      pytest ARGS, on all cores
    python run.py install EXTRA    add an extra: video, plot or cluster

The first run makes a private environment in `.venv`, or wherever SPLITFLEET_VENV says.
"""

import hashlib
import os
import signal
import stat
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = Path(os.environ.get("SPLITFLEET_VENV") or ROOT / ".venv").absolute()
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
# Written last, so that its absence shows an install that was interrupted.
STAMP = VENV / "splitfleet-installed"
OURS = VENV / "splitfleet-made-this"
LEAST_PYTHON = (3, 11)
MOST_TEST_PROCESSES = 8


def say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def fingerprint() -> str:
    """Changes when the environment has to be installed again."""
    place = os.fsencode(f"{ROOT} {VENV}")
    return hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + place).hexdigest()


def prepare(extras: "set[str]") -> bool:
    """Install whatever is missing, and say whether anything was."""
    stamp = STAMP.read_text(encoding="utf-8").split() if STAMP.exists() else []
    usable = bool(stamp) and python_works()
    if usable and stamp[0] == fingerprint() and extras <= set(stamp[1:]):
        return False
    extras |= set(stamp[1:])
    if stamp:
        STAMP.unlink()
    if usable:
        say(f"Updating the private environment in {VENV}.")
    else:
        why = "The Python that it had is gone" if stamp else "This happens once"
        say(f"Making a private environment in {VENV}. {why}, and it takes a minute.")
        make_environment()
    install(extras)
    STAMP.write_text(" ".join([fingerprint(), *sorted(extras)]), encoding="utf-8")
    return True


def python_works() -> bool:
    """After Python is replaced, the launcher may be there but dead, or start another version."""
    program = "import sys; print('%d.%d.' % sys.version_info[:2])"
    try:
        settings = (VENV / "pyvenv.cfg").read_bytes()
        version = subprocess.check_output([PYTHON, "-I", "-S", "-c", program], stderr=subprocess.DEVNULL)
    except (OSError, subprocess.CalledProcessError):
        return False
    return b"= " + version.strip() in settings


def install(extras: "set[str]") -> None:
    target = f".[{','.join(sorted(extras))}]" if extras else "."
    pip = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    # An older release with a wheel is better than a newer one that needs a compiler.
    if subprocess.call([*pip, "--prefer-binary", "--editable", target], cwd=ROOT, stdout=sys.stderr):
        raise SystemExit("The install failed, for the reason above. Mend that, and run this again.")
    spell_path_in_ascii()
    # As pip does for a wheel, so that a start is quick even where Python is told to keep no bytecode.
    if packages := [str(marker.parent) for marker in ROOT.glob("*/py.typed")]:
        subprocess.call([str(PYTHON), "-m", "compileall", "-q", *packages], stdout=sys.stderr)


def compile_search(*, wait: bool) -> None:
    """Compile the search ahead of its first use. If this fails, that first use compiles it."""
    quiet = subprocess.DEVNULL
    command = [str(PYTHON), "-P", "-m", "solver.search"]
    process = subprocess.Popen(command, stdin=quiet, stdout=quiet, stderr=quiet, env=variables())
    if wait:
        say("Compiling the search, so that it starts at once from now on.")
        process.wait()


def path_notes() -> "list[Path]":
    """The .pth files that tell the environment where this folder is."""
    places = ("Lib/site-packages", "lib/*/site-packages")
    return [note for place in places for note in VENV.glob(f"{place}/*splitfleet.pth")]


def unhide_path_notes() -> None:
    """iCloud marks all in `.venv` as hidden, and Python skips a hidden .pth file."""
    if sys.platform == "darwin":
        for note in path_notes():
            with suppress(OSError):
                if (flags := note.stat().st_flags) & stat.UF_HIDDEN:
                    os.chflags(note, flags & ~stat.UF_HIDDEN)


def spell_path_in_ascii() -> None:
    """The install notes this folder in UTF-8, and Python may read that note in the system's code page."""
    for note in path_notes():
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


def variables() -> "dict[str, str]":
    """This folder goes on the import path as well, since iCloud may hide the .pth file again at any time."""
    folders = filter(None, [str(ROOT), os.environ.get("PYTHONPATH")])
    return {**os.environ, "PYTHONPATH": os.pathsep.join(folders)}


def on_all_cores(arguments: "list[str]") -> "list[str]":
    """pytest's arguments. One file is quicker in one process, and a debugger needs that."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    if cores == 1 or any(".py" in word or word in ("-s", "--pdb", "no:xdist") for word in arguments):
        return arguments
    return ["-n", str(min(cores, MOST_TEST_PROCESSES)), "--dist", "loadfile", *arguments]


def hand_over(arguments: "list[str]") -> int:
    unhide_path_notes()
    # -P keeps the current folder off the import path, so that a solver.py there shadows nothing.
    command = [str(PYTHON), "-P", "-m", *arguments]
    if os.name != "nt":
        os.execve(command[0], command, variables())
    signal.signal(signal.SIGINT, lambda *_: None)  # Ctrl-C is for the child
    return subprocess.call(command, env=variables())


def main(arguments: "list[str]") -> int:
    if sys.version_info < LEAST_PYTHON:
        raise SystemExit(f"splitfleet needs Python 3.11 or later, and this is {sys.version.split()[0]}.")
    if arguments[:1] == ["install"]:
        import tomllib

        project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
        known = project.get("optional-dependencies", {})
        for extra in set(arguments[1:]) - set(known):
            raise SystemExit(f"'{extra}' is not an extra. Choose from {', '.join(known)}.")
        if prepare(set(arguments[1:])):
            compile_search(wait=True)
        return 0
    if arguments[:1] == ["test"]:
        if prepare({"test"}):
            compile_search(wait=True)
        os.chdir(ROOT)
        return hand_over(["pytest", *on_all_cores(arguments[1:])])
    if prepare(set()):
        compile_search(wait=bool(arguments))  # with no arguments, behind the window
    return hand_over(["splitfleet", *arguments])


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        say("Stopped. The next run will start the install again.")
        sys.exit(130)
