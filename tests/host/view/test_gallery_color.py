import re

import pytest

GALLERY = "gallery solid --count 4 --seconds 0.1 --color"


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("my.gpl", "GIMP Palette\n255 0 0 Red\n255 0 0 Red\n"),
        ("my.json", '{"palette": [0, "ff0000", 255, "ff0000"]}'),
        ("mine", "ff0000\nff0000\n"),
    ],
)
def test_a_palette_file_of_red_is_pictured_as_red_is(cli, show, tmp_path, name, text):
    show(text, name)
    show("0000ff\n", "red")  # which must not hide the colour
    assert cli(GALLERY, name).code == cli(GALLERY, "red --out red.html").code == 0
    pages = [(tmp_path / each).read_text("utf-8") for each in ("gallery.html", "red.html")]
    from_file, red = (re.findall('base64,[^"]+', page) for page in pages)
    assert red and from_file == red


@pytest.mark.parametrize(("typed", "cause"), [("gone.gpl", "no such file"), ("rde", "'red'")])
def test_a_color_that_is_not_there(cli, typed, cause):
    assert cause in cli(GALLERY, typed).error()
