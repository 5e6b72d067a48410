"""The flags of each stage. Their names match the fields of the stage's options."""

import argparse
import re
from pathlib import Path

from assets.words import LANGUAGES
from render.options import THEMES, VIEWS
from scenarios.fleet import DEFAULT_FLEET_TIMES
from scenarios.options import DISTANCE_CHOICES
from solver.options import METHODS, NEXT_RULES, START_RULES, THRESHOLD_RULES

Parser = argparse.ArgumentParser


def number(text: str) -> float:
    """With a decimal point, or with a decimal comma where that cannot be a thousands separator."""
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", text):
        raise argparse.ArgumentTypeError(f"'{text}' is ambiguous. Leave the comma out, or use a point.")
    try:
        return int(text) if text.isdigit() else float(text.replace(",", "."))
    except ValueError:
        raise argparse.ArgumentTypeError(f"'{text}' is not a number.") from None


def whole(text: str) -> int:
    try:
        return int(text)
    except ValueError:
        raise argparse.ArgumentTypeError(f"'{text}' is not a whole number.") from None


def size(text: str) -> tuple[int, int]:
    if match := re.fullmatch(r"(\d{1,9})[xX×х](\d{1,9})", text):
        return int(match[1]), int(match[2])
    raise argparse.ArgumentTypeError(f"'{text}' is not a size. Write WxH, such as 1280x800.")


def band(text: str) -> tuple[float, float]:
    low, dash, high = text.partition("-")
    if not low or (dash and not high):
        raise argparse.ArgumentTypeError(f"'{text}' is not a band. Write LOW-HIGH, such as 10-50.")
    return number(low), number(high or low)


def add_read(parser: Parser) -> None:
    add = parser.add_argument_group("reading the scenario").add_argument
    add("--capacity", type=number, metavar="Q", help="what a vehicle holds (default: the file's)")
    add("--depot", help="an id, a name, X,Y or LAT,LON (default: the file's)")
    add("--distances", choices=DISTANCE_CHOICES, help="the distance rule (default: the format's own)")
    add(
        "--columns",
        metavar="MAP",
        help="a table's columns, such as x=2,y=3,demand=Tonnes (default: by header)",
    )
    add("--sheet", help="a workbook's sheet (default: the one with the customers)")


def add_method(parser: Parser, *, several: bool = False) -> None:
    add = parser.add_argument_group("solving").add_argument
    if several:
        add("--method", action="append", help=f"{', '.join(METHODS)}; repeat it for several (default: paper)")
    else:
        add("--method", choices=METHODS, help="(default: paper)")
        add("--plan", type=Path, metavar="FILE", help="take the plan from a file, in place of solving")
    add("--start", choices=START_RULES, help=f"who opens a route (default: {START_RULES[0]})")
    add("--threshold", choices=THRESHOLD_RULES, help=f"when a route closes (default: {THRESHOLD_RULES[0]})")
    add("--next", choices=NEXT_RULES, help=f"whose neighbours come next (default: {NEXT_RULES[0]})")
    add("--max-routes", type=whole, metavar="M", help="(default: the fewest; no limit for search and --plan)")
    add("--time-limit", type=number, metavar="SECONDS", help="(default: 10 for search, 60 for exact)")
    add("--iterations", type=whole, metavar="N", help="end the search by count, so that it repeats exactly")
    add("--pass-through", action="store_true", help="let search and exact drive by a customer, if shorter")
    add("--no-split", action="store_true", help="search with splits forbidden")


def add_simulate(parser: Parser) -> None:
    add = parser.add_argument_group("simulating", "A scenario file may set other defaults.").add_argument
    add("--fleet", dest="vehicles", type=whole, metavar="N", help="vehicles (default: one for each route)")
    add("--docks", type=whole, metavar="N", help="vehicles that can load at once (default: no limit)")
    add("--speed", type=number, help="per hour (default: 40 km/h, or an hour to the farthest customer)")
    for name, metavar, meaning in (
        ("load_time", "MINUTES", "to load a full vehicle"),
        ("unload_time", "MINUTES", "to unload a full vehicle"),
        ("stop_time", "MINUTES", "at each stop, before unloading"),
        ("variability", "CV", "the spread of driving and handling times, over their mean"),
    ):
        flag, default = "--" + name.replace("_", "-"), DEFAULT_FLEET_TIMES[name]
        add(flag, type=number, metavar=metavar, help=f"{meaning} (default: {default})")
    add(
        "--breakdown",
        dest="breakdowns",
        action="append",
        metavar="VEHICLE@START+MINUTES",
        help="such as B@90+45; repeat it for several",
    )


def add_show(parser: Parser) -> None:
    add = parser.add_argument_group("showing").add_argument
    add("--view", choices=VIEWS, help=f"(default: {VIEWS[0]})")
    add(
        "--at",
        type=number,
        metavar="MINUTES",
        help="the time to show; in the views build and order, the step",
    )
    add("--route", type=whole, metavar="N", help="the route for the view order (default: an instructive one)")
    add("--theme", choices=THEMES, help=f"(default: {THEMES[0]})")
    add("--size", type=size, metavar="WxH", help="in pixels (default: 1280x800)")
    add("--large-text", action="store_true", help="for a projector")


def add_common(parser: Parser) -> None:
    add = parser.add_argument_group("any command").add_argument
    add("--seed", type=whole, default=0, metavar="N", help="the source of all chance (default: 0)")
    add("--json", action="store_true", help="print one JSON document and nothing else")
    add("--lang", choices=LANGUAGES, help="of the window (default: the system's); ru also writes CSV with ;")
    add("--workers", type=whole, default=1, metavar="N", help="for search, experiment and bench (default: 1)")
    add("--scheduler", metavar="ADDRESS", help="a Dask cluster, for experiment and bench (default: none)")
