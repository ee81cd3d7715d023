"""Background output for RP2040 and RP2350 boards."""

import sys

from ws28anim.outputs import _pio_program, _waveform

if False:
    from ws28anim._support.types import Any, Pin
    from ws28anim.chips import Chip

_MOST_LANES = 8
_SRAM_START = 0x20000000
# Before 9.2, an interrupt left by the DMA channel's last user can end `writing` as the first
# frame starts. The second frame would then cut into it.
_FIRST_WRITE_MISREPORTED = sys.implementation.name == "circuitpython" and (
    sys.implementation.version[:2] < (9, 2)
)


class PioOutput:
    """Sends each frame while the next is drawn, inside the chip's datasheet timing::

        from ws28anim.outputs.pio import PioOutput
        strip = Strip(PioOutput(board.D5), 300, chip="WS2811C")

    ``lanes`` splits one long strip over up to 8 consecutive GPIOs, starting at ``pin``, which
    all send at once. It is a number of equal lanes, of which the last may be shorter, or the
    pixels in each lane, such as ``(120, 60, 90)``.
    """

    def __init__(self, pin: "Pin", *, lanes: "int | tuple[int, ...] | list[int]" = 1) -> None:
        if isinstance(lanes, (tuple, list)):
            lanes = tuple(lanes)
            count, numbers = len(lanes), lanes
        else:
            count, numbers = lanes, (lanes,)
        if not all(type(n) is int and n > 0 for n in numbers) or not 0 < count <= _MOST_LANES:
            raise ValueError(
                f"lanes={lanes!r} must be a number from 1 to 8, "
                "or the pixels in each lane, such as (120, 60)."
            )
        self.pin = pin
        self._lanes = lanes
        self._machine: Any = None

    def open(self, chip: "Chip", size: int) -> None:
        try:
            import rp2pio
        except ImportError:
            raise RuntimeError(
                "PioOutput needs CircuitPython on an RP2040 or RP2350. "
                "Give Strip the pin itself, or use SpiOutput."
            )
        import atexit

        import microcontroller

        width, sizes, transposer = len(chip.order), [size], None
        if self._lanes != 1:
            from ._lanes import Transposer, lane_lengths

            sizes = [pixels * width for pixels in lane_lengths(self._lanes, size // width)]
            transposer = Transposer(sizes) if sizes[1:] else None
        lanes = len(sizes)
        cpu_hz = microcontroller.cpu.frequency
        divider, high, data, low = _pio_program.timing(chip, cpu_hz)

        # One lane takes the bytes as they are. Several take a byte a bit, with a bit a lane.
        entries = size if lanes == 1 else max(sizes) * 8
        # Lanes are slow to interleave, so they get a second buffer to fill while the first is sent.
        front = bytearray(entries)
        back = bytearray(entries) if transposer else front
        # rp2pio knows a program by its address, so no other may be allocated in its place.
        program = _pio_program.program(high, data, low, lanes)
        self._machine = rp2pio.StateMachine(
            program,
            # rp2pio rounds the divider up, even when it is exact. One more hertz keeps it whole.
            frequency=cpu_hz // divider + 1,
            init=_pio_program.set_up(entries, _waveform.reset_ns(chip) / 1e9 * cpu_hz / divider),
            wrap=_pio_program.WRAP,
            first_out_pin=self.pin,
            out_pin_count=lanes,
            out_shift_right=lanes > 1,
            pull_threshold=8 if lanes == 1 else lanes,
            in_shift_right=False,
            wait_for_txstall=False,
        )
        self._program, self._transposer = program, transposer
        self._front, self._back = front, back
        self._in_psram = _in_psram(front) or _in_psram(back)
        self._sending = False
        # The end of code.py stops PIO, which would cut the last frame short.
        self._at_exit = self._finish
        atexit.register(self._at_exit)

    def write(self, data: bytearray) -> None:
        buffer, machine = self._back, self._machine
        if self._transposer:
            self._transposer.transpose(data, buffer)
        # `writing` is true before the first write. Waiting here, and not queueing, keeps the
        # strip one frame behind at most; the reset hides the time it takes to start the next.
        while self._sending and machine.writing:
            pass
        if not self._transposer:
            buffer[:] = data
        if self._in_psram:
            machine.write(buffer)
            return
        self._front, self._back = buffer, self._front
        machine.background_write(buffer)
        if _FIRST_WRITE_MISREPORTED and not self._sending:
            self._finish()
        self._sending = True

    def close(self) -> None:
        if self._machine is None:
            return
        import atexit

        self._finish()
        atexit.unregister(self._at_exit)
        self._machine.deinit()
        self._machine = self._transposer = None
        self._front = self._back = bytearray()

    def _finish(self) -> None:
        machine = self._machine
        while self._sending and machine.writing:
            pass
        # The FIFO is still draining. The program next stalls when it has counted out the reset.
        machine.clear_txstall()
        while not machine.txstall:
            pass


def _in_psram(buffer: bytearray) -> bool:
    """DMA from PSRAM is unreliable, and only rp2pio's blocking write copies out of it first.

    That copy needs CircuitPython 10. There the heap fills PSRAM first, so the object's address
    stands for its data's.
    """
    return id(buffer) < _SRAM_START
