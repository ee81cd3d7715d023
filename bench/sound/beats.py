"""How well beats are found, as mir_eval judges: python bench/sound/beats.py [MUSIC.wav ...]

It needs mir_eval, and aubio to compare with on recordings. Microphones are stand-ins.

The score is the F-measure, where 1 means that each beat was found within 70 ms and there were no
others. Synthesised drums with a tune and hiss, from 70 to 170 beats a minute and over 30 dB of
loudness, score 0.98 at worst. Against aubio's beat tracker, "Choice" by admiralbob77 (drum and
bass) scores 0.42, and "Vibe Ace" by Kevin MacLeod (jazz) 0.25. On those, at least 97% of our beats
fall where aubio hears a note start, but aubio follows the tempo, and strong notes are often off it.
"""

import sys
import tempfile
from array import array
from pathlib import Path

import numpy as np
from mir_eval.beat import f_measure

sys.path.append(str(Path(__file__).resolve().parents[2] / "tests" / "sound"))

import tracks  # noqa: E402

from ws28anim.sound import Microphone, Sound, WavFile  # noqa: E402

SECONDS = 15


class Room:
    """A PDMIn that hears only the moment after each frame begins."""

    sample_rate = 16000

    def __init__(self, samples, fps):
        self.samples, self.step, self.at = samples * 32767 + 32768, 16000 / fps, 0

    def record(self, into, count):
        into[:] = array("H", self.samples[int(self.at) :][:count].astype("u2").tobytes())
        self.at += self.step
        return count


def score(source, fps, style, bpm, decibels, folder):
    rate = 16000 if source == "Microphone" else 44100
    samples, beats = tracks.track(bpm, SECONDS, decibels, style, seed=bpm, rate=rate)
    if source == "Microphone":
        heard = Microphone(Room(np.clip(samples, -1, 1), fps))
    else:
        heard = WavFile(tracks.save(Path(folder, "track.wav"), samples, rate))
    return f_measure(beats, tracks.beats_heard(Sound(heard), SECONDS, fps), 0.07)


def synthesized():
    print("source | fps | style | worst F | mean F")
    cases = [(bpm, decibels) for bpm in range(70, 171, 20) for decibels in (0, -15, -30)]
    with tempfile.TemporaryDirectory() as folder:
        for source, fps in (("WavFile", 60), ("Microphone", 60), ("Microphone", 40)):
            for style in tracks.STYLES:
                scores = [score(source, fps, style, *case, folder) for case in cases]
                print(source, fps, style, f"{min(scores):.2f}", f"{np.mean(scores):.2f}", sep=" | ")


def recording(path):
    import aubio

    source = aubio.source(path, hop_size=256)
    tempo = aubio.tempo("default", 1024, 256, source.samplerate)
    onset = aubio.onset("default", 1024, 256, source.samplerate)
    beats, onsets = [], []
    for block in source:
        for detector, times in ((tempo, beats), (onset, onsets)):
            if len(block) == 256 and detector(block)[0]:
                times.append(detector.get_last_s())
    ours = tracks.beats_heard(Sound(WavFile(path)), source.duration / source.samplerate)
    on_a_note = np.mean([min(abs(np.array(onsets) - beat)) <= 0.07 for beat in ours])
    print(
        f"{Path(path).name}: {len(ours)} beats, aubio {len(beats)},",
        f"F {f_measure(np.array(beats), ours, 0.07):.2f}, {on_a_note:.0%} on an onset of aubio's",
    )


if __name__ == "__main__":
    for path in sys.argv[1:]:
        recording(path)
    if not sys.argv[1:]:
        synthesized()
