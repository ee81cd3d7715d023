"""An xLights .fseq of any kind, as plain frames of the channels that are wanted."""

import sys
import zlib
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path
from typing import BinaryIO

from ws28anim.clip.fseq import CUT_SHORT, DAMAGED, Header, read_number
from ws28anim_host.convert.clips import Frames, check_size

if sys.version_info >= (3, 14):
    from compression import zstd
else:
    from backports import zstd

MAX_BLOCK_BYTES = 256 << 20
MAX_UNPACKED_BYTES = 8 << 30
MAX_FRAMES = 1_000_000

_ZSTD, _ZLIB = 1, 2
_ZLIB_OR_GZIP = 32 + zlib.MAX_WBITS


def read_sequence(path: Path, wanted: range | None) -> Frames:
    """Channels count from 0. Those that a sparse file leaves out are dark."""
    with path.open("rb") as file:
        header = Header(file)
        if header.size:
            raise ValueError("this is a clip already. For another size, convert the picture again")
        if header.frames > MAX_FRAMES or header.frames * header.channels > MAX_UNPACKED_BYTES:
            raise ValueError(
                f"past the limit of {MAX_FRAMES:,} frames, or {MAX_UNPACKED_BYTES >> 30} GiB "
                "unpacked: export less of it"
            )
        stored = range(min(header.ranges)[0], max(map(sum, header.ranges)))
        wanted = wanted or stored
        parts = list(_parts(header, wanted))
        if not parts:
            raise ValueError(f"it has nothing in {_named(wanted)}: it spans {_named(stored)}")
        check_size(header.frames * len(wanted), "choose fewer channels with --range")
        data = bytearray(header.frames * len(wanted))
        for at, frame in enumerate(_frames(file, header)):
            for place, part in parts:
                place += at * len(wanted)
                data[place : place + part.stop - part.start] = frame[part]
    return Frames(data, len(wanted), header.step_ms, None, _named(wanted))


def _named(channels: range) -> str:
    return f"channels {channels.start + 1}-{channels.stop}"


def _parts(header: Header, wanted: range) -> Iterator[tuple[int, slice]]:
    """Each place in a new frame, and the part of a stored frame that goes there."""
    at = 0
    for first, count in header.ranges:
        start, stop = max(first, wanted.start), min(first + count, wanted.stop)
        if start < stop:
            yield start - wanted.start, slice(at + start - first, at + stop - first)
        at += count


def _frames(file: BinaryIO, header: Header) -> Iterator[bytes]:
    if not header.compression:
        file.seek(header.start)
        yield from (file.read(header.channels) for _ in range(header.frames))
        return
    places = range(32, 32 + 8 * header.blocks, 8)
    index = [(read_number(file, at, 4), read_number(file, at + 4, 4)) for at in places]
    index = [(first, length) for first, length in index if length]  # The rest are spare
    if not index or index[0][0]:
        raise ValueError(DAMAGED)
    if header.start + sum(length for _, length in index) > file.seek(0, 2):
        raise ValueError(CUT_SHORT)
    file.seek(header.start)
    for (first, length), (end, _) in pairwise([*index, (header.frames, 0)]):
        if not first <= end <= header.frames:
            raise ValueError(DAMAGED)
        size = (end - first) * header.channels
        if max(size, length) > MAX_BLOCK_BYTES:
            limit = f"{MAX_BLOCK_BYTES >> 20} MiB"
            raise ValueError(f"a block is past the limit of {limit}: export it as V2 Uncompressed")
        block = _unpacked(file.read(length), header.compression, size)
        yield from (block[at : at + header.channels] for at in range(0, size, header.channels))


def _unpacked(block: bytes, compression: int, size: int) -> bytes:
    """It stops just past ``size``, however much more the block holds."""
    if compression not in (_ZSTD, _ZLIB):
        raise ValueError(f"compression type {compression} is unknown: export it as V2 Uncompressed")
    stream = zstd.ZstdDecompressor() if compression == _ZSTD else zlib.decompressobj(_ZLIB_OR_GZIP)
    try:
        data = stream.decompress(block, size + 1)
    except (zstd.ZstdError, zlib.error):
        raise ValueError(DAMAGED) from None
    if len(data) != size or not stream.eof:
        raise ValueError(DAMAGED)
    return data
