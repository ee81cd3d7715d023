"""``new`` writes an output that is inside the chip's datasheet, where the board has one."""

import pytest


@pytest.mark.parametrize(
    "board, options, output",
    [
        ("pico", "--chip WS2811", "Strip(board.GP0,"),
        ("pico", "--chip WS2814C --pin GP4", "PioOutput(board.GP4)"),
        ("esp32-s3", "--chip WS2814C", "Strip(board.D5,"),
        ("m4", "--chip WS2811C", "SpiOutput(board.SPI())"),
        ("nrf52840", "--chip WS2811F", "SpiOutput(board.SPI())"),
        ("stm32f405", "--chip WS2811", "SpiOutput(board.SPI())"),
        ("pi4", "--chip WS2811", "SpiOutput(board.SPI())"),
    ],
)
def test_the_show_is_inside_every_window(cli, tmp_path, board, options, output):
    assert cli(f"new --board {board} {options}").code == 0
    assert output in (tmp_path / "code.py").read_text(encoding="utf-8")
    (strip,) = cli(f"check --json --seconds 0.2 --board {board}").json["strips"]
    assert [each["miss"] for each in strip["timing"]] in ([0] * 4, [0] * 5)


@pytest.mark.parametrize(
    "options",
    [
        "--board m4 --pin D6",
        "--board m0",
        "--board itsybitsy-m4",
        "--board pi4 --count 200",
        "--board nrf52840 --count 400",
    ],
)
def test_where_spi_will_not_do_the_pin_stays_and_the_miss_is_told(cli, tmp_path, options):
    assert "miss the chip's datasheet" in cli(f"new --chip WS2811C {options}").words
    assert "Output" not in (tmp_path / "code.py").read_text(encoding="utf-8")
