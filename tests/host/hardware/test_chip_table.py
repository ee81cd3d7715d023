from pathlib import Path

import pytest

from ws28anim.chips import _table as _chip_table
from ws28anim.chips import idle
from ws28anim_host.hardware.chip_table import idle_source, table_source
from ws28anim_host.hardware.profiles import all_profiles

C_WINDOWS = ((220, 380), (580, 1000), (580, 1000), (580, 1000))


def around(*times):
    return tuple((time - 150, time + 150) for time in times)


def test_the_table_is_not_stale():
    committed = Path(_chip_table.__file__).read_text(encoding="utf-8")
    assert committed == table_source(), "run: python -m ws28anim_host.hardware.chip_table"


@pytest.mark.parametrize(
    "row",
    [
        ("WS2811", "RGB", 18.5, 280, *around(250, 1000, 600, 650), 0, 800, 1, 5),
        ("WS2811-400", "RGB", 18.5, 280, *around(500, 2000, 1200, 1300), 0, 400, 1, 5),
        ("WS2811-M", "RGB", 18.5, 50, *around(400, 850, 850, 400), 0, 800, 1, 5),
        ("WS2811C", "RGB", 38, 280, *C_WINDOWS, 1250, 800, 1, 5),
        ("WS2811F", "RGB", 18.4, 200, (280, 440), (580, 1000), (700, 1000), (580, 1000))
        + (0, 800, 1, 12),
        ("WS2814C", "WRGB", 17.5, 280, *C_WINDOWS, 1250, 800, 1, 12),
        ("WS2812B", "GRB", 20, 280, *around(400, 850, 800, 450), 650, 800, 1, 5),
        ("SK6812-RGBW", "GRBW", 20, 80, *around(300, 900, 600, 600), 650, 800, 1, 5),
    ],
    ids=lambda row: row[0],
)
def test_the_table_holds_the_datasheet_figures(row):
    assert row in _chip_table.CHIPS


def test_the_idle_currents_are_up_to_date():
    assert Path(idle.__file__).read_text(encoding="utf-8") == idle_source()
    usual = [each.idle_at(each.usual_volts) - each.idle_ma for each in all_profiles()]
    assert not any(usual)  # Strip looks there only when it is given volts
