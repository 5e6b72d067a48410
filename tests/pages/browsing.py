"""Opening a page in real Chromium, with no network."""

import shutil
from contextlib import contextmanager

PHONE = {"viewport": {"width": 375, "height": 740}, "has_touch": True, "is_mobile": True}
WIDE = {"viewport": {"width": 1280, "height": 800}}


def chromium_path():
    names = ("chromium", "chromium-browser", "google-chrome")
    return next(filter(None, map(shutil.which, names)), None)


@contextmanager
def chromium():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium_path())


@contextmanager
def opened(browser, path, **device):
    """Any request but that for the file is refused. A request, a dialog or an error fails the test."""
    context, address, faults = browser.new_context(**WIDE | device), path.resolve().as_uri(), []

    def answer(route):
        if route.request.url == address:
            route.continue_()
        else:
            faults.append(f"requested {route.request.url}")
            route.abort()

    context.route("**/*", answer)
    context.set_default_timeout(20_000)
    page = context.new_page()
    page.on("pageerror", lambda error: faults.append(error.stack))
    page.on("console", lambda message: message.type in ("error", "warning") and faults.append(message.text))
    page.on("dialog", lambda dialog: (faults.append(f"dialog: {dialog.message}"), dialog.dismiss()))
    try:
        page.goto(address)
        yield page
    finally:
        context.close()
        assert faults == []


def settle(page):
    """Wait for what is drawn at the next frame."""
    page.evaluate("new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))")


def middle_of(page, node):
    """Where a place is on the screen."""
    box = page.locator(f'#map [data-node="{node}"] > :first-child').bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
