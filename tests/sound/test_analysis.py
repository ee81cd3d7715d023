"""What Sound makes of signals whose content is known."""

import numpy as np
import pytest
from tracks import STYLES, beats_heard, f_measure, hiss, save, tone, track

from ws28anim import Player, Strip
from ws28anim.compose import Playlist
from ws28anim.effects import Meter, Solid
from ws28anim.sound import Sound, WavFile
from ws28anim.testing import FakeClock, MockPixels

# The middle of each band, in Hz.
MIDDLES = (62, 125, 187, 280, 405, 535, 690, 900, 1180, 1530, 1950, 2500, 3250, 4150, 5400, 7000)


@pytest.fixture
def hear(tmp_path):
    sounds = []

    def make(samples, rate=22050, **options):
        path = save(tmp_path / f"{len(sounds)}.wav", samples, rate)
        sounds.append(Sound(WavFile(path), **options))
        return sounds[-1]

    yield make
    for sound in sounds:
        sound.deinit()


def readings(sound, seconds, fps=50):
    """A row a frame: level, bass, mid, treble, beat and the bands."""
    rows = []
    sound.bands()
    for _ in range(round(seconds * fps)):
        sound.update(1 / fps)
        rows.append([sound.level(), sound.bass(), sound.mid(), sound.treble(), sound.beat()])
        rows[-1] += sound.bands()
    return np.array(rows)


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize("bpm, decibels", [(70, 0), (70, -30), (120, -15), (170, 0), (170, -30)])
def test_beats_are_found(hear, style, bpm, decibels):
    samples, beats = track(bpm, 10, decibels, style)
    assert f_measure(beats, beats_heard(hear(samples), 10)) >= 0.9


@pytest.mark.parametrize("height", [0.001, 0.03, 0.3])
def test_hiss_has_no_beats(hear, height):
    assert list(beats_heard(hear(hiss(20, height)), 20)) == []


def test_pink_noise_has_no_beats(hear):
    lines = np.fft.rfft(hiss(20, 1))
    hertz = np.arange(len(lines)) / 20
    pink = np.fft.irfft(lines * (hertz > 20) / np.maximum(hertz, 1) ** 0.5)
    assert list(beats_heard(hear(0.05 * pink / pink.std()), 20)) == []


@pytest.mark.parametrize("hertz", [40, 50, 60, 110, 440, 5000])
@pytest.mark.parametrize("rate", [16000, 44100])
def test_a_steady_tone_has_no_beats(hear, hertz, rate):
    assert list(beats_heard(hear(tone(hertz, 4, rate=rate), rate), 3.9)) == []


@pytest.mark.parametrize("rate", [16000, 22050, 48000])
def test_a_tone_lights_its_own_band(hear, rate):
    for band, hertz in enumerate(MIDDLES):
        bands = readings(hear(tone(hertz, 1, rate=rate), rate), 0.9)[-1, 5:]
        assert bands.argmax() == band and bands[band] > 0.85, hertz
        assert max(bands[abs(np.arange(16) - band) > 2]) < 0.05, hertz


@pytest.mark.parametrize("hertz, column", [(70, 1), (440, 2), (1000, 2), (5000, 3)])
def test_bass_mid_and_treble_are_apart(hear, hertz, column):
    row = readings(hear(tone(hertz, 2)), 1.9)[-1]
    assert row[column] > 0.8 and sum(row[1:4]) - row[column] < 0.1


@pytest.mark.parametrize("height", [0, 0.0005, 0.005])
def test_silence_and_quiet_hiss_are_dark(hear, height):
    assert not readings(hear(hiss(8, height)), 8).any()


def test_it_goes_dark_after_the_music(hear):
    rows = readings(hear(np.concatenate([track(120, 3)[0], hiss(3, 0.002)])), 6)
    assert rows[:150].max(axis=0).min() > 0.2 and not rows[200:].any()


def test_the_gain_follows_from_a_party_to_a_quiet_room(hear):
    music = np.concatenate([track(120, 4)[0], track(120, 24, -30)[0]])
    levels = readings(hear(music), 28, 25)[:, 0]
    for part in (levels[25:100], levels[-75:]):
        assert part.max() > 0.9 and part.min() < 0.4


def test_a_gate_of_your_own(hear):
    assert not readings(hear(tone(440, 1, 0.2), gate=0.3), 1).any()
    assert readings(hear(tone(440, 1, 0.01), gate=0.001), 1)[-1, 0] > 0.9


def test_the_frame_rate_makes_no_difference(hear):
    music = track(120, 4)[0]
    slow, fast = readings(hear(music), 4, 10), readings(hear(music), 4, 200)
    assert slow.std() > 0.1 and np.allclose(slow, fast[19::20])


@pytest.mark.parametrize("rate", [8000, 22050, 44100])
@pytest.mark.parametrize("start", [0.5, 0.507, 0.514, 0.521])
def test_light_follows_sound_within_50_ms(hear, rate, start):
    sound = hear(np.concatenate([np.zeros(int(start * rate)), tone(300, 1, rate=rate)]), rate)
    pixels, clock = MockPixels(), FakeClock()
    player = Player(Strip(pixels, 10), Meter(level=sound.level), clock=clock)
    player.listen(sound)
    while not (player.update() and any(pixels[4])) and clock.ticks_ms() < 1000:
        clock.advance(0.001)
    assert 0 <= clock.ticks_ms() - start * 1000 <= 50


def test_a_beat_advances_a_playlist(hear):
    sound, pixels = hear(track(120, 3)[0]), MockPixels()
    show = Playlist(Solid("red"), Solid("blue"))
    player = Player(Strip(pixels, 1), show, clock=FakeClock())
    player.listen(sound, on_beat=show.next)
    player.run(2.9)
    reds = [pixels.colors(at)[0][0] > 0 for at in range(15, len(pixels.frames), 30)]
    assert reds == [True, False] * 3


def test_one_band_is_a_live_number(hear):
    sound = hear(tone(900, 1))
    own, other = sound.band(7), sound.band(12)
    sound.update(0.5)
    assert own() > 0.9 and other() == 0


def test_mistakes_are_named(hear, capsys):
    sound = hear(tone(440, 1))
    player = Player(Strip(MockPixels(), 1), Meter(level=sound.level), clock=FakeClock())
    player.run(6)
    assert "player.listen(sound)" in capsys.readouterr().out
    with pytest.raises(TypeError, match="not a source of sound"):
        Sound("song.wav")
    with pytest.raises(TypeError, match="not a Sound"):
        player.listen("song.wav")
    with pytest.raises(TypeError, match="on_beat"):
        player.listen(sound, on_beat=3)
    with pytest.raises(ValueError, match="0 to 15"):
        sound.band(16)
    player.listen(sound)
    with pytest.raises(ValueError, match="already"):
        player.listen(sound)


@pytest.mark.parametrize("delay", [0.2, lambda: 2])
def test_a_delay_holds_every_reading_and_beat_back(hear, delay):
    def readings(**options):
        sound = hear(track(120, 4)[0], **options)
        return [
            (sound.update(0.02), sound.level(), sound.treble(), sound.bands()) for _ in range(200)
        ]

    steps = 100 if callable(delay) else 10
    prompt, late = readings(), readings(delay=delay)
    assert late[steps:] == prompt[:-steps] and sum(each[0] for each in late) >= 3
    assert not any(each[0] or each[1] for each in late[:steps])


def test_too_long_a_delay(hear):
    with pytest.raises(ValueError, match="delay"):
        hear(tone(440, 0.1, 0.5), delay=200)
