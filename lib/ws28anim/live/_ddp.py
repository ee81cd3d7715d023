"""DDP input."""

from ws28anim._support.checks import whole
from ws28anim.live._ddp_receiver import DDPReceiver
from ws28anim.live._input import checked_channels
from ws28anim.live._listener import Listener

if False:
    from ws28anim._support.types import Any, Iterable
    from ws28anim.animation import Animation


class DDP(Listener):
    """Frames that xLights, FPP, LedFx or a ``DDPOutput`` sends over the network::

        Player(strip, DDP("0.0.0.0", fallback=Rainbow())).run()

    :param host: This machine's address to listen on, or ``"0.0.0.0"`` for all of them.
    :param fallback: What plays while nothing is sent. By default, black.
    :param timeout: Seconds of silence before the fallback returns. None holds the last frame.
    :param fade: Seconds that the fade to the fallback takes.
    :param channels: 3 or 4 bytes a pixel, for senders that do not say. By default the strip's.
    :param start_channel: The sender's number for the first byte of the first pixel.
    :param gamma: Off by default, as senders apply their own.
    :param allow: The only addresses to take frames from.
    :param pool: A ``SocketPool``. By default the Wi-Fi radio's, or the computer's sockets.
    """

    def __init__(
        self,
        host: "Any",
        port: int = 4048,
        *,
        fallback: "Animation | None" = None,
        timeout: float | None = 2.5,
        fade: float = 1,
        channels: int | None = None,
        start_channel: int = 1,
        gamma: float = 1,
        allow: "Iterable[str] | str | None" = None,
        pool: "Any" = None,
    ) -> None:
        skip = whole("start_channel", start_channel, 1, 16_000_000) - 1
        receiver = DDPReceiver(checked_channels(channels), skip)
        super().__init__(receiver, fallback, timeout, fade, gamma)
        self._listen(host, port, allow, pool)
