"""`--vary NAME=A,B,C`: from one command line to the arguments of each setting of a grid."""

import math
import re
from argparse import ArgumentError, ArgumentParser, Namespace
from collections.abc import Callable
from itertools import product
from typing import Any

from scenarios.errors import InputError, naming
from scenarios.fleet import Breakdown, Closure
from scenarios.limits import refuse_above
from sim.experiments.grid import Value, Values
from splitfleet.cli.flags.reading import add_read
from splitfleet.cli.flags.simulating import add_simulate
from splitfleet.cli.flags.solving import add_method

MOST_SETTINGS = 10_000
# Where a flag is not named as its field is.
FLAG_NAMES = {"vehicles": "fleet", "breakdowns": "breakdown", "closures": "close"}
SWITCH = {"yes": True, "true": True, "on": True, "no": False, "false": False, "off": False}
# For the flags that can be repeated: how a value is read, and what "none" stands for. That takes no time, yet
# replaces those of a scenario file as any other would.
MISHAPS: dict[str, tuple[Callable[[str], object], str]] = {
    "breakdown": (Breakdown.parse, "A@0+0"),
    "close": (Closure.parse, "0,0@0+0"),
}


def grid_of(args: Namespace) -> list[tuple[Values, Namespace]]:
    """Every combination of the varied values. The last `--vary` changes fastest."""
    parser = ArgumentParser(add_help=False, allow_abbrev=False, exit_on_error=False)
    for add in (add_read, add_method, add_simulate):
        add(parser)
    fields = {FLAG_NAMES.get(field, field): field for field in vars(parser.parse_args([]))}
    axes: dict[str, dict[Value, Any]] = {}
    for text in args.vary:
        with naming(f"--vary {text}"):
            name, words = _split(text)
            if name not in fields:
                choices = ", ".join(fields).replace("_", "-")
                raise InputError(f"there is no such option to vary. Choose from {choices}.")
            if name in axes:
                raise InputError("this option is varied twice. List all its values in one --vary.")
            axes[name] = dict(_parsed(parser, name, fields[name], word, args) for word in words)
    refuse_above(MOST_SETTINGS, math.prod(map(len, axes.values())), "settings", "Vary fewer values.")
    grid = []
    for point in product(*axes.values()):
        values = tuple(zip(axes, point, strict=True))
        changes = {fields[name]: axes[name][value] for name, value in values}
        grid.append((values, Namespace(**vars(args) | changes)))
    return grid


def _split(text: str) -> tuple[str, list[str]]:
    """Semicolons take the place of commas where the values have commas of their own."""
    name, _, listed = text.partition("=")
    name = name.strip().lstrip("-").replace("-", "_")
    words = [word.strip() for word in listed.split(";" if ";" in listed else ",")]
    if name == "close" and ";" not in listed:  # the comma of LAT,LON is the one that follows a bare number
        words = [word.strip() for word in re.findall(r"(?:[-+\d. ]+,)?[^,]+", listed)] or [""]
    if not all(words):
        raise InputError("a value is missing. Write NAME=A,B,C, such as fleet=2,3,4.")
    return name, words


def _parsed(parser: ArgumentParser, name: str, field: str, word: str, args: Namespace) -> tuple[Value, Any]:
    """The value as the results show it, and as the flag itself would have set it."""
    default = parser.get_default(field)
    if word == "default":
        return word, default
    if name in MISHAPS:
        parse, nothing = MISHAPS[name]
        shown = word if word == "none" else str(parse(word))
        return shown, [*(getattr(args, field) or ()), nothing if word == "none" else word]
    if default is False:
        if word.lower() not in SWITCH:
            raise InputError(f"'{word}' is neither yes nor no. Write {name.replace('_', '-')}=no,yes.")
        return ("yes", True) if SWITCH[word.lower()] else ("no", False)
    try:
        value = getattr(parser.parse_args([f"--{name.replace('_', '-')}={word}"]), field)
    except ArgumentError as error:
        cause = error.message.removesuffix(".")
        raise InputError(f"{cause}. Correct it, or write 'default' for the option left out.") from None
    is_number = isinstance(value, int | float) and ":" not in word  # a clock time is shown as one
    return (value if is_number else word), value
