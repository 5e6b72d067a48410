"""The flags that every command takes."""

from assets.words import LANGUAGES
from splitfleet.cli.flags.values import Parser, whole


def add_common(parser: Parser) -> None:
    add = parser.add_argument_group("any command").add_argument
    add("--seed", type=whole, default=0, metavar="N", help="the source of all chance (default: 0)")
    add("--json", action="store_true", help="print one JSON document and nothing else")
    add(
        "--lang",
        choices=LANGUAGES,
        help="the window's language (default: the system's); ru also writes CSV with semicolons",
    )
    add("--workers", type=whole, default=1, metavar="N", help="for search, experiment and bench (default: 1)")
    add("--scheduler", metavar="ADDRESS", help="a Dask cluster, for experiment and bench (default: none)")
