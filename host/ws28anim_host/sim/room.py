"""What every simulated microphone hears: the file given with --audio, over and over."""

import numpy as np
from numpy.typing import NDArray

from ws28anim_host.sim.events import Audio, Control
from ws28anim_host.sim.link import Link


class Room:
    def __init__(self, link: Link, audio: Audio | None) -> None:
        self._link, self._audio, self._is_heard = link, audio, False
        if audio:
            link.send(Control("audio", "", is_read=False))

    def hear(self, first: int, count: int, rate: int) -> NDArray[np.int32]:
        """Signed 16-bit samples, numbered from the start of the show at ``rate`` a second."""
        if not self._is_heard:
            self._is_heard = True
            self._link.send(Control("audio", ""))
        if not self._audio:
            self._link.note("The microphone hears silence. Give it music with --audio song.wav.")
        if not (self._audio and count):
            return np.zeros(count, np.int32)
        step = self._audio.rate / rate
        places = (first + np.arange(count)) * step
        reach = round(8 * step) if step > 1 else 1
        near = np.arange(int(places[0]) - reach, int(places[-1]) + reach + 2)
        song = np.frombuffer(self._audio.samples, np.int16)
        samples = song[near % len(song)] * (near >= 0).astype(float)
        if step > 1:  # Notes too high for this rate would come out as lower ones
            taps = np.sinc(np.arange(-reach, reach + 1) / step) * np.hanning(2 * reach + 1)
            samples = np.convolve(samples, taps / taps.sum(), "same")
        return np.array(np.interp(places, near, samples).clip(-32768, 32767), np.int32)
