"""Whether a show gets the whole library or a slimmed one. ``deploy`` asks, and ``check`` too."""

from collections import Counter
from collections.abc import Mapping
from functools import cached_property
from pathlib import Path

from ws28anim_host.deploy import drives, linker, payload
from ws28anim_host.deploy.compiler import installed_compiler
from ws28anim_host.hardware.boards import Board, DriveSpace
from ws28anim_host.show.files import gather
from ws28anim_host.sim.cost import estimate
from ws28anim_host.sim.events import SECOND, Ended, Event, Frame, Held, Opened, Tick
from ws28anim_host.text.errors import CommandError

TRIAL = 7 * SECOND
"""How much of a show ``deploy`` plays. A playlist takes all of its memory at the start."""

_CROWDED_HEAP = 0.8  # Past this a board spends much of its time collecting garbage
_CROWDED_DRIVE = 0.95


def crowds_drive(files: Mapping[str, bytes], drive: DriveSpace) -> bool:
    return drives.taken_by(files, drive.cluster_bytes) > _CROWDED_DRIVE * drive.free_bytes


class Needs:
    """What a show has asked of the board as it ran, and what follows from that."""

    def __init__(self, show: Path, board: Board) -> None:
        self.held: Counter[str] = Counter()
        """The most of each kind of thing that it has had in memory."""
        self.opened: set[Path] = set()
        self._held_in_trial: Counter[str] = Counter()
        self._show, self._board, self._time = show, board, 0

    def take(self, event: Event) -> None:
        if isinstance(event, Frame | Tick | Ended):
            self._time = event.time
        elif isinstance(event, Opened):
            self.opened.add(event.path)
        elif isinstance(event, Held):
            self.held |= event.counts
            if self._time < TRIAL:
                self._held_in_trial |= event.counts

    @property
    def crowds_heap(self) -> bool:
        """Whether the whole library leaves too little, as far as ``deploy`` can see."""
        whole = estimate.heap(self._held_in_trial, self._board, is_slimmed=False)
        return self._board.is_small or bool(whole and whole.needed > _CROWDED_HEAP * whole.size)

    @cached_property
    def obstacle(self) -> str:
        return linker.obstacle(self._show)

    @property
    def is_slimmed(self) -> bool:
        """Whether a plain ``deploy`` to an empty drive would slim the library."""
        return (self.crowds_heap or self._crowds_fresh_drive) and not self.obstacle

    @property
    def heap(self) -> estimate.Heap | None:
        """After a plain ``deploy``."""
        if not self.held:
            return None
        return estimate.heap(self.held, self._board, is_slimmed=self.is_slimmed)

    @property
    def against_dragging(self) -> str:
        """Why dragging lib/ onto the drive would not do, if it would not."""
        whole = estimate.heap(self.held, self._board, is_slimmed=False)
        if not whole or not self.held["library_steps"]:
            return ""
        if whole.verdict != "fits":
            return f"With lib/ dragged on, the show needs {whole}"
        return "The whole of lib/ is too large to drag on" if self._is_too_large_to_drag else ""

    @cached_property
    def _own_files(self) -> payload.Files:
        try:
            return gather(self._show, opened=self.opened).files
        except CommandError:  # It was saved again, with a slip
            return {}

    @cached_property
    def _is_too_large_to_drag(self) -> bool:
        drive = self._board.drive
        return bool(drive and crowds_drive(payload.dragged_library() | self._own_files, drive))

    @cached_property
    def _crowds_fresh_drive(self) -> bool:
        drive = self._board.drive
        if not drive or not self._is_too_large_to_drag:  # Which saves compiling it
            return False
        return crowds_drive(payload.whole_library(installed_compiler()) | self._own_files, drive)
