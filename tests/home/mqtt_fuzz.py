"""A broker that sends damaged packets and orders, to an ESP32. It runs on boards too."""

import random

from home_rig import Rig
from web_fuzz import VALUES

from lan import Lan
from ws28anim.home import HomeAssistant

WELCOME = b"\x20\x02\x00\x00"
NAMES = [b"state", b"brightness", b"color", b"color_temp", b"effect", b"transition"]
NAMES += [b"speed", b"palette", b"controls", b"brightness_step"]
MORE_VALUES = [b'"ON"', b'"OFF"', b'{"r":1,"g":2,"b":3}', b'{"r":1}', b'{"r":[],"g":2,"b":300}']


def order(message):
    body = b"\x00\x12ws28anim/light/set" + message
    return bytes([0x30, len(body) & 127 | 128, len(body) >> 7]) + body


def fuzz(count):
    """Returns how often the light had to reconnect, and how many orders changed it."""
    random.seed(1)
    rig, lan, obeyed, connections = Rig(), Lan(WELCOME), 0, 0
    remote, light = HomeAssistant(rig.light, "192.0.2.1", pool=lan.pool()), rig.light
    for _ in range(count):
        while not remote.connected:
            rig.frames(1, 5)
        connections += len(lan.sockets) - 1
        del lan.sockets[:-1]  # A board has no room for them
        (broker,) = lan.sockets
        data = b'{"' + random.choice(NAMES) + b'":' + random.choice(VALUES + MORE_VALUES) + b"}"
        data, is_damaged = order(data), not random.randint(0, 9)
        if is_damaged:
            at = random.randint(0, 6)
            junk = bytes([random.choice([0, 2, 255, 255]) for _ in range(random.randint(1, 6))])
            data = data[:at] + junk + data[at:]
        before = (light.on, light.brightness, light.color, light.kelvin, light.scene)
        broker.data, broker.sent, broker.step = data, b"", random.choice([150, 10_000])
        rig.frames(5)
        obeyed += before != (light.on, light.brightness, light.color, light.kelvin, light.scene)
        while is_damaged and remote.connected:  # The stream is out of step until it falls silent
            rig.frames(1, 20)
    while not remote.connected:
        rig.frames(1, 5)
    green = b'{"state":"ON","brightness":255,"color":{"r":0,"g":255,"b":0}}'
    lan.sockets[-1].data = order(green)
    assert rig.frames(6, 1) == (0, 255, 0)
    return connections, obeyed
