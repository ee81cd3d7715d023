import ast
import json
import runpy
from pathlib import Path

import pytest

from file_cases import MAPS, PALETTES, SAVED_AS, saved
from interpreters import run_micropython
from ws28anim import layout
from ws28anim_host.cli.main import main


@pytest.fixture(autouse=True)
def _in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def converted(content, *options):
    assert main(["convert", str(saved(Path(), content)), "--out=out.py", "--force", *options]) == 0
    return runpy.run_path("out.py")


def places(content, *options):
    found = converted(content, *options)["layout"]
    return [place and place[:2] for place in found.positions()]


@pytest.mark.parametrize("name", PALETTES)
def test_a_palette(name):
    text, (colors, stops) = PALETTES[name]
    palette = converted(text)["palette"]
    assert list(palette.colors) == colors
    assert palette.positions == (stops and tuple(stop / 255 for stop in stops))


@pytest.mark.parametrize("name", MAPS)
def test_a_map(name):
    text, (kind, *arguments) = MAPS[name]
    assert converted(text)["layout"].positions() == getattr(layout, kind)(*arguments).positions()


RAMP = [(at % 256, at // 256, 0) for at in range(300)]
RAMP_AS_HEX = [bytes(color).hex() for color in RAMP]


@pytest.mark.parametrize(
    "content",
    [
        "GIMP Palette\n" + "".join(f"{r} {g} {b} Untitled\n" for r, g, b in RAMP),
        "\n".join(RAMP_AS_HEX),
        json.dumps(RAMP_AS_HEX),
        json.dumps({"palette": [v for at in range(300) for v in (at * 255 // 299, *RAMP[at])]}),
    ],
    ids=["gimp", "hex lines", "hex list", "wled"],
)
def test_a_palette_of_300_colors_is_thinned_evenly(capsys, content):
    kept = [RAMP.index(color) for color in converted(content)["palette"].colors]
    assert (len(kept), kept[0], kept[-1]) == (256, 0, 299)
    assert all(abs(index - at * 299 / 255) <= 0.5 for at, index in enumerate(kept))
    assert "these 300 are thinned" in capsys.readouterr().err


def test_a_palette_of_256_colors_is_kept_whole(capsys):
    assert list(converted("\n".join(RAMP_AS_HEX[:256]))["palette"].colors) == RAMP[:256]
    assert capsys.readouterr().err == ""


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ('{"map": [0, 1, 1]}', "names pixel 1 more than once"),
        ('<custommodel CustomModel="1,2,2,1"/>', "draws node 2 in more than one cell"),
    ],
)
def test_a_pixel_named_twice_is_reported_but_not_in_a_printed_module(capsys, content, words):
    assert main(["convert", str(saved(Path(), content)), "--out=-"]) == 0
    printed = capsys.readouterr()
    (line,) = printed.err.splitlines()
    assert words in line and printed.out.startswith("# A map")


def test_gaps():
    options = ["--panel", "2x2", "--corner", "bottom-left", "--vertical", "--no-serpentine"]
    assert places("[1,1,1,-1]", *options) == [(0, 1), (0, 0), (1, 0)]


def test_the_modules_need_no_reader_on_a_board(tmp_path):
    main(["convert", str(saved(tmp_path, PALETTES["wled hex"][0], "Sun Set.json"))])
    main(["convert", str(saved(tmp_path, MAPS["ledmap"][0], "ledmap.json"))])
    script = """
import sys
from sun_set import palette
from ledmap import layout
print(palette.colors[1], layout.positions()[0], [name for name in sys.modules if "_files" in name])
"""
    assert run_micropython(script, paths=[tmp_path]) == "(0, 128, 16) (1, 0, 0) []\n"


@pytest.mark.parametrize(
    "model",
    [
        '<?xml version="1.0" encoding="UTF-8"?>\n<custommodel name="Étoile &amp; co" parm1="9"\n'
        ' CustomModel="1,,3;\n4,2,5" CustomModelCompressed=""><subModel name="a"/></custommodel>',
        '<!-- mine -->\n<?xml version="1.0"?><CUSTOMMODEL CUSTOMMODEL="1, ,3,;4,2,5,;"/>',
        '<models><model DisplayAs="Custom" CustomModelCompressed="1,0,0;3,0,2;4,1,0;2,1,1;5,1,2;"/>'
        "</models>",
        '<custommodel CustomModel=",,,;,1,1,3;,4,2,5"/>',
    ],
    ids=["grid", "as typed", "compressed", "a margin and a node drawn twice"],
)
def test_an_xlights_model_counts_nodes_from_one_and_rows_from_the_top(model):
    for encode in SAVED_AS.values():
        assert places(encode(model)) == [(0, 0), (1, 1), (2, 0), (0, 1), (2, 1)]


@pytest.mark.parametrize(
    ("attribute", "points"),
    [
        ('CustomModel="1,;,|,;,3"', [(0, 0, 0), None, (1, 1, 1)]),
        ('CustomModelCompressed="1,0,0,0;2,5,3,2"', [(0, 0, 0), (3, 5, 2)]),
        ('CustomModelCompressed="1,0,0;2,900,400;3,0,400"', [(0, 0), (400, 900), (400, 0)]),
    ],
)
def test_a_deep_or_sparse_xlights_model_becomes_points(attribute, points):
    found = converted(f"<custommodel {attribute}/>")["layout"]
    assert found.positions() == layout.Points(points).positions()


def poly_line(attributes, corners="0,0,0, 0,12,0, 24,12,0"):
    """By default a wall 12 high, then a roof 24 long."""
    return f'<polylinemodel DisplayAs="Poly Line" PointData="{corners}" {attributes}/>'


EVENLY = [(0, 6), (6, 12), (18, 12)]
BY_SEGMENT = [(0, 3), (0, 9), (12, 12)]


@pytest.mark.parametrize(
    ("model", "nodes"),
    [
        (poly_line('NumPoints="3" parm2="3" DropPattern="1"'), EVENLY),
        (poly_line('NodesPerString="3" Dir="R"'), EVENLY[::-1]),
        (poly_line('parm2="3" IndivSegs="0" Seg1="2" Seg2="1"'), EVENLY),
        (poly_line('parm2="3" IndivSegs="1" Seg1="2" Seg2="1"'), BY_SEGMENT),
        (poly_line('NodesPerString="3" Seg1="2" Seg2="1"'), BY_SEGMENT),
        (poly_line('Seg1="2" Seg2="1" Corner1="Trailing Segment"'), [(0, 0), (0, 8), (12, 12)]),
        (poly_line('Seg1="2" Seg2="1" Corner2="Leading Segment"'), [(0, 4), (0, 12), (16, 12)]),
        (poly_line('parm2="3" ScaleX="2"'), [(0, 6), (12, 12), (36, 12)]),
        (poly_line('parm2="3" NumPoints="3"', "0,0,0,12,24,12"), EVENLY),
        ('<polylinemodel parm2="3" PointData="0,0,0,0,12,0,24,12,0"/>', EVENLY),
        # The middle of a cubic curve is three quarters of the way up to its two handles.
        (
            poly_line('Seg1="1" Seg2="2" cPointData="0,0,8,-nan,8,8,-nan,"', "0,0,0,8,0,0,16,0,0"),
            [(4, 6), (10, 0), (14, 0)],
        ),
    ],
)
def test_a_poly_line_places_its_nodes_as_xlights_does(model, nodes):
    """`nodes` are in xLights' units, whose y runs up."""
    expected = layout.Points([(x, -y) for x, y in nodes]).positions()
    for encode in SAVED_AS.values():
        found = converted(encode(model))["layout"].positions()
        assert found == [pytest.approx(point, abs=0.01) for point in expected]


def test_a_poly_line_keeps_its_depth():
    found = converted(poly_line('parm2="3"', "0,0,0,0,0,9"))["layout"]
    assert found.positions() == [(0, 0, 0), (0, 0, 1), (0, 0, 2)]


@pytest.mark.parametrize(
    ("content", "options", "cause"),
    [
        (poly_line('parm2="0"'), [], "this poly line has no nodes"),
        (poly_line('parm2="9" DropPattern="3,4"'), [], "icicle drops: in xLights"),
        (poly_line('parm2="9" Dir="R" PolyStrings="2"'), [], "several strings"),
        (poly_line('parm2="9"', "0,0,0,1,nan,0"), [], "PointData has 'nan'"),
        (poly_line('parm2="9" NumPoints="4"'), [], "9 numbers, not x, y and z for 4 points"),
        (poly_line('parm2="9" cPointData="0,1"'), [], "cPointData has 2 numbers"),
        (poly_line('Seg1="40000" Seg2="40000"'), [], "limit of 50000"),
        ("<a>" + poly_line("") * 2 + "</a>", [], "2 poly-line models"),
        ('<matrixmodel parm1="8"/>', [], "or use Matrix(width, height)"),
        ('<custommodel CustomModel=",;,"/>', [], "file.txt: this custom model has no nodes"),
        ('<custommodel CustomModel="1,x"/>', [], "row 1, column 2 is 'x'"),
        ('<custommodel CustomModelCompressed="1,2"/>', [], "'1,2' is not node,row,column"),
        ('<custommodel CustomModel="1"', [], "line 1: this XML is damaged"),
        ('<treemodel DisplayAs="Tree 360"/>', [], "of the kind 'Tree 360'"),
        ('<a><b CustomModel="1"/><b CustomModel="1"/></a>', [], "2 custom models"),
        ("<svg/>", [], "not an xLights custom model"),
        ('<!DOCTYPE a [<!ENTITY b "1">]><a CustomModel="&b;"/>', [], "declares entities"),
        ("<a>" * 9, [], "limit of 8"),
        ("ff0000" + " " * 70_000, [], "limit of 65536"),
        ("[1,1]", [], "--panel 16x16"),
        ("[1,1]", ["--panel", "0x2"], "--panel: width is 0"),
        ("[1,1]", ["--vertical"], "go with --panel"),
        ("ff0000", ["--panel", "1x1"], "only for a WLED gaps file"),
        ("ff0000", ["--out", "code.py"], "Try palette_code.py"),
        ("ff0000", ["--out", "my-colors.py"], "Try my_colors.py"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_refusal_is_one_line_and_writes_nothing(tmp_path, capsys, content, options, cause):
    path = saved(tmp_path, content)
    assert main(["convert", str(path), *options]) == 2
    (line,) = capsys.readouterr().err.splitlines()
    assert cause in line
    assert list(tmp_path.iterdir()) == [path]


@pytest.mark.parametrize(
    ("name", "module"),
    [
        ("Crème Brûlée.gpl", "creme_brulee.py"),
        ("2d-gaps.json", "palette_2d_gaps.py"),
        ("code.txt", "palette_code.py"),
        ("random.hex", "palette_random.py"),
        ("class.hex", "palette_class.py"),
        ("夕日.hex", "palette_file.py"),
    ],
)
def test_the_default_name_imports_and_hides_nothing(tmp_path, name, module):
    assert main(["convert", str(saved(tmp_path, "ff0000", name))]) == 0
    assert [path.name for path in tmp_path.glob("*.py")] == [module]


def test_it_overwrites_only_when_asked_and_never_its_input(tmp_path):
    source, mine = saved(tmp_path, "ff0000", "dusk.hex"), saved(tmp_path, "00ff00", "dusk.py")
    assert main(["convert", str(source)]) == 2
    assert main(["convert", str(mine), "--force"]) == 2
    assert mine.read_text() == "00ff00"
    assert main(["convert", str(source), "--force"]) == 0
    assert "#ff0000" in mine.read_text()


@pytest.mark.parametrize("name", ["a\nraise SystemExit", "coding: utf-7 ", "'''\\", "\udcff\r1"])
def test_a_files_name_and_title_stay_text(tmp_path, name):
    path = saved(tmp_path, '{"n": "\\nraise SystemExit", "map": [0]}', name)
    assert main(["convert", str(path), "--out", "out.py"]) == 0
    source = Path("out.py").read_bytes()
    assert [type(node) for node in ast.parse(source).body] == [ast.ImportFrom, ast.Assign]
    assert b"coding" not in b"".join(source.splitlines()[:2])
