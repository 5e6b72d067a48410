"""The flags for the rules that a plan keeps, and for the times that it is made for."""

from scenarios.fleet import DEFAULT_FLEET_TIMES
from splitfleet.cli.flags.values import Parser, minutes, number, whole


def add_rules(parser: Parser) -> None:
    add = parser.add_argument_group(
        "rules", "With any but --margin, the default method is search."
    ).add_argument
    add(
        "--shift",
        type=minutes,
        metavar="MINUTES",
        help="every route is home by this minute (default: when the depot closes, under --timed)",
    )
    add("--max-visits", type=whole, metavar="N", help="deliveries to one customer (default: no limit)")
    add(
        "--least-drop",
        type=_quantity_or_share,
        metavar="Q|P%",
        help="the smallest delivery, or its share of the demand (default: none)",
    )
    add("--margin", type=number, metavar="MINUTES", help="aim to arrive this long before a window closes")


def add_timing(parser: Parser) -> None:
    add = parser.add_argument_group(
        "speed and handling", "A scenario file may set other defaults."
    ).add_argument
    add(
        "--speed",
        type=number,
        help="per hour; on streets, a top speed (default: 40 km/h, or an hour to the farthest customer)",
    )
    for name, meaning in (
        ("load_time", "to load a full vehicle"),
        ("unload_time", "to unload a full vehicle"),
        ("stop_time", "at each stop, before unloading"),
    ):
        flag, default = "--" + name.replace("_", "-"), DEFAULT_FLEET_TIMES[name]
        add(flag, type=number, metavar="MINUTES", help=f"{meaning} (default: {default})")


def _quantity_or_share(text: str) -> float | str:
    return text if text.rstrip().endswith("%") else number(text)
