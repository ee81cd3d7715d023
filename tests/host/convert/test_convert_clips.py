import struct
import tracemalloc
import zlib
from itertools import accumulate, groupby
from pathlib import Path
from unittest.mock import Mock

import pytest
from PIL import Image, PngImagePlugin

from fseq_files import PACKERS, fseq, little, patched
from ws28anim._support import notice
from ws28anim_host.convert import picture

RED, GREEN, BLUE, OFF = (255, 0, 0), (0, 255, 0), (0, 0, 255), (0, 0, 0)
FRAMES = [bytes(range(at, at + 12)) for at in range(0, 60, 12)]


def converted(cli, arguments):
    """The step in ms, and the frames."""
    result = cli("convert", arguments, "--out out.fseq --force")
    assert result.code == 0, result
    data = Path("out.fseq").read_bytes()
    magic, start, _, major, _, size, count, step, _, packing = struct.unpack_from(
        "<4sHBBHIIBBB", data
    )
    assert (magic, major, packing, len(data)) == (b"PSEQ", 2, 0, start + size * count)
    return step, [data[at : at + size] for at in range(start, len(data), size)]


def colors(cli, arguments):
    (frame,) = converted(cli, arguments)[1]
    return [tuple(frame[at : at + 3]) for at in range(0, len(frame), 3)]


def image(rows, scale=1, mode="RGB"):
    made = Image.new(mode, (len(rows[0]), len(rows)))
    made.putdata([color for row in rows for color in row])
    return made.resize((made.width * scale, made.height * scale), Image.Resampling.NEAREST)


