"""The simulated board and chain of ICs, seen through a run's events."""

import time
from datetime import datetime

import pytest

from interpreters import ROOT
from ws28anim_host.hardware.boards import all_boards, find_board
from ws28anim_host.hardware.profiles import find_profile
from ws28anim_host.sim.events import SECOND, Chain, Frame, Press, Printed, Settings
from ws28anim_host.sim.session import Session
from ws28anim_host.view.recording import Recording
from ws28anim_host.view.stage import LitChain

RED, GREEN, BLUE, BLACK = [255, 0, 0], [0, 255, 0], [0, 0, 255], [0, 0, 0]
DATA_PINS = {
    "adafruit_feather_esp32_v2": "D14",
    "adafruit_feather_rp2040_prop_maker": "EXTERNAL_NEOPIXELS",
    "adafruit_feather_rp2040_scorpio": "NEOPIXEL0",
    "adafruit_sparkle_motion": "SIG1",
    "circuitplayground_bluefruit": "A1",
    "circuitplayground_express": "A1",
    "gemma_m0": "D1",
    "raspberry_pi_pico": "GP0",
    "raspberry_pi_pico2": "GP0",
    "raspberry_pi_pico_w": "GP0",
    "trinket_m0": "D1",
    "RASPBERRY_PI_4B": "D18",
    "RASPBERRY_PI_5": "D18",
}


class Run(Recording):
    def __init__(self, path, seconds=0.1, read_line=None, *, may_crash=False, **options):
        settings = Settings(path, round(seconds * SECOND), **options)
        super().__init__(settings)
        self.frames, self.printed = [], ""
        with Session(settings, read_line) as session:
            for event in session:
                self.take(event)
                if isinstance(event, Frame):
                    self.frames.append(event)
                elif isinstance(event, Printed):
                    self.printed += event.text
        assert may_crash or not self.crash, self.crash.traceback

    def colors(self, name):
        return self.stage.chains[name].colors().tolist()


def latched(chip, *frames, count=2, **options):
    lit = LitChain(Chain("D5", "D5", "", None, find_profile(chip), count, **options))
    for data in frames:
        lit.latch(Frame("D5", 0, bytes(data)))
    return lit


def test_ics_take_bytes_as_their_datasheets_say():
    assert latched("WS2811", RED + BLUE).colors().tolist() == [RED, BLUE]
    assert latched("WS2812B", RED + BLUE).colors().tolist() == [GREEN, BLUE]
    assert latched("WS2814C", [0, *RED, 255, *BLACK]).colors().tolist() == [RED, [255] * 3]


def test_an_ic_keeps_its_color_until_a_whole_pixel_reaches_it():
    assert latched("WS2811", RED + RED, BLUE + [9, 9]).colors().tolist() == [BLUE, RED]


def test_duty_is_linear_light():
    assert latched("WS2811", [55, 128, 1] + BLACK).colors()[0].tolist() == [128, 188, 13]  # sRGB


def test_a_transistor_inverts_light_and_current():
    lit = latched("WS2811", [0, 255, 255, 255, 255, 255], inverted=True)
    assert (lit.colors().tolist(), lit.milliamps) == ([RED, BLACK], 18.5 + 2)


@pytest.mark.parametrize("board", all_boards(), ids=lambda board: board.id)
def test_the_unedited_code_py_lights_every_board(board):
    run = Run(ROOT / "code.py", board=board)
    pin = DATA_PINS.get(board.id, "D5")
    assert list(run.chains) == [pin] == [board.data_pin]
    assert len(run.frames) >= 5 and all(frame.powered for frame in run.frames)
    assert len({tuple(color) for color in run.colors(pin)}) > 40  # a rainbow
    assert 450 < run.peak_ma <= 500


def test_a_wrong_order_shows_wrong_colors_and_a_white_diode_its_own(show):
    path = show("""
        import board
        from ws28anim import Chip, Strip
        for strip, color in (
            (Strip(board.D5, 1), "red"),
            (Strip(board.D6, 1, order="GRB"), "red"),
            (Strip(board.D9, 1, chip=Chip("Mine", order="BRG")), "red"),
            (Strip(board.D10, 1, chip="WS2814C", white_kelvin=2700), (0, 0, 0, 255)),
            (Strip(board.D11, 1, skip=1), "blue"),
        ):
            strip.fill(color)
            strip.show()
    """)
    run = Run(path)
    assert [run.colors(pin) for pin in ("D5", "D6", "D9")] == [[RED], [GREEN], [RED]]
    assert run.colors("D10")[0] == pytest.approx([255, 173, 89], abs=8)  # a black body at 2700 K
    assert run.colors("D11") == [BLACK, BLUE]
    assert Run(path, order="GRB").colors("D6") == [RED]


