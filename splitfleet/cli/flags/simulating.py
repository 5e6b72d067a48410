"""The flags for running the day."""

from scenarios.fleet import DEFAULT_FLEET_TIMES
from splitfleet.cli.flags.values import Parser, number, whole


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
