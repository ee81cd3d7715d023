"""The built-in font against Unicode's tables, and font files through adafruit_bitmap_font."""

import struct
import subprocess
import sys
import unicodedata
from pathlib import Path

import pytest
from drawing_rig import art, panel, rows

from compose.rig import said
from firmware import needs_firmware, run_on_firmware
from interpreters import ROOT
from ws28anim.effects import Text

LATIN = [
    letter
    for letter in map(chr, [*range(0xC0, 0x180), *range(0x218, 0x21C), *range(0x1EA0, 0x1EFA)])
    if letter.isalpha()
]
ASCENT, DESCENT = 4, 1
# A letter's advance, x and y offsets, and rows.
LETTERS = {
    "j": (2, -1, -1, [".#", ".#", "#."]),
    "Г": (4, 0, 0, ["###", "#..", "#..", "#.."]),
    "й": (4, 0, 0, [".#.", "#.#", "###", "#.#"]),
}
ON_THE_BASELINE = ["###..#....", "#...#.#...", "#...###.#.", "#...#.#.#.", ".......#.."]  # Гйj


def picture(words, width=9, height=8, **options):
    return art(width, height, lambda frame: frame.text(words, 0, 0, "white", **options))


def test_every_latin_letter_is_drawn_alike_whether_it_is_composed_or_not():
    with said() as lines:
        for letter in LATIN:
            apart = unicodedata.normalize("NFD", letter)
            assert picture(letter) == picture(apart), letter
            if apart != letter and letter not in "ģỵ":  # Their tails are where the accent would go
                assert picture(letter) != picture(apart[0]), letter
    assert lines == []


@pytest.mark.parametrize(
    "alphabet",
    ["aàâæcçeéèêëiîïoôœuùûüyÿ", "aäåoöøuüßnñ", "aącćeęlłnńoósśzźż", "áčďéěíňóřšťúůýž", "oóöőuúüű"],
)
def test_the_letters_of_a_language_can_be_told_apart(alphabet):
    letters = set(alphabet + alphabet.upper())
    assert len({tuple(picture(letter)) for letter in letters}) == len(letters)


def row_bits(row, width):
    return int(row.replace("#", "1").replace(".", "0").ljust(width, "0"), 2)


def bdf():
    lines = ["STARTFONT 2.1", "FONT test", "SIZE 5 75 75", "FONTBOUNDINGBOX 4 5 -1 -1"]
    lines += ["STARTPROPERTIES 2", f"FONT_ASCENT {ASCENT}", f"FONT_DESCENT {DESCENT}"]
    lines += ["ENDPROPERTIES", f"CHARS {len(LETTERS)}"]
    for letter, (advance, x, y, shape) in LETTERS.items():
        lines += ["STARTCHAR x", f"ENCODING {ord(letter)}", f"DWIDTH {advance} 0"]
        lines += [f"BBX {len(shape[0])} {len(shape)} {x} {y}", "BITMAP"]
        lines += [f"{row_bits(row, 8):02X}" for row in shape] + ["ENDCHAR"]
    return "\n".join([*lines, "ENDFONT", ""]).encode()


def pcf():
    metrics, bitmaps, offsets, codes = b"", b"", [], [0xFFFF] * 5 * 256
    for at, (letter, (advance, x, y, shape)) in enumerate(LETTERS.items()):
        metrics += struct.pack(">5hH", x, x + len(shape[0]), advance, len(shape) + y, -y, 0)
        offsets.append(len(bitmaps))
        bitmaps += b"".join(struct.pack(">I", row_bits(row, 32)) for row in shape)
        codes[ord(letter)] = at
    bounds = struct.pack(">5hH", -1, 3, 4, ASCENT, DESCENT, 0)
    tables = {
        2: bytes(8) + struct.pack(">3i", ASCENT, DESCENT, 0) + bounds * 2,
        4: struct.pack(">I", len(LETTERS)) + metrics,
        8: struct.pack(">8I", len(LETTERS), *offsets, *[len(bitmaps)] * 4) + bitmaps,
        32: struct.pack(f">5h{len(codes)}H", 0, 255, 0, 4, 0, *codes),
    }
    head, body = b"\1fcp" + struct.pack("<I", len(tables)), b""
    for kind, table in tables.items():
        head += struct.pack("<4I", kind, 14, len(table) + 4, 8 + 16 * len(tables) + len(body))
        body += struct.pack("<I", 14) + table
    return head + body


@pytest.fixture(params=[bdf, pcf])
def font(request, tmp_path):
    path = tmp_path / f"tiny.{request.param.__name__}"
    path.write_bytes(request.param())
    return str(path)


def test_a_font_files_letters_sit_on_its_baseline(font):
    expected = ON_THE_BASELINE
    assert picture("Гйj", 10, 5, font=font) == expected
    assert picture("Ги\u0306ĵ", 10, 5, font=font) == expected
    assert rows(panel(Text("white", text="Гйj", font=font, speed=0), 10, 5).at(0), 10) == expected


def test_a_font_files_name_may_be_in_capitals(font):
    shouted = Path(font).rename(Path(font).with_name(Path(font).name.upper()))
    assert picture("Гйj", 10, 5, font=shouted) == ON_THE_BASELINE


