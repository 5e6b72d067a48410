import os
from contextlib import ExitStack

import pytest

from tests.pages.browsing import chromium, chromium_path, opened


@pytest.fixture(scope="package")
def browser():
    """One for all these tests. It ends with them, as its event loop would be in the way of others."""
    if not chromium_path():
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)("chromium is not on PATH")
    with chromium() as browser:
        yield browser


@pytest.fixture
def visit(browser):
    """`visit(path)`, or `visit(path, **PHONE)`, gives Playwright's page."""
    with ExitStack() as pages:
        yield lambda path, **device: pages.enter_context(opened(browser, path, **device))
