"""How long an MP4 takes to export, and whether its memory grows with its length. Not for Windows.

python benchmarks/films.py
"""

import os
import subprocess
import sys
import tempfile
import time

SHORT, LONG = 15, 45  # seconds of film


def export(seconds: int, folder: str) -> tuple[float, float]:
    """The seconds that the whole command takes, and the peak megabytes of its largest process."""
    command = f"-m splitfleet export town --size 1280x720 --seconds {seconds} -o film.mp4".split()
    began = time.perf_counter()
    process = subprocess.Popen([sys.executable, *command], cwd=folder, stdout=subprocess.DEVNULL)
    _, process.returncode, usage = os.wait4(process.pid, 0)
    assert process.returncode == 0
    return time.perf_counter() - began, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        (_, short_memory), (seconds, memory) = export(SHORT, folder), export(LONG, folder)
    print(f"a {LONG} s MP4 at 720p: {seconds:.1f} s (target {LONG} s)")
    print(f"its peak memory: {memory:.0f} MB, {memory / short_memory:.2f}x that of a {SHORT} s one")


if __name__ == "__main__":
    main()
