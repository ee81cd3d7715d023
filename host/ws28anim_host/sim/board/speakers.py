"""Simulated audio outputs. They hold their pins and know how long a WAV lasts, and are silent."""

import math
import wave
from contextlib import suppress
from types import ModuleType
from typing import Any

from ws28anim_host.sim.events import SECOND
from ws28anim_host.sim.machine import Device, Machine, Pin, module


class WaveFile:
    """A file that is missing or unreadable counts as empty, so that the lights still play."""

    def __init__(self, file: Any, buffer: object = None) -> None:
        self.sample_rate, self.channel_count, self.bits_per_sample, self.length_ns = 22050, 1, 16, 0
        with suppress(AttributeError, EOFError, OSError, wave.Error), wave.open(file, "rb") as wav:
            self.channel_count, width, self.sample_rate, count = wav.getparams()[:4]
            self.bits_per_sample = 8 * width
            self.length_ns = count * SECOND // max(self.sample_rate, 1)

    def deinit(self) -> None:
        """It holds nothing."""

    def __enter__(self) -> "WaveFile":
        return self

    def __exit__(self, *_: object) -> None:
        self.deinit()


def audio_output(machine: Machine) -> type[Device]:
    clock = machine.clock

    class AudioOut(Device):
        def __init__(self, *pins: object, **options: object) -> None:
            given = (*pins, *options.values())
            super().__init__(machine, *(each for each in given if isinstance(each, Pin)))
            self.stop()

        def play(self, sample: object, *, loop: bool = False) -> None:
            self.stop()
            if not isinstance(sample, WaveFile):
                machine.link.note(
                    "Only WAV files are simulated. Any other sound ends at once, "
                    "and lights that follow an MP3 stay dark."
                )
            elif sample.length_ns:
                self._end = math.inf if loop else clock.now + sample.length_ns

        def stop(self) -> None:
            self._end, self._paused_at = 0.0, -1

        def pause(self) -> None:
            if self.playing and not self.paused:
                self._paused_at = clock.now

        def resume(self) -> None:
            if self.paused:
                self._end, self._paused_at = self._end + clock.now - self._paused_at, -1

        @property
        def paused(self) -> bool:
            return self._paused_at >= 0

        @property
        def playing(self) -> bool:
            return clock.poll() < self._end or self.paused

    return AudioOut


def speaker_modules(machine: Machine) -> list[ModuleType]:
    """``audiobusio.I2SOut`` is with the microphones, which share its module."""
    return [
        module("audiocore", WaveFile=WaveFile),
        module("audioio", AudioOut=audio_output(machine)),
        module("audiopwmio", PWMAudioOut=audio_output(machine)),
    ]
