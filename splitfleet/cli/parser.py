"""The commands and their arguments."""

import argparse
import os
from collections.abc import Callable
from difflib import get_close_matches
from pathlib import Path

from scenarios.catalogue import DEFAULT, builtin_names
from scenarios.errors import InputError
from splitfleet.cli.flags.common import add_common
from splitfleet.cli.flags.reading import add_read
from splitfleet.cli.flags.rules import add_rules, add_timing
from splitfleet.cli.flags.showing import add_show
from splitfleet.cli.flags.simulating import add_simulate
from splitfleet.cli.flags.solving import add_method, route_limit
from splitfleet.cli.flags.values import Parser, band, number, whole
from splitfleet.cli.help import HelpfulParser

SCENARIO_HELP = "a built-in name or a file"
FIRST_EXAMPLES = """examples:
  splitfleet                            watch a day in a small town
  splitfleet orders.csv --capacity 20   watch a table of your own
  splitfleet solve intro --explain      follow the heuristic, step by step
  splitfleet solve --help               see a command's flags"""


def _run(parser: Parser) -> None:
    """solve, simulate and open the window (the default command)"""
    parser.add_argument("scenario", nargs="?", default=DEFAULT, help=f"{SCENARIO_HELP} (default: {DEFAULT})")
    parser.add_argument("--paused", action="store_true", help="open without playing")


def _solve(parser: Parser) -> None:
    """print a plan"""
    parser.add_argument("scenario", help=SCENARIO_HELP)
    parser.add_argument("--explain", action="store_true", help="add each step of the construction")
    _output(parser, "write the plan as .json, .txt (DIMACS), .csv, .xlsx or .geojson")


def _check(parser: Parser) -> None:
    """say whether a plan is feasible, and recompute its length"""
    parser.add_argument("scenario", help=SCENARIO_HELP)
    parser.add_argument("plan", type=Path, help="a plan file")
    _route_limit(parser)


def _mark(parser: Parser) -> None:
    """check and rank a class's answers"""
    add = parser.add_argument
    add("scenario", help=SCENARIO_HELP)
    add("paths", nargs="+", metavar="ANSWER", help="a plan file, or a folder of them")
    add("--best", type=number, metavar="LENGTH", help="the length to mark against (default: the search's)")
    _output(parser, "write the marks as .csv or .xlsx")
    _route_limit(parser)
    add("--time-limit", type=number, metavar="SECONDS", help="for the search (default: 10)")
    add("--iterations", type=whole, metavar="N", help="end the search by count, so that it repeats exactly")
    parser.set_defaults(method="search", plan=None, pass_through=False)


def _simulate(parser: Parser) -> None:
    """print the day's summary"""
    parser.add_argument("scenario", help=SCENARIO_HELP)
    parser.add_argument("--events", type=Path, metavar="FILE", help="write every event, as .csv or .xlsx")


def _export(parser: Parser) -> None:
    """write a picture, a film or a web page"""
    parser.add_argument("scenario", help=SCENARIO_HELP)
    _output(parser, ".png (the end of the day, or --at), .gif, .mp4 or .html", required=True)
    parser.add_argument("--seconds", type=number, help="a film's length (default: 15 for GIF, 45 for MP4)")
    parser.add_argument("--fps", type=whole, help="frames a second (default: 10 for GIF, 30 for MP4)")


def _experiment(parser: Parser) -> None:
    """run the day many times over a grid of options"""
    parser.add_argument("scenario", help=SCENARIO_HELP)
    parser.add_argument(
        "--vary",
        action="append",
        default=[],
        metavar="NAME=A,B,C",
        help="an option and its values; repeatable",
    )
    parser.add_argument(
        "--runs", type=whole, default=100, metavar="N", help="days for each setting (default: 100)"
    )
    _output(parser, "write a .csv with one row for each run")
    parser.add_argument("--plot", type=Path, metavar="FILE", help="write a chart as .png, .svg or .pdf")


def _bench(parser: Parser) -> None:
    """print the paper's Table 1 for files or folders of instances"""
    parser.add_argument("paths", nargs="+", metavar="PATH", help="a file, a folder or a built-in name")
    _output(parser, "write the table as .csv or .json")
    add_read(parser)
    add_method(parser, several=True)


def _scenarios(parser: Parser) -> None:
    """list the built-in scenarios"""


