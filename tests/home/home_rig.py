"""A light on mock pixels, and requests for its server. It runs on boards too."""

import json

from ws28anim import Player, Strip
from ws28anim.effects import Solid
from ws28anim.home import Light
from ws28anim.testing import FakeClock, MockPixels

PASSWORD = "open sesame"


class Rig:
    """A frame is 20 ms."""

    def __init__(self, scenes=None, strip=None, **options):
        self.pixels, self.clock = MockPixels(), FakeClock()
        self.strip = Strip(self.pixels, 4, **(strip or {}))
        self.player = Player(self.strip, Solid("white"), fps=None, clock=self.clock)
        if scenes is None:
            scenes = {"Red": Solid("red"), "Blue": Solid("blue")}
        self.light = Light(self.player, scenes, **options)
        self.player.update()

    def frames(self, count, seconds=0.02):
        """Play some frames, and return the first pixel of the last."""
        for _ in range(count):
            self.clock.advance(seconds)
            self.pixels.frames.clear()
            self.player.update()
        return self.pixels[0]


def request(body=None, path="/api/light", method=None, **headers):
    """A header that is given as None is left out."""
    if body is not None and not isinstance(body, bytes):
        body = json.dumps(body).encode()
    usual = {"Host": "127.0.0.1", "Authorization": "Bearer " + PASSWORD}
    if body is not None:
        usual.update({"Content_Type": "application/json", "Content_Length": len(body)})
    usual.update(headers)
    lines = [f"{method or ('GET' if body is None else 'POST')} {path} HTTP/1.1"]
    lines += [f"{k.replace('_', '-')}: {v}" for k, v in usual.items() if v is not None]
    return ("\r\n".join(lines) + "\r\n\r\n").encode() + (body or b"")
