"""Changing the show by the time of day."""

from ws28anim._support.checks import MAX_SECONDS, bad_value
from ws28anim._support.notice import notice
from ws28anim.animation import Animation, checked
from ws28anim.compose.transition import checked_transition
from ws28anim.effects.solid import Solid
from ws28anim.player._time_of_day import FIRST_REAL_YEAR, minutes_of, read_clock
from ws28anim.player.stage import play, rehearse, stages
from ws28anim.player.task import Task

if False:
    from ws28anim._support.types import Action, Any, Sequence
    from ws28anim.compose.transition import Cut
    from ws28anim.player import Player
    from ws28anim.strip import Strip

_CHECK_MS = 500
_DAY = 86_400
_PUT_BACK = 3900  # Seconds: the hour at the end of summer time, and a clock's drift


class _Daily:
    """Times that are the same each day. They need no calendar, so a small board has room."""

    days = 7  # After which ``day`` starts again

    def __init__(self, keys: "list[str]") -> None:
        self._keys: dict[Any, str] = {}
        for key in keys:
            if minutes_of(key) in self._keys:
                raise bad_value("a time of day", key, "it is there twice: remove one")
            self._keys[minutes_of(key)] = key

    def day(self, now: "Sequence[int]") -> int:
        return now[6]

    def latest(self, now: "Sequence[int]") -> "tuple[int, str] | None":
        """The minutes since the most recent time, which may be yesterday's last, and its key."""
        minute = now[3] * 60 + now[4]
        return min([((minute - start) % 1440, key) for start, key in self._keys.items()])


def _checked_entry(entry: "Any") -> "Animation | Action":
    if callable(entry) and not isinstance(entry, type):
        action: Action = entry
        return action
    return Solid(0) if entry is None else checked(entry)


class Timetable(Task):
    """What ``Player.timetable`` returns."""

    def __init__(
        self,
        player: "Player",
        times: "dict[str, Animation | Action | None]",
        transition: "Cut | None",
        strip: "Strip | None",
    ) -> None:
        if not isinstance(times, dict) or not times:
            raise bad_value("times", times, 'give a dict like {"17:00": show, "23:00": None}')
        if len(times) > 1 and all(entry is None for entry in times.values()):
            notice("ignored", "this timetable only switches off. Put lambda: before each call.")
        self._transition = checked_transition(transition)
        self._times: Any
        if None in [minutes_of(key) for key in times]:
            from ._almanac import Almanac

            self._times = Almanac(list(times), player)
        else:
            self._times = _Daily(list(times))
        self._entries = {key: _checked_entry(entry) for key, entry in times.items()}
        self._stages = stages(player, strip)
        shows = [entry for entry in self._entries.values() if isinstance(entry, Animation)]
        for stage in self._stages if shows else ():
            rehearse(stage, shows, transition)
        self._began: tuple[int, str] | None = None  # The entry in force: its second, and its key
        self._latest: int | None = None  # The furthest second that the clock has got to
        self._unlit = player._last_tick is None
        self._wait_ms = 0
        super().__init__(player)

    def _poll(self, elapsed_ms: int) -> None:
        self._wait_ms -= elapsed_ms
        if self._wait_ms > 0:
            return
        self._wait_ms = _CHECK_MS
        now = read_clock(self._player)
        if now:
            self._follow(now)
        else:
            notice(
                "clock",
                f"the timetable waits for a clock that reads {FIRST_REAL_YEAR} or later."
                + " Set it with a WallClock, or rtc.RTC().datetime = time.struct_time(...).",
            )
        self._unlit = False

    def _follow(self, now: "Sequence[int]") -> None:
        cycle = self._times.days * _DAY
        second = self._times.day(now) * _DAY + now[3] * 3600 + now[4] * 60 + now[5]
        # A clock that was put back a little must catch up first, so that no time comes twice.
        if self._latest is not None and (self._latest - second) % cycle <= _PUT_BACK:
            return
        self._latest = second
        latest = self._times.latest(now)
        if not latest:
            return
        ago, key = latest[0] * 60 + now[5], latest[1]
        began = (second - ago) % cycle, key
        if began == self._began:
            return
        self._began = began
        entry = self._entries[key]
        show = entry if isinstance(entry, Animation) else entry()
        if isinstance(show, Animation):
            # The first frame has nothing to lead away from.
            transition = None if self._unlit else self._transition
            play(self._stages, show, transition, min(ago, MAX_SECONDS) * 1000)
