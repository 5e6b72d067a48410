"""The entry point: run one command, and turn whatever ends it into an exit status."""

import io
import os
import sys
from importlib import import_module

from scenarios.errors import InputError
from splitfleet.cli import terminal
from splitfleet.cli.parser import parse

BAD_INPUT, INTERRUPTED = 2, 130


def main(arguments: list[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # a terminal that is not UTF-8 shows ? and carries on
    try:
        status = _run(sys.argv[1:] if arguments is None else arguments)
        sys.stdout.flush()
    except InputError as error:
        terminal.tell(f"error: {error}")
        return BAD_INPUT
    except KeyboardInterrupt:
        terminal.tell("Stopped.")
        return INTERRUPTED
    except BrokenPipeError:
        # The reader, such as `head`, has seen enough. Python flushes once more on the way out.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    return status


def _run(arguments: list[str]) -> int:
    args = parse(arguments)
    if args.version:
        from importlib.metadata import version

        terminal.say(f"splitfleet {version('splitfleet')}")
        return 0
    if args.scheduler and args.command not in ("experiment", "bench"):
        terminal.warn("--scheduler is ignored: only experiment and bench use a cluster")
    return int(import_module(f"splitfleet.cli.commands.{args.command}").run(args))
