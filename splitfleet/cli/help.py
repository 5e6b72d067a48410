"""A command's help: `--help` explains the everyday flags and names the rest; `--help-all` explains all."""

import argparse
import textwrap
from collections import defaultdict
from typing import Any, NoReturn

from scenarios.errors import InputError
from splitfleet.cli.flags.values import Parser

# Beside a command's own arguments, these are what a first lesson needs.
EVERYDAY_FLAGS = (
    *("--capacity", "--depot", "--method", "--plan"),
    *("--fleet", "--docks", "--variability", "--breakdown"),
    *("--view", "--at", "--lang", "--json"),
)
WIDTH = 78


class HelpfulParser(Parser):
    """A parser with a short help and a full one. A mistake is an `InputError` that points to the help."""

    def __init__(self, **settings: Any) -> None:
        # No abbreviations: a script that used one would break when a flag is added.
        super().__init__(allow_abbrev=False, formatter_class=argparse.RawDescriptionHelpFormatter, **settings)

    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message.removesuffix('.')}. See `{self.prog} --help`.")

    def add_full_help(self) -> None:
        """Call it once the command's other arguments have been added."""
        self.add_argument("--help-all", action=_FullHelp, nargs=0, help="explain every flag")
        needed = (
            _as_typed(action) for action in self._actions if action.required or not action.option_strings
        )
        self.usage = " ".join(["%(prog)s", *needed, "[flags]"])

    def format_help(self) -> str:
        """The short help of a command. The program's own has nothing to leave out."""
        if "--help-all" not in self._option_string_actions:
            return self.format_full_help()
        named: dict[str | None, list[str]] = defaultdict(list)  # by topic
        short = HelpfulParser(prog=self.prog, usage=self.usage, description=self.description, add_help=False)
        own, flags, *topics = self._action_groups
        everyday: list[argparse.Action] = []
        for topic in topics:
            for action in topic._group_actions:
                if action.option_strings[0] in EVERYDAY_FLAGS:
                    everyday.append(action)
                else:
                    named[topic.title].append(action.option_strings[0])
        helps = [action for action in flags._group_actions if action.dest in ("help", "help_all")]
        others = [action for action in flags._group_actions if action not in helps]
        for action in (*own._group_actions, *others, *everyday, *helps):
            short._add_action(action)
        short.epilog = "\n\n".join(filter(None, [_listed(named), self.epilog]))
        return short.format_full_help()

    def format_full_help(self) -> str:
        return super().format_help()


class _FullHelp(argparse.Action):
    def __call__(self, parser: Parser, *_: Any) -> None:
        assert isinstance(parser, HelpfulParser)
        print(parser.format_full_help(), end="")
        parser.exit()


def _as_typed(action: argparse.Action) -> str:
    if action.option_strings:
        return f"{action.option_strings[0]} {action.metavar}"
    name = str(action.metavar or action.dest).upper()
    return {"?": f"[{name}]", "+": f"{name}..."}.get(str(action.nargs), name)


def _listed(named: dict[str | None, list[str]]) -> str:
    lines = [
        textwrap.fill(
            " ".join(flags),
            WIDTH,
            initial_indent=f"  {title:<22}",
            subsequent_indent=" " * 24,
            break_on_hyphens=False,
        )
        for title, flags in named.items()
    ]
    return "\n".join(["more flags, which --help-all explains:", *lines]) if lines else ""
