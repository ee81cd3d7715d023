"""Growing a board's heap before the first frame. A computer needs none of it."""

import gc

from ws28anim._support import PLATFORM

_ROOM = 40_000  # Free in the heap, so that collections are seconds or tenths of a second apart
_PIECE = 512
_FOR_OTHERS = 80_000  # Left outside the heap, where Wi-Fi or sound get their memory there
# On these, sound comes from the heap itself. Only Wi-Fi needs memory outside it.
_SELF_CONTAINED = ("RP2040", "MicroChip SAMD51", "nRF52840")

_anchor: list[bytearray] = []  # The firmware takes back a part of the heap that is empty


def make_room() -> None:
    """Have the heap grow now if it has little room, unless that could starve Wi-Fi or sound.

    The heap starts small, and doubles only when it is full after collecting its garbage (py/gc.c).
    A show that nearly fills it never gets there, and spends its time collecting.
    """
    if _anchor:
        return
    gc.collect()
    # What is free counts the heap's room and the largest block outside it.
    free, used = gc.mem_free(), gc.mem_alloc()  # type: ignore[attr-defined]
    # If it grows, it had under _ROOM free, and it takes as much again as it had in all.
    left_outside = free - _ROOM - (used + _ROOM)
    if left_outside < _FOR_OTHERS and (PLATFORM not in _SELF_CONTAINED or _has_wifi()):
        return
    try:
        _anchor.append([bytearray(_PIECE) for _ in range(_ROOM // _PIECE)][-1])
    except MemoryError:
        pass  # It has all that there is
    gc.collect()  # Or what the show keeps next is strewn around the pieces, and breaks up the room


def _has_wifi() -> bool:
    try:
        __import__("socketpool")  # Not wifi, which would start the radio
    except ImportError:
        return False
    return True
