"""How fast files load, and how cheaply those past a limit are refused."""

import os
import random
import subprocess
import sys
import tempfile
import time
import zipfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import openpyxl

from scenarios.load import load
from scenarios.options import ReadOptions

# Run in a fresh process, so that the peak memory is this file's alone. Only Linux reports it.
REFUSE = """
import os, pathlib, re, sys, time
began = time.process_time()
from scenarios.errors import LimitError
from scenarios.load import load
try:
    load(sys.argv[1])
except LimitError:
    status = pathlib.Path("/proc/self/status")
    peak = int(re.search(r"VmHWM:\\s*(\\d+)", status.read_text())[1]) / 1000 if status.exists() else "nan"
    children = os.times()  # calamine runs in a process of its own
    if status.exists():
        import resource
        peak = max(peak, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1000)
    print(time.process_time() - began + children.children_user + children.children_system, peak)
"""


def csv_seconds(folder: Path, rows: int) -> float:
    rng, path = random.Random(0), folder / f"{rows}.csv"
    lines = ["name,x,y,demand", "Depot,0,0,0"]
    lines += [
        f"Shop {n},{rng.uniform(-99, 99):.3f},{rng.uniform(-99, 99):.3f},{rng.randint(1, 500) / 10}"
        for n in range(rows)
    ]
    path.write_text("\n".join(lines), encoding="utf-8")
    return seconds_to_load(path, ReadOptions(capacity=100), repeats=7)


def matrix_seconds(folder: Path, customers: int, form: str = "square") -> float:
    """Demands by name, and labelled one-way distances with two decimals. The map is laid out too."""
    rng = np.random.default_rng(0)
    points = rng.uniform(0, 100, (customers + 1, 2))
    cells = np.linalg.norm(points[:, None] - points, axis=2) * rng.uniform(1, 1.3, (customers + 1,) * 2)
    names = ["Depot", *(f"Shop {n}" for n in range(customers))]
    demands, matrix = folder / "demands.csv", folder / "matrix.csv"
    demands.write_text("name,demand\n" + "".join(f"{name},5\n" for name in names[1:]), encoding="utf-8")
    rows = [["", *names], *([name, *row] for name, row in zip(names, cells.round(2).tolist(), strict=True))]
    if form == "from-to list":
        legs = ([row[0], name, km] for row in rows[1:] for name, km in zip(names, row[1:], strict=True))
        rows = [["from", "to", "km"], *legs]
    elif form == "square with gaps":
        rows[1:] = [[row[0], *("" if rng.random() < 0.3 else km for km in row[1:])] for row in rows[1:]]
    if form == "workbook":
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append(row)
        book.save(matrix)
    else:
        matrix.write_text("\n".join(",".join(map(str, row)) for row in rows), encoding="utf-8")
    options = ReadOptions(capacity=100, matrix=str(matrix))
    return seconds_to_load(demands, options, repeats=3 if form == "square" else 1)


def seconds_to_load(path: Path, options: ReadOptions, repeats: int) -> float:
    times = []
    for _ in range(repeats):
        began = processor_seconds()
        load(path, options)
        times.append(processor_seconds() - began)
    return min(times)


def processor_seconds() -> float:
    children = os.times()  # calamine runs in a process of its own
    return time.process_time() + children.children_user + children.children_system


def square(places: int, cell: str) -> str:
    """A labelled matrix with one distance throughout."""
    rows = (f"P{n}" + f",{cell}" * n + ",0" + f",{cell}" * (places - n - 1) for n in range(places))
    return "".join(f",P{n}" for n in range(places)) + "\n" + "\n".join(rows)


def write_ods(path: Path, rows: int, columns: int) -> None:
    """One cell, repeated."""
    spaces = " ".join(
        f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table")
    )
    content = (
        f'<office:document-content {spaces}><office:body><office:spreadsheet><table:table table:name="A">'
        f'<table:table-row table:number-rows-repeated="{rows}"><table:table-cell office:value="1" '
        f'table:number-columns-repeated="{columns}" office:value-type="float"/></table:table-row>'
        "</table:table></office:spreadsheet></office:body></office:document-content>"
    )
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr("content.xml", content)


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
    for places, cell in ((2002, "123.456789"), (4900, "1")):
        path.write_text(square(places, cell), encoding="utf-8")
        yield f"a CSV matrix of {places - 1:,} customers"
    legs = (f"{a},{b},12\n" for a in range(2002) for b in range(2002))
    path.write_text("from,to,km\n" + "".join(legs), encoding="utf-8")
    yield "a from-to list of 2,001 customers"
    for rows, columns in ((50_000, 3), (1_000_000, 90)):
        write_ods(path, rows, columns)
        yield f"an .ods of {rows:,} rows of {columns}"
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
        small, large = matrix_seconds(folder, 200), matrix_seconds(folder, 2_000)
        print(f"a CSV matrix of 2,000 customers: {large:.2f} s (target 2)")
        print(f"against 200 customers: {large / small:.1f}x (target 130)")
        for form in ("square", "square with gaps", "from-to list", "workbook"):
            print(f"500 customers as a {form}: {matrix_seconds(folder, 500, form):.2f} s")
        print("Refusals, with imports (target 2 s and 300 MB):")
        for what in oversized(folder / "large"):
            command = [sys.executable, "-c", REFUSE, str(folder / "large")]
            seconds, peak = map(float, subprocess.check_output(command, text=True).split())
            print(f"  {what:<38}{seconds:5.2f} s {peak:5.0f} MB")


if __name__ == "__main__":
    main()
