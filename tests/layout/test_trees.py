"""Cones, and lists of coordinates as cameras and spreadsheets write them."""

import itertools
import math
import random

import pytest

from firmware import needs_firmware, run_on_firmware
from formula.formula_rig import Show, gray
from interpreters import run_cpython, run_micropython
from ws28anim.effects import Progress
from ws28anim.layout import Cone, Points, load
from ws28anim.palette import Palette
from ws28anim_host.cli.main import main

HEADINGS = "index,x,y,z,xn,yn,zn,error"


def draped(count=120):
    """A tree 2 high as Points has it, with y running down, and with bulbs at any depth in it."""
    chance, bulbs = random.Random(1), []
    for at in range(count):
        down = math.sqrt(1 - at / count)
        out = 0.6 * down * chance.uniform(0.6, 1)
        bulbs.append((out * math.sin(at / 2), 2 * down, out * math.cos(at / 2)))
    return [tuple(round(value, 4) for value in bulb) for bulb in bulbs]


TREE = draped()


def rows(points, form="{},{},{}"):
    return "\n".join(form.format(*point) for point in points)


def marimapper(points, unseen=()):
    """Its y is up, and it leaves out the rows of bulbs that it did not see."""
    seen = [(at, x, -y, -z) for at, (x, y, z) in enumerate(points) if at not in unseen]
    return HEADINGS + "\n" + rows(seen, "{},{:f},{:f},{:f},0.1,0.2,0.9,0.5")


@pytest.fixture
def read(tmp_path):
    def read(text, **options):
        (tmp_path / "tree.csv").write_text(text, encoding="utf-8", newline="")
        return load(tmp_path / "tree.csv", **options)

    return read


def flat(layout):
    return [value for point in layout.positions() for value in point]


def like(points):
    return pytest.approx(flat(Points(points)), abs=1e-3)


def test_a_cone_is_an_even_string_from_the_foot_to_the_tip():
    bulbs = Cone(400, 10).positions()
    heights = [y for _, y, _ in bulbs]
    assert heights == sorted(heights, reverse=True)
    gaps = [math.dist(a, b) for a, b in itertools.pairwise(bulbs[:360])]
    assert max(gaps) < 1.1 * min(gaps)


@pytest.mark.parametrize(("clockwise", "way"), [(True, 1), (False, -1)])
def test_around_follows_a_cones_turns_from_the_front(clockwise, way):
    levels = gray("around", Cone(400, 10, clockwise=clockwise)).levels()
    steps = [(b - a + 128) % 256 - 128 for a, b in itertools.pairwise(levels[:364])]
    assert levels[0] == pytest.approx(128, abs=5)
    assert sum(steps) / 256 == pytest.approx(way * 7, abs=0.1)  # 9% of the string is 30% of the way


def test_a_line_effect_runs_up_a_cone():
    levels = Show(Progress("red", period=2).on(Cone(100, 5)), 100).levels(1000)
    assert min(levels[:55]) == 255 and max(levels[80:]) < 5


@pytest.mark.parametrize(("count", "turns"), [(0, 5), (50, 0), (50, "5")])
def test_a_cone_checks_its_sizes(count, turns):
    with pytest.raises((TypeError, ValueError), match=r"count|turns"):
        Cone(count, turns)


@pytest.mark.parametrize(
    "text",
    [
        rows(TREE),
        "\ufeff" + rows(TREE).replace("\n", "\r\n"),
        rows(TREE, "[{}, {}, {}]"),
        rows(TREE, "[{}, {}, {}],"),
        "# My tree\n\nX, Y, Z\n" + rows(TREE, "{}, {}, {},") + "\n,,\n,,\n",
        '"name","z","y","x"\n' + rows(TREE, '"red, small",{2},{1},{0}'),
        marimapper(TREE),
    ],
    ids=range(7),
)
def test_each_way_of_writing_a_tree_reads_the_same(read, text):
    assert flat(read(text)) == like(TREE)


@pytest.mark.parametrize("axes", list(itertools.permutations(range(3))))
@pytest.mark.parametrize("sign", [1, -1])
def test_a_tree_stands_upright_whichever_axis_is_up(read, axes, sign):
    found = read(rows([[sign * bulb[axis] for axis in axes] for bulb in TREE]))
    assert flat(found)[1::3] == pytest.approx(flat(Points(TREE))[1::3], abs=1e-3)


def test_standing_up_is_no_mirror(read):
    assert flat(read(rows([(x, z, -y) for x, y, z in TREE]))) == like(TREE)


