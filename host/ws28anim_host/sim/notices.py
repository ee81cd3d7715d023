"""Reports what runs, but will surprise its author: the library's notices, and stuck playlists."""

import functools
import sys
from pathlib import Path
from typing import Any

from ws28anim._support import notice as _notice
from ws28anim_host.sim.events import Notice
from ws28anim_host.sim.link import Link


def watch(link: Link) -> None:
    """Call this before the rest of the library loads, as its modules bind ``notice`` by name."""
    print_once, topics = _notice.notice, set()

    def notice(kind: str, message: str, topic: str = "") -> None:
        if (topic or message) not in topics:
            topics.add(topic or message)
            link.send(Notice(kind, message, is_printed=True))
        print_once(kind, message, topic)

    _notice.notice = notice
    _watch_playlists(link)


def say(kind: str, message: str) -> None:
    """Give a notice of the simulator's own, in the same way as the library's."""
    _notice.notice(kind, message)


def _watch_playlists(link: Link) -> None:
    from ws28anim.compose import Playlist

    build = Playlist.__init__

    @functools.wraps(build)
    def build_and_look(playlist: Playlist, *items: Any, **options: Any) -> None:
        build(playlist, *items, **options)
        # Something endless in the last place is a show after an introduction.
        blockers = items if options.get("shuffle") and len(items) > 1 else items[:-1]
        endless = [at + 1 for at, item in enumerate(blockers) if _is_endless(item)]
        if endless and options.get("duration") is None:
            caller = sys._getframe(1)
            message = (
                f"{Path(caller.f_code.co_filename).name}, line {caller.f_lineno}: item "
                f"{endless[0]} of this Playlist never ends and nothing calls next(), so the show "
                "stays on it. Give the Playlist duration=10, or the item .lasting(10)."
            )
            link.send(Notice("playlist", message, unless_used=("next", "previous", "jump")))

    Playlist.__init__ = build_and_look  # type: ignore[method-assign, assignment]


def _is_endless(item: Any) -> bool:

    animation, *extras = item if isinstance(item, tuple) else (item,)
    has_seconds = any(isinstance(extra, int | float) for extra in extras)
    return not (has_seconds or animation._finite or animation._duration_ms())
