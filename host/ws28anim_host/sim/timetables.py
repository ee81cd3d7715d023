"""Looks a year ahead in each timetable, once the run is over, for its longest lit stretch."""

import gc
import sys
from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime, timedelta
from typing import Any

from ws28anim_host.sim.events import Notice
from ws28anim_host.sim.link import Link
from ws28anim_host.text.tables import counted

_DAY = 1440
_YEAR = 366 * _DAY
_FIRST_MINUTE = datetime(2000, 1, 1)
_STRIPS = "strips"  # What an animation lights, beside the lights that functions switch


def report(link: Link) -> None:
    module = sys.modules.get("ws28anim.player._timetable")
    if not module:
        return
    for each in gc.get_objects():
        if type(each) is module.Timetable and each._done and each in each._player._tasks:
            with link.muted():
                words = _in_words(_stretches(each, each._done))
            link.send(Notice("timetable", words))


def _in_words(stretches: list[tuple[int, int]]) -> str:
    if not stretches:
        return "In the next year, the timetable switches on no animation and no Light."
    start, end = max(stretches, key=lambda stretch: stretch[1] - stretch[0])
    if end - start >= _YEAR:
        return "In the next year, the timetable never switches the lights off."
    days, minutes = divmod(end - start, _DAY)
    length = f"{counted(days, 'day')} and " * bool(days) + f"{minutes // 60} h {minutes % 60} min"
    moment = _FIRST_MINUTE + timedelta(minutes=start)
    return (
        f"In the next year, the timetable's longest unbroken lit stretch is {length}, "
        f"from {moment:%H:%M on %a} {moment.day} {moment:%b %Y}."
    )


def _stretches(timetable: Any, now: int) -> list[tuple[int, int]]:
    """The first minute of each, and the first after it."""
    lit: dict[object, int] = {}  # Each thing that is lit, and when it will go dark by itself
    stretches: list[tuple[int, int]] = []
    before, last = 0, now + _YEAR
    for minute, changes in _changes(timetable, now):
        until = min(max(lit.values(), default=0), minute)
        if before < until and now < until:
            start = stretches.pop()[0] if stretches and stretches[-1][1] == before else before
            stretches.append((start, until))
        before = minute
        lit.update({thing: min(until, last) for thing, until in changes.items()})
    return stretches


def _changes(timetable: Any, now: int) -> Iterator[tuple[int, dict[object, int]]]:
    """Each step's minute, and until when it lights each thing that it switches."""
    effects: dict[str, dict[object, int]] = {}
    since, latest = None, 0
    for until in range(now, now + _YEAR + 1, _DAY):
        for minute, key, starts in timetable._times.steps(since, until):
            if key not in effects:
                effects[key] = _try_out(timetable, key)
            latest = max(latest, minute)  # What carries on after a span has its own first minute
            if starts:
                yield latest, {thing: minute + length for thing, length in effects[key].items()}
            else:
                yield latest, {thing: 0 for thing, length in effects[key].items() if length}
        since = until
    yield now + _YEAR, {}


def _try_out(timetable: Any, key: str) -> dict[object, int]:
    """The minutes for which an entry lights each thing. Only a call shows what a function does."""
    stage = timetable._stages[0]
    timetable._due = stage.coming = None
    with suppress(Exception):  # It may need a sensor or a network that is not there
        timetable._begin(key, timetable._now[0])
    lengths: dict[object, int] = {
        light: 2 * _YEAR * is_on for light, is_on in timetable._switched.get(key, {}).items()
    }
    if timetable._is_off(key):
        return lengths | {_STRIPS: 0}
    if timetable._due or (stage.coming and not lengths):
        ms = timetable._due and timetable._due[0]._duration_ms()
        lengths[_STRIPS] = -(-ms // 60_000) if ms else 2 * _YEAR
    return lengths
