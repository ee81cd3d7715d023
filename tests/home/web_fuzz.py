"""Damaged requests for a WebRemote on an ESP32's sockets. It runs on boards too."""

import random

from home_rig import PASSWORD, Rig, request

from lan import Lan
from ws28anim.home import WebRemote

VALUES = [b"null", b"true", b"-1", b"0.5", b"1e999", b"NaN", b"2700", b"9" * 40, b"{}", b'""']
VALUES += [b'"Red"', b'"#f00"', b'"#\xc3\xa9\xc3\xa9\xc3\xa9"', b'"#\\ud800"', b'"\\u0000"']
VALUES += [b"[1,2,3]", b"[1,2,3,4]", b"[1,2,null]", b"[]", b"[" * 200 + b"]" * 200, b'"\xff"']
NAMES = [b"on", b"brightness", b"color", b"kelvin", b"scene", b"fade", b"self"]
NAMES += [b"speed", b"palette", b"controls", b"toggle", b"step", b"flash"]
SCRAPS = [b"\r\n", b"\r\n\r\n", b" ", b":", b"\x00", b"\xff", b"-", b"9" * 30, b"x" * 3000]


def sample():
    pairs = range(random.randint(1, 2))
    body = b",".join([b'"' + random.choice(NAMES) + b'":' + random.choice(VALUES) for _ in pairs])
    data = request(b"{" + body + b"}")
    for _ in range(random.choice([0, 0, 1, 3])):
        at = random.randint(0, len(data))
        data = data[:at] + random.choice(SCRAPS) + data[at + random.randint(0, 4) :]
    return data


def fuzz(count):
    """Every client gets a reply, a refusal changes nothing, and the light still works."""
    random.seed(1)
    rig, lan, statuses = Rig(), Lan(), set()
    WebRemote(rig.light, "127.0.0.1", password=PASSWORD, pool=lan.pool())
    for _ in range(count):
        rig.clock.advance(6)
        rig.frames(1)
        before = lan.ask(rig, request()).json()
        link = lan.ask(rig, sample(), step=random.choice([150, 10_000]))
        statuses.add(link.status())
        after = lan.ask(rig, request()).json()
        if link.status() != 200:
            assert link.json()["error"]
            for name in ("on", "brightness", "color", "kelvin", "scene", "speed", "palette"):
                assert before[name] == after[name]
    rig.frames(60, 5)  # For any flashes to end
    lan.ask(rig, request({"on": True, "brightness": 1, "color": "#f00", "fade": 0}))
    lan.ask(rig, request({"color": "#0f0", "fade": 0}))
    assert rig.frames(2) == (0, 255, 0)
    return sorted(statuses)
