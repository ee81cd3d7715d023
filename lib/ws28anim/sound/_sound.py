"""From samples to readings."""

from ws28anim._support.checks import MAX_SECONDS, number, shown, whole
from ws28anim._support.notice import notice
from ws28anim.sound._beats import Beats
from ws28anim.sound._envelopes import Follower, Gate, Peak
from ws28anim.sound._input import Input

if False:
    from ws28anim._support.types import Any, Callable, Live
    from ws28anim.sound._spectrum import Spectrum

_STALLED_MS = 200  # A source that gives nothing for this long is silent
_WANTED_MS = 1000  # The spectrum is slow, so it rests when nothing has read it for this long
_PATIENCE = 100  # Readings, before it says that nothing is listening


class Sound:
    """Listens to a source, and gives readings from 0 to 1 that go wherever a number does::

        sound = Sound(WavFile("song.wav"))
        player = Player(strip, Meter(level=sound.level))
        player.listen(sound)

    ``gate`` is the fraction of full volume under which all is silence. Unless given, it is learnt.
    ``delay`` holds the readings back by up to 5 seconds, to match wireless speakers.
    """

    def __init__(self, source: Input, *, gate: float | None = None, delay: "Live" = 0) -> None:
        if not isinstance(source, Input):
            raise TypeError(
                f"{shown(source)} is not a source of sound: give a Microphone(...),"
                + " AnalogMicrophone, Speaker, WavFile, SoundCard or Pipe"
            )
        self._source = source
        self._fixed_gate = None if gate is None else number("gate", gate, 0.0001, 1)
        self._gate, self._beats = Gate(source._most_hiss), Beats()
        self._loudest, self._deepest = Peak(source._gain_ms), Peak(source._gain_ms)
        self._level, self._bass, self._beat = Follower(), Follower(), Follower()
        self.beat_count = 0
        """How many beats it has heard. After 65,535 it starts again."""
        self._unheard = 0
        self._middle = self._middle_ms = self._stalled_ms = self._wanted_ms = 0.0
        self._spectrum: Spectrum | None = None
        self._followers = [self._level, self._bass, self._beat]
        self._delay: Any = None
        if delay != 0:
            from ._delay import Delay

            self._delay = Delay(delay)

    def level(self) -> float:
        """How loud it is, next to the loudest of the last few seconds."""
        return self._reading(self._level)

    def bass(self) -> float:
        """The low notes and the bass drum, up to about 150 Hz."""
        return self._reading(self._bass)

    def mid(self) -> float:
        """Voices and tunes, from 220 to 2200 Hz. It needs ulab or NumPy."""
        return self._reading(self._wanted_spectrum().mid)

    def treble(self) -> float:
        """Cymbals and hiss, from 2200 to 8000 Hz. It needs ulab or NumPy."""
        return self._reading(self._wanted_spectrum().treble)

    def beat(self) -> float:
        """Leaps to 1 on each beat, and sinks."""
        return self._reading(self._beat)

    def bands(self) -> list[float]:
        """Sixteen readings, from the lowest notes to the highest. It needs ulab or NumPy."""
        self._reading(self._level)
        bands = self._wanted_spectrum().bands
        if self._delay:
            return [self._delay.values.get(band, 0) for band in bands]
        return [band.value for band in bands]

    def band(self, index: int) -> "Callable[[], float]":
        """Make a function that reads one of the ``bands``, from 0 to 15."""
        index = whole("index", index, 0, 15)
        self._wanted_spectrum()
        return lambda: self._reading(self._wanted_spectrum().bands[index])

    def update(self, seconds: float) -> bool:
        """Hear the time since the last call, and say if it had a beat. ``listen`` calls this."""
        elapsed_ms = min(number("seconds", seconds, 0, 1e9), MAX_SECONDS) * 1000
        count, self._unheard = self.beat_count, -1
        self._stalled_ms += elapsed_ms
        if self._delay:
            self._delay.advance(elapsed_ms)
        for samples, ms in self._source._read(elapsed_ms):
            self._stalled_ms = 0
            self._hear(samples, max(ms, 0.001))
        if self._stalled_ms > _STALLED_MS:
            self._hear(None, max(elapsed_ms, 0.001))
        if self._delay:
            self.beat_count = self.beat_count + self._delay.release(self._followers) & 0xFFFF
        self._wanted_ms = max(self._wanted_ms - min(elapsed_ms, 100), 0)
        return self.beat_count != count

    def deinit(self) -> None:
        """Free the source's pins, file or device."""
        self._source.deinit()

    def _reading(self, follower: Follower) -> float:
        if self._unheard >= 0:
            self._unheard += 1
            if self._unheard == _PATIENCE:
                notice("sound", "this Sound hears nothing until you call player.listen(sound).")
        return self._delay.values.get(follower, 0) if self._delay else follower.value

    def _wanted_spectrum(self) -> "Spectrum":
        if not self._spectrum:
            from ._spectrum import Spectrum

            self._spectrum = Spectrum()
        if not self._wanted_ms:
            self._spectrum.forget()
            self._followers[3:] = [self._spectrum.mid, self._spectrum.treble] + self._spectrum.bands
        self._wanted_ms = _WANTED_MS
        return self._spectrum

    def _hear(self, samples: "Any", ms: float) -> None:
        loudness, bass = self._measure(samples, ms) if samples else (0, 0)
        gate = self._fixed_gate or self._gate.step(loudness, ms)
        is_beat = self._beats.step(loudness, bass, gate, ms)
        self._beat.step(float(is_beat), ms)
        # What barely passes the gate stays dim, and so does a trace of bass under loud music.
        over, bass = max(loudness - gate, 0), bass if loudness > gate else 0
        loudest = max(self._loudest.step(over, ms), gate, self._source._least_peak)
        self._level.step(over / loudest, ms)
        self._bass.step(bass / max(self._deepest.step(bass, ms), loudest / 4), ms)
        if self._spectrum and self._wanted_ms:
            source = self._source
            heard = samples if over else None
            self._spectrum.step(heard, source._rate, self._middle, source._full, gate, ms)
        if self._delay:
            self._delay.hold(self._followers, is_beat)
        else:
            self.beat_count = self.beat_count + is_beat & 0xFFFF

    def _measure(self, samples: "Any", ms: float) -> tuple[float, float]:
        """The height of a block's wave, and of its bass, as fractions of full scale.

        Python's own sum, min and max are quick enough that this needs no ulab.
        """
        full, view = self._source._full, memoryview(samples)
        loudness = (max(samples) - min(samples)) / 2 / full
        # Sums of 2 ms, then three of those together, leave little above 200 Hz.
        size = min(self._source._rate // 500, len(view) // 4)
        sums = [sum(view[at : at + size]) for at in range(0, len(view) - size + 1, size)]
        lows = [a + 2 * b + c for a, b, c in zip(sums, sums[1:], sums[2:])]
        # A block is too short to tell a low note from the level that silence sits at.
        self._middle_ms = min(self._middle_ms + ms, 500)
        mean = sum(sums) / len(sums) / size
        self._middle += (mean - self._middle) * min(ms / self._middle_ms, 1)
        low = max(max(lows) / 4 / size - self._middle, self._middle - min(lows) / 4 / size) / full
        return loudness, max(min(low, 2 * loudness) - loudness / 8, 0)  # Less what leaks through


def checked_sound(sound: Sound) -> Sound:
    """Check the ``Sound`` that an effect of your own is given, and return it."""
    if not isinstance(sound, Sound):
        raise TypeError(f"sound is {shown(sound)}: give a Sound, such as Sound(WavFile(path))")
    return sound
