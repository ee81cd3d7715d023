"""Keeping records in part of a board's ``nvm``, each after the last."""

from ws28anim._support import PLATFORM
from ws28anim._support.checks import bad_value
from ws28anim._support.notice import notice
from ws28anim.home._record import MARK, MOST_SLOTS, SLOT

if False:
    from ws28anim._support.types import Any

_MINUTE_MS = 60_000
_HOUR_MS = 60 * _MINUTE_MS  # Ten years are 87,660 hours


class Nvm:
    """Records alternate between the two halves of ``place``, and only a huge one needs both.

    By default those are in different pages of an nRF52840's flash, so that the page which a save
    erases never holds the newest record.
    """

    def __init__(self, nvm: "Any", place: "range | None") -> None:
        start, stop = len(nvm) * 3 // 8, len(nvm) * 5 // 8
        if place is not None:
            start, stop = place.start, place.stop
            if place.step != 1 or start < 0 or stop > len(nvm) or stop - start < 2 * SLOT:
                fix = f"use a range of {2 * SLOT} bytes or more, inside range(0, {len(nvm)})"
                raise bad_value("remember", place, fix)
        self._nvm, self._half = nvm, (stop - start) // (2 * SLOT) * SLOT
        self.place = (start, start + 2 * self._half)
        self.slots = min(2 * self._half // SLOT, MOST_SLOTS)

        # A range is the user's word that these bytes are free.
        self._taken = place is None and _holds_other_data(self.read())
        if self._taken:
            notice(
                "remember",
                f"the light will not save, as nvm[{start}:{stop}] holds other data. Give it "
                + f"bytes that it may overwrite, like remember=range({start}, {stop}).",
            )

    def overlaps(self, other: object) -> bool:
        if not isinstance(other, Nvm):
            return False
        return self.place[0] < other.place[1] and other.place[0] < self.place[1]

    def read(self) -> bytes:
        """In one go, as an ESP32 copies all of nvm for each read."""
        return bytes(self._nvm[self.place[0] : self.place[1]])

    def write(self, record: bytes, newest_at: int | None) -> None:
        if self._taken:
            return
        half = self._half
        start = half if newest_at is not None and newest_at < half and len(record) <= half else 0
        used = len(self.read()[start : start + half].rstrip(b"\xff"))
        used += -used % SLOT
        if used + len(record) > half:
            # Blank the rest in the same erase: an RP2 needs none to fill a blank.
            used, record = 0, record + b"\xff" * (2 * half - start - len(record))
        start += self.place[0] + used
        self._nvm[start : start + len(record)] = record

    def rest_ms(self, size: int) -> int:
        """The mean time between records of this size that makes the flash last ten years."""
        if PLATFORM.startswith("RP2"):  # 100,000 erases, and one each time that it is full
            return max(_HOUR_MS // (self._half // size * 2 or 1), _MINUTE_MS)
        return _HOUR_MS if PLATFORM == "Espressif" else 9 * _HOUR_MS  # 100,000 or 10,000 saves


def _holds_other_data(data: bytes) -> bool:
    """Erased flash is all ones, so a slot that a power cut tore keeps the ones of its mark."""
    for at in range(0, len(data), SLOT):
        is_marked = data[at] & MARK[0] == MARK[0] and data[at + 1] & MARK[1] == MARK[1]
        if not is_marked and data[at : at + SLOT].strip(b"\x00\xff"):
            return True
    return False
