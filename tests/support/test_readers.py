import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from file_cases import (
    BAD_MAPS,
    BAD_PALETTES,
    MAPS,
    NOT_JSON,
    NOT_TEXT,
    ONLY_A_COMPUTER_REFUSES,
    PALETTES,
    SAVED_AS,
    saved,
)
from ws28anim import Pattern, Player, Strip, layout
from ws28anim._support.files import kinds, lenient
from ws28anim.layout import Matrix, load, maps
from ws28anim.palette import Palette
from ws28anim.palette import files as palettes
from ws28anim.testing import FakeClock, MockPixels


@pytest.mark.parametrize("name", PALETTES)
def test_a_palette_reads_the_same_however_it_was_saved(tmp_path, name):
    text, (colors, stops) = PALETTES[name]
    for way, encode in SAVED_AS.items():
        palette = Palette.load(saved(tmp_path, encode(text)))
        assert list(palette.colors) == colors, way
        assert palette.positions == (stops and tuple(stop / 255 for stop in stops)), way


@pytest.mark.parametrize("name", MAPS)
def test_a_map_reads_the_same_however_it_was_saved(tmp_path, name):
    text, (kind, *arguments) = MAPS[name]
    expected = getattr(layout, kind)(*arguments)
    for way, encode in SAVED_AS.items():
        found = load(saved(tmp_path, encode(text), "2d-gaps.json"))
        assert type(found) is type(expected), way
        assert found.positions() == expected.positions(), way
        assert getattr(found, "height", 0) == getattr(expected, "height", 0), way


@pytest.mark.parametrize(
    ("reader", "content", "cause"),
    [(Palette.load, *case) for case in BAD_PALETTES]
    + [(load, *case) for case in BAD_MAPS + NOT_TEXT + NOT_JSON + ONLY_A_COMPUTER_REFUSES],
    ids=lambda value: ascii(getattr(value, "__qualname__", value)[:30]),
)
def test_a_refusal_names_the_file_and_the_cause(tmp_path, reader, content, cause):
    path = saved(tmp_path, content)
    with pytest.raises(ValueError) as refusal:
        reader(path)
    message = str(refusal.value)
    assert message.startswith(f"{path}: ") and cause in message and message.isprintable()


@pytest.mark.parametrize("encoding", ["cp1251", "shift_jis", "mac_roman", "gbk", "utf-8"])
def test_a_name_in_any_encoding_leaves_the_figures_alone(tmp_path, encoding):
    for name in ("é", "Закат", "夕日の色", "°", "£5 × ░▒▓", "ÄÖÜ€"):
        text = f'{{"n": "{name} ", "map": [2, 0, 1]}}'.encode(encoding, "replace")
        assert load(saved(tmp_path, text)).positions() == [(1, 0, 0), (2, 0, 0), (0, 0, 0)], name


def test_a_web_pages_minus_and_hidden_space():
    assert lenient.parse_json("[\u22121,\u200b\u202f2]") == [-1, 2]


@pytest.mark.parametrize("reader", [Palette.load, load])
def test_a_missing_file_and_a_folder(tmp_path, reader):
    with pytest.raises(ValueError, match="gone.json: no such file"):
        reader(tmp_path / "gone.json")
    with pytest.raises(ValueError, match="a folder"):
        reader(tmp_path)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("[" + " " * 2_097_152, "limit of 2097152 bytes"),
        ('{"map":[' + "0," * 65_537 + "]}", "limit of 65536"),
        ("[" + "[0]," * 50_001 + "]", "limit of 50000"),
    ],
    ids=["bytes", "cells", "points"],
)
def test_the_limits_on_a_map(tmp_path, text, cause):
    with pytest.raises(ValueError, match=cause):
        load(saved(tmp_path, text))


def _lit_by_cell(found, cell):
    """The pixels that light when one cell is drawn."""
    pixels = MockPixels()
    spot = Pattern(lambda position, time: "red" if round(position * found.width) == cell else 0)
    Player(Strip(pixels, 5), spot.on(found, along="cells"), clock=FakeClock()).update()
    return [at for at, color in enumerate(pixels) if any(color)]


