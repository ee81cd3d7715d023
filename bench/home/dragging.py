"""The frame rate on 150 pixels while a phone drags a slider, at 20 changes a second.

    python bench/emulator/emulator.py bench/home/dragging.py --seconds 40

The radio's own time is left out.
"""

import time

from ws28anim import Player, Strip
from ws28anim.effects import Fire, Solid
from ws28anim.home import Light, Slider, WebRemote
from ws28anim.pins import data_pin

HEAD = """POST /api/lights/tree HTTP/1.1
Host: tree.local
Connection: keep-alive
Content-Length: 40
Authorization: Bearer open sesame
User-Agent: Mozilla/5.0 (Linux; Android 10; K) AppleWebKit/537.36 Chrome/130.0.0.0 Mobile Safari
Content-Type: application/json
Accept: */*
Origin: http://tree.local
Referer: http://tree.local/
Accept-Encoding: gzip, deflate
Accept-Language: en-GB,en;q=0.9

""".replace("\n", "\r\n")
BODIES = ["", '{"on":true,"brightness":0.%d}', '{"speed":1.%d}', '{"controls":{"Height":0.%d}}']
BODIES += ['{"palette":[255,%d,0]}']
SECONDS = 3


class Phone:
    """A socket pool and each of its sockets, which take next to no time."""

    AF_INET = SOCK_STREAM = SOL_SOCKET = SO_REUSEADDR = 0
    request = b""

    def socket(self, *arguments):
        return self

    setsockopt = bind = listen = setblocking = close = socket

    def accept(self):
        if not self.request:
            raise OSError(11, "EAGAIN")
        self.taken, self.request = self.request, b""
        return self, ("192.0.2.1", 1)

    def recv_into(self, buffer):
        buffer[: len(self.taken)][:] = self.taken
        return len(self.taken)

    def send(self, data):
        assert bytes(data[:12]) == b"HTTP/1.1 200"
        return len(data)


height, phone = Slider("Height", 0, 1), Phone()
player = Player(Strip(data_pin(), 150, budget_ma=9000), Solid("black"))
light = Light(player, {"Fire": Fire(height=height)}, name="Tree", controls=[height])
WebRemote(light, "127.0.0.1", password="open sesame", pool=phone)
player.run(1)
for body in BODIES:
    began, frames, sent = time.monotonic(), 0, 0
    while time.monotonic() < began + SECONDS:
        if body and sent < (time.monotonic() - began) * 20 and not phone.request:
            text, sent = body % (sent + 30), sent + 1
            phone.request = (HEAD + text + " " * (40 - len(text))).encode()
        frames += player.update()
    print(body or "Untouched", frames // SECONDS, "fps,", sent // SECONDS, "changes a second")