def test_pio_lanes_and_spi_carry_the_same_bytes(show):
    run = Run(
        show("""
            import board
            from ws28anim import Strip
            from ws28anim.outputs.pio import PioOutput
            from ws28anim.outputs.spi import SpiOutput
            lanes = PioOutput(board.NEOPIXEL0, lanes=(1, 2))
            for output in (board.D5, PioOutput(board.D6), lanes, SpiOutput(board.SPI())):
                strip = Strip(output, 3, gamma=1)
                strip[:] = [(1, 2, 3), (255, 0, 128), (85, 170, 15)]
                strip.show()
        """)
    )
    expected = bytes([1, 2, 3, 255, 0, 128, 85, 170, 15])
    assert [frame.data for frame in run.frames] == [expected] * 4


def test_a_board_has_only_its_own_pins_and_modules(show):
    path = show("""
        import board, digitalio
        from ws28anim.frame.ops import gain
        for name in ("json", "ulab", "numpy", "typing", "wifi", "math"):
            try:
                __import__(name)
                print(name)
            except ImportError:
                pass
        print(board.board_id, hasattr(board, "D18"), gain.__name__.rpartition(".")[2])
        first = digitalio.DigitalInOut(board.D13)
        digitalio.DigitalInOut(board.LED)
    """)
    run = Run(path, board=find_board("m0"), may_crash=True)
    assert run.printed.split() == ["math", "feather_m0_express", "False", "_plain_gain"]
    assert str(run.crash) == "code.py, line 11: ValueError: LED in use"


def test_with_no_board_any_pin_exists_and_the_folder_is_the_drive(show):
    show("from board import GP22 as PIN", "wiring.py")
    show("def count(n: NotDefined): return n", "lib/helper.py")
    show('COUNT = "4"', "settings.toml")
    show("blue", "color.txt")
    path = show("""
        import os, helper, wiring
        from ws28anim import Strip
        strip = Strip(wiring.PIN, helper.count(int(os.getenv("COUNT"))))
        strip.fill(open("/color.txt").read())
        strip.show()
    """)
    assert Run(path).colors("GP22") == [BLUE] * 4
    assert not list(path.parent.rglob("__pycache__"))


def test_time_is_simulated_and_ticks_wrap_as_on_a_board(show):
    path = show("""
        import asyncio, supervisor, time
        before = supervisor.ticks_ms()
        time.sleep(60)
        asyncio.run(asyncio.sleep(6))
        print(round(time.monotonic()), supervisor.ticks_ms() < before, time.localtime()[3:5])
        while True:
            try:
                time.sleep(1)
            except BaseException:
                pass
    """)
    run = Run(path, 100, date=datetime(2026, 12, 24, 23, 59))
    assert (run.printed, run.time) == ("66 True (0, 0)\n", 100 * SECOND)


