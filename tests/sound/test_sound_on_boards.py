"""Sound on MicroPython, and on emulated firmware."""

import numpy as np
import pytest
from sound_rig import NAMES, ROOT
from test_sources import wav
from tracks import analog, f_measure, save, tone, track

from firmware import needs_firmware, run_on_firmware
from interpreters import run_cpython, run_micropython

BEATS = """
from ws28anim.sound import Sound, WavFile
sound = Sound(WavFile(%r))
for frame in range(1, 300):
    if sound.update(0.02):
        print(frame / 50, sound.level())
try:
    sound.bands()
except RuntimeError as error:
    print(error)
"""


@pytest.mark.parametrize("run", [run_micropython, lambda code: run_cpython(code, numpy=False)])
def test_level_and_beats_need_no_ulab(run, tmp_path):
    samples, beats = track(140, 6, -20)
    *lines, error = run(BEATS % str(save(tmp_path / "a.wav", samples))).splitlines()
    times, levels = np.array([line.split() for line in lines], float).T
    assert f_measure(beats, times) >= 0.9 and levels.mean() > 0.7
    assert "need ulab" in error


HEAD = """
import board, time
from ws28anim import Player, Strip
from ws28anim import sound as library
from ws28anim.sound import AnalogMicrophone, Sound, Speaker, WavFile

def lit(source):
    sound = Sound(source)
    for _ in range(12):
        sound.bands()
        time.sleep(0.02)
        sound.update(0.02)
    sound.deinit()
    print([at for at, band in enumerate(sound.bands()) if band > 0.3])
"""


@needs_firmware
def test_each_source_hears_a_tone():
    code = """
import audiobusio
lit(AnalogMicrophone(board.A0))
lit(WavFile("mono.wav"))
lit(WavFile("stereo.wav"))
speaker = Speaker(audiobusio.I2SOut(board.D9, board.D10, board.D11))
speaker.play("mono.wav")
lit(speaker)
for name in ("deep.wav", "junk.wav", "junk.mp3"):
    try:
        speaker.play(name)
    except ValueError as error:
        print(name in str(error) and "ffmpeg" in str(error))
"""
    files = {"mono.wav": wav(16000, 8), "stereo.wav": wav(22050, 16, 2), "deep.wav": wav(8000, 24)}
    files |= {"junk.wav": wav(8000, before=b"JUNK" + bytes(4)), "junk.mp3": bytes(99)}
    files["analog.raw"] = analog(tone(900, 1, rate=16000))
    lines = run_on_firmware(HEAD + code, files=files).console.splitlines()
    assert lines[:2] == ["[7]"] * 2 and "7" in lines[2] and lines[3:7] == ["[7]"] + ["True"] * 3


@needs_firmware
def test_a_speaker_follows_an_mp3():
    """tone.mp3 is two seconds of 900 Hz."""
    code = """
import audiobusio
speaker = Speaker(audiobusio.I2SOut(board.A0, board.A1, board.A2))
speaker.play("tone.mp3", loop=True)
lit(speaker)
"""
    files = {"tone.mp3": (ROOT / "tests/sound/tone.mp3").read_bytes()}
    assert run_on_firmware(HEAD + code, files=files).console.splitlines()[0] in ("[7]", "[6, 7, 8]")


@needs_firmware
def test_a_missing_microphone():
    run = run_on_firmware(HEAD + "AnalogMicrophone(board.A0)", check=False)
    assert "no microphone answers on board.A0" in run.console


@needs_firmware
def test_beats_and_light_follow_the_microphone_within_50_ms():
    samples, beats = track(120, 3, -20, rate=16000)
    code = """
sound = Sound(AnalogMicrophone(board.A0))
player = Player(Strip(board.D5, 150), library.Splash(sound))
player.listen(sound)
player.run(4)
"""
    frames = run_on_firmware(HEAD + code, files={"analog.raw": analog(samples)}).pin("D5").frames
    light = np.array([sum(frame.data) for frame in frames])
    ends = np.array([frame.end / 1e9 for frame in frames])
    leaps = ends[1:][light[1:] > 20 * light[:-1] + 500]
    delays = (leaps - beats[0]) % 0.5
    assert len(leaps) >= 5 and max(delays) <= 0.05


@needs_firmware
@pytest.mark.parametrize("names", [NAMES[:3], NAMES[3:7], NAMES[7:]])  # As many as fit unslimmed
def test_every_effect_lights_a_matrix(names):
    code = """
from ws28anim.layout import Matrix
from ws28anim.testing import FakeClock, MockOutput
for name in %r:
    sound, wire = Sound(WavFile("a.wav")), MockOutput()
    effect = getattr(library, name)(sound).on(Matrix(8, 4))
    player = Player(Strip(wire, 32, budget_ma=None), effect, fps=20, clock=FakeClock())
    player.listen(sound)
    player.run(0.6)
    print(name, max(map(sum, wire.frames)) > 100)
    player.deinit()
"""
    data = wav(16000)
    files = {"a.wav": data[:44] + bytes(6400) + data[6444:]}
    console = run_on_firmware(HEAD + code % (names,), files=files, seconds=40).console
    assert console.splitlines()[: len(names)] == [f"{name} True" for name in names]


@needs_firmware
def test_a_playlist_of_every_effect_fits_once_deployed():
    code = f"""
import board
from ws28anim import Player, Strip
from ws28anim.compose import Playlist
from ws28anim.layout import Matrix
from ws28anim.sound import AnalogMicrophone, Sound, {", ".join(NAMES)}
sound = Sound(AnalogMicrophone(board.A0))
show = Playlist({", ".join(f"{name}(sound)" for name in NAMES)}, duration=0.4)
player = Player(Strip(board.D5, 32, budget_ma=None), show.on(Matrix(8, 4)))
player.listen(sound)
player.run({0.4 * len(NAMES)})
"""
    files = {"analog.raw": analog(track(120, 4, rate=16000)[0])}
    run = run_on_firmware(code, files=files, form="deployed")
    assert "memory" not in run.console and len(set(run.pin("D5").data)) > 10


@needs_firmware
@pytest.mark.parametrize("name", ["music.py", "talking_prop.py"])
def test_the_example_lights_the_strip_unedited(name):
    files = {"growl.wav": (ROOT / "examples/growl.wav").read_bytes()}
    files["analog.raw"] = analog(track(120, 2, rate=16000)[0])
    code = (ROOT / "examples" / name).read_text(encoding="utf-8")
    frames = run_on_firmware(code, files=files, seconds=5).pin("D5").data
    assert len(set(frames)) > 10
