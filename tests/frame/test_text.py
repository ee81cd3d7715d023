import pytest
from drawing_rig import Drawing, art, drawn, lit, panel, rows

from compose.rig import said
from ws28anim.compose import Playlist
from ws28anim.effects import Solid, Text


def written(words, x=0, y=0, width=40, height=8, **options):
    return lit(drawn(width, height, lambda frame: frame.text(words, x, y, 1, **options)), width)


def shown(width, height, ms=0, **options):
    return lit(panel(Text("white", **options), width, height).at(ms), width)


def moved(pixels, right, down):
    return {(x + right, y + down) for x, y in pixels}


def test_a_frame_writes_numbers_and_gives_their_width():
    widths = []
    assert art(10, 8, lambda frame: widths.append(frame.text(17, 1, 1, "white"))) == [
        "..........",
        "...#.####.",
        "..##....#.",
        ".#.#....#.",
        "...#...#..",
        "...#..#...",
        "...#..#...",
        "...#..#...",
    ]
    assert widths == [8]


def test_alignment_names_the_column_that_x_is():
    plain = written("H")  # Five columns
    assert written("H", 9, align="center") == moved(plain, 7, 0)
    assert written("H", 9, align="right") == moved(plain, 5, 0)


def test_size_and_new_lines():
    small = written("Hy")
    large = {(x, y) for x in range(40) for y in range(24) if (x // 3, y // 3) in small}
    assert written("Hy", height=24, size=3) == large
    assert written("Hy\nHy", height=16) == small | moved(small, 0, 8)


def test_words_that_change_are_drawn_anew():
    state = ["H", "red"]
    rig = panel(Drawing(lambda frame: frame.text(state[0], 0, 0, state[1])), 5, 8)
    state[1] = "blue"
    assert rows(rig.at(1), 5)[3] == "BBBBB"
    for digit in "01234567890":
        state[0] = digit
        assert lit(rig.at(1), 5) == written(digit)


@pytest.mark.parametrize("direction", ["left", "right", "up", "down"])
@pytest.mark.parametrize("align, x", [("left", 0), ("center", 6), ("right", 12)])
def test_with_no_speed_text_stands_in_view(direction, align, x):
    options = {"text": "12:34", "speed": 0, "align": align, "direction": direction}
    assert shown(32, 8, **options) == shown(32, 8, 9000, **options) == written("12:34", x)


def test_still_text_is_aligned_again_when_it_changes():
    words = ["H"]
    rig = panel(Text("white", text=lambda: words[0], speed=0), 15, 8)
    assert lit(rig.at(0), 15) == written("H", 5)
    words[0] = "HH"
    assert lit(rig.at(10), 15) == written("HH", 2)


def test_still_text_moves_off_from_where_it_stood():
    text = Text("white", text="H", speed=0)
    rig = panel(text, 15, 8)
    rig.at(1000)
    text.speed = 1
    assert lit(rig.at(1350), 15) == written("H", 2)


def test_still_text_shrinks_or_takes_more_lines_to_fit():
    assert shown(32, 16, text="H", speed=0) == written("H", 11, height=16, size=2)
    assert shown(32, 16, text="12:34", speed=0) == written("12:34", 6, 4, height=16)
    lines = written("HHH\nH", height=16)
    assert shown(20, 16, text="HHH H", speed=0, align="left") == lines
    assert shown(99, 16, text="HHH\nH", speed=0, align="left") == lines


def test_still_text_that_cannot_fit_shows_its_start_and_says_so():
    with said() as lines:
        assert shown(16, 8, text="Hi there", speed=0) == written("Hi there", width=16)
    assert len(lines) == 1 and "'Hi there' does not fit on 16 x 8" in lines[0]


@pytest.mark.parametrize(
    "direction, x, y", [("left", 5, 0), ("right", -1, 0), ("up", 2, 3), ("down", 2, -3)]
)
def test_text_scrolls_any_way_with_its_letters_upright(direction, x, y):
    # Five steps in, at ten a second. An F is four columns and a gap.
    expected = written("F", x + (direction == "right") + (y != 0), y, width=10)
    assert shown(10, 8, 550, text="F", direction=direction) == expected


def test_rising_text_is_broken_into_lines_and_then_ends():
    text = Text("white", text="H HHH", direction="up", align="left", times=1)
    rig = panel(Playlist(text, Solid("blue")), 12, 24)
    assert lit(rig.at(2450), 12) == written("H\nHH\nH", height=24)
    assert [rows(rig.at(ms), 12)[0][0] for ms in (4790, 4810)] == [".", "B"]


def test_accents():
    assert art(24, 8, lambda frame: frame.text("éüłąč", 0, 0, "white")) == [
        "...#..#.#..#........#.#.",
        "..#........#.........#..",
        ".##..#..#..##..##...###.",
        "#..#.#..#.##.....#.#....",
        "####.#..#..#...###.#....",
        "#....#..#..#..#..#.#....",
        ".###..###..##..###..###.",
        "................##......",
    ]


@pytest.mark.parametrize(
    "joined, apart",
    [
        ("Café", "Cafe\u0301"),
        ("Grüße", "Gru\u0308ße"),
        ("Việt", "Vie\u0323\u0302t"),
        ("Việt", "Viê\u0323t"),
        ("♥ a", "❤\ufe0f\u202fa"),
    ],
)
def test_a_letter_looks_the_same_however_it_is_encoded(joined, apart):
    with said() as lines:
        assert written(joined) == written(apart)
    assert lines == []


@pytest.mark.parametrize("height", [6, 7, 8])
def test_letters_with_tails_can_be_told_apart(height):
    letters = "agqopjiyuv,._ "
    assert len({tuple(written(f"|{each}|", height=height)) for each in letters}) == len(letters)


def test_too_few_rows_leave_accents_out():
    assert written("Éüç", height=6) == written("Euc", height=6)


def test_a_letter_that_the_font_lacks_is_a_box_and_is_reported_once():
    with said() as lines:
        assert art(4, 8, lambda frame: frame.text("Жук", 0, 0, "white")) == (
            ["####"] + ["#..#"] * 5 + ["####", "...."]
        )
    assert len(lines) == 1 and "'Ж' (U+0416)" in lines[0] and "font=" in lines[0]


@pytest.mark.parametrize(
    "options, words",
    [
        ({"direction": "upwards"}, "left, right, up, down"),
        ({"align": "middle"}, "unknown align"),
        ({"size": 1.5}, "size is 1.5"),
        ({"font": 8}, "path to a .bdf or .pcf"),
    ],
)
def test_mistakes_are_named_at_once(options, words):
    with pytest.raises(ValueError, match=words):
        Text(**options)
