"""A clip's file: checking it at set-up, and reading frames as it plays."""

from ws28anim._support import ON_BOARD
from ws28anim._support.notice import notice
from ws28anim.clip.fseq import Header

if False:
    from ws28anim._support.types import Any, Callable

_MAX_BYTES = 0x3FFF0000  # With the header, a place in the file stays under 2^30


def playable_header(path: str) -> Header:
    """Every fault is a ValueError that starts with the file's name."""
    try:
        with open(path, "rb") as file:
            header = Header(file)
    except OSError as error:
        raise ValueError(f"{path} could not be read ({error}): put it beside code.py") from None
    except ValueError as error:
        raise ValueError(f"{path}: {error}") from None
    ranges = header.ranges
    if header.compression:
        problem = "is compressed"
    elif any(sum(ranges[at - 1]) != ranges[at][0] for at in range(1, len(ranges))):
        problem = "has gaps between its channels"
    elif header.frames > _MAX_BYTES // header.channels:
        problem = "is past the limit of 1 GB"
    else:
        return header
    raise ValueError(f"{path} {problem}: make a clip of it with ws28anim convert")


def reader(path: str, header: Header, into: memoryview, loops: bool) -> "Callable[[int], bool]":
    """Returns a function that reads as much of a frame as fits, and says whether it could.

    A computer has few files to lend and opens one quickly, so it keeps none open. A board takes
    longer the larger the file, but an open one is only a little memory, freed with the function.
    """
    into = into[: header.channels]
    last = -1 if loops and header.frames > 1 else header.frames - 1
    file: Any = None

    def read(frame: int) -> bool:
        nonlocal file
        try:
            file = file or open(path, "rb")
            file.seek(header.start + frame * header.channels)
            whole: bool = file.readinto(into) == len(into)
        except OSError:  # Its card was pulled out, say. The rest of the show plays on.
            whole = False
        if not whole:
            notice("clip", f"{path} can no longer be read, so it holds still. Copy it again.")
        if file and (frame == last or not whole or not ON_BOARD):
            file, done = None, file
            try:
                done.close()
            except OSError:
                pass
        return whole

    return read
