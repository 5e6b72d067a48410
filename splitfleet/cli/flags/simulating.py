"""The flags for running the day."""

from scenarios.fleet import DEFAULT_FLEET_TIMES, DISPATCH_RULES
from scenarios.prices import EXAMPLE
from splitfleet.cli.flags.rules import add_timing
from splitfleet.cli.flags.values import Parser, number, whole


def add_simulate(parser: Parser) -> None:
    add_timing(parser)
    add = parser.add_argument_group("simulating").add_argument
    add("--fleet", dest="vehicles", type=whole, metavar="N", help="vehicles (default: one for each route)")
    add("--docks", type=whole, metavar="N", help="vehicles that can load at once (default: no limit)")
    add(
        "--variability",
        type=number,
        metavar="CV",
        help="chance in driving and handling times: 0.2 is a spread of 20%% "
        f"(default: {DEFAULT_FLEET_TIMES['variability']})",
    )
    add(
        "--breakdown",
        dest="breakdowns",
        action="append",
        metavar="VEHICLE@START+MINUTES",
        help="B@90+45 stops vehicle B at minute 90, for 45 minutes; repeat it for several",
    )
    add(
        "--close",
        dest="closures",
        action="append",
        metavar="LAT,LON@START+MINUTES",
        help="close the nearest stretch of street from minute START; repeat it for several",
    )
    add("--dispatch", choices=DISPATCH_RULES, help="which route a free vehicle takes (default: order)")
    add("--prices", metavar="NAME=PRICE,...", help=f"to cost the day, such as {EXAMPLE}")
