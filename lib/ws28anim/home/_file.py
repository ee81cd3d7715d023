"""Keeping a record in a file, on a Pi or a computer."""

import os
import sys

from ws28anim._support.checks import bad_value
from ws28anim.home._names import cut_slug, digest, slug
from ws28anim.home._record import MARK, MOST_SLOTS, SLOT

if False:
    from ws28anim._support.types import Path

_FOLDER = "~/.ws28anim-"


class File:
    """Until there is a file at ``path``, the record is read from ``fallback``."""

    slots = MOST_SLOTS

    def __init__(self, path: "Path", fallback: "Path | None" = None) -> None:
        self.place = os.path.realpath(os.path.expanduser(path))
        self._paths = [self.place, os.path.expanduser(fallback or path)]
        if os.path.isdir(self.place) or not os.access(os.path.dirname(self.place), os.W_OK):
            raise bad_value("remember", path, "name a file in a folder that you may write to")
        data = self.read()
        is_ours = all(MARK.startswith(data[at : at + 2]) for at in range(0, len(data), SLOT))
        if data.strip(b"\x00") and not (is_ours and data[2:3] < b"\t"):
            raise bad_value("remember", path, "that file holds something else: name a new one")

    def overlaps(self, other: object) -> bool:
        return isinstance(other, File) and other.place == self.place

    def read(self) -> bytes:
        for path in self._paths:
            if os.path.exists(path):
                with open(path, "rb") as file:
                    return file.read(MOST_SLOTS * SLOT)
        return b""

    def write(self, record: bytes, newest_at: int | None) -> None:
        """The old file stays until the new one is whole on the card."""
        spare = self.place + ".saving"
        with open(spare, "wb") as file:
            file.write(record)
            file.flush()
            os.fsync(file.fileno())
        os.replace(spare, self.place)

    def rest_ms(self, size: int) -> int:
        """The mean time to leave between saves."""
        return 60_000


def usual_file(name: str) -> File:
    """Named after the light and, if that has no name of its own, after the program too."""
    path = _FOLDER + slug(name)
    if slug(name) == "light":
        path += f"-{digest(os.fsencode(os.path.realpath(sys.argv[0]))):06x}"
    return File(path, _FOLDER + cut_slug(name))
