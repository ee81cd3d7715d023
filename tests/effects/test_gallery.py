"""`ws28anim gallery`, and docs/effects.md, which is made from the same entries."""

import base64
import io
import re

import effects_page
import numpy as np
import pytest
from effect_rig import NAMES, PLANAR
from PIL import Image

from ws28anim_host.cli.main import main
from ws28anim_host.view.effect_words import WORDS

FIX = "run: python tests/effects/effects_page.py"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture(scope="module")
def entries():
    return effects_page.entries()


def images(page):
    found = re.findall(r'alt="([^"]+)" src="data:image/png;base64,([^"]+)"', page)
    return {alt: np.array(Image.open(io.BytesIO(base64.b64decode(data)))) for alt, data in found}


def test_one_command_pictures_every_effect_in_one_file(folder, capsys):
    assert main(["gallery", "--seconds", "1", "--count", "20"]) == 0
    page = (folder / "gallery.html").read_text(encoding="utf-8")
    assert re.findall("<h2>(.*?)</h2>", page) == sorted(WORDS)
    pictured = {alt.partition(" ")[::2] for alt in images(page)}
    assert {(name, "over 1 seconds") for name in (*NAMES, "Bars", "Glow")} <= pictured
    assert {name for name, what in pictured if "matrix" in what} & set(NAMES) == set(PLANAR)
    assert "http" not in re.sub('base64,[^"]+', "", page)
    assert "gallery.html" in capsys.readouterr().out


def test_position_runs_across_and_time_runs_down(folder):
    arguments = "color-wipe --color blue --count 10 --seconds 2 --out a.html"
    assert main(["gallery", *arguments.split()]) == 0
    [picture] = images((folder / "a.html").read_text(encoding="utf-8")).values()
    assert picture.shape == (60, 10, 3)
    assert picture[30].tolist() == [[0, 0, 255]] * 5 + [[0, 0, 0]] * 5


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["fier"], "Did you mean Fire?"),
        (["--color", "sunsett"], "'sunset'"),
        (["--color", ""], "--color"),
        (["--count", "0"], "from 1 to 2000"),
        (["--out", "code.py"], "must end in .html"),
        (["--out", "missing/a.html"], "a folder that exists"),
    ],
)
def test_bad_input_is_named_and_nothing_is_written(arguments, message, folder, capsys):
    assert main(["gallery", *arguments]) == 2
    assert message in capsys.readouterr().err
    assert not list(folder.iterdir())


def test_it_replaces_a_gallery_but_no_other_page(folder):
    assert main(["gallery", "solid"]) == main(["gallery", "blink"]) == 0
    assert "Blink" in (folder / "gallery.html").read_text(encoding="utf-8")
    (folder / "mine.html").write_text("mine")
    assert main(["gallery", "solid", "--out", "mine.html"]) == 2
    assert (folder / "mine.html").read_text() == "mine"


def test_the_manual_says_what_the_code_does(entries):
    assert effects_page.PAGE.read_text("utf-8").endswith(effects_page.reference(entries)), FIX


def test_the_flashing_effects_say_so(entries):
    flashing = {entry.name for entry in entries if entry.flashing}
    assert flashing >= {"Beat", "Blink", "Chase", "Glitter", "Heartbeat", "Lightning", "Sparkle"}
    assert not flashing & {"Solid", "Sunrise"}


def test_the_manuals_pictures_are_of_todays_effects(entries):
    pictures = {path: new for each in entries for path, new in effects_page.pictures(each).items()}
    kept = (effects_page.DOCS / "images/effects").iterdir()
    assert {f"images/effects/{path.name}" for path in kept} == set(pictures)
    for path, new in pictures.items():
        old = Image.open(effects_page.DOCS / path).convert("RGB")
        assert np.abs(np.array(old, int) - new).mean() < 8, f"{path}: {FIX}"


def test_the_examples_in_the_docstrings_run(entries):
    setup = "from ws28anim.effects import *; from ws28anim.layout import *"
    names = {}
    exec(setup + "; from ws28anim.compose import *", names)
    for entry in entries:
        assert f"{entry.name}(" in entry.examples
        exec(entry.examples, names)
