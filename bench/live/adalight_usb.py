"""Adalight from the USB data port to the pin, on the emulated Feather RP2040.

    python bench/live/adalight_usb.py [--pixels 300] [--fps 60]

The firmware comes from the variables that bench/emulator reads.

On 300 pixels it takes 54 kB. Surplus frames take time to read: of 40 a second it shows 40, of 60
it shows 39, and of 236, sent with no pause, 24. With a comet as its fallback, a slimmed show of 60
pixels takes 22.5 kB, which is more than an M0 has.
"""

import argparse
import os
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
sys.path[1:1] = [str(ROOT / "bench" / "emulator"), str(ROOT / "tests" / "live")]

import emulator  # noqa: E402
from live_packets import adalight, pattern  # noqa: E402

CODE = """
import gc
import board
from supervisor import ticks_ms
from ws28anim import Player, Strip
from ws28anim.live import Adalight

live = Adalight()
player = Player(Strip(board.D5, {pixels}, order="GRB", budget_ma=2000), live)
print("READY")
while live.frames < 8:
    player.update()
began, frames, shown = ticks_ms(), live.frames, 0
while shown < 30:
    before = live.frames
    player.update()
    shown += live.frames != before
ms = ticks_ms() - began
gc.collect()
print("fps read", round((live.frames - frames) * 1000 / ms), "shown", round(shown * 1000 / ms))
print("dropped", live.dropped, "heap", gc.mem_alloc())
"""


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--pixels", type=int, default=300)
    parser.add_argument("--fps", type=float, default=60, help="the sender's; inf never pauses")
    args = parser.parse_args()
    pixels = args.pixels
    os.environ["WS28ANIM_USB_PACE"] = f"{6 + pixels * 3},{1000 / args.fps}"
    with tempfile.TemporaryDirectory() as folder:
        stream = Path(folder, "stream")
        frames = b"".join(adalight(pattern(pixels * 3, seed)) for seed in range(101))
        stream.write_bytes(frames * (1_000_000 // len(frames) + 1))
        os.environ["WS28ANIM_USB_INPUT"] = str(stream)
        os.environ["NODE_OPTIONS"] = f'--require "{ROOT.as_posix()}/tests/live/usb_sender.cjs"'
        run = emulator.run(
            CODE.format(pixels=pixels),
            os.environ["WS28ANIM_FIRMWARE"],
            os.environ["WS28ANIM_BOOTROM"],
            mpy_cross=os.environ.get("WS28ANIM_MPY_CROSS"),
            files={"boot.py": "import usb_cdc\nusb_cdc.enable(data=True)\n"},
            seconds=5,
        )
    print(run.console)


if __name__ == "__main__":
    main()
