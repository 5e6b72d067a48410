"""`splitfleet scenarios`"""

import tomllib
from argparse import Namespace

from scenarios.catalogue import builtin_names, source_path
from splitfleet.cli import terminal

COLUMNS = ("name", "customers", "about")


def run(args: Namespace) -> int:
    # They are not loaded, as that would read a street map just to list its name.
    tables = [tomllib.loads(source_path(name).read_text(encoding="utf-8")) for name in builtin_names()]
    rows = [(table["name"], len(table["customers"]), table["about"]) for table in tables]
    if args.json:
        terminal.say_json({"format": 1, "scenarios": [dict(zip(COLUMNS, row, strict=True)) for row in rows]})
    else:
        terminal.say_table(COLUMNS, rows, (0, 2))
    return 0
