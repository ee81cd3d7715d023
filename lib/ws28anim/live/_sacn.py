"""sACN (E1.31) input."""

from ws28anim._support.checks import bad_value, whole
from ws28anim.live._input import checked_channels
from ws28anim.live._listener import Listener
from ws28anim.live._sacn_receiver import LAST_UNIVERSE, LOST_MS, SACNReceiver
from ws28anim.outputs.udp import EVERY_ADDRESS, address_bytes, checked_address, set_member

if False:
    from ws28anim._support.types import Any, Iterable
    from ws28anim.animation import Animation


class SACN(Listener):
    """Frames that a sequencer or a lighting desk sends as sACN (E1.31)::

        Player(strip, SACN("0.0.0.0", universe=1, fallback=Rainbow())).run()

    The strip takes as many universes as it needs, from ``universe`` on. See ``DDP`` for the
    arguments that the two share.

    :param universe_size: The channels used of each. By default 510 for RGB and 512 for RGBW.
    :param start_channel: Where in the first universe the first pixel is.
    :param channels: 3 or 4 bytes a pixel. By default the strip's.
    :param multicast: True to join the universes' groups, or the address of the interface to use.
    """

    def __init__(
        self,
        host: "Any",
        port: int = 5568,
        *,
        universe: int = 1,
        universe_size: int | None = None,
        multicast: "bool | str" = False,
        fallback: "Animation | None" = None,
        timeout: float | None = 2.5,
        fade: float = 1,
        channels: int | None = None,
        start_channel: int = 1,
        gamma: float = 1,
        allow: "Iterable[str] | str | None" = None,
        pool: "Any" = None,
    ) -> None:
        size = 0 if universe_size is None else whole("universe_size", universe_size, 1, 512)
        skip = whole("start_channel", start_channel, 1, size or 510) - 1
        universe = whole("universe", universe, 1, LAST_UNIVERSE)
        receiver = SACNReceiver(checked_channels(channels), skip, universe, size)
        super().__init__(receiver, fallback, timeout, fade, gamma)
        self._interface = b""
        if multicast:
            if str(host) != EVERY_ADDRESS:
                raise bad_value("host", host, f"multicast reaches only {EVERY_ADDRESS!r}")
            interface = EVERY_ADDRESS if multicast is True else multicast
            fix = "use True, or this machine's address on the show's network"
            self._interface = address_bytes(checked_address("multicast", interface, fix))
        self._joined = self._sync_group = self._sync_joined_at = 0
        self._listen(host, port, allow, pool)

    def _set_member(self, universe: int, member: bool) -> None:
        group = bytes([239, 255, universe >> 8, universe & 255])
        set_member(self._pool, self._socket, group + self._interface, member)

    def _resize(self, pixels: int) -> None:
        super()._resize(pixels)
        receiver = self._receiver
        while self._interface and not self._closed and self._joined < len(receiver.sources):
            universe = receiver.first + self._joined
            try:
                if universe != self._sync_group:
                    self._set_member(universe, True)
            except OSError as error:
                raise OSError(
                    f"cannot join the multicast group of universe {universe} ({error}): "
                    + "connect to the network first, or send by unicast and drop multicast=, "
                    + "as a Pico W must"
                )
            self._joined += 1

    def _poll(self) -> bool:
        drained = super()._poll()
        if self._interface and self._receiver.sync_address != self._sync_group:
            self._follow_sync()
        return drained

    def _follow_sync(self) -> None:
        """Sync packets have a group of their own. Join one at most, and change it seldom."""
        receiver = self._receiver
        if self._sync_group and receiver.since(self._sync_joined_at) < LOST_MS:
            return
        changes = ((self._sync_group, False), (receiver.sync_address, True))
        self._sync_group, self._sync_joined_at = receiver.sync_address, receiver.now
        for universe, member in changes:
            if universe and not 0 <= universe - receiver.first < self._joined:
                try:
                    self._set_member(universe, member)
                except OSError:
                    receiver.problem = "no room to join the sync universe: playing without sync"
