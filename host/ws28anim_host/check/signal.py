"""Checks one data line: its timing, its logic level, its length and its frame rate."""

from collections.abc import Iterator
from dataclasses import dataclass

from ws28anim_host.hardware import timing
from ws28anim_host.hardware.boards import Board
from ws28anim_host.show.findings import Finding
from ws28anim_host.sim.events import Chain
from ws28anim_host.view.recording import ChainRecord

SMOOTH_FPS = 30


@dataclass(frozen=True)
class Signal:
    chain: Chain
    record: ChainRecord
    board: Board

    @property
    def is_wired(self) -> bool:
        """False for an output across a network, and for a pixel that the board's maker wired."""
        pins = self.board.pins
        is_built_in = pins.get(self.chain.pin) == pins.get("NEOPIXEL")
        return self.chain.waveform is not None and not is_built_in

    @property
    def parameters(self) -> list[timing.Parameter]:
        waveform = self.chain.waveform
        return timing.parameters(waveform, self.chain.profile) if waveform else []

    @property
    def logic_volts(self) -> float:
        return self.board.volts_on(self.chain.pin)

    @property
    def reset_us(self) -> float | None:
        """The shortest time for which the line was low between two frames."""
        gap = self.record.shortest_gap_ns
        return None if gap is None or self.chain.waveform is None else gap / 1000

    @property
    def ceiling_fps(self) -> float | None:
        """The most frames a second that the wire and the reset leave room for."""
        waveform = self.chain.waveform
        if waveform is None:
            return None
        return timing.ceiling_fps(self.record.wire_ns, waveform, self.chain.profile)

    def findings(self) -> Iterator[Finding]:
        if self.is_wired:
            yield from self._reach()
            yield from self._bits()
            yield from self._reset()
            yield from self._logic()

    def _reach(self) -> Iterator[Finding]:
        chain, board, waveform = self.chain, self.board, self.chain.waveform
        if waveform is None or (chain.is_strip and board.id.startswith("RASPBERRY_PI")):
            return  # there a Strip refuses for itself, and knows each pin's own limit
        if waveform.pins and not board.is_among(chain.pin, waveform.pins):
            yield Finding(
                "fault",
                "pin",
                f"The {board.name} cannot send on {chain.pin}. "
                f"Use one of {', '.join(waveform.pins)}.",
            )
        if 0 < waveform.max_bytes < self.record.size:
            most = waveform.max_bytes // len(chain.profile.order)
            yield Finding(
                "fault",
                "length",
                f"{chain.name} has {chain.count} ICs, and the {board.name}'s {chain.output} "
                f"sends at most {most} in one piece. Split the strip between pins.",
            )

    def _bits(self) -> Iterator[Finding]:
        chain = self.chain
        misses = ", ".join(str(each) for each in self.parameters if each.miss)
        if not misses or chain.waveform is None:
            return
        if timing.is_unreadable(chain.waveform, chain.profile):
            problem = f"The {chain.profile.name} cannot read the bits on {chain.name}: {misses}."
            yield Finding("fault", "timing", f"{problem} {self._timing_mend()}")
        else:
            yield Finding(
                "warning",
                "timing",
                f"{chain.name} is outside the {chain.profile.name}'s datasheet: {misses}. It may "
                f"well work; suspect it if the strip flickers. {self._timing_mend()}",
            )

    def _timing_mend(self) -> str:
        chain = self.chain
        if chain.is_strip and chain.output != "neopixel_write":
            return f'{chain.output} follows the chip that it is told: chip="{chain.profile.name}".'
        output = timing.better_output(self.board, chain.profile, chain.pin)
        if not output:
            return "No output of this board meets that chip's windows."
        if output.startswith("Pio"):
            return f"To meet it, give Strip {output} in place of the pin."
        return (
            f"To meet it, move the wire to MOSI and give Strip {output}, which refuses to start "
            "if this board's SPI clock cannot."
        )

    def _reset(self) -> Iterator[Finding]:
        profile, reset = self.chain.profile, self.reset_us
        if reset is not None and reset < profile.reset_us:
            yield Finding(
                "fault",
                "reset",
                f"Frames on {self.chain.name} come {reset:.0f} us apart, and the {profile.name} "
                f"needs {profile.reset_us:g} us to show one. Send with a Strip that has "
                f'chip="{profile.name}".',
            )

    def _logic(self) -> Iterator[Finding]:
        profile = self.chain.profile
        if self.logic_volts < profile.logic_high:
            yield Finding(
                "warning",
                "logic",
                f"{self.chain.name} gives {self.logic_volts:g} V, and the {profile.name} needs "
                f"{profile.logic_high:g} V. Use a level shifter, such as a 74AHCT125; "
                "--level-shifter says that you have one.",
            )


def shared_ceiling_fps(signals: list[Signal]) -> float | None:
    """Return the ceiling when every line is written each frame. Only PIO sends side by side."""
    seconds = [(each.chain.output, 1 / fps) for each in signals if (fps := each.ceiling_fps)]
    in_turn = sum(time for output, time in seconds if output != "PioOutput")
    return 1 / max(in_turn, *(time for _, time in seconds)) if seconds else None


def rate_findings(signals: list[Signal], wanted_fps: float | None) -> Iterator[Finding]:
    ceiling, wanted = shared_ceiling_fps(signals), wanted_fps or SMOOTH_FPS
    if ceiling and ceiling < wanted:
        yield Finding(
            "fault" if wanted_fps else "warning",
            "frame_rate",
            f"Sending alone limits the show to {ceiling:.1f} frames a second, short of {wanted:g}. "
            "Use fewer ICs on a line, or PioOutput with lanes: `ws28anim plan` says how many.",
        )
