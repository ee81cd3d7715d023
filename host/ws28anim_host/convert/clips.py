"""The file that ``Clip`` plays: an uncompressed FSEQ, version 2.0."""

import struct
from dataclasses import dataclass

from ws28anim.clip.fseq import MAGICS, PICTURE_TAG, PICTURE_VERSION
from ws28anim_host.text.tables import counted

MAX_BYTES = 256 << 20
_HEADER = struct.Struct("<4sHBBHIIB13x")
_SHOW_KB = 150  # To leave for code.py and a slimmed library
_DRIVES_KB = (
    (7168, "any Feather"),
    (4032, "any Feather but an RP2040 or RP2350"),
    (2048, "a Feather M0 Express, M4, nRF52840, STM32F405, ESP32-S2 or 4 MB ESP32-S3"),
    (960, "a Feather ESP32-S2 or 4 MB ESP32-S3"),
)


@dataclass(frozen=True)
class Frames:
    """``data`` is frames of ``channels`` bytes. ``size`` is their width and height as pictures."""

    data: bytes | bytearray
    channels: int
    step_ms: int
    size: tuple[int, int] | None
    summary: str

    @property
    def count(self) -> int:
        return len(self.data) // self.channels

    @property
    def kb(self) -> int:
        return -(-len(self.data) // 1024)

    def describe(self) -> str:
        frames = f"{counted(self.count, 'frame')} of {self.step_ms} ms"
        return f"{self.summary}, {frames if self.count > 1 else 'still'}, {self.kb:,} kB"

    def as_fseq(self) -> bytes:
        tag = b""
        if self.size:  # Its length, then padding to a multiple of 4
            tag = struct.pack("<H2sBHH3x", 9, PICTURE_TAG, PICTURE_VERSION, *self.size)
        start = _HEADER.size + len(tag)
        numbers = (start, 0, 2, _HEADER.size, self.channels, self.count, self.step_ms)
        return _HEADER.pack(MAGICS[0], *numbers) + tag + self.data


def drive_warning(frames: Frames) -> str:
    """Which boards have no room for it beside a show, if any."""
    needed_kb = frames.kb + _SHOW_KB
    fix = "Shorten it" if frames.size else "Keep fewer channels with --range, shorten it"
    for drive_kb, boards in _DRIVES_KB:
        if needed_kb > drive_kb:
            return (
                f"with room for the show, that is too much for the drive of {boards}. "
                f"{fix}, or play it from an SD card or on a Raspberry Pi."
            )
    return ""


def check_size(size: int, fix: str) -> None:
    """Refuse a clip before the memory is spent on it."""
    if size > MAX_BYTES:
        raise ValueError(f"the clip would be past the limit of {MAX_BYTES >> 20} MiB: {fix}")
