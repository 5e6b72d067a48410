"""The Russian window shows no English error or warning."""

import random
import re

from assets.messages import BLANK, translated, translations
from scenarios.errors import InputError
from scenarios.load import load
from scenarios.options import ReadOptions
from tests.assets.source_messages import ENGLISH, messages
from tests.running import ROOT
from tests.scenarios.damage import damaged


def english_in(message):
    """What is left after translation, outside quotes and commands."""
    return ENGLISH.search(re.sub(r"`.*?`|«.*?»|(?<!\w)'.*?'|\".*?\"", "", translated(message, "ru")))


def test_every_message_in_the_source_has_its_russian():
    """Add a key to a file in assets/text/messages/ru. Text that no window shows goes in `NEVER_SHOWN`."""
    keys = "\n".join(BLANK.sub("{}", key) for key in translations("ru"))

    def is_covered(text):
        if not english_in(text.replace("{}", "7")) or not english_in(f"this is {text}."):
            return True
        # The code puts some messages together from pieces, which keys then hold whole.
        piece = ".*".join(map(re.escape, text.split("{}")))
        return ("{}" in text or len(text.split()) > 3) and re.search(piece, keys)

    missing = [f"{name}:{line}: {text}" for name, line, text in messages() if not is_covered(text)]
    assert not missing, "\n".join(missing)


def test_what_damaged_files_say_is_all_russian(tmp_path):
    """This sees the English that a message takes in as a value, which the source does not show."""
    rng, said = random.Random(0), set()
    samples = sorted(path for path in (ROOT / "tests" / "scenarios" / "samples").rglob("*.*"))
    for sample in samples * 6:
        (path := tmp_path / "orders").write_bytes(damaged(sample.read_bytes(), rng))
        try:
            scenario = load(path, ReadOptions(capacity=10, timed=rng.random() < 0.3))
            said |= {*scenario.warnings, *scenario.notes}
        except InputError as error:
            said.add(str(error))
    short = {message.replace(str(path), "orders") for message in said}
    assert len(short) > 50
    assert not [translated(message, "ru") for message in sorted(short) if english_in(message)]
