"""What the board itself is playing."""

from ws28anim._support.checks import shown
from ws28anim.sound._input import Input
from ws28anim.sound._wav_file import WavFile, check_for_a_board

if False:
    from ws28anim._support.types import Any, Block, Iterable, Path
    from ws28anim.sound._mp3 import Mp3


class Speaker(Input):
    """Plays WAV and MP3 files aloud, and is a source of what it plays::

        speaker = Speaker(audiobusio.I2SOut(board.A0, board.A1, board.A2))
        speaker.play("hum.wav", loop=True)

    ``output`` is an ``I2SOut``, a ``PWMAudioOut``, an ``AudioOut`` or a mixer's voice.
    """

    # A prop's steady hum is meant to show, less brightly than its roar, and again soon after it.
    _most_hiss, _least_peak, _gain_ms = 0, 0.25, 400

    def __init__(self, output: "Any") -> None:
        if not (hasattr(output, "play") and hasattr(output, "stop")):
            raise TypeError(
                f"{shown(output)} cannot play: give an I2SOut, a PWMAudioOut, an AudioOut"
                + " or a mixer's voice"
            )
        self._output = output
        self._heard: Input | None = None
        self._mp3: Mp3 | None = None
        self._file: Any = None

    @property
    def playing(self) -> bool:
        """Whether a file is still playing."""
        return bool(self._output.playing)

    def play(self, path: "Path", *, loop: bool = False) -> None:
        """Play a file in place of the last."""
        if hasattr(path, "read") or hasattr(path, "sample_rate"):
            raise TypeError('play() takes the name of a file: write speaker.play("hum.wav")')
        heard: Input
        if str(path).lower().endswith(".mp3"):
            from ._mp3 import Mp3

            file = open(path, "rb")
            self.stop()
            heard = self._mp3 = self._mp3 or Mp3(self._output)
            sample = self._mp3.open(file, path)
        else:
            from audiocore import WaveFile

            # The lights read the file for themselves, as a board does not say what it has played.
            heard = WavFile(path, loop=loop)
            check_for_a_board(heard._wav, path)
            file = open(path, "rb")
            try:
                sample = WaveFile(file)
            except ValueError:
                from .wav import unplayable

                file.close()
                heard.deinit()
                raise unplayable(path, "has a header that a board cannot read")
            self.stop()
        self._file, self._heard, self._rate, self._full = file, heard, heard._rate, heard._full
        self._output.play(sample, loop=loop)

    def stop(self) -> None:
        """Fall silent."""
        if self._heard:
            self._output.stop()
            self._heard.deinit()
            self._file.close()
            self._heard = None

    def deinit(self) -> None:
        """Fall silent. The output stays yours."""
        self.stop()

    def _read(self, elapsed_ms: float) -> "Iterable[Block]":
        return self._heard._read(elapsed_ms) if self._heard else [(None, elapsed_ms)]