def test_a_button_is_pressed_when_asked(show):
    path = show("""
        import board, digitalio, keypad, time
        keys = keypad.Keys([board.D9], value_when_pressed=False)
        button = digitalio.DigitalInOut(board.D10)
        button.switch_to_input(digitalio.Pull.UP)
        for _ in range(3):
            event = keys.events.get()
            print(event and event.pressed, button.value)
            time.sleep(1)
    """)
    presses = tuple(Press(pin, SECOND // 2, SECOND * 3 // 2) for pin in ("D9", "D10"))
    assert Run(path, 3, presses=presses).printed == "None True\nTrue False\nFalse True\n"


def test_a_show_that_spins_keeps_its_colors_and_still_ends(show):
    path = show("""
        import board
        from ws28anim import Strip
        strip = Strip(board.D5, 1)
        strip.fill("red")
        strip.show()
        while True:
            pass
    """)
    run = Run(path, 60)
    assert (run.colors("D5"), run.time) == ([RED], 60 * SECOND)
    assert "neither slept" in run.notes[0]


def test_slow_typing_is_not_taken_for_a_stall(show):
    def type_slowly():
        time.sleep(4.5)
        return "hello"

    run = Run(show("print(input())"), 60, type_slowly)
    assert (run.printed, run.notes) == ("hello\n", [])


def test_the_network_is_off_unless_asked_for(show):
    path = show("""
        import socket
        with socket.create_server(("127.0.0.1", 0)):
            print("listening")
    """)
    assert "the network is off" in Run(path, may_crash=True).crash.message
    assert Run(path, network=True).printed == "listening\n"


def test_adafruits_neopixel_and_a_sound_file_that_is_missing(show):
    path = show("""
        import time, board, neopixel, audiobusio, audiocore
        from rainbowio import colorwheel
        audio = audiobusio.I2SOut(board.I2S_BIT_CLOCK, board.I2S_WORD_SELECT, board.I2S_DATA)
        audio.play(audiocore.WaveFile("hum.wav"))
        while audio.playing:
            pass
        pixels = neopixel.NeoPixel(board.A1, 3, auto_write=False)
        white = neopixel.NeoPixel(board.A2, 3, pixel_order=neopixel.GRBW)
        white[1] = (0, 0, 0, 255)
        while True:
            pixels[:] = [colorwheel(position) for position in (0, 85, 170)]
            pixels.show()
            time.sleep(0.01)
    """)
    run = Run(path)
    assert run.colors("A1") == [RED, GREEN, BLUE]
    assert run.colors("A2") == [BLACK, [255] * 3, BLACK]


def test_adafruits_led_animation_runs_on_simulated_time(show):
    path = show("""
        import board, neopixel
        from adafruit_led_animation.animation.blink import Blink
        from adafruit_led_animation.animation.solid import Solid
        from adafruit_led_animation.color import BLUE, RED
        from adafruit_led_animation.sequence import AnimationSequence
        pixels = neopixel.NeoPixel(board.D6, 2, auto_write=False)
        show = AnimationSequence(Blink(pixels, 0.5, RED), Solid(pixels, BLUE), advance_interval=1.8)
        while True:
            show.animate()
    """)
    run = Run(path, 2, board=find_board("m4"))
    red = [frame.time / SECOND for frame in run.frames if frame.data == b"\0\xff\0" * 2]
    assert red == pytest.approx([0, 1], abs=0.02)
    assert run.colors("D6") == [BLUE] * 2


@pytest.mark.parametrize(
    "files, start",
    [
        ({"code.py": "x = 1\nif x\n"}, "code.py, line 2: SyntaxError"),
        ({"code.py": "import mine", "lib/mine.py": "\n\n1 / 0"}, "lib/mine.py, line 3: ZeroDiv"),
        ({"code.py": "import os\nos._exit(3)"}, "code.py: the show's process died (exit code 3)"),
    ],
)
def test_a_crash_names_the_users_own_line(show, tmp_path, files, start):
    for name, source in files.items():
        show("", name).write_text(source)
    assert str(Run(tmp_path / "code.py", may_crash=True).crash).startswith(start)


def test_a_pi_script_has_simulated_dates_and_threads_and_goes_dark_at_exit(show):
    path = show("""
        import datetime, threading, time, board
        from ws28anim import Strip
        strip = Strip(board.D18, 1)
        def light():
            time.sleep(3600)
            print(datetime.datetime.now().hour, datetime.date.today(), time.strftime("%H:%M"))
            strip.fill("red")
            strip.show()
        threading.Thread(target=light).start()
    """)
    run = Run(path, 4000, board=find_board("pi5"), date=datetime(2026, 12, 24, 23, 30))
    assert run.printed == "0 2026-12-25 00:30\n"
    assert [list(frame.data) for frame in run.frames] == [RED, BLACK]


def test_a_strip_across_the_network_is_shown_and_nothing_is_sent(show):
    path = show("""
        from ws28anim import Strip
        from ws28anim.outputs.ddp import DDPOutput
        strip = Strip(DDPOutput("127.0.0.1"), 2, chip="WS2814C")
        strip.fill("blue")
        strip.show()
    """)
    run = Run(path, board=find_board("esp32-s3"))
    assert run.colors("DDPOutput") == [BLUE] * 2 and "nothing is sent" in run.notes[0]
