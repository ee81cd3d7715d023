"""Plays the start of a show, unseen, to learn what it needs on a board."""

import threading
from pathlib import Path

from ws28anim_host.hardware.boards import Board
from ws28anim_host.sim.cost.form import TRIAL, Needs
from ws28anim_host.sim.events import Crash, Ended, Settings
from ws28anim_host.sim.machine import any_board
from ws28anim_host.sim.session import Session

_MOST_SECONDS = 20  # Of the computer's time


def try_out(show: Path, board: Board | None) -> tuple[Needs, Crash | None]:
    settings = Settings(show.parent.resolve() / show.name, TRIAL, board)
    needs, crash = Needs(settings.path, board or any_board()), None
    with Session(settings) as session:
        timer = threading.Timer(_MOST_SECONDS, session.stop)
        timer.start()
        try:
            for event in session:
                needs.take(event)
                if isinstance(event, Ended) and timer.is_alive():
                    crash = event.crash
        finally:
            timer.cancel()
    return needs, crash
