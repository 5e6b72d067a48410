"""How fast files load, and how cheaply those past a limit are refused."""

import random
import subprocess
import sys
import tempfile
import time
import zipfile
from collections.abc import Iterator
from pathlib import Path

import openpyxl

from scenarios.load import load
from scenarios.options import ReadOptions

# Run in a fresh process, so that the peak memory is this file's alone. Only Linux reports it.
REFUSE = """
import pathlib, re, sys, time
began = time.process_time()
from scenarios.errors import InputError
from scenarios.load import load
try:
    load(sys.argv[1])
except InputError as error:
    assert "past the limit" in str(error), error
    status = pathlib.Path("/proc/self/status")
    peak = int(re.search(r"VmHWM:\\s*(\\d+)", status.read_text())[1]) / 1000 if status.exists() else "nan"
    print(time.process_time() - began, peak)
"""


def csv_seconds(folder: Path, rows: int) -> float:
    rng, path = random.Random(0), folder / f"{rows}.csv"
    lines = ["name,x,y,demand", "Depot,0,0,0"]
    lines += [
        f"Shop {n},{rng.uniform(-99, 99):.3f},{rng.uniform(-99, 99):.3f},{rng.randint(1, 500) / 10}"
        for n in range(rows)
    ]
    path.write_text("\n".join(lines), encoding="utf-8")
    times = []
    for _ in range(7):
        began = time.process_time()
        load(path, ReadOptions(capacity=100))
        times.append(time.process_time() - began)
    return min(times)


def oversized(path: Path) -> Iterator[str]:
    """Write each file in turn at `path`, and say what it is."""
    for what, heading, line, count in (
        ("DIMACS claiming a billion customers", "1000000000 10\n", "1 2\n", 12_000_000),
        (
            "VRPLIB claiming a billion customers",
            "DIMENSION : 1000000000\nDEMAND_SECTION\n",
            "1 2\n",
            12_000_000,
        ),
        ("a matrix of 2,001 customers", "DIMENSION : 2002\nEDGE_WEIGHT_SECTION\n", "1234 ", 2002**2),
        ("a demand of 10^12, capacity 1", "1 1\n1000000000000\n", "1 1\n", 2),
        ("48 MB of CSV", "Клиент;Х;У;Спрос\r\n", "Ферма;10;20;30,5;;;;\r\n", 1_800_000),
        ("48 MB of TOML", "format = 1\n", "[[customers]]\nx = 1\ny = 2\ndemand = 3\n", 1_300_000),
        ("a file of 51 MB", "", "1", 51_000_000),
    ):
        path.write_bytes(heading.encode() + line.encode() * count)
        yield what
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", bytes(200_000_000))
    yield "a workbook that unpacks to 200 MB"
    book = openpyxl.Workbook()
    for row in [["x", "y", "demand"], *([n, n, 1] for n in range(50_000))]:
        book.active.append(row)
    book.save(path)
    yield "a workbook of 50,000 rows"


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        small, large = csv_seconds(folder, 1_000), csv_seconds(folder, 10_000)
        print(f"10,000 rows of CSV: {large:.3f} s of processor time (target 0.5)")
        print(f"against 1,000 rows: {large / small:.1f}x (target 12)")
        print("Refusals, with imports (target 2 s and 300 MB):")
        for what in oversized(folder / "large"):
            command = [sys.executable, "-c", REFUSE, str(folder / "large")]
            seconds, peak = map(float, subprocess.check_output(command, text=True).split())
            print(f"  {what:<38}{seconds:5.2f} s {peak:5.0f} MB")


if __name__ == "__main__":
    main()
