import os
from pathlib import Path

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, database=None, deadline=None, max_examples=60)
settings.load_profile("seeded")

os.environ["SPLITFLEET_SETTINGS"] = ""  # no test reads or writes the user's own

SHARED = Path(__file__).resolve().parents[2] / "shared"


@pytest.fixture(scope="session")
def shared():
    """The folder of public instances beside the checkout."""
    if not (SHARED / "benchmarks").is_dir():
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)("../shared is missing")
    return SHARED


@pytest.fixture(scope="session")
def intro():
    from scenarios.load import load

    return load("intro")


@pytest.fixture(scope="session", autouse=True)
def own_cache(tmp_path_factory):
    """No test reads or fills the user's cache of maps."""
    os.environ["SPLITFLEET_CACHE"] = str(tmp_path_factory.mktemp("cache"))
