"""The same files on a board's interpreter, whose strings, bytes and numbers differ."""

import ast

import pytest

from file_cases import BAD_MAPS, BAD_PALETTES, MAPS, NOT_JSON, NOT_TEXT, PALETTES, SAVED_AS, saved
from firmware import needs_firmware, run_on_firmware
from interpreters import run_micropython
from ws28anim import layout
from ws28anim_host.show.data_files import for_board

_SCRIPT = """
from ws28anim.layout import load
from ws28anim.palette import Palette

for at in range(count):
    path = folder + "/" + str(at)
    try:
        if at < palettes:
            found = Palette.load(path)
            stops = found.positions and [round(each * 255) for each in found.positions]
            print((list(found.colors), stops))
        else:
            print([list(point or ()) for point in load(path).positions()])
    except ValueError as error:
        print(repr(str(error)))
"""


_NOT_UTF8 = "a board reads only UTF-8 text: save it so, or copy it with ws28anim deploy"
_NOT_JSON = "not the plain JSON that a board reads"
_DRAGGED = [
    (SAVED_AS["a byte-order mark"](MAPS["ledmap"][0]), MAPS["ledmap"][1]),
    (SAVED_AS["utf-16"](MAPS["ledmap"][0]), _NOT_UTF8),
    (SAVED_AS["a code page"](MAPS["ledmap in 2D"][0]), _NOT_UTF8),
    (MAPS["ledmap in 2D"][0], _NOT_JSON),
    *((content, _NOT_UTF8) for content, _ in NOT_TEXT),
    *((content, _NOT_JSON) for content, _ in NOT_JSON),
]


def _cases(folder, every_way):
    """Contents with their results, and how many of them are for the palette reader."""
    ways = list(SAVED_AS.values())

    def deployed(cases):
        return [
            (for_board(saved(folder, encode(text))), result)
            for at, (text, result) in enumerate(cases.values())
            for encode in (ways if every_way else [ways[at % len(ways)]])
        ]

    palettes = deployed(PALETTES) + BAD_PALETTES
    return palettes + deployed(MAPS) + BAD_MAPS + _DRAGGED, len(palettes)


def _check(printed, cases):
    notices = [line for line in printed.splitlines() if line.startswith("ws28anim: ")]
    assert len(notices) == 1 and "names pixel 1 more than once" in notices[0]
    results = [line for line in printed.splitlines() if line not in notices]
    for line, (content, expected) in zip(results, cases, strict=True):
        found = ast.literal_eval(line)
        if isinstance(expected, str):
            assert expected in found, content
        elif isinstance(expected[0], str):
            points = getattr(layout, expected[0])(*expected[1:]).positions()
            assert found == [pytest.approx(point or (), abs=1e-4) for point in points], content
        else:
            assert found == expected, content


def test_on_micropython(tmp_path):
    cases, palettes = _cases(tmp_path, every_way=True)
    for at, (content, _) in enumerate(cases):
        saved(tmp_path, content, str(at))
    settings = f"folder, count, palettes = {str(tmp_path)!r}, {len(cases)}, {palettes}"
    _check(run_micropython(settings + _SCRIPT), cases)


@needs_firmware
def test_on_firmware(tmp_path):
    cases, palettes = _cases(tmp_path, every_way=False)
    files = {f"data/{at}": content for at, (content, _) in enumerate(cases)}
    settings = f"folder, count, palettes = 'data', {len(cases)}, {palettes}"
    run = run_on_firmware(settings + _SCRIPT + "print('END')", files=files, until="END")
    _check(run.console.partition("END")[0], cases)


def test_a_map_too_large_for_the_heap_says_what_to_do(tmp_path):
    path = saved(tmp_path, "[" + "[1.5,2.5]," * 10_000 + "[0,0]]")
    script = f"""
from ws28anim.layout import load
try:
    load({str(path)!r})
except ValueError as error:
    print(error)
"""
    assert "too large for this board's memory" in run_micropython(script, heap=300_000)
