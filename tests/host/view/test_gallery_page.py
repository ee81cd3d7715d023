"""The gallery, live and as a saved file, in a real browser."""

import base64
import io

import numpy as np
import pytest
from pages import served, status
from PIL import Image
from playwright.sync_api import expect


def picture(card):
    data = card.locator(".timeline").get_attribute("src").partition(",")[2]
    return np.array(Image.open(io.BytesIO(base64.b64decode(data))).convert("RGB"), int)


@pytest.fixture(scope="module")
def address():
    with served("gallery", "--count", "20", "--seconds", "1") as address:
        yield address


def card_of(page, name):
    page.get_by_label("Search").fill(name)
    card = page.locator(f"#{name}")
    card.scroll_into_view_if_needed()
    return card, card.locator(".line code")


def test_the_picture_is_the_line(page, address):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.set_viewport_size({"width": 360, "height": 700})
    page.goto(address)
    card, line = card_of(page, "progress")
    expect(line).to_have_text("Progress()")
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    page.get_by_label("ocean", exact=True).check()
    card.get_by_label("value").fill("3")
    expect(line).to_have_text('Progress("ocean", value=0.5)')
    red, _, blue = picture(card)[0].T
    assert all(blue > red) and blue[:10].min() > blue[10:].max()
    card.get_by_role("button", name="Copy").click()
    expect(card.get_by_role("button")).to_have_text("Copied")
    assert page.evaluate("navigator.clipboard.readText()") == line.text_content()

    card, line = card_of(page, "fire")
    card.get_by_label("height").fill("1")
    expect(line).to_have_text('Fire("ocean", height=0.25)')
    red, _, blue = picture(card).sum(axis=(0, 1))
    assert blue > red

    page.goto("about:blank")
    page.go_back()
    card, line = card_of(page, "fire")
    palette = page.locator("#palettes :checked").input_value()
    is_low = card.get_by_label("height").input_value() == "1"
    parts = [f'"{palette}"'] * bool(palette) + ["height=0.25"] * is_low
    expect(line).to_have_text(f"Fire({', '.join(parts)})")

    card, line = card_of(page, "text")
    card.get_by_label("text", exact=True).fill('<b>"Hi"')
    expect(line).to_contain_text('text="<b>\\"Hi\\""')


def test_effects_are_found_by_what_people_call_them(page, address):
    page.goto(address)
    for words, name in (
        ("flicker", "candle"),
        ("water", "ocean"),
        ("halloween", "lightning"),
        ("cylon", "scanner"),
        ("pacifica", "ocean"),
        ("BAR fills", "progress"),
        ("spectrum music", "bars"),
    ):
        page.get_by_label("Search").fill(words)
        expect(page.locator(f"#{name}")).to_be_visible()
        expect(page.locator("#solid")).to_be_hidden()
    expect(page.locator("#bars .line code")).to_have_text("Bars(sound)")
    assert picture(page.locator("#bars")).max() > 100
    page.get_by_label("Search").fill("no such thing")
    expect(page.get_by_role("status")).to_be_visible()


def test_only_what_the_page_offers_is_drawn(address):
    order = {"name": "Text", "palette": "ice", "options": {"speed": 2}}
    assert status(address, "/draw", order) == 200
    bad = [{"name": "Sound"}, {"palette": "my.gpl"}, {"options": 1}, {"options": {"speed": 3}}]
    bad += [{"options": {"font": "a.bdf"}}, {"options": {"text": "x" * 101}}]
    assert {status(address, "/draw", order | each) for each in bad} == {400}


def test_a_saved_page_offers_only_the_palettes_that_it_holds(cli, page, tmp_path):
    assert cli("gallery fire --count 20 --seconds 1").code == 0
    page.goto((tmp_path / "gallery.html").as_uri())
    card, line = card_of(page, "fire")
    assert card.locator("input").count() == 0
    for palette, text, strongest in (("ocean", 'Fire("ocean")', 2), ("usual", "Fire()", 0)):
        page.get_by_label(palette, exact=True).check()
        expect(line).to_have_text(text)
        assert picture(card).sum(axis=(0, 1)).argmax() == strongest


def test_a_palette_files_name_stays_text(cli, show, page, tmp_path):
    (tmp_path / "<").mkdir()
    show("ff0000\n0000ff\n", "</script>.hex")
    assert cli("gallery solid --count 4 --seconds 0.1 --color </script>.hex").code == 0
    page.goto((tmp_path / "gallery.html").as_uri())
    expect(page.locator(".line code")).to_have_text('Solid(Palette.load("</script>.hex"))')
