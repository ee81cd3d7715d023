import pytest
from broker import MOSQUITTO, Broker

from interpreters import require


@pytest.fixture
def broker(tmp_path):
    require(MOSQUITTO, "Mosquitto: apt install mosquitto")
    broker = Broker(tmp_path)
    yield broker
    broker.stop()


@pytest.fixture
def phone(browser):
    """A page with a touch screen. It must have no errors in its scripts."""
    page = browser.new_page(viewport={"width": 360, "height": 640}, is_mobile=True, has_touch=True)
    errors = []
    page.on("pageerror", errors.append)
    yield page
    page.close()
    assert errors == []
