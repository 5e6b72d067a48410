"""The flags for making a plan."""

from pathlib import Path

from solver.options import ANY_ROUTES, METHODS, NEXT_RULES, START_RULES, THRESHOLD_RULES
from splitfleet.cli.flags.rules import add_rules
from splitfleet.cli.flags.values import Parser, number, whole

DEFAULT_METHOD = "(default: paper, or search where there are time windows or other rules)"


def add_method(parser: Parser, *, several: bool = False) -> None:
    add = parser.add_argument_group("solving").add_argument
    if several:
        add(
            "--method",
            action="append",
            help=f"{', '.join(METHODS)}; repeat it for several {DEFAULT_METHOD}. "
            "Every instance is solved, so there is no --plan",
        )
    else:
        add("--method", choices=METHODS, help=f"how to plan {DEFAULT_METHOD}")
        add("--plan", type=Path, metavar="FILE", help="take the plan from a file, in place of solving")
    add("--start", choices=START_RULES, help=f"who opens a route (default: {START_RULES[0]})")
    add("--threshold", choices=THRESHOLD_RULES, help=f"when a route closes (default: {THRESHOLD_RULES[0]})")
    add("--next", choices=NEXT_RULES, help=f"whose neighbours come next (default: {NEXT_RULES[0]})")
    add(
        "--max-routes",
        type=route_limit,
        metavar="M|any",
        help="the routes allowed (default: the fewest; any for search, --plan, and exact under rules)",
    )
    add(
        "--time-limit",
        type=number,
        metavar="SECONDS",
        help="how long to plan, not counting compiling (default: 10 for search, 60 for exact)",
    )
    add("--iterations", type=whole, metavar="N", help="end the search by count, so that it repeats exactly")
    add("--pass-through", action="store_true", help="let search and exact drive by a customer, if shorter")
    add("--no-split", action="store_true", help="search with splits forbidden")
    add_rules(parser)


def route_limit(text: str) -> int | str:
    return ANY_ROUTES if text.lower() == ANY_ROUTES else whole(text)
