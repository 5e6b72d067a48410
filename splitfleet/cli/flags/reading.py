"""The flags for reading a scenario."""

from scenarios.options import DISTANCE_CHOICES
from splitfleet.cli.flags.values import Parser, number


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
