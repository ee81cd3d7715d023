"""A slimmed library sends and says exactly what the whole one does."""

import re

import pytest
from linked import frames_in, slim, transcript
from linked_shows import HEAD, SHOWS

from interpreters import ROOT, run_cpython, run_micropython, run_ulab
from ws28anim import effects

EXAMPLES = [ROOT / "code.py", *sorted((ROOT / "examples").glob("*.py"))]
NOT_ON_THE_PRETEND_BOARD = re.compile(
    r"ws28anim\.(live|home|sound|outputs\.ddp)|in_step|analogio|lis3dh"
)
EXAMPLES = [
    path for path in EXAMPLES if not NOT_ON_THE_PRETEND_BOARD.search(path.read_text("utf-8"))
]


def compare(source, folder, *interpreters, has_ulab=False, frames=60):
    lib = slim(source, folder, has_ulab)
    for on in interpreters:
        whole = transcript(source, on=on, ulab=has_ulab, frames=frames)
        assert not whole[-1].startswith("raised"), whole[-1]
        assert any(map(any, frames_in(whole)))
        assert transcript(source, lib, on=on, ulab=has_ulab, frames=frames) == whole


@pytest.mark.parametrize("name", SHOWS)
def test_show(name, tmp_path):
    compare(SHOWS[name], tmp_path, run_micropython, run_cpython)


@pytest.mark.parametrize("name", ["a shared supply", "layers and modifiers", "layouts", "formulas"])
def test_show_with_ulab(name, tmp_path):
    compare(SHOWS[name], tmp_path, run_ulab, has_ulab=True)


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.name)
def test_example(path, tmp_path):
    compare(path.read_text(encoding="utf-8"), tmp_path, run_micropython, frames=200)


def test_sound(tmp_path):
    growl = (ROOT / "examples" / "growl.wav").as_posix()
    source = HEAD + "from ws28anim.sound import Glow, Sound, WavFile\n"
    source += f"sound = Sound(WavFile({growl!r}))\n"
    source += "player = Player(Strip(board.D5, 10), Glow(sound, 'red'))\n"
    compare(source + "player.listen(sound)\nplayer.run()", tmp_path, run_micropython)


@pytest.mark.parametrize("start", range(0, len(effects.__all__), 5))
def test_every_effect(start, tmp_path):
    names = effects.__all__[start : start + 5]
    source = HEAD + f"from ws28anim.effects import {', '.join(names)}\n"
    source += "strip = Strip(board.D5, 24, budget_ma=300)\n"
    source += "".join(f"Player(strip, {name}()).run(2)\n" for name in names)
    compare(source, tmp_path, run_micropython, frames=400)


def test_the_budget_holds(tmp_path):
    """40 WS2811C draw 38 mA a channel and 1 mA idle, so white is far over 600 mA."""
    source = HEAD + "from ws28anim.effects import Pulse\n"
    source += "Player(Strip(board.D5, 40, chip='WS2811C', budget_ma=600), Pulse('white')).run()"
    frames = frames_in(transcript(source, slim(source, tmp_path), frames=120))
    assert 550 < max(40 + sum(frame) * 38 / 255 for frame in frames) <= 600


def test_the_users_own_modules_count(tmp_path):
    (tmp_path / "lib" / "looks").mkdir(parents=True)
    (tmp_path / "lib" / "looks" / "__init__.py").write_text("from .red import show\n")
    (tmp_path / "lib" / "looks" / "red.py").write_text(
        "from ws28anim.effects import Comet\nshow = Comet('red', tail=2).mirrored()\n"
    )
    (tmp_path / "wiring.py").write_text(HEAD + "strip = Strip(board.D5, 9, skip=1)\n")
    source = HEAD + "import looks\nfrom wiring import strip\nPlayer(strip, looks.show).run()"
    paths = [tmp_path, tmp_path / "lib"]
    whole = transcript(source, paths=paths)
    assert whole[-1] == "interrupted"
    assert transcript(source, slim(source, tmp_path), paths=paths) == whole


def test_a_library_that_cannot_be_read_can_drive_a_strip_and_keep_the_time(tmp_path):
    other = tmp_path / "elsewhere"
    other.mkdir()
    (other / "theirs.py").write_text(
        "def flash(pixels):\n pixels.fill(0x102030)\n pixels[1] = 0\n pixels.show()\n"
        "class Clock:\n ms = 0\n def ticks_ms(self): return self.ms\n"
        " def sleep(self, seconds): self.ms += 100\n"
    )
    source = HEAD + "import theirs\nfrom ws28anim.effects import Comet\n"
    source += "strip = Strip(board.D5, 9)\ntheirs.flash(strip)\n"
    source += "Player(strip, Comet(), clock=theirs.Clock()).run(1)"
    whole = transcript(source, paths=[other])
    assert whole[-1] == "ended"
    assert transcript(source, slim(source, tmp_path), paths=[other]) == whole
