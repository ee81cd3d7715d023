"""A board's nvm for lights to remember in, with a power supply that can fail."""

import sys
from types import SimpleNamespace

from ws28anim.home import _memory
from ws28anim_host.hardware.boards import find_board
from ws28anim_host.sim.board.nvm import Nvm


class WatchedNvm(Nvm):
    """While ``moments`` is a list, it gains all that a power cut could leave in the flash."""

    moments = None

    def program(self, start, values, *, at_once=False):
        if self.moments is not None and not at_once:
            for at, byte in enumerate(values, start):
                if self.data[at] != byte:
                    self.moments.append(bytes(self.data))
                    self.data[at] = byte
        elif self.moments is not None:
            self.moments.append(bytes(self.data))
        super().program(start, values, at_once=at_once)


def fit_nvm(monkeypatch, board_name="pico"):
    board = find_board(board_name)
    nvm = WatchedNvm(board)
    monkeypatch.setitem(sys.modules, "microcontroller", SimpleNamespace(nvm=nvm))
    monkeypatch.setattr("ws28anim.home._nvm.PLATFORM", board.platform)
    return nvm


def cut_power():
    """The lights that were running are gone, with no chance to save."""
    _memory._memories.clear()
