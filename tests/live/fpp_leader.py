"""A leader that sends what FPP's MultiSync.cpp does, when it does, over a simulated network."""

import random
import struct

from live_rig import Rig

import lan
from firmware import run_on_firmware
from fseq_files import fseq
from ws28anim.live import MultiSync
from ws28anim_host.sim.board import sockets

START, STOP, POSITION, OPEN = range(4)
BLANK = 3


def packet(kind, rest=b""):
    return struct.pack("<4sBH", b"FPPD", kind, len(rest)) + rest


def sync(action, name, frame, seconds, kind=0):
    return packet(1, struct.pack("<BBIf", action, kind, frame, seconds) + name.encode() + b"\0")


def ping(discover):
    return packet(4, bytes([3, discover, 0x13]).ljust(294, b"\0"))


def song(name, frames, step_ms):
    """Each packet, and the ms into the song at which it leaves."""
    yield 0, sync(START, name, 0, 0)
    sent = 0
    for frame in range(frames):
        if not frame or frame - sent >= (10 if frame > 32 else 4):
            sent = frame
            yield frame * step_ms, sync(POSITION, name, frame, frame * step_ms / 1000)


def follow(folder, step_ms, seconds, seed, from_ms=2000):
    """How many frames behind a board at 60 fps is, each time that it draws.

    Crystals are 100 ppm apart, packets take 2 to 80 ms, and one in five is lost.
    """
    chance, frames = random.Random(seed), seconds * 1000 // step_ms
    numbered = [number.to_bytes(3, "big") for number in range(frames)]
    (folder / "song.fseq").write_bytes(fseq(numbered, step=step_ms))
    rig = Rig(MultiSync, 1, clips=folder, strip={"gamma": 1})
    packets = song("song.fseq", frames, step_ms)
    kept = [(ms + chance.uniform(2, 80), data) for ms, data in packets if chance.random() > 0.2]
    coming, rate = sorted(kept, reverse=True), 1 + chance.choice((-1, 1)) * 100e-6
    now_ms, errors = 0, []
    while now_ms < seconds * 1000 - 100:
        wait_ms = chance.choice((16, 17, 17))
        now_ms += wait_ms * rate
        arrived = []
        while coming and coming[-1][0] <= now_ms:
            arrived.append(coming.pop()[1])
        shown = int.from_bytes(rig.send(*arrived, seconds=wait_ms / 1000), "big")
        if now_ms >= from_ms:
            errors.append(int(now_ms // step_ms) - shown)
    return errors


_ON_FIRMWARE = """
from lan import SENDER, Lan
from ws28anim import Player, Strip
from ws28anim.clip import Clip
from ws28anim.live import MultiSync
from ws28anim.testing import FakeClock, MockOutput

lan, clock = Lan(), FakeClock()
live = MultiSync("0.0.0.0", pool=lan)
port = lan.sockets[0]
"""


def on_firmware(script):
    """Runs with `live` on `port`, a song whose frame N is all Ns, and its positions in PACKETS."""
    packets = [sync(POSITION, "song.fseq", 10 * at, at / 2) for at in range(8)]
    clip = fseq([bytes([number] * 300) for number in range(100)])
    code = f"PACKETS = {packets}\n{_ON_FIRMWARE}{script}"
    libraries = [lan.__file__, sockets.__file__]
    return run_on_firmware(code, files={"clips/song.fseq": clip}, libraries=libraries).console
