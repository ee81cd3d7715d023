"""Changing the show by the time of day."""

from ws28anim._support.checks import MAX_SECONDS, bad_value
from ws28anim._support.errors import attempt
from ws28anim._support.notice import notice
from ws28anim.animation import Animation, checked
from ws28anim.animation.chance import Dice
from ws28anim.compose.transition import checked_transition
from ws28anim.effects.solid import Solid
from ws28anim.player._time_of_day import FIRST_REAL_YEAR, MINUTE_MS, minutes_of, read_clock
from ws28anim.player.dates import DAY_MINUTES
from ws28anim.player.stage import play, rehearse, stages
from ws28anim.player.task import Task

if False:
    from ws28anim._support.types import Action, Any, Iterator
    from ws28anim.compose.transition import Cut
    from ws28anim.player import Player
    from ws28anim.strip import StripLike

    Step = tuple[int, str, bool]
    """A minute, a key, and whether that entry then starts or ends."""

_CHECK_MS = 500
_PUT_BACK = 65  # Minutes: the hour at the end of summer time, and a clock's drift
_BLACKS = (0, "black", "#000000", (0, 0, 0))


class Cue:
    """A call of an entry's function, ``late_ms`` after its time.

    Each light that the function switches on or off says so in ``switched``.
    """

    def __init__(self, late_ms: int, switched: "dict[Any, bool]") -> None:
        self.late_ms, self.switched = late_ms, switched


class _Daily:
    """Times that are the same each day. They need no almanac, so a small board has room."""

    def __init__(self, keys: "list[str]") -> None:
        self._keys: dict[Any, str] = {}
        for key in keys:
            if minutes_of(key) in self._keys:
                raise bad_value("a time of day", key, "it is there twice: remove one")
            self._keys[minutes_of(key)] = key

    def steps(self, since: int | None, minute: int) -> "Iterator[Step]":
        """The last coming of each time, in order, if that was after ``since``."""
        for began in sorted([minute - (minute - time) % DAY_MINUTES for time in self._keys]):
            if since is None or since < began:
                yield began, self._keys[began % DAY_MINUTES], True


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
        strip: "StripLike | None",
    ) -> None:
        if not isinstance(times, dict) or not times:
            raise bad_value("times", times, 'give a dict like {"17:00": show, "23:00": None}')
        if len(times) > 1 and all(entry is None for entry in times.values()):
            notice("ignored", "this timetable only switches off. Put lambda: before each call.")
        self._transition = checked_transition(transition)
        self._times: Any
        if None in [minutes_of(key) for key in times]:
            from ._agenda import Agenda

            self._times = Agenda(list(times), player, self._is_off)
        else:
            self._times = _Daily(list(times))
        self._entries = {key: _checked_entry(entry) for key, entry in times.items()}
        self._stages = stages(player, strip)
        shows = [entry for entry in self._entries.values() if isinstance(entry, Animation)]
        for stage in self._stages if shows else ():
            rehearse(stage, shows, transition)
        self._switched: dict[str, dict[Any, bool]] = {}  # By each function, at its last call
        self._done: int | None = None  # The minute up to which all steps have been taken
        self._due: tuple[Animation, int] | None = None  # What to play, and from which minute
        self._now = 0, 0
        self._unlit = player._last_tick is None
        self._wait_ms = 0
        super().__init__(player)

    def _is_off(self, key: str) -> bool:
        entry, switched = self._entries[key], self._switched.get(key)
        if switched:
            return not any(switched.values())
        return isinstance(entry, Solid) and entry.color in _BLACKS

    def _poll(self, elapsed_ms: int) -> None:
        self._wait_ms -= elapsed_ms
        if self._wait_ms > 0:
            return
        now = read_clock(self._player)
        if now:
            self._now = now
            self._follow(now[0])
            self._play()
        else:
            notice(
                "clock",
                f"the timetable waits for a clock that reads {FIRST_REAL_YEAR} or later."
                + " Set it with a WallClock, or rtc.RTC().datetime = time.struct_time(...).",
            )
        self._wait_ms, self._unlit = min(_CHECK_MS, MINUTE_MS - self._now[1]), False

    def _follow(self, minute: int) -> None:
        if self._done is not None and minute <= self._done:
            if self._done - minute <= _PUT_BACK:
                return  # The clock must catch up first, so that no time comes twice
            self._done = None
        for began, key, starts in self._times.steps(self._done, minute):
            if starts:
                self._begin(key, began)
            else:
                self._end(key, began)
        self._done = minute

    def _begin(self, key: str, began: int) -> None:
        entry: Any = self._entries[key]
        if not isinstance(entry, Animation):
            self._play()  # The function may play something over it
            self._due, self._switched[key] = None, {}
            entry = self._call(entry, Cue(self._ms_since(began), self._switched[key]))
        if isinstance(entry, Animation):
            self._due = entry, began

    def _end(self, key: str, ended: int) -> None:
        def switch_off() -> None:
            for light, is_on in self._switched.get(key, {}).items():
                if is_on:
                    light.set(on=False)

        self._call(switch_off, Cue(self._ms_since(ended), {}))
        if isinstance(self._entries[key], Animation) or not any(self._switched.values()):
            self._due = Solid(0), ended

    def _call(self, function: "Action", cue: Cue) -> object:
        self._player._cue, Dice.count = cue, 0
        result = attempt("a timetable's function", function)
        self._player._cue = None
        return result

    def _play(self) -> None:
        """Of several animations in a row, only the last is worth the time that a start takes."""
        if self._due:
            show, began = self._due
            if self._player._in_step:
                show = self._player._in_step.following(show, began)
            for stage in self._stages:  # So that the buffers that were rehearsed are enough
                stage.coming = None
            # The first frame has nothing to lead away from.
            transition = None if self._unlit else self._transition
            if play(self._stages, show, transition, self._ms_since(began)):
                self._due = None

    def _ms_since(self, minute: int) -> int:
        return min(self._now[0] - minute, MAX_SECONDS // 60 - 1) * MINUTE_MS + self._now[1]
