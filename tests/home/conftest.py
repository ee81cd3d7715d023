import shutil
from contextlib import closing

import pytest
from broker import MOSQUITTO, Broker

from interpreters import require

QUIET = "gpu quic background-networking component-update sync".split()


@pytest.fixture
def broker(tmp_path):
    require(MOSQUITTO, "Mosquitto: apt install mosquitto")
    broker = Broker(tmp_path)
    yield broker
    broker.stop()


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=60_000)
    names = ("chromium", "chromium-browser", "google-chrome")
    path = require(next(filter(None, map(shutil.which, names)), None), "Chromium on PATH")
    with sync_playwright() as playwright:
        flags = [f"--disable-{feature}" for feature in QUIET]
        with closing(playwright.chromium.launch(executable_path=path, args=flags)) as browser:
            yield browser


@pytest.fixture
def phone(browser):
    """A page with a touch screen. It must have no errors in its scripts."""
    page = browser.new_page(viewport={"width": 360, "height": 640}, is_mobile=True, has_touch=True)
    errors = []
    page.on("pageerror", errors.append)
    yield page
    page.close()
    assert errors == []