@pytest.mark.parametrize("ascent, descent", [(3, 2), (3, 1), (4, 0), (7, 1), (4, 5)])
@pytest.mark.parametrize("size", [1, 4])
def test_words_as_high_as_the_panel_are_whole(tmp_path, ascent, descent, size):
    """A font's letters may reach past the ascent and descent that it states, or fall short."""
    stated = b"FONT_ASCENT %d\nFONT_DESCENT %d"
    path = tmp_path / "tiny.bdf"
    path.write_bytes(bdf().replace(stated % (ASCENT, DESCENT), stated % (ascent, descent)))
    words = Text("white", text="Гйj", font=path, speed=0, size=size)
    seen = rows(panel(words, 10 * size, 5 * size).at(0), 10 * size)
    assert "".join(seen).count("#") == "".join(ON_THE_BASELINE).count("#") * size * size


def test_a_font_that_is_already_loaded(font):
    from adafruit_bitmap_font.bitmap_font import load_font

    assert picture("Г", font=load_font(font)) == picture("Г", font=font)


ON_A_BOARD = """
import terminalio
from ws28anim import Effect, Player, Strip
from ws28anim.layout import Matrix
from ws28anim.testing import MockOutput

class Words(Effect):
    def draw(self, frame, t):
        frame.fill("black")
        frame.text(words, 0, 0, "white", font=font)

def show(width, height):
    strip = Strip(MockOutput(), width * height, budget_ma=None)
    Player(strip, Words().on(Matrix(width, height, serpentine=False))).update()
    for y in range(height):
        print("".join(".#"[any(strip[y * width + x])] for x in range(width)))

words = "Гйj"
for font in ("/tiny.bdf", "/tiny.pcf"):
    show(10, 5)
words, font = "k", terminalio.FONT
glyph = font.get_glyph(ord(words))
show(glyph.width, glyph.height)
for y in range(glyph.height):
    left = glyph.tile_index * glyph.width
    print("".join(".#"[glyph.bitmap[left + x, y]] for x in range(glyph.width)))
"""


@needs_firmware
def test_the_firmware_draws_font_files_and_its_own_font():
    import adafruit_bitmap_font

    files = {"tiny.bdf": bdf(), "tiny.pcf": pcf()}
    run = run_on_firmware(ON_A_BOARD, libraries=adafruit_bitmap_font.__path__, files=files)
    lines = [line for line in run.console.splitlines() if line and not line.strip(".#")]
    assert lines[:10] == ON_THE_BASELINE * 2
    height = len(lines[10:]) // 2
    assert lines[10 : 10 + height] == lines[10 + height :] and "#" in "".join(lines[10:])


def test_a_letter_that_a_file_lacks_is_reported_but_a_space_is_not(font):
    with said() as lines:
        assert picture(" Г", font=font)[0] == "..###...." and lines == []
        assert picture("A", font=font)[0] == "####....."
    assert len(lines) == 1 and "'A'" in lines[0]


@pytest.mark.parametrize(
    "name, content, words",
    [
        ("a.bdf", None, "no such file"),
        ("a.bdf", b"", "cannot be read"),
        ("a.bdf", bdf()[:30], "cannot be read"),
        ("a.pcf", pcf()[:90], "cannot be read"),
        ("a.ttf", b"\0\1\0\0", "cannot be read"),
    ],
    ids=["missing", "empty", "short-bdf", "short-pcf", "truetype"],
)
def test_a_bad_font_file_is_named(tmp_path, name, content, words):
    if content is not None:
        (tmp_path / name).write_bytes(content)
    with pytest.raises(ValueError, match=f"{name}.*{words}"):
        Text(font=str(tmp_path / name))


def test_without_the_library_it_says_how_to_get_it(font, monkeypatch):
    monkeypatch.setitem(sys.modules, "adafruit_bitmap_font.bitmap_font", None)
    with pytest.raises(ImportError, match="pip install adafruit-circuitpython-bitmap-font"):
        Text(font=font)


def command(folder, source, *words):
    (folder / "code.py").write_text(source, encoding="utf-8")
    line = [sys.executable, "-m", "ws28anim_host", *words, "--board", "rp2040", "--seconds", "1"]
    done = subprocess.run(line, cwd=folder, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stdout + done.stderr
    return " ".join(done.stdout.split())


def sample():
    page = (ROOT / "docs" / "text.md").read_text(encoding="utf-8")
    return page.split("test_fonts.py -->\n```python\n")[1].split("```")[0]


def test_check_reports_letters_that_the_font_lacks(tmp_path):
    (tmp_path / "6x10.bdf").write_bytes(bdf())
    for show in (sample(), sample().replace(', font="6x10.bdf"', "")):
        assert "font has no 'П'" in command(tmp_path, show, "check")
    assert "font has no" not in command(tmp_path, sample().replace("Привет", "Гй"), "check")


def test_the_simulator_draws_a_font_file(font, tmp_path):
    show = f"""import board, ws28anim
strip = ws28anim.Strip(board.D5, 4)
strip.text("Г", 0, 0, "red", font={font!r})
print("reds", [color[0] for color in strip[:]])
strip.show()
"""
    assert "reds [255, 255, 255, 0]" in command(tmp_path, show, "preview")
