"""Keeping a board's clock at local time."""

import time

from ws28anim._support.checks import bad_value, number, shown
from ws28anim._support.notice import notice
from ws28anim.player import Player
from ws28anim.player._time_of_day import FIRST_REAL_YEAR, read_clock
from ws28anim.player._zone import Zone
from ws28anim.player.dates import DAY_MINUTES, minute_of, time_of
from ws28anim.player.task import Task

if False:
    from ws28anim._support.types import Any, Sequence

_CHECK_MS = 500
_READ_CHIP_MS, _RETRY_CHIP_MS = 3_600_000, 2000
_JUMP = 120  # Minutes. A clock that moves further between two looks was set by someone
_MOST_FROM_THE_SUN = 210  # Minutes. Western China and Alaska are about three hours from it


class WallClock(Task):
    """Sets a board's clock, changes it for daylight saving, and knows when the sun sets::

        WallClock(player, "CET-1CEST,M3.5.0,M10.5.0/3", "pool.ntp.org", place=(52.5, 13.4))

    A Raspberry Pi keeps its own time, so there it only serves sunrise and sunset.

    :param zone: A POSIX TZ rule.
    :param source: A time server's name or address, or a clock chip that holds UTC. Without one,
        set the board's clock to local time yourself.
    :param place: Latitude and longitude in degrees. South and west are negative.
    :param in_step: Whether the show follows the world's time, so that boards with the same show
        show the same frame. A board needs a time server for that.
    :param pool: Your own ``SocketPool``. By default Wi-Fi's.
    """

    _in_step: "Any" = None

    def __init__(
        self,
        player: Player,
        zone: str,
        source: "Any" = None,
        *,
        place: "Sequence[float] | None" = None,
        pool: "Any" = None,
        in_step: bool = False,
    ) -> None:
        if not isinstance(player, Player):
            raise TypeError(f"{shown(player)} is not a Player: write WallClock(player, zone)")
        self._zone = Zone(zone)
        self._place = None if place is None else _checked_place(place)
        if self._place:
            _check_agreement(self._zone, self._place[1])
        try:
            self._rtc = __import__("rtc").RTC()
        except ImportError:
            self._rtc = None
        self._source: Any = None  # With poll() and close()
        if in_step:
            from ._exact_time import exact_source
            from ._in_step import InStep

            self._source = exact_source(player, source, pool, bool(self._rtc))
            self._in_step = InStep(player, self._zone)
        elif isinstance(source, str):
            from ._ntp import TimeServer, checked_server

            server = checked_server(source)
            self._source = TimeServer(server, pool, player._since_frame_ms) if self._rtc else None
        elif source is not None:
            self._source = _Chip(source)
        self._minute = self._offset = 0  # The clock's at the last look, and its lead on UTC
        self._wait_ms = 0
        self._change_is_near = False
        super().__init__(player)
        player._tasks.insert(0, player._tasks.pop())  # The others must see this frame's time

    def cancel(self) -> None:
        """Leave the clock to itself."""
        if self._source:
            self._source.close()
        if self._in_step:
            self._in_step.close()
        super().cancel()

    def _sun(self, day: int, side: int) -> int | None:
        """The local minute of a day's sunrise or sunset."""
        from ._sun import sun_time

        assert self._place
        offset = self._zone.offset(day * DAY_MINUTES)
        utc = sun_time(day, side, self._place[0], self._place[1], offset)
        return None if utc is None else utc + self._zone.offset(utc)

    def _poll(self, elapsed_ms: int) -> None:
        if self._in_step:
            self._in_step.advance(elapsed_ms)
        elif not self._rtc:
            return
        told = self._source.poll(elapsed_ms) if self._source else None
        if told and self._in_step:
            self._in_step.time.tell(*told)
        if not self._rtc:
            return
        if told:
            self._set(told[0], told[1] // 1000)
            self._wait_ms = 0
        self._wait_ms -= elapsed_ms
        # A timetable must not glimpse the minute that a change of the clocks replaces.
        if self._wait_ms <= 0 or self._change_is_near:
            self._wait_ms = _CHECK_MS
            self._follow_zone()

    def _follow_zone(self) -> None:
        now = read_clock(self._player)
        if not now or now[0] == self._minute:
            return
        before, self._minute = self._minute, now[0]
        if abs(self._minute - before) > _JUMP:
            self._offset = self._zone.offset_at_local(self._minute)
        utc = self._minute - self._offset
        if self._zone.offset(utc) != self._offset:
            self._set(utc, now[1] // 1000)
        self._change_is_near = self._zone.offset(utc + 1) != self._offset

    def _set(self, utc: int, second: int) -> None:
        self._offset = self._zone.offset(utc)
        self._minute = utc + self._offset
        self._change_is_near = self._zone.offset(utc + 1) != self._offset
        self._rtc.datetime = time.struct_time(time_of(self._minute, second))


class _Chip:
    """A clock chip with a battery, which keeps better time than a board."""

    def __init__(self, chip: "Any") -> None:
        self._chip, self._wait_ms = chip, 0
        try:
            self._read()
        except AttributeError:
            raise bad_value("source", chip, "give a server like 'pool.ntp.org', or a clock chip")

    def poll(self, elapsed_ms: int) -> tuple[int, int] | None:
        """Now and then, the minute and ms of UTC."""
        self._wait_ms -= elapsed_ms
        if self._wait_ms > 0:
            return None
        told = self._read()
        self._wait_ms = _READ_CHIP_MS if told else _RETRY_CHIP_MS
        return told

    def _read(self) -> tuple[int, int] | None:
        try:
            now = self._chip.datetime
        except (OSError, RuntimeError) as error:
            notice("clock", f"could not read the clock chip, and will keep trying: {error}")
            return None
        return (minute_of(now), now[5] * 1000) if now and now[0] >= FIRST_REAL_YEAR else None

    def close(self) -> None:
        pass


def _checked_place(place: "Any") -> tuple[float, float]:
    if not isinstance(place, (tuple, list)) or len(place) != 2:
        raise bad_value("place", place, "give a latitude and a longitude, like (51.5, -0.1)")
    return number("latitude", place[0], -90, 90), number("longitude", place[1], -180, 180)


def _check_agreement(zone: Zone, longitude: float) -> None:
    lead = (zone.offset(0) - longitude * 4) % DAY_MINUTES  # The sun takes 4 minutes a degree
    if _MOST_FROM_THE_SUN < lead < DAY_MINUTES - _MOST_FROM_THE_SUN:
        notice(
            "clock",
            f"the zone does not suit longitude {longitude}, so sunset will come at an odd hour."
            + " West is negative in a place but positive in a zone: New York has -74.0 and EST5.",
        )