def movie(name, times, **options):
    first, *others = (image([[(at * 8 % 256, at // 32, 0)]]) for at in range(len(times)))
    first.save(name, save_all=True, append_images=others, duration=times, **options)


def test_the_stored_format(cli):
    image([[RED, BLUE]]).save("a.png")
    assert cli("convert a.png --panel 2x1").code == 0
    assert Path("a.fseq").read_bytes() == bytes.fromhex(
        "50534551 2c00 0002 2000 06000000 01000000 64 00 00000000 0000000000000000"
        "0900 7773 01 0200 0100 000000 ff0000 0000ff"
    )


@pytest.mark.parametrize("kind", ["gif", "png", "bmp", "jpeg"])
def test_each_kind_of_picture_whatever_its_name(cli, kind):
    image([[RED, GREEN], [BLUE, OFF]], 64).save("picture.dat", kind)
    seen = sum(colors(cli, "picture.dat --panel 2x2"), ())
    assert seen == pytest.approx(RED + GREEN + BLUE + OFF, abs=8 if kind == "jpeg" else 0)


def test_a_webp_still_or_moving(cli):
    image([[RED, BLUE]]).save("a.webp", lossless=True)
    assert colors(cli, "a.webp --panel 2x1") == [RED, BLUE]
    movie("b.webp", [50, 100, 50], lossless=True)
    shades = [bytes((red, 0, 0)) for red in (0, 8, 8, 16)]
    assert converted(cli, "b.webp --panel 1x1") == (50, shades)


def test_a_png_with_a_long_history_of_edits(cli):
    notes = PngImagePlugin.PngInfo()
    notes.add_itxt("XML:com.adobe.xmp", "<rdf:li/>" * 160_000, zip=True)
    image([[RED]]).save("a.png", pnginfo=notes)
    assert colors(cli, "a.png --panel 1x1") == [RED]


def test_a_column_or_row_of_frames(cli):
    shades = [(10 * at, 0, 0) for at in range(20)]
    expected = [bytes(shade) * 128 for shade in shades]
    image([[shade] * 16 for shade in shades for _ in range(8)]).save("down.png")
    image([[shade for shade in shades for _ in range(16)]] * 8).save("across.png")
    assert "looks like 20 frames" in cli("convert down.png --panel 16x8").out
    assert converted(cli, "down.png --panel 16x8") == (100, expected)
    assert converted(cli, "across.png --panel 16x8 --fps 25") == (40, expected)
    for options in ("16x8 --frames none", "16x8 --crop", "16x80", "16x7"):
        assert len(converted(cli, "down.png --panel " + options)[1]) == 1


def test_asking_for_a_sheet_or_for_rows(cli):
    image([[RED, GREEN], [BLUE, OFF]], 2).save("a.png")
    tiles = [bytes(color) * 4 for color in (RED, GREEN, BLUE, OFF)]
    assert converted(cli, "a.png --panel 2x2 --frames sheet")[1] == tiles
    lines = [bytes(RED * 3 + GREEN * 3)] * 2 + [bytes(BLUE * 3 + OFF * 3)] * 2
    assert converted(cli, "a.png --panel 6x1 --frames rows")[1] == lines


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("a.png --panel 3x2 --frames sheet", "2 x 10001 is not a whole number of 3 x 2 frames"),
        ("a.png --panel 3x2 --frames rows", "give --panel 6x1"),
        ("a.png --panel 2x1 --frames rows", "10,000 frames"),
        ("a.png --panel 2x1 --fps 0", "'0' is not a number from 0.1 to 100"),
        ("a.gif --panel 1x1 --frames rows", "frames of its own"),
    ],
)
def test_frames_that_cannot_be_cut(cli, arguments, cause):
    Image.new("RGB", (2, 10_001)).save("a.png")
    movie("a.gif", [50, 50])
    assert cause in cli("convert", arguments).error()


def test_fitting(cli):
    image([[RED, GREEN, BLUE]], 10).save("wide.png")
    assert colors(cli, "wide.png --panel 3x3") == [OFF] * 3 + [RED, GREEN, BLUE] + [OFF] * 3
    assert colors(cli, "wide.png --panel 2x2 --crop") == [GREEN] * 4
    assert colors(cli, "wide.png --panel 1x1") == [(85, 85, 85)]
    image([[RED, BLUE]]).save("small.png")
    assert colors(cli, "small.png --panel 5x3") == [RED, RED, BLUE, BLUE, OFF] * 2 + [OFF] * 5


def test_fitting_to_a_map(cli, show):
    show('{"width": 3, "height": 1, "map": [2, -1, 0]}', "map.json")
    image([[RED, GREEN, BLUE]], 10).save("a.png")
    assert colors(cli, "a.png --layout map.json") == [RED, GREEN, BLUE]


def test_a_photo_is_turned_upright(cli):
    exif = Image.Exif()
    exif[0x0112] = 6  # Shown a quarter turn clockwise, so the left goes to the top
    image([[RED, BLUE]], 64).save("a.jpg", exif=exif)
    assert sum(colors(cli, "a.jpg --panel 1x2"), ()) == pytest.approx(RED + BLUE, abs=8)


def test_an_odd_exif_entry_does_no_harm(cli):
    # Orientation 6, then a resolution that is text where it should be a fraction.
    entries = struct.pack("<HHII", 0x0112, 3, 1, 6) + struct.pack("<HHI4s", 0x011A, 2, 3, b"72")
    image([[RED, BLUE]], 64).save("a.jpg", exif=b"Exif\0\0II*\0\x08\0\0\0\2\0" + entries + bytes(4))
    assert sum(colors(cli, "a.jpg --panel 1x2"), ()) == pytest.approx(RED + BLUE, abs=8)


def test_a_phones_second_picture_is_no_frame(cli):
    image([[RED]], 16).save("a.jpg", "MPO", save_all=True, append_images=[image([[BLUE]], 16)])
    assert colors(cli, "a.jpg --panel 1x1")[0] == pytest.approx(RED, abs=8)


def test_transparency_is_black(cli):
    image([[(255, 0, 0, 0), (0, 200, 0, 128)]], mode="RGBA").save("a.png")
    assert colors(cli, "a.png --panel 2x1") == [OFF, (0, 100, 0)]
    image([[(255, 0, 0, 0), (0, 0, 255, 255)]], mode="RGBA").save("a.gif")
    assert colors(cli, "a.gif --panel 2x1") == [OFF, BLUE]


def test_sixteen_bit_gray(cli):
    Image.frombytes("I;16", (2, 1), struct.pack("<2H", 100 * 257, 65535)).save("a.png")
    assert colors(cli, "a.png --panel 2x1") == [(100,) * 3, (255,) * 3]


@pytest.mark.parametrize("name", ["a.gif", "a.png"])
@pytest.mark.parametrize(
    ("times", "step", "repeats"),
    [
        ([100, 100, 200], 100, [1, 1, 2]),
        ([30, 30, 40] * 3, 33, [1] * 9),
        ([1000, 500], 250, [4, 2]),
        ([0, 10, 100], 100, [1, 1, 1]),
    ],
)
def test_frame_times(cli, name, times, step, repeats):
    movie(name, times)
    found, frames = converted(cli, name + " --panel 1x1")
    assert (found, [len(list(same)) for _, same in groupby(frames)]) == (step, repeats)


def test_uneven_times_never_drift(cli):
    times = [20 + at * 7 % 23 * 10 for at in range(60)]
    movie("a.gif", times)
    step, frames = converted(cli, "a.gif --panel 1x1")
    changes = accumulate(step * len(list(same)) for _, same in groupby(frames))
    assert list(changes) == pytest.approx(list(accumulate(times)), abs=10)


@pytest.mark.parametrize("fps", [24, 30, 60])
def test_a_png_whose_times_are_not_whole_milliseconds(cli, fps):
    movie("a.png", [1000 / fps] * 10 * fps)
    step, frames = converted(cli, "a.png --panel 1x1")
    changes = accumulate(step * len(list(same)) for _, same in groupby(frames))
    assert list(changes) == pytest.approx(
        [1000 * at / fps for at in range(1, 10 * fps + 1)], abs=10
    )


def test_a_pngs_stand_in_picture_is_no_frame(cli):
    options = {"save_all": True, "default_image": True, "duration": 50}
    image([[RED]]).save("a.png", append_images=[image([[GREEN]]), image([[BLUE]])], **options)
    assert converted(cli, "a.png --panel 1x1") == (50, [bytes(GREEN), bytes(BLUE)])


@pytest.mark.parametrize("kind", ["gif", "png", "bmp", "jpeg"])
@pytest.mark.parametrize("kept", [0.01, 0.6])
def test_a_picture_that_is_cut_short(cli, kind, kept):
    Image.effect_mandelbrot((128, 128), (-2, -1, 1, 1), 50).save("a", kind)
    data = Path("a").read_bytes()
    Path("a").write_bytes(data[: int(len(data) * kept)])
    assert "a: the picture is cut short" in cli("convert a --panel 8x8").error()
    assert not Path("a.fseq").exists()


def test_a_gif_that_is_cut_between_frames(cli):
    movie("a.gif", [100] * 5)
    data = Path("a.gif").read_bytes()
    Path("a.gif").write_bytes(data[: data.rindex(b"\x21\xf9\x04")])
    assert "a.gif may be cut short" in cli("convert a.gif --panel 1x1").out
    Path("a.gif").write_bytes(data)
    notice._said.clear()
    assert "cut short" not in cli("convert a.gif --panel 1x1 --force").out


@pytest.mark.parametrize("side", [9000, 60_000])
def test_a_picture_that_claims_to_be_huge(cli, side):
    image([[RED]]).save("a.png")
    data = patched(Path("a.png").read_bytes(), 16, struct.pack(">II", side, side))
    Path("a.png").write_bytes(patched(data, 29, struct.pack(">I", zlib.crc32(data[12:29]))))
    assert "past the limit of 80,000,000 pixels" in cli("convert a.png --panel 8x8").error()


@pytest.mark.parametrize("limit", ["MAX_FRAMES", "MAX_PIXELS_IN_ALL"])
def test_too_many_frames(cli, monkeypatch, limit):
    monkeypatch.setattr(picture, limit, 3)
    movie("a.gif", [50] * 4)
    assert "past the limit" in cli("convert a.gif --panel 1x1").error()


def test_a_small_gif_of_huge_frames_is_refused_before_it_is_decoded(cli, monkeypatch):
    movie("a.gif", [50] * 40)
    Path("a.gif").write_bytes(
        patched(Path("a.gif").read_bytes(), 6, struct.pack("<2H", 8000, 8000))
    )
    monkeypatch.delattr(picture, "_on_black")
    assert "2,000,000,000 in all" in cli("convert a.gif --panel 8x8").error()


def test_a_picture_too_large_for_the_computer(cli, monkeypatch):
    image([[RED]]).save("a.png")
    monkeypatch.setattr(Image.core, "new", Mock(side_effect=MemoryError))
    assert "this computer's memory: make it smaller" in cli("convert a.png --panel 1x1").error()


def test_pauses_that_would_make_a_huge_clip(cli):
    movie("a.gif", [600_000, 600_000])
    assert "past the limit of 256 MiB: shorten" in cli("convert a.gif --panel 200x200").error()


@pytest.mark.parametrize("options", [{"version": 1}, {}, {"compression": 1}, {"compression": 2}])
def test_each_kind_of_sequence(cli, options):
    Path("a.fseq").write_bytes(fseq(FRAMES, step=25, **options))
    assert converted(cli, "a.fseq") == (25, FRAMES)
    assert converted(cli, "a.fseq --range 4-9") == (25, [frame[3:9] for frame in FRAMES])


def test_more_than_255_blocks(cli):
    frames = [little(at, 3) for at in range(600)]
    Path("a.fseq").write_bytes(fseq(frames, compression=1))
    assert converted(cli, "a.fseq")[1] == frames


@pytest.mark.parametrize("compression", [0, 1, 2])
def test_sparse_channels_keep_their_places(cli, compression):
    Path("a.fseq").write_bytes(fseq(FRAMES, compression=compression, ranges=[(30, 9), (45, 3)]))
    assert converted(cli, "a.fseq")[1] == [frame[:9] + bytes(6) + frame[9:] for frame in FRAMES]
    assert converted(cli, "a.fseq --range 28-33")[1] == [bytes(3) + frame[:3] for frame in FRAMES]
    assert (
        "nothing in channels 1-30: it spans channels 31-48"
        in cli("convert a.fseq --range 1-30").error()
    )


@pytest.mark.parametrize("compression", [0, 1, 2])
def test_a_sequence_cut_anywhere_is_refused(cli, compression):
    data = fseq(FRAMES, compression=compression)
    for end in range(4, len(data), 5):
        Path("a.fseq").write_bytes(data[:end])
        assert "cut short" in cli("convert a.fseq").error()
    assert not Path("a-clip.fseq").exists()


@pytest.mark.parametrize("compression", [1, 2])
def test_a_block_is_unpacked_no_further_than_its_frames(cli, compression):
    bomb = PACKERS[compression](bytes(50_000_000))
    data = fseq(FRAMES[:1], compression=compression)
    head = data[: int.from_bytes(data[4:6], "little")]
    Path("a.fseq").write_bytes(patched(head, 36, little(len(bomb), 4)) + bomb)
    tracemalloc.start()
    result = cli("convert a.fseq")
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert "damaged" in result.error() and peak < 10_000_000


@pytest.mark.parametrize(
    ("at", "new", "words"),
    [
        (14, little(1_000_001, 4), "limit of 1,000,000 frames"),
        (10, little(1 << 24, 4) + little(600, 4), "8 GiB"),
        (10, little(1 << 24, 4) + little(20, 4), "choose fewer channels with --range"),
        (20, b"\7", "compression type 7"),
        (32, b"\1", "damaged"),
        (40, b"\x09", "damaged"),
        (-8, b"junk", "damaged"),
    ],
)
def test_a_bad_sequence(cli, at, new, words):
    Path("a.fseq").write_bytes(patched(fseq(FRAMES, compression=2), at, new))
    assert words in cli("convert a.fseq").error()


@pytest.mark.parametrize(
    ("kb", "words"),
    [(30, ""), (900, "of a Feather ESP32-S2"), (2000, "M4"), (7200, "any Feather.")],
)
def test_it_warns_of_drives_that_are_too_small(cli, kb, words):
    Path("a.fseq").write_bytes(fseq([bytes(1024)] * kb))
    result = cli("convert a.fseq")
    assert result.code == 0 and f"{kb:,} kB" in result.out
    assert words in result.err and bool(words) == bool(result.err)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("a.png", "--panel 16x16"),
        ("a.png --panel 2x2 --layout a.txt", "either"),
        ("a.png --layout gone.json", "--layout gone.json: no such file"),
        ("a.png --panel 2x2 --vertical", "takes no --vertical"),
        ("a.png --panel 2x2 --out -", "must end in .fseq"),
        ("a.png --panel 2x2", "a.fseq already exists"),
        ("a.fseq --panel 2x2", "takes no --panel"),
        ("a.fseq --range 0-9", "first and last channel"),
        ("a.fseq --out a.fseq --force", "the file being converted"),
        ("a.fseq", "a clip already"),
        ("a.txt --crop", "a palette, which takes no --crop"),
    ],
)
def test_bad_arguments_lose_nothing(cli, show, arguments, words):
    image([[RED]]).save("a.png")
    show("#ff0000 #00ff00", "a.txt")
    Path("a.fseq").write_bytes(before := fseq(FRAMES, size=(2, 2)))
    assert words in cli("convert", arguments).error()
    assert Path("a.fseq").read_bytes() == before
