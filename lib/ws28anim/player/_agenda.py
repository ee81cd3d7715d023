"""The rules that keep a timetable from leaving lights on for days.

Only a call shows whether a function is an "off", so each step is settled after the one before.
"""

from ws28anim.player._almanac import AGAIN, END, Almanac
from ws28anim.player.dates import DAY_MINUTES

if False:
    from ws28anim._support.types import Callable, Iterator
    from ws28anim.player import Player
    from ws28anim.player._almanac import Event
    from ws28anim.player._timetable import Step

_DRIFT = 90  # Minutes that the sun's time can move in a day, as the clocks change
_MORNING_ENDS, _NIGHT_ENDS = 12 * 60, 28 * 60  # Minutes from the midnight before


class Agenda:
    """A *span* is an entry that gives both ends."""

    def __init__(self, keys: list[str], player: "Player", is_off: "Callable[[str], bool]") -> None:
        self._almanac = Almanac(keys, player)
        self._whens = self._almanac.whens
        self._is_off: Callable[[Event], bool] = lambda event: is_off(self._whens[event[3]].key)
        self._begun: list[Event] = []  # The last start of each entry, unless it has been ended
        self._ended: list[Event] = []  # Those that were ended under a rarer span

    def steps(self, since: int | None, minute: int) -> "Iterator[Step]":
        """What to do after one minute and up to another. After a gap, only the last day of it."""
        if since is None or minute - since > DAY_MINUTES:
            last = self._almanac.last_start(minute)
            if last is None:
                return
            first, minute = last - DAY_MINUTES, min(minute, last + 2 * DAY_MINUTES)
            for event in self._almanac.between(first, last):
                if event[1] == AGAIN:  # Its own time must come first, to show if it is an "off"
                    first = min(first, event[0] - DAY_MINUTES - _DRIFT)
            if since is None or since < first:
                since, self._begun = first, []
        events = self._almanac.between(since, minute)
        for event in events:
            if event[1] == END:
                yield from self._end(event)
            elif self._is_wanted(event):
                self._begun = [each for each in self._begun if each[3] != event[3]] + [event]
                if not (self._is_covered(event) or self._loses_tie(event, events)):
                    yield event[0], self._whens[event[3]].key, True

    def _end(self, end: "Event") -> "Iterator[Step]":
        """A span ends, with all else that is as rare. What it interrupted carries on."""
        for event in self._begun[:]:
            is_single = not self._whens[event[3]].end
            if event[3] == end[3] or (is_single and event[2] >= end[2] and not self._is_off(event)):
                self._begun.remove(event)
                self._ended.append(event)
        if self._is_covered(end) or not self._ended:
            return
        while self._ended:
            yield end[0], self._whens[self._ended.pop()[3]].key, False
        for event in self._begun:
            if event[0] > end[0] - DAY_MINUTES and not self._is_covered(event):
                yield event[0], self._whens[event[3]].key, True

    def _is_covered(self, event: "Event") -> bool:
        return any(self._whens[each[3]].end and each[2] > event[2] for each in self._begun)

    def _loses_tie(self, event: "Event", events: "list[Event]") -> bool:
        """The sun's chance meeting with a fixed time is no tie, as either may be the "off"."""
        ours = self._whens[event[3]]
        for other in () if ours.end else events:
            theirs = self._whens[other[3]]
            if other[0] == event[0] and other > event and not theirs.end:
                if theirs.start.side == ours.start.side or other[1] > event[1]:
                    return other[1] != AGAIN
        return False

    def _is_wanted(self, event: "Event") -> bool:
        when = self._whens[event[3]]
        if when.end:
            return True
        singles = [each for each in self._begun if not self._whens[each[3]].end]
        if event[1] == AGAIN:  # An "off" ends the evening of an "on" that has the same days
            same = [on for on in singles if self._whens[on[3]].days.meaning == when.days.meaning]
            is_left_on = bool(same) and same[-1][4] == event[4] - 1 and not self._is_off(same[-1])
            return is_left_on and self._is_off(event)
        offs = [each for each in singles if self._is_off(each) and each[1] != AGAIN]
        return self._is_off(event) or not any(self._has_crossed(event, off) for off in offs)

    def _has_crossed(self, on: "Event", off: "Event") -> bool:
        """Whether the sun has brought an "off" before the "on" that it is there to end."""
        sun, fixed = (on, off) if self._whens[on[3]].start.side else (off, on)
        time, midnight = self._whens[sun[3]].start, sun[4] * DAY_MINUTES
        if self._whens[fixed[3]].start.side or not time.side:
            return False
        if not time.earliest <= fixed[0] - midnight <= time.latest:
            return False
        until = midnight + (_NIGHT_ENDS if time.side > 0 else _MORNING_ENDS)
        for later in self._almanac.between(on[0], until):
            when = self._whens[later[3]]
            if self._is_off(later) and not (when.start.side or when.end or later[1] == AGAIN):
                return False  # It has another
        return True
