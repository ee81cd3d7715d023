"""Packets built from the protocols' layouts, and a pretend serial port.

This file also runs on MicroPython and CircuitPython.
"""

import struct

RGB, RGBW = 0x0B, 0x1B


def ddp(data, offset=0, *, push=True, sequence=0, kind=RGB, destination=1, flags=0x40):
    header = struct.pack(">BBBBIH", flags | push, sequence, kind, destination, offset, len(data))
    return header + (b"time" if flags & 0x10 else b"") + bytes(data)


def _root(vector, cid, body):
    layer = struct.pack(">HI", 0x7000 | len(body) + 22, vector) + bytes([cid] * 16) + body
    return b"\0\x10\0\0ASC-E1.17\0\0\0" + layer


def sacn(data, universe=1, sequence=0, *, priority=100, sync=0, options=0, code=0, cid=1):
    dmp = struct.pack(">HBBHHHB", 0x7000 | len(data) + 11, 2, 0xA1, 0, 1, len(data) + 1, code)
    dmp += bytes(data)
    framing = struct.pack(">HI", 0x7000 | len(dmp) + 77, 2) + bytes(64)
    framing += struct.pack(">BHBBH", priority, sync, sequence, options, universe)
    return _root(4, cid, framing + dmp)


def sacn_sync(address, sequence=0, *, cid=1):
    return _root(8, cid, struct.pack(">HIBHH", 0x700B, 1, sequence, address, 0))


def adalight(data, channels=3, *, announce=None):
    high, low = divmod((announce or len(data) // channels) - 1, 256)
    return b"Ada" + bytes([high, low, high ^ low ^ 0x55]) + bytes(data)


def awa(data, opening=b"Awa", *, third_sum=True):
    """HyperHDR's frame. Fletcher's second sum weighs each byte by its distance from the end."""
    header = opening + adalight(data, 4 if opening == b"AWa" else 3)[3:6]
    data = bytes(data) + (b"\xffAda" if opening == b"AwA" else b"")
    second = sum([byte * (len(data) - at) % 255 for at, byte in enumerate(data)])
    third = sum([byte ^ at % 256 for at, byte in enumerate(data)]) % 255
    sums = bytes([sum(data) % 255, second % 255, 0xAA if third == 0x41 else third])
    return header + data + sums[: 3 if third_sum else 2]


def pattern(size, seed=0):
    """Bytes with a long period, so that any shift shows."""
    return bytes([(at * 7 + at // 251 + seed) % 256 for at in range(size)])


class FakeSerial:
    """Like usb_cdc.Serial, where reading more than is waiting would block."""

    def __init__(self, fifo=256):
        self.data, self.fifo, self.flood, self.reads = b"", fifo, None, 0

    @property
    def in_waiting(self):
        if self.flood and not self.data:
            self.data = self.flood(self.reads)
        return min(len(self.data), self.fifo)

    def read(self, size):
        assert 0 < size <= self.in_waiting
        self.reads += 1
        taken, self.data = self.data[:size], self.data[size:]
        return taken
