"""The summary, the pictures and the terminal."""

import os
import select
import signal
import struct
import subprocess
import sys
import time

import numpy as np
import pyte
import pytest
from PIL import Image, ImageSequence

from interpreters import ROOT
from ws28anim_host.hardware.profiles import find_profile
from ws28anim_host.sim.events import Chain
from ws28anim_host.view.shape import shape_of

STEPS = """
import time, board
from ws28anim import Strip
strip = Strip(board.D5, 4, budget_ma=100)
for index, color in enumerate(("#ff0000", "#00ff00", "#0000ff")):
    strip.fill("black")
    strip[index] = color
    strip.show()
    time.sleep(0.999)
"""


def test_with_no_terminal_it_prints_a_summary(cli, show):
    show(STEPS + "print('done')")
    result = cli("preview --chip WS2812B")
    assert (result.code, result.err) == (0, "")
    assert result.out.startswith("done\nSimulated 3.00 s; the show then finished.\n")
    assert "D5: 4 x WS2812B, 5 V frames 3" in result.words
    assert "last #000000 #000000 #0000ff #000000" in result.words
    assert "peak 24 mA (0.1 W), mean 24 mA (0.1 W), budget 100 mA" in result.words
    assert "D5 is sent RGB, but the WS2812B is taken to be GRB" in result.words


def test_an_error_is_one_line_and_keeps_an_older_picture(cli, show):
    show("import board\nfrom ws28anim import Strip\nStrip(board.D5, 5, chip='WS2881')")
    old = show("old", "show.gif")
    message = cli("preview --out show.gif").error(1)
    assert message.startswith("ws28anim: code.py, line 3: ValueError: unknown chip 'WS2881'")
    assert old.read_text() == "old"


def test_a_png_has_position_across_and_time_down(cli, show):
    show(STEPS)
    assert cli("preview --out show.png --seconds 4 --fps 2 --width 16").code == 0
    with Image.open("show.png") as picture:
        pixels = np.array(picture)
    assert pixels.shape == (8, 16, 3)
    expected = np.zeros((4, 4, 3))
    expected[0, 0, 0] = expected[1, 1, 1] = expected[2:, 2, 2] = 255
    assert (pixels[::2, ::4] == expected).all()


