"""Simulated time. Sleeping, sending and polling move it; computing does not."""

import threading
import time
from collections.abc import Callable
from typing import NoReturn

from ws28anim_host.sim.events import SECOND, Change, Ended, Settings, Tick
from ws28anim_host.sim.link import Link

POLL = 50_000
"""What reading a clock or a pin costs, so that a loop that only polls still gets somewhere."""

_STALL_SECONDS = 2
_WATCH_SECONDS = 0.1


class Clock:
    def __init__(self, link: Link, settings: Settings) -> None:
        self.now = 0
        self.signs_of_life = 0
        self.on_tick: list[Callable[[list[Change]], None]] = []
        """In real time, each is given what a person has just touched."""
        self.on_wait: Callable[[int], None] = lambda duration: None
        self.watchers: list[Callable[[], None]] = []
        """Each is called when time has passed."""
        self._link = link
        self._limit = settings.limit
        self._real_time = settings.real_time
        self._tick = SECOND // (200 if settings.real_time else 10)
        self._next_tick = 0
        self._lock = threading.RLock()

    def poll(self) -> int:
        self.advance(POLL)
        return self.now

    def advance(self, duration: int) -> None:
        self.signs_of_life += 1
        self.on_wait(duration)
        self._pass(duration)

    def advance_to(self, moment: int) -> None:
        self.advance(max(0, moment - self.now))

    def wait_for_ever(self) -> NoReturn:
        while True:
            self.advance(SECOND)

    def afterward(self, look: Callable[[], None]) -> None:
        """Call something as a run that nobody watches ends. It may use a minute more of time."""

        def in_overtime() -> None:
            self._limit = self.now + 60 * SECOND
            look()

        if not self._real_time:
            self._link.last_words.append(in_overtime)

    def start_watchdog(self) -> None:
        threading.Thread(target=self._watch, daemon=True).start()

    def _pass(self, duration: int) -> None:
        with self._lock:
            target = self.now + duration
            stop = target if self._limit is None else min(target, self._limit)
            while self._next_tick <= stop:
                self.now = self._next_tick
                self._next_tick += self._tick
                if self._real_time:
                    changes = self._link.ask(Tick(self.now))
                    for take in self.on_tick:
                        take(changes)
                else:
                    self._link.send(Tick(self.now), flush=True)
            self.now = stop
            if stop == self._limit:
                self._link.end(Ended(stop))
            for watcher in self.watchers:
                watcher()

    def _watch(self) -> None:
        """Keep time moving for a show that spins (``while True: pass``) or blocks.

        Spinning is measured in processor time, so that a busy computer is not taken for it.
        """
        seen, spun, blocked = -1, 0.0, 0.0
        before = _show_cpu_seconds()
        while True:
            time.sleep(_WATCH_SECONDS)
            used, before = _show_cpu_seconds() - before, _show_cpu_seconds()
            spun += used
            blocked = 0 if used > 0.001 else blocked + _WATCH_SECONDS
            if seen != self.signs_of_life or self._link.is_waiting:
                seen, spun, blocked = self.signs_of_life, 0, 0
            if spun > _STALL_SECONDS or blocked > 2 * _STALL_SECONDS:
                self._link.note(
                    f"From {self.now / SECOND:.2f} s the show neither slept, read the time nor "
                    "wrote, so the LEDs kept their last colours."
                )
                while seen == self.signs_of_life:
                    self._pass(SECOND // 10 if self._real_time else 3600 * SECOND)


def _show_cpu_seconds() -> float:
    return time.process_time() - time.thread_time()