def test_another_shape_is_left_as_it_is_unless_its_top_is_named(read):
    box = list(itertools.product(range(3), range(4), range(5)))
    assert flat(read(rows([*box, (40, 0, 0)]))) == like([*box, (40, 0, 0)])
    assert flat(read(marimapper(box))) == like(box)
    standing = like([(x, -z, y) for x, y, z in box])
    assert flat(read(rows(box), up="z")) == standing
    assert flat(read(str([list(point) for point in box]), up="z")) == standing


def between(a, b, part):
    return tuple(start + (end - start) * part for start, end in zip(a, b, strict=True))


def test_unseen_bulbs_go_between_their_neighbors(read):
    expected = [TREE[1], *TREE[1:]]
    expected[10:12] = [between(TREE[9], TREE[12], part) for part in (1 / 3, 2 / 3)]
    assert flat(read(marimapper(TREE, unseen=(0, 10, 11)))) == like(expected)
    blanks = [("",) * 3, *TREE[1:10], ("nan",) * 3, ("",) * 3, *TREE[12:]]
    assert flat(read("x,y,z\n" + rows(blanks))) == like(expected)


def test_a_few_strays_do_not_squash_a_tree(read, capsys):
    scan, expected = TREE[:], TREE[:]
    for bulb, place in ((5, (40, 1, 0)), (50, (0, -9, 0)), (70, (3, 3, -3)), (90, (0, 6, 0))):
        scan[bulb], expected[bulb] = place, between(TREE[bulb - 1], TREE[bulb + 1], 0.5)
    assert flat(read(rows(scan))) == like(expected)
    assert "5, 50, 70, 90" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("text", "fix"),
    [
        ("1,2\n3,4", "line 1: it has two coordinates: write x,y,z, with 0 for z"),
        ("index,x,y\n0,1,2", "two coordinates"),
        ("[1, 2]\n[3, 4]", "two coordinates"),
        ("index,u,v\n0,0.5,0.5", "led_map_3d.csv"),
        ("0,1,2,3\n1,2,3,4", "name the columns"),
        ("1,5;2,5;3,5", "put commas between"),
        ("1\t2\t3", "put commas between"),
        ("1,2,3\n\n4,5", "line 3: it has 2 values: write x,y,z"),
        ("1,2,3\n4,five,6", "line 2: 'five' is not a coordinate"),
        ("1,2,3\n4,inf,6", "'inf' is not a coordinate"),
        ("index,x,y,z\n1,1,2,3\n1,4,5,6", "bulb 1 is there twice"),
        ("index,x,y,z\n99999999,1,2,3", "from 0 to 49999"),
        (HEADINGS, "no coordinates"),
    ],
)
def test_a_bad_list_says_what_to_write(read, text, fix):
    with pytest.raises(ValueError, match=f"tree.csv: .*{fix}"):
        read(text)


def test_hex_colors_made_of_digits_are_still_a_palette(tmp_path):
    (tmp_path / "dark.txt").write_text("102030, 405060, 7080e0")
    assert len(Palette.load(tmp_path / "dark.txt").colors) == 3


def test_convert_makes_a_module_of_a_scan(tmp_path, capsys):
    (tmp_path / "led_map_3d.csv").write_text(marimapper(TREE))
    for options, expected in (([], TREE), (["--up=-y"], [(x, -y, -z) for x, y, z in TREE])):
        assert main(["convert", str(tmp_path / "led_map_3d.csv"), "--out", "-", *options]) == 0
        module = {}
        exec(capsys.readouterr().out, module)
        assert flat(module["layout"]) == like(expected)


SCAN = marimapper([*TREE[:30], (9, 9, 9), *TREE[31:]], unseen=(7,))
HEIGHTS = """
from ws28anim.layout import Cone, load
for tree in (load({path!r}), Cone(20, 2)):
    print("heights", *[round(point[1] * 10) for point in tree.positions()])
"""


def heights(console):
    lines = [line.split()[1:] for line in console.splitlines() if line.startswith("heights")]
    return [int(word) for line in lines for word in line]


@pytest.mark.parametrize("where", ["MicroPython", pytest.param("firmware", marks=needs_firmware)])
def test_a_board_reads_a_scan_as_a_computer_does(tmp_path, where):
    (tmp_path / "scan.csv").write_text(SCAN)
    source = HEIGHTS.format(path=str(tmp_path / "scan.csv"))
    if where == "firmware":
        console = run_on_firmware(HEIGHTS.format(path="scan.csv"), files={"scan.csv": SCAN}).console
    else:
        console = run_micropython(source)
    assert len(heights(console)) == 140
    assert heights(console) == pytest.approx(heights(run_cpython(source)), abs=1)
