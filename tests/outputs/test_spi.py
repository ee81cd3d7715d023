"""SpiOutput's bits, decoded against the datasheets."""

import sys
from pathlib import Path
from types import SimpleNamespace

import numpy
import pytest
from datasheet_windows import SHEETS, decode, spi_pulses
from hypothesis import given
from hypothesis import strategies as st
from raw_strip import pattern, raw_strip, show

from interpreters import run_micropython, run_ulab
from ws28anim import Chip, Strip
from ws28anim.outputs import _spi_encoders
from ws28anim.outputs.spi import SpiOutput

HERE = Path(__file__).parent


def fastest_under(source_hz, dividers):
    return lambda asked: next(source_hz // n for n in dividers if source_hz / n <= asked)


EVEN, POWERS = range(2, 1000, 2), [2**n for n in range(1, 9)]
CLOCKS = {
    "RP2040": fastest_under(125_000_000, EVEN),
    "RP2350": fastest_under(150_000_000, EVEN),
    "SAMD": fastest_under(48_000_000, EVEN),
    "nRF52840": fastest_under(64_000_000, POWERS),
    "ESP32": lambda asked: min(
        (80_000_000 // n for n in range(1, 99)), key=lambda f: abs(f - asked)
    ),
    "STM32F405": fastest_under(42_000_000, POWERS),
    "Pi 3": fastest_under(250_000_000, EVEN),
    "Pi 3 at 400 MHz": fastest_under(400_000_000, EVEN),
    "Pi 4": fastest_under(500_000_000, EVEN),
    "Pi 5": fastest_under(200_000_000, EVEN),
}


class Bus:
    def __init__(self, board="RP2040"):
        self.board, self.locked, self.transfers = board, False, []

    def try_lock(self):
        was_free, self.locked = not self.locked, True
        return was_free

    def unlock(self):
        self.locked = False

    def configure(self, *, baudrate, polarity, phase, bits):
        assert self.locked and bits == 8
        self.hertz, self.phase = CLOCKS[self.board](baudrate), phase
        # Linux repeats the request, whatever the clock really is.
        self.frequency = baudrate if self.board.startswith("Pi") else self.hertz

    def write(self, data):
        assert self.locked
        self.transfers.append(bytes(data))

    def frames(self, sheet):
        return decode(spi_pulses(b"".join(self.transfers), self.hertz), sheet)


@pytest.mark.parametrize("board", CLOCKS)
@pytest.mark.parametrize("name", SHEETS)
def test_each_board_meets_each_datasheet(board, name):
    bus, sheet = Bus(board), SHEETS[name]
    frames = [pattern(4 * sheet.width), b"\xff" * 4 * sheet.width]
    with raw_strip(SpiOutput(bus), 4, name) as strip:
        for frame in frames:
            show(strip, frame)
    assert bus.frames(sheet) == [*frames, bytes(4 * sheet.width)]
    # Each end of a transfer is a whole reset, in case MOSI idles high.
    pulses = spi_pulses(bus.transfers[1], bus.hertz)
    after = len(bus.transfers[1]) * 8e9 / bus.hertz - pulses[-1][1]
    assert min(pulses[0][0], after) >= sheet.reset_us * 1000
    assert not bus.locked


@pytest.mark.parametrize("board", ["RP2040", "SAMD", "ESP32", "Pi 4"])
def test_where_it_can_a_byte_is_one_bit_so_pauses_fall_in_the_low(board):
    bus = Bus(board)
    with raw_strip(SpiOutput(bus), 4) as strip:
        show(strip, pattern(12))
    assert len(bus.transfers[0].strip(b"\0")) == 12 * 8
    assert not any(byte & 1 for byte in bus.transfers[0])


@pytest.mark.parametrize(("platform", "phase"), [("RP2040", 1), ("RP2350", 1), ("nRF52840", 0)])
def test_the_rp2_uses_the_phase_that_has_no_pauses(monkeypatch, platform, phase):
    monkeypatch.setattr("ws28anim.outputs.spi.PLATFORM", platform)
    bus = Bus()
    Strip(SpiOutput(bus), 1).deinit()
    assert bus.phase == phase


def test_a_frame_that_an_nrf_would_split_is_refused(monkeypatch):
    monkeypatch.setattr("ws28anim.outputs.spi.PLATFORM", "nRF52840")
    bus = Bus("nRF52840")
    with pytest.raises(ValueError, match="pause in mid-frame after 253 pixels"):
        raw_strip(SpiOutput(bus), 254)
    raw_strip(SpiOutput(bus), 253).deinit()
    assert 8192 - 30 < len(bus.transfers[0]) <= 8192


def test_a_frequency_replaces_the_automatic_clock():
    bus = Bus("SAMD")
    with raw_strip(SpiOutput(bus, frequency=8_000_000), 2) as strip:
        show(strip, pattern(6))
    assert bus.hertz == 8_000_000
    assert bus.frames(SHEETS["WS2811C"])[0] == pattern(6)


def test_a_frequency_that_misses_the_windows_is_refused():
    bus = Bus("SAMD")
    with pytest.raises(ValueError, match="2000000 Hz cannot meet the timing of WS2811C"):
        Strip(SpiOutput(bus, frequency=2_000_000), 2, chip="WS2811C")
    assert not bus.locked


def test_a_long_reset_is_kept():
    bus = Bus()
    with raw_strip(SpiOutput(bus), 1, Chip("Slow", reset_us=5000)) as strip:
        show(strip, b"abc")
    assert bus.frames(SHEETS["WS2811C"]._replace(reset_us=5000)) == [b"abc", bytes(3)]


@pytest.mark.parametrize("frequency", [0, -1, 6.25, 6250, "6MHz", 10**9])
def test_a_bad_frequency_is_refused(frequency):
    with pytest.raises(ValueError, match="frequency=.*such as 6_250_000"):
        SpiOutput(Bus(), frequency=frequency)


def test_a_pin_is_not_a_bus():
    with pytest.raises(TypeError, match=r"Use SpiOutput\(board.SPI\(\)\)"):
        SpiOutput(object())


def test_a_bus_serves_one_strip_at_a_time():
    bus = Bus()
    with Strip(SpiOutput(bus), 1):
        with pytest.raises(RuntimeError, match="bus is in use"):
            Strip(SpiOutput(bus), 1)
        assert bus.locked
    Strip(SpiOutput(bus), 1).deinit()


def spelt(data, slots, zero, one):
    bits = "".join(f"{byte:08b}" for byte in data)
    levels = "".join(("1" * (one if bit == "1" else zero)).ljust(slots, "0") for bit in bits)
    return int(levels, 2).to_bytes(len(data) * slots, "big")


@st.composite
def bit_shapes(draw):
    zero, one, slots = sorted(draw(st.sets(st.integers(1, 40), min_size=3, max_size=3)))
    return slots, zero, one


@pytest.mark.parametrize("encoder", ["with_numpy", "with_ulab", "plain"])
@given(bit=bit_shapes(), data=st.binary(min_size=1, max_size=20))
def test_every_encoder_spells_the_same_bytes(encoder, bit, data):
    out = bytearray(b"\xaa" * (len(data) * bit[0] + 5))
    with pytest.MonkeyPatch.context() as patch:
        patch.setitem(sys.modules, "ulab", SimpleNamespace(numpy=numpy))
        encode = getattr(_spi_encoders, encoder)(bit, len(data), out, 3)
    encode(bytearray(b"\xff" * len(data)))
    encode(bytearray(data))
    assert out == b"\xaa" * 3 + spelt(data, *bit) + b"\xaa" * 2


@pytest.mark.parametrize("run", [run_micropython, run_ulab])
def test_board_interpreters_meet_each_datasheet(run):
    code = f"""
{(HERE / "raw_strip.py").read_text()}
from ws28anim.outputs.spi import SpiOutput

class Bus:
    def try_lock(self): return True
    def configure(self, baudrate, **mode): self.frequency = baudrate
    def write(self, data): print(self.frequency, bytes(data).hex())

for name in {list(SHEETS)!r}:
    show(raw_strip(SpiOutput(Bus()), 90, name), pattern(360))
"""
    for sheet, line in zip(SHEETS.values(), run(code).splitlines(), strict=True):
        hertz, data = line.split()
        pulses = spi_pulses(bytes.fromhex(data), int(hertz))
        assert decode(pulses, sheet) == [pattern(90 * sheet.width)]
