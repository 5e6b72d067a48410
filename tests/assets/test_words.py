import re
from pathlib import Path
from string import Formatter

import pytest

from assets.words import Words, system_language
from scenarios.catalogue import builtin_names

EN, RU = Words("en"), Words("ru")
SOURCE = "".join(
    path.read_text(encoding="utf-8") for path in (Path(__file__).parents[2] / "render").rglob("*.py")
)


def blanks(entry):
    forms = entry.values() if isinstance(entry, dict) else [entry]
    return {frozenset(name for _, name, _, _ in Formatter().parse(form) if name) for form in forms}


def test_no_translation_is_missing():
    assert EN.entries.keys() == RU.entries.keys()
    for key, english in EN.entries.items():
        assert blanks(english) == blanks(RU.entries[key]), key
        if isinstance(english, dict):
            assert (set(english), set(RU.entries[key])) == ({"one", "many"}, {"one", "few", "many"})


def test_every_key_that_the_window_names_is_in_the_catalogue():
    named = set(re.findall(r'words\(\s*"([\w.]+)"', SOURCE)) | {f"about.{name}" for name in builtin_names()}
    assert len(named) > 80 and named <= EN.entries.keys()


def test_russian_plurals():
    forms = [RU("day.vehicles", count=count).split()[1] for count in (1, 2, 5, 11, 12, 21, 24, 111, 0)]
    assert forms == ["машина", "машины", "машин", "машин", "машин", "машина", "машины", "машин", "машин"]


def test_the_clock_starts_at_eight_and_goes_on_to_the_next_day():
    assert [EN.clock(minutes) for minutes in (0, 149.9, 1050)] == ["08:00", "10:30", "day 2, 01:30"]


def test_numbers():
    assert EN.number(9359699890.7) == "9359699890.7"
    assert (EN.number(100), EN.number(100, 0), RU.number(7.25), EN.number(-1e-9)) == (
        "100",
        "100",
        "7,25",
        "0",
    )


@pytest.mark.parametrize(("name", "language"), [("ru_RU.UTF-8", "ru"), ("de_DE", "en"), ("C", "en")])
def test_the_system_s_language(monkeypatch, name, language):
    monkeypatch.delenv("LANGUAGE", raising=False)
    monkeypatch.setenv("LC_ALL", name)
    assert system_language() == language
