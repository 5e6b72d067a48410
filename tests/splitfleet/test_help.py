import re

import pytest

from splitfleet.cli.main import main
from splitfleet.cli.parser import COMMANDS


@pytest.fixture
def help_of(capsys, monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")
    monkeypatch.setenv("NO_COLOR", "1")

    def help_of(*arguments):
        with pytest.raises(SystemExit, match="0"):
            main(list(arguments))
        return capsys.readouterr().out

    return help_of


@pytest.mark.parametrize("name", COMMANDS)
def test_the_short_help_names_every_flag_that_the_full_one_explains(help_of, name):
    short, full = help_of(name, "--help"), help_of(name, "--help-all")
    explained = set(re.findall(r"(?m)^  (--[a-z-]+)", full))
    assert "--seed" in explained and explained <= set(re.findall(r"--[a-z-]+", short))
    assert len(short.splitlines()) <= 55


def test_times_streets_and_money_are_only_named_at_first(help_of):
    explained, _, named = help_of("run", "--help").partition("more flags")
    assert all(flag in named and flag not in explained for flag in ("--timed", "--roads", "--prices"))


def test_the_first_help_lists_every_command(help_of):
    listed = help_of("--help").partition("\ncommands:\n")[2].partition("\noptions:\n")[0]
    assert re.findall(r"(?m)^    (\w+)", listed) == list(COMMANDS)
