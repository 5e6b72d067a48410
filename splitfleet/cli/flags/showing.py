"""The flags for the window and for pictures."""

from render.options import THEMES, VIEWS
from splitfleet.cli.flags.values import Parser, number, size, whole


def add_show(parser: Parser) -> None:
    add = parser.add_argument_group("showing").add_argument
    add("--view", choices=VIEWS, help=f"what to show (default: {VIEWS[0]})")
    add(
        "--at",
        type=number,
        metavar="MINUTES",
        help="the time to show; in the views build and order, the step",
    )
    add("--route", type=whole, metavar="N", help="the route for the view order (default: an instructive one)")
    add("--theme", choices=THEMES, help=f"the colours (default: {THEMES[0]})")
    add("--size", type=size, metavar="WxH", help="in pixels (default: 1280x800)")
    add("--large-text", action="store_true", help="for a projector")
    add("--map-only", action="store_true", help="just the map and the clock, for a slide")
