"""Assembles the PIO program that sends one chip's waveform."""

from array import array

from ws28anim.outputs import _waveform

if False:
    from ws28anim.chips import Chip

_MARGIN_NS = 20
_LONGEST_STEP = 32  # ticks that one instruction can last
_LOOP_TICKS = 3  # spent on loops and fetching, in the low part of every bit


def timing(chip: "Chip", cpu_hz: int) -> "tuple[int, int, int, int]":
    """(clock divider, ticks always high, ticks of data, ticks always low).

    The divider is whole, as a fraction would add jitter, and as small as the program allows.
    """
    cycle_ns = 1e9 / cpu_hz
    bit_cycles = 1e6 / chip.khz / cycle_ns
    finest = max(2, int(bit_cycles / (3 * _LONGEST_STEP)))
    for margin in (_MARGIN_NS, 0):
        for divider in range(finest, int(bit_cycles / 6) + 1):
            bit = _waveform.fit(chip, divider * cycle_ns, margin)
            if bit:
                ticks, zero, one = bit
                steps = (zero, one - zero, ticks - one - _LOOP_TICKS)
                if min(steps) > 0 and max(steps) <= _LONGEST_STEP:
                    return divider, zero, one - zero, ticks - one
    raise ValueError(
        f"No waveform fits {_waveform.describe(chip)}. Check these against the datasheet: "
        "a zero and a one must be able to last equally long, and at least 1/khz."
    )


def program(high: int, data: int, low: int, lanes: int) -> "array[int]":
    """The instructions. Y holds the FIFO entries in a frame, and ISR the reset's length.

    The machine counts out each frame and the reset itself, so no caller can shorten either.
    It only ever stalls with the pins low.
    """
    return array(
        "H",
        (
            0xA026,  #                                    mov x, isr
            0x0041 | (_LONGEST_STEP - 1) << 8,  # reset:  jmp x-- reset
            0xA022,  #                                    mov x, y
            0x80A0,  #                            entry:  pull
            0xA00B | (high - 1) << 8,  #          bit:    mov pins, ~null
            0x6000 | (data - 1) << 8 | lanes,  #          out pins, lanes
            0xA003 | (low - _LOOP_TICKS - 1) << 8,  #     mov pins, null
            0x00E9,  #                                    jmp !osre, more
            0x0043,  #                                    jmp x-- entry, else wrap to the top
            0x0104,  #                            more:   jmp bit [1]
        ),
    )


WRAP = 8


def set_up(entries: int, reset_ticks: float) -> "array[int]":
    """Instructions to run once, which load the program's two constants."""
    words = array("H")
    _load_isr(words, entries - 1)
    words.append(0xA046)  # mov y, isr
    _load_isr(words, int(reset_ticks / _LONGEST_STEP))
    return words


def _load_isr(words: "array[int]", value: int) -> None:
    words.append(0xA0C3)  # mov isr, null
    for shift in range(20, -1, -5):
        words.append(0xE020 | value >> shift & 31)  # set x, five bits
        words.append(0x4025)  # in x, 5
