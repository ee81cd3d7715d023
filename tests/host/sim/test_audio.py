"""preview --audio, and the examples that follow sound."""

import sys

import numpy as np
import pytest

from interpreters import ROOT

sys.path.append(str(ROOT / "tests" / "sound"))

from tracks import save, tone, track  # noqa: E402

LOUDEST_BAND = """
    import audiobusio, board
    from ws28anim import Player, Strip
    from ws28anim.sound import AnalogMicrophone, Bars, Microphone, Sound, SoundCard
    sound = Sound(%s)
    player = Player(Strip(board.D5, 32), Bars(sound))
    player.listen(sound)
    player.run(1)
    print("lit", [at for at, band in enumerate(sound.bands()) if band > 0.3])
"""
PDM = "Microphone(audiobusio.PDMIn(board.D9, board.D10, bit_depth=16))"


@pytest.mark.parametrize("source", [PDM, "AnalogMicrophone(board.A0)", "SoundCard()"])
def test_each_microphone_hears_the_file(cli, show, tmp_path, source):
    show(LOUDEST_BAND % source)
    # The second tone is too high to record, and must not come out as a lower one.
    save(tmp_path / "a.wav", tone(2500, 0.3, 0.4, 44100) + tone(12000, 0.3, 0.4, 44100), 44100)
    assert "lit [11]" in cli("preview --audio a.wav").out
    silent = cli("preview")
    assert "lit []" in silent.out and "--audio" in silent.words


@pytest.mark.parametrize(
    "reading",
    [
        "s = array.array('H', [0] * 160); audiobusio.PDMIn(board.D9, board.D10, bit_depth=16)"
        + ".record(s, 160)",
        "mic = analogio.AnalogIn(board.A0); s = [mic.value for _ in range(160)]",
    ],
)
def test_a_program_that_reads_the_microphone_itself(cli, show, tmp_path, reading):
    show(f"import analogio, array, audiobusio, board\n{reading}\nprint(max(s) - min(s))")
    save(tmp_path / "a.wav", tone(440, 1, 0.25))
    assert int(cli("preview --audio a.wav").out.split()[0]) == pytest.approx(16384, rel=0.03)


def test_mistakes(cli, show):
    show(LOUDEST_BAND % PDM.replace(", bit_depth=16", ""))
    assert "bit_depth=16" in cli("preview").err
    assert "--audio no.wav" in cli("preview --audio no.wav").error()
    assert "not a WAV" in cli("preview --audio code.py").error()


def test_a_board_with_no_ulab_or_analogbufio(cli, show):
    show(LOUDEST_BAND % PDM)
    assert "use level, bass or beat" in cli("preview --board m0").err
    show(LOUDEST_BAND % "AnalogMicrophone(board.A0)")
    assert "cannot record" in cli("preview --board m0").err


def timeline(cli, tmp_path, example, *flags):
    """How bright the strip is at each tenth of a second."""
    from PIL import Image

    done = cli("preview", ROOT / "examples" / example, "--out a.png --fps 10 --seconds 5", *flags)
    assert done.code == 0, done
    rows = np.array(Image.open(tmp_path / "a.png").convert("RGB")).mean(axis=(1, 2))
    return rows[:: len(rows) // 50]


def test_the_music_example(cli, tmp_path):
    assert len((ROOT / "examples/music.py").read_text(encoding="utf-8").splitlines()) < 15
    save(tmp_path / "a.wav", np.concatenate([np.zeros(44100), track(120, 3)[0]]))
    light = timeline(cli, tmp_path, "music.py", "--audio a.wav")
    assert light[:20].max() == 0 and light[40:].min() > 30


def test_the_prop_glows_with_each_growl(cli, tmp_path):
    light = timeline(cli, tmp_path, "talking_prop.py", "--press D9@3")
    assert light[:15].max() > 80 and light[22:30].max() == 0 and light[30:45].max() > 80


def test_a_prop_goes_back_to_its_hum(cli, show, tmp_path):
    show("""
        import audiobusio, board
        from ws28anim import Player, Strip
        from ws28anim.sound import Glow, Sound, Speaker
        speaker = Speaker(audiobusio.I2SOut(board.A0, board.A1, board.A2))
        sound = Sound(speaker)
        player = Player(Strip(board.D5, 14), Glow(sound))
        player.listen(sound)
        player.button(board.D9, lambda: speaker.play("growl.wav"))
        while True:
            if not speaker.playing:
                print("hum")
                speaker.play("hum.wav", loop=True)
            player.update()
    """)
    for name in ("hum", "growl"):
        save(tmp_path / f"{name}.wav", tone(100, 0.5, 0.2))
    assert cli("preview --seconds 3 --press D9@1").out.split()[:3] == ["hum", "hum", "Simulated"]


SPEAKERS = {
    "audiobusio": "I2SOut(board.A0, board.A1, board.A2)",
    "audiopwmio": "PWMAudioOut(board.A0)",
    "audioio": "AudioOut(left_channel=board.A0)",
}


@pytest.mark.parametrize("module", SPEAKERS)
def test_a_wav_plays_for_as_long_as_it_is(cli, show, tmp_path, module):
    save(tmp_path / "a.wav", tone(440, 1.5, 0.25))
    show(f"""
        import {module}, board, time
        from ws28anim.sound import Speaker
        output = {module}.{SPEAKERS[module]}
        speaker, start = Speaker(output), time.monotonic()
        speaker.play("a.wav")
        output.pause()
        time.sleep(2)
        output.resume()
        while speaker.playing:
            time.sleep(0.01)
        print(f"took {{time.monotonic() - start:.1f}}")
        speaker.play("a.wav", loop=True)
        time.sleep(2)
        print("looping", speaker.playing)
    """)
    done = cli("preview --seconds 8")
    assert "took 3.5" in done.out and "looping True" in done.out
    assert "not simulated" not in done.words


@pytest.mark.parametrize(
    "line, words",
    [
        ("AnalogMicrophone(board.D9)", "D9 is not an analogue pin"),
        ("analogio.AnalogIn(board.D9)", "D9 is not an analogue pin"),
        ("SoundCard()", "needs a computer"),
        ("audiobusio.I2SOut(board.D5, board.D6, board.D9)", "D5 in use"),
        ("AnalogMicrophone(board.A0), analogio.AnalogIn(board.A1)", "cannot read a knob while"),
        ("audiobusio.I2SOut(board.A0, board.A1, board.A2).play(0)", "an MP3 stay dark"),
        ("analogio.AnalogIn(board.A0).value", "--audio did nothing"),
    ],
)
def test_check_knows_what_an_rp2040_cannot_do(cli, show, tmp_path, line, words):
    save(tmp_path / "a.wav", tone(440, 0.1, 0.25))
    show(f"""
        import analogio, audiobusio, board
        from ws28anim import Strip
        from ws28anim.sound import AnalogMicrophone, SoundCard
        Strip(board.D5, 8).show()
        {line}
    """)
    assert words in cli("check --board rp2040 --audio a.wav --seconds 1").words


def test_audio_that_is_heard_gets_no_note(cli, show, tmp_path):
    save(tmp_path / "a.wav", tone(440, 0.1, 0.25))
    show(LOUDEST_BAND % PDM)
    assert "did nothing" not in cli("preview --audio a.wav").words
