"""Carries messages from the show's thread to the pages."""

import itertools
import threading
import time
from typing import Any


class Bulletin:
    """The newest message on each topic. A slow reader skips messages, so nothing queues."""

    def __init__(self) -> None:
        self._messages: dict[str, tuple[int, Any]] = {}
        # All is news to a page that was left open from an earlier preview.
        self._editions = itertools.count(time.time_ns() // 1000)
        self._changed = threading.Condition()

    def post(self, **messages: Any) -> None:
        with self._changed:
            edition = next(self._editions)
            for topic, message in messages.items():
                if topic not in self._messages or message != self._messages[topic][1]:
                    self._messages[topic] = edition, message
            self._changed.notify_all()

    def news(self, since: int, timeout: float) -> dict[str, Any]:
        """Wait for messages later than an edition. "edition" is the one to ask from next."""

        def unseen() -> dict[str, Any]:
            return {topic: new for topic, (at, new) in self._messages.items() if at > since}

        with self._changed:
            return self._changed.wait_for(unseen, timeout) | {"edition": next(self._editions)}
