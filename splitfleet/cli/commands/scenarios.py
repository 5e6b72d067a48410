"""`splitfleet scenarios`"""

from argparse import Namespace

from scenarios.catalogue import builtin_names
from scenarios.load import load
from splitfleet.cli import terminal

COLUMNS = ("name", "customers", "about")


def run(args: Namespace) -> int:
    rows = [(each.name, len(each.customers), each.about) for each in map(load, builtin_names())]
    if args.json:
        terminal.say_json({"format": 1, "scenarios": [dict(zip(COLUMNS, row, strict=True)) for row in rows]})
    else:
        terminal.say_table(COLUMNS, rows, (0, 2))
    return 0