def test_a_gif_plays_at_the_shows_speed(cli, show):
    show(STEPS)
    assert cli("preview --out show.gif --seconds 3 --fps 30").code == 0
    with Image.open("show.gif") as gif:
        assert gif.info["loop"] == 0
        frames = [
            (frame.info["duration"], np.array(frame.convert("RGB")))
            for frame in ImageSequence.Iterator(gif)
        ]
    assert [duration for duration, _ in frames] == pytest.approx([1000] * 3, abs=40)
    assert sum(duration for duration, _ in frames) == 3000
    for index, (_, pixels) in enumerate(frames):
        pitch = pixels.shape[1] / 6  # four LEDs and a margin
        center = pixels[len(pixels) // 2, int((index + 1.5) * pitch)]
        assert center.tolist() == pytest.approx(np.eye(3)[index] * 255, abs=8)
        assert not pixels[0, -1].any()


def test_a_matrix_and_a_ring_are_drawn_in_their_shapes(cli, show):
    show("""
        import board
        from ws28anim import Player, Strip
        from ws28anim.compose import Zones
        from ws28anim.effects import Solid
        from ws28anim.layout import Matrix, Ring
        zones = Zones((12, Solid("#ff0000").on(Matrix(4, 3))), (16, Solid("#0000ff").on(Ring(16))))
        Player(Strip(board.D5, 28, budget_ma=None), zones).run()
    """)
    assert cli("preview --out show.gif --seconds 0.1").code == 0
    with Image.open("show.gif") as gif:
        pixels = np.array(gif.convert("RGB"))
    red, blue = pixels[..., 0] > 230, pixels[..., 2] > 230

    def stripes(lit):
        return np.count_nonzero(np.diff(lit.astype(int)) == 1)

    assert (stripes(red.any(axis=0)), stripes(red.any(axis=1))) == (4, 3)
    points = np.argwhere(blue)
    radii = np.linalg.norm(points - points.mean(axis=0), axis=1)
    assert radii.min() > 0.65 * radii.max()


def test_a_map_with_a_gap_and_a_skipped_pixel():
    positions = ((10, 10, 0), None, (30, 10, 0), (30, 30, 0))
    chain = Chain("D5", "D5", "", None, find_profile("WS2811"), 5, skip=1, positions=positions)
    shape = shape_of(chain, 5, 10)
    drawn = dict(zip(shape.ics.tolist(), shape.points.tolist(), strict=True))
    assert drawn == {1: [0, 0], 3: [1, 0], 4: [1, 1], 0: [0, 3], 2: [1, 3]}


@pytest.mark.parametrize(
    "options, problem",
    [
        ("--out show.mp4", "must end in .gif or .png"),
        ("--out show.gif --fps 60", "at most 50"),
        ("--out show.gif --seconds 9000", "Lower --seconds"),
        ("--out show.gif --web", "not allowed with"),
        ("--port 8000", "goes with --web"),
        ("--seconds -1", "not a number from"),
        ("--order RGG", "RGB or RGBW"),
        ("--time 25:00", "such as 18:30"),
        ("--press D9", "not like D9@2"),
        ("--press D99@1 --board m4", "has no pin D99"),
    ],
)
def test_bad_input(cli, show, options, problem):
    show("")
    assert problem in cli("preview", options).error()


class Terminal:
    """Runs the command in a pseudo-terminal, and keeps the screen that a user would see."""

    def __init__(self, *arguments, columns=80):
        fcntl, pty, termios = map(pytest.importorskip, ("fcntl", "pty", "termios"))
        self.keyboard, device = pty.openpty()
        fcntl.ioctl(device, termios.TIOCSWINSZ, struct.pack("HHHH", 24, columns, 0, 0))
        self.received = b""
        self.screen = pyte.Screen(columns, 24)
        self._stream = pyte.ByteStream(self.screen)
        ignored = ("COLUMNS", "LINES", "NO_COLOR", "TTY_COMPATIBLE", "TTY_INTERACTIVE")
        environment = {key: value for key, value in os.environ.items() if key not in ignored}
        self.process = subprocess.Popen(
            [sys.executable, "-m", "ws28anim_host", "preview", *arguments],
            stdin=device,
            stdout=device,
            stderr=device,
            env=environment | {"TERM": "xterm", "COLORTERM": "truecolor", "PYTHONUTF8": "1"},
            # A test run in the background inherits an order to ignore Ctrl-C.
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        )
        os.close(device)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.process.kill()
        self.process.wait()
        os.close(self.keyboard)

    def until(self, text, leds=0):
        deadline = time.monotonic() + 120
        while text not in "\n".join(self.screen.display) or len(self.leds()) < leds:
            assert time.monotonic() < deadline, self.screen.display
            assert select.select([self.keyboard], [], [], 60)[0], self.screen.display
            self.received += (chunk := os.read(self.keyboard, 65536))
            self._stream.feed(chunk)
        return "\n".join(line.rstrip() for line in self.screen.display)

    def leds(self):
        cells = (row[x] for _, row in sorted(self.screen.buffer.items()) for x in sorted(row))
        return [cell.fg for cell in cells if cell.data == "●"]


def test_the_terminal_shows_leds_and_a_meter_until_ctrl_c():
    with Terminal(ROOT / "code.py") as terminal:
        terminal.until("mA of 500, 2.5 W on D5, dimmed to", leds=50)
        assert len(terminal.leds()) == 50 and len(set(terminal.leds())) > 40
        terminal.process.send_signal(signal.SIGINT)
        terminal.until("Current on D5")
        assert terminal.process.wait(60) == 0 and not terminal.screen.cursor.hidden


def test_the_terminal_keeps_what_was_printed_and_typed(show):
    path = show("""
        import board
        from ws28anim import Strip
        strip = Strip(board.D5, 2)
        strip.fill("blue")
        strip.show()
        print("[bold]plain[/bold]")
        strip.fill(input("Colour? "))
        strip.show()
    """)
    with Terminal(path) as terminal:
        terminal.until("Colour?")
        os.write(terminal.keyboard, b"red\n")
        text = terminal.until("Current on D5")
        assert "[bold]plain[/bold]" in text and "Colour? red" in text
        assert terminal.leds() == ["0000ff"] * 2 + ["ff0000"] * 2


def test_keys_work_the_inputs_and_the_terminal_is_given_back(show):
    path = show("""
        import time
        import analogio, board, touchio
        pad, dimmer = touchio.TouchIn(board.A1), analogio.AnalogIn(board.A0)
        while not pad.value and dimmer.value:
            time.sleep(0.02)
        print("Hello", input("Name? "), round(dimmer.value / 65535, 2))
        time.sleep(999)
    """)
    termios = pytest.importorskip("termios")
    with Terminal(path) as terminal:
        usual = termios.tcgetattr(terminal.keyboard)
        assert "[q] tap" in terminal.until("[w] up")
        os.write(terminal.keyboard, b"w")
        terminal.until("dimmer A0: 55%")
        os.write(terminal.keyboard, b"q")
        terminal.until("Name?")
        os.write(terminal.keyboard, b"Ada\n")
        terminal.until("Hello Ada 0.55")
        os.write(terminal.keyboard, b"s")
        terminal.until("dimmer A0: 50%")
        terminal.process.send_signal(signal.SIGINT)
        terminal.until("No frame was sent")
        assert termios.tcgetattr(terminal.keyboard) == usual


def test_a_long_strip_fits_a_small_terminal(show):
    path = show(STEPS.replace("4, budget_ma=100", "5000, budget_ma=None"))
    with Terminal(path, "--seconds", "0.2", columns=60) as terminal:
        text = terminal.until("Current on D5")
        assert "▀" * 60 in text and "●" not in text


def test_a_picture_is_rendered_with_a_progress_bar(show, tmp_path):
    with Terminal(show(STEPS), "--out", tmp_path / "show.gif") as terminal:
        terminal.until("Wrote")
        assert b"Simulating" in terminal.received and b"Drawing" in terminal.received
