"""Each source, on files and on stand-ins that have the habits of CircuitPython's ports."""

import os
import struct
import sys
from array import array
from types import SimpleNamespace

import numpy as np
import pytest
from tracks import save, tone

from ws28anim import Player, Strip
from ws28anim.effects import Solid
from ws28anim.sound import AnalogMicrophone, Microphone, Pipe, Sound, SoundCard, Speaker, WavFile
from ws28anim.testing import MockPixels

BAND = 7  # Of 900 Hz


def loudest_band(source, frames=20):
    """None if all is dark."""
    sound = Sound(source)
    for _ in range(frames):
        sound.bands()
        sound.update(0.02)
    sound.deinit()
    return np.argmax(sound.bands()) if sound.level() > 0.8 else None


def chunk(name, data):
    return name + struct.pack("<I", len(data)) + data + bytes(len(data) % 2)


def wav(rate=22050, bits=16, channels=1, kind=1, extensible=False, before=b""):
    """A tone in the last channel, laid out as Microsoft's RIFF specification has it."""
    frames = np.zeros((rate // 2, channels))
    frames[:, -1] = tone(900, 0.5, 0.9, rate)
    if kind == 3:
        data = frames.astype(f"<f{bits // 8}").tobytes()
    else:
        whole = (frames.ravel() * 2 ** (bits - 1) + 128 * (bits == 8)).astype("<i8")
        data = whole.view("u1").reshape(-1, 8)[:, : bits // 8].tobytes()
    size = channels * bits // 8
    form = struct.pack(
        "<HHIIHH", 0xFFFE if extensible else kind, channels, rate, rate * size, size, bits
    )
    if extensible:
        form += struct.pack("<HHIH14x", 22, bits, 0, kind)
    return chunk(b"RIFF", b"WAVE" + before + chunk(b"fmt ", form) + chunk(b"data", data))


@pytest.fixture
def file(tmp_path):
    def write(data, name="sound.wav"):
        (tmp_path / name).write_bytes(data)
        return tmp_path / name

    return write


@pytest.mark.parametrize(
    "data",
    [
        wav(8000, 8),
        wav(11025, 8, 2),
        wav(44100, 16, 2, before=chunk(b"JUNK", b"odd")),
        wav(48000, 24, 6, extensible=True),
        wav(96000, 32),
        wav(44100, 32, 2, kind=3),
        wav(192000, 64, kind=3, extensible=True),
        wav()[:40] + b"\xff" * 4 + wav()[44:-1],  # Cut off as it was recorded
    ],
    ids=lambda data: len(data),
)
def test_any_ordinary_wav(file, data):
    assert loudest_band(WavFile(file(data))) == BAND


@pytest.mark.parametrize(
    "data, problem",
    [
        (b"", "not a WAV"),
        (b"ID3" + bytes(99), "not a WAV"),
        (wav()[:30], "no sound"),
        (wav()[:44], "no sound"),
        (wav(kind=2), "compressed"),
        (wav(rate=100), "100 Hz"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_a_bad_file_says_how_to_convert_it(file, data, problem):
    with pytest.raises(ValueError, match=f"sound.wav .*{problem}.*ffmpeg"):
        WavFile(file(data))


def test_a_file_ends_or_loops(file):
    assert loudest_band(WavFile(file(wav())), 80) is None
    assert loudest_band(WavFile(file(wav()), loop=True), 80) == BAND


class Pdm:
    sample_rate, closed = 16000, False

    def __init__(self, samples=None):
        self.samples = tone(900, 1, 9000, 16000) + 32768 if samples is None else samples

    def record(self, into, count):
        into[:] = array("H", self.samples[:count].astype(int).astype("u2").tobytes())
        return count

    def deinit(self):
        self.closed = True


def test_an_esp32s_signed_hiss_is_silence(monkeypatch):
    monkeypatch.setattr("ws28anim.sound._microphone.PLATFORM", "Espressif")
    assert loudest_band(Microphone(Pdm(tone(900, 1, 9000, 16000)))) == BAND
    assert loudest_band(Microphone(Pdm(tone(900, 1, 3, 16000)))) is None


@pytest.mark.parametrize("stuck", [0, 65535])
def test_a_missing_pdm_microphone(stuck):
    with pytest.raises(RuntimeError, match="no microphone answers"):
        Microphone(Pdm(np.full(128, stuck)))


def test_the_player_frees_the_microphone():
    pdm, player = Pdm(), Player(Strip(MockPixels(), 1), Solid())
    player.listen(Sound(Microphone(pdm)))
    player.deinit()
    assert pdm.closed


def test_a_ring_that_is_not_yet_full_is_not_heard(monkeypatch):
    """The board wraps round just as the ring is marked, so its last place is the first written."""
    rings = []

    def readinto(ring, loop):
        rings.append(ring)
        ring[:] = array("H", [2048] * len(ring))
        return 0

    def delay_us(_):
        rings[0][-1] = rings[0][0] = 2048

    adc = SimpleNamespace(readinto=readinto)
    monkeypatch.setitem(
        sys.modules, "analogbufio", SimpleNamespace(BufferedIn=lambda *_, **__: adc)
    )
    monkeypatch.setitem(sys.modules, "microcontroller", SimpleNamespace(delay_us=delay_us))
    sound = Sound(AnalogMicrophone("A0"))
    for _ in range(5):
        sound.update(0.01)
    assert sound.level() == 0


def test_what_cannot_record_or_play_says_so(monkeypatch):
    monkeypatch.setitem(sys.modules, "analogbufio", None)
    monkeypatch.setitem(sys.modules, "sounddevice", None)
    with pytest.raises(RuntimeError, match="cannot record from an analogue pin"):
        AnalogMicrophone("A0")
    with pytest.raises(RuntimeError, match="pip install sounddevice"):
        SoundCard()
    with pytest.raises(TypeError, match="AnalogMicrophone"):
        Microphone("A0")
    with pytest.raises(TypeError, match="I2SOut"):
        Speaker("A0")


def test_a_sound_card(monkeypatch):
    def stream(device, channels, dtype, latency, callback):
        if device == "unplugged":
            raise ValueError("No input device matching")
        samples = tone(900, 0.3, 9000, 48000).astype(dtype)

        def start():
            for piece in np.array_split(samples, 37):
                callback(piece.tobytes(), len(piece), None, None)

        return SimpleNamespace(samplerate=48000.0, start=start, close=lambda: None)

    mock = SimpleNamespace(RawInputStream=stream, PortAudioError=OSError)
    monkeypatch.setitem(sys.modules, "sounddevice", mock)
    assert loudest_band(SoundCard(), 3) == BAND
    assert loudest_band(SoundCard(), 60) is None  # It has stopped sending
    with pytest.raises(RuntimeError, match="'unplugged'.*plug in"):
        SoundCard("unplugged")


@pytest.mark.skipif(not hasattr(os, "set_blocking"), reason="needs pipes that do not block")
def test_a_pipe_in_uneven_pieces():
    out, into = os.pipe()
    data = tone(900, 0.2, 9000, 44100).repeat(2).astype("<i2").tobytes()
    with open(out, "rb") as pipe:
        sound = Sound(Pipe(pipe, channels=2))
        for at in range(0, len(data), 3001):
            sound.bands()
            sound.update(0.017)
            os.write(into, data[at : at + 3001])
        assert np.argmax(sound.bands()) == BAND
        os.close(into)
        for _ in range(60):
            sound.update(0.02)
        assert sound.level() == 0


class Output:
    playing = False

    def play(self, sample, *, loop):
        self.playing = sample, loop

    def stop(self):
        self.playing = False


def test_a_speaker_plays_what_the_lights_follow(monkeypatch, tmp_path, file):
    monkeypatch.setitem(sys.modules, "audiocore", SimpleNamespace(WaveFile=lambda file: file.name))
    output, hum = Output(), save(tmp_path / "hum.wav", tone(100, 0.2, 0.05))
    speaker = Speaker(output)
    sound = Sound(speaker)
    speaker.play(hum, loop=True)
    with pytest.raises(ValueError, match="24 bits, which a board cannot play.*ffmpeg"):
        speaker.play(file(wav(bits=24)))
    sound.update(3)
    assert output.playing == (str(hum), True)
    assert sound.level() == pytest.approx(0.05 / 0.25, abs=0.01)
    speaker.stop()
    for _ in range(40):
        sound.update(0.02)
    assert not output.playing and sound.level() == 0
    speaker.play(save(hum, tone(100, 0.2, 0.02)), loop=True)
    sound.update(1)
    assert sound.level() == pytest.approx(0.02 / 0.25, abs=0.01)


def test_a_hum_is_back_within_a_second_of_a_roar(monkeypatch, tmp_path):
    monkeypatch.setitem(sys.modules, "audiocore", SimpleNamespace(WaveFile=lambda file: file.name))
    speaker = Speaker(Output())
    sound = Sound(speaker)
    for name, loudness in (("roar", 0.9), ("hum", 0.15)):
        speaker.play(save(tmp_path / f"{name}.wav", tone(100, 0.2, loudness)), loop=True)
        for _ in range(60):
            sound.update(0.02)
    assert sound.level() > 0.8 * 0.15 / 0.25
    with pytest.raises(TypeError, match="the name of a file"):
        speaker.play(SimpleNamespace(sample_rate=22050))


def test_a_speaker_follows_an_mp3(monkeypatch, file):
    def decoder(file, buffer):
        buffer[:4608] = tone(900, 1, 9000, 44100)[:1152].repeat(2).astype("<i2").tobytes()
        return SimpleNamespace(sample_rate=44100, channel_count=2)

    monkeypatch.setitem(sys.modules, "audiomp3", SimpleNamespace(MP3Decoder=decoder))
    speaker = Speaker(Output())
    speaker.play(file(b"", "roar.MP3"))
    assert loudest_band(speaker) == BAND