def _generate(parser: Parser) -> None:
    """write a seeded scenario"""
    parser.add_argument("layout", choices=("random", "clusters", "rings"), help="where the customers lie")
    _output(parser, ".toml, or .txt for DIMACS", required=True)
    parser.add_argument("--customers", type=whole, default=50, metavar="N", help="how many (default: 50)")
    parser.add_argument(
        "--capacity", type=number, default=100, metavar="Q", help="a vehicle's (default: 100)"
    )
    parser.add_argument(
        "--demand",
        type=band,
        metavar="LOW-HIGH",
        help="a customer's (default: 10%% to 50%% of the capacity; on rings, 60%% and 90%% by turns)",
    )


def _route_limit(parser: Parser) -> None:
    parser.add_argument(
        "--max-routes", type=route_limit, metavar="M|any", help="the routes allowed (default: any)"
    )


def _output(parser: Parser, what: str, *, required: bool = False) -> None:
    parser.add_argument("-o", "--output", type=Path, metavar="FILE", required=required, help=what)


TO_PLAN = (add_read, add_method)
TO_RECORD = (*TO_PLAN, add_simulate)
# For each command: an example, its own arguments (whose docstring is its summary), then its stages.
COMMANDS: dict[str, tuple[str, tuple[Callable[[Parser], None], ...]]] = {
    "run": ("town --fleet 3 --docks 1", (_run, *TO_RECORD, add_show)),
    "solve": ("intro --explain", (_solve, *TO_PLAN, add_timing)),
    "check": ("intro plan.json", (_check, add_read, add_rules, add_timing)),
    "mark": ("intro answers -o marks.xlsx", (_mark, add_read, add_rules, add_timing)),
    "simulate": ("town --fleet 3 --events day.csv", (_simulate, *TO_RECORD)),
    "export": ("town --at 90 -o town.png", (_export, *TO_RECORD, add_show)),
    "experiment": ("town --vary fleet=2,3,4 --variability 0.2 --runs 200", (_experiment, *TO_RECORD)),
    "bench": ("instances --method paper --method variants", (_bench, add_timing)),
    "scenarios": ("--json", (_scenarios,)),
    "generate": ("clusters --customers 80 --demand 10-30 -o mine.toml", (_generate,)),
}


def parse(arguments: list[str]) -> argparse.Namespace:
    parser = HelpfulParser(
        prog="splitfleet",
        usage="%(prog)s [COMMAND] [SCENARIO] [flags]",
        description="Plan, simulate and animate split deliveries.",
        epilog=FIRST_EXAMPLES,
        add_help=False,
    )
    commands = parser.add_subparsers(
        title="commands", dest="command", metavar="COMMAND [...]", prog=parser.prog
    )
    add_option = parser.add_argument_group("options").add_argument
    add_option("-h", "--help", action="help", help="show this help message and exit")
    add_option("--version", action="store_true", help="print the version")
    implied = not arguments or arguments[0] not in (*COMMANDS, "-h", "--help", "--version")
    arguments = ["run", *arguments] if implied else arguments
    for name, (example, stages) in COMMANDS.items():
        summary, epilog = stages[0].__doc__, f"example:\n  splitfleet {name} {example}"
        command = commands.add_parser(name, help=summary, description=summary, epilog=epilog)
        if name in arguments:  # to add every command's flags would slow each start
            for add in (*stages, add_common):
                add(command)
            command.add_full_help()
    args, strays = parser.parse_known_args(_with_points_joined(arguments))
    if implied:
        _refuse_a_command(args.scenario)
    if strays:
        command = commands.choices.get(args.command, parser)
        command.error(f"`{command.prog}` does not take {' '.join(strays)}")
    return args


def _refuse_a_command(scenario: str) -> None:
    """With `run` left out, a command that is misspelt or comes after a flag would be taken for a file."""
    if scenario in builtin_names() or not scenario.isalpha() or os.path.lexists(scenario):
        return
    if scenario in COMMANDS:
        raise InputError(f"the command comes before its flags. Start with `splitfleet {scenario}`.")
    for near in get_close_matches(scenario.lower(), [*COMMANDS, "--help", "--version"], 1, cutoff=0.75):
        raise InputError(f"'{scenario}' is no command and no file. Did you mean `splitfleet {near}`?")


def _with_points_joined(arguments: list[str]) -> list[str]:
    """argparse would take the value in `--depot -3,5` for a flag."""
    joined: list[str] = []
    for argument in arguments:
        if joined[-1:] in (["--depot"], ["--close"]) and not argument.startswith("--"):
            joined[-1] += f"={argument}"
        else:
            joined.append(argument)
    return joined