def test_a_ledmaps_position_is_logical_and_its_value_is_physical(tmp_path):
    assert _lit_by_cell(load(saved(tmp_path, '{"map":[2,0,1]}')), 0) == [2]


def test_a_hole_in_a_ledmap_lights_nothing(tmp_path):
    found = load(saved(tmp_path, '{"map":[0,1,-1,2,3]}'))
    assert [_lit_by_cell(found, cell) for cell in range(5)] == [[0], [1], [], [2], [3]]


def test_a_map_that_names_a_pixel_twice_says_so_once_and_follows_the_last_cell(tmp_path, capsys):
    load(saved(tmp_path, '{"map":[0,-1,-1,1]}'))
    assert capsys.readouterr().out == ""
    for _ in range(2):
        found = load(saved(tmp_path, '{"map":[0,3,1,3,1]}'))
    (line,) = capsys.readouterr().out.splitlines()
    assert "names pixel 3 more than once" in line
    assert [_lit_by_cell(found, cell) for cell in (1, 3)] == [[], [3]]


# Cells:  1  0 -1
#         1  1  1      A 0 is an LED that stays dark, and a -1 is no LED.
@pytest.mark.parametrize(
    ("wiring", "pixels"),
    [
        ({}, [(0, 0), None, (2, 1), (1, 1), (0, 1)]),
        ({"serpentine": False}, [(0, 0), None, (0, 1), (1, 1), (2, 1)]),
        ({"vertical": True}, [(0, 0), (0, 1), (1, 1), None, (2, 1)]),
        ({"corner": "bottom-right"}, [(2, 1), (1, 1), (0, 1), (0, 0)]),
    ],
)
def test_gaps_follow_the_panels_wiring(tmp_path, wiring, pixels):
    found = load(saved(tmp_path, "[1,0,-1,\n1,1,1]"), panel=Matrix(3, 2, **wiring))
    assert [place and place[:2] for place in found.positions()] == pixels


def test_a_panel_that_does_not_fit_the_file(tmp_path):
    with pytest.raises(ValueError, match="4 cells, but the panel is 3 x 2"):
        load(saved(tmp_path, "[1,1,1,1]"), panel=Matrix(3, 2))
    with pytest.raises(ValueError, match="has its own wiring"):
        load(saved(tmp_path, '{"map":[0]}'), panel=Matrix(1, 1))
    with pytest.raises(ValueError, match="give a Matrix"):
        load(saved(tmp_path, "[1]"), panel=(1, 1))


_TEXT = st.text(st.sampled_from("ab\"'\\/*#,]{\n\té"), max_size=6)
_SCALARS = st.none() | st.booleans() | st.integers(-(10**9), 10**9) | st.floats(-1e9, 1e9) | _TEXT


def _to_palette(kind, content):
    colors, positions = palettes.read_colors(kind, content, palettes.MAX_COLORS)
    return Palette(colors, positions=positions)


_KEYS = st.sampled_from(["map", "palette", "colors", "width", "height", "files", "point"])
_JSON = st.recursive(
    _SCALARS,
    lambda inner: st.lists(inner, max_size=4) | st.dictionaries(_KEYS, inner, max_size=3),
    max_leaves=12,
)


@given(_JSON, st.booleans(), st.sampled_from([None, 1]))
def test_strict_json_reads_as_it_was_written(value, ensure_ascii, indent):
    assert lenient.parse_json(json.dumps(value, ensure_ascii=ensure_ascii, indent=indent)) == value


@given(
    _JSON.map(json.dumps) | st.sampled_from([text for text, _ in (PALETTES | MAPS).values()]),
    st.data(),
)
def test_a_damaged_file_gives_a_result_or_a_value_error(text, data):
    at = data.draw(st.integers(0, len(text)))
    text = text[:at] + data.draw(_TEXT) + text[at + data.draw(st.integers(0, 3)) :]
    for interpret in (_to_palette, lambda *found: maps.to_map(*found, None).layout()):
        try:
            result = interpret(*kinds.identify(text))
        except ValueError as error:
            assert str(error).isprintable()
        else:
            assert result.at(0.5) if isinstance(result, Palette) else any(result.positions())
