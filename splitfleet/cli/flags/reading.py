"""The flags for reading a scenario."""

from pathlib import Path

from scenarios.options import DISTANCE_CHOICES, PREFER_CHOICES
from splitfleet.cli.flags.values import Parser, number


def add_read(parser: Parser) -> None:
    add = parser.add_argument_group("reading the scenario").add_argument
    add("--capacity", type=number, metavar="Q", help="what a vehicle holds (default: the file's)")
    add("--depot", metavar="PLACE", help="the depot's id, name, X,Y or LAT,LON (default: the file's)")
    add("--distances", choices=DISTANCE_CHOICES, help="the distance rule (default: the format's own)")
    add(
        "--columns",
        metavar="MAP",
        help="a table's columns, such as x=2,y=3,demand=Tonnes (default: by header)",
    )
    add("--sheet", help="a workbook's sheet (default: the one with the customers)")
    add("--matrix", metavar="FILE", help="a table of distances: a file, or a sheet of the workbook")
    add("--degrees", action="store_true", help="the coordinates beside a matrix are latitude and longitude")
    add("--encoding", metavar="NAME", help="a text file's code page, such as cp1250 (default: guessed)")
    add = parser.add_argument_group("times").add_argument
    add("--timed", action="store_true", help="keep to the file's windows, stop times and depot hours")
    add("--travel-times", metavar="FILE", help="a table of minutes, in any form that --matrix takes")
    add(
        "--day-starts",
        metavar="HH:MM",
        help="the clock at minute 0 (default: when the depot opens under --timed, else 08:00)",
    )
    add = parser.add_argument_group("streets").add_argument
    add("--roads", type=Path, metavar="FILE", help="drive on the streets of an OpenStreetMap extract")
    add("--prefer", choices=PREFER_CHOICES, help="the way that a leg takes on streets (default: fastest)")
