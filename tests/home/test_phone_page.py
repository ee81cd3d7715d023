"""The manual's program under ``preview --web``, and its page in a real browser at phone width."""

import re
import subprocess
import sys

import pytest
from playwright.sync_api import expect

from interpreters import ROOT

MANUAL = (ROOT / "docs" / "phone.md").read_text(encoding="utf-8")
SHOW = re.search(r"```python\n(.*?)```", MANUAL, re.DOTALL)[1]
ODD_NAME = "<img src=x> & 'Océan'"


@pytest.fixture
def preview(tmp_path):
    show = SHOW.replace('"Ocean"', f'"{ODD_NAME}"').replace("port=80", "port=0")
    (tmp_path / "code.py").write_text(show, encoding="utf-8")
    (tmp_path / "settings.toml").write_text('LIGHT_PASSWORD = "sésame €"', encoding="utf-8")
    command = [sys.executable, "-m", "ws28anim_host", "preview", tmp_path / "code.py", "--web"]
    with subprocess.Popen([*command, "--no-browser"], stdout=subprocess.PIPE, text=True) as server:
        try:
            yield server, re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
        finally:
            server.terminate()


def test_a_phone_controls_the_preview(browser, preview):
    server, preview_address = preview
    laptop = browser.new_page()
    laptop.goto(preview_address)
    note = laptop.get_by_text("own page is at").first.inner_text(timeout=60_000)
    address = re.search(r"http://127\.0\.0\.1:\d+/", note)[0]

    # An order from another site's page, here the preview's, even with no policy of its own.
    other = browser.new_page(bypass_csp=True)
    other.goto(preview_address)
    order = """(address) => fetch(address + "api/light", {method: "POST", body: '{"on": false}',
        headers: {"Content-Type": "application/json"}}).then(() => "sent", () => "blocked")"""
    assert other.evaluate(order, address) == "blocked"
    other.close()
    laptop.close()

    page = browser.new_page(viewport={"width": 360, "height": 740}, is_mobile=True, has_touch=True)
    errors = []
    page.on("pageerror", errors.append)
    page.goto(address)
    for password in ("wrong", "sésame €"):
        page.get_by_label("Password").fill(password)
        page.get_by_role("button", name="Unlock").tap()
        expect(page.get_by_role("alert")).to_have_text(
            "Wrong password." if password == "wrong" else ""
        )
    expect(page.get_by_role("heading")).to_have_text("Kitchen")

    scene = page.get_by_role("button", name=ODD_NAME)
    page.get_by_label("White").fill("4000")
    expect(page.locator("#degrees")).to_have_text("4000 K")
    scene.tap()
    expect(scene).to_have_attribute("aria-pressed", "true")
    assert page.locator("img").count() == 0
    page.locator("#hue").fill("240")
    page.get_by_label("Brightness").fill("60")
    expect(page.locator("#percent")).to_have_text("60%")

    page.reload()  # The password is kept, and the sliders come from the light
    expect(page.locator("#hex")).to_have_text("#0000ff")
    expect(page.locator("#hue")).to_have_value("240")
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    page.get_by_label("Power").tap()
    expect(page.locator("#power")).to_contain_text("Off, about 20 mA")  # 20 ICs at 1 mA

    page.route(
        "**/api/**",
        lambda route: route.abort() if route.request.post_data else route.continue_(),
    )
    page.get_by_label("Power").tap()
    expect(page.get_by_role("alert")).to_contain_text("may not have arrived")
    page.unroute("**/api/**")
    page.get_by_label("Power").tap()
    expect(page.locator("#power")).to_contain_text("On")
    assert "arrived" not in page.locator("#problem").text_content()

    server.terminate()
    expect(page.get_by_role("alert")).to_contain_text("does not answer")
    assert errors == []
